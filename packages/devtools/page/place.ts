// Where the page is. That lives in the address's fragment, so that it survives a reload and the token in the query stays.
import { createContext } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { NO_FILTERS, STATUSES, type Filters } from '../src/shared/search.js';
import { LEVELS } from './format.js';

export interface Place {
  view: 'requests' | 'loggers';
  /** The key of the request that is open. It stays open behind the loggers. */
  key: string | undefined;
  /** Tells that request from another with its key, in a later run. It is known if a link on the page was followed. */
  startTime?: number | undefined;
  filters: Filters;
}

export interface Navigation {
  place: Place;
  /** With `replace`, the browser's Back button skips the place that is left. */
  go(change: Partial<Place>, replace?: boolean): void;
}

export const NavigationContext = createContext<Navigation>(undefined!);
export const CLOSED = { key: undefined, startTime: undefined };

export function useNavigation(): Navigation {
  const [place, setPlace] = useState(() => placeIn(location.hash));
  useLayoutEffect(() => {
    const update = (): void => setPlace(placeIn(location.hash));
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);

  function go(change: Partial<Place>, replace = false): void {
    const next = { ...place, ...change };
    setPlace(next);
    const hash = addressOf(next);
    history[replace || hash === location.hash ? 'replaceState' : 'pushState'](null, '', hash);
  }
  return { place, go };
}

export function addressOf({ view, key, filters }: Place): string {
  const query = String(new URLSearchParams(Object.entries(filters).filter(([, value]) => value !== '')));
  const path = view === 'requests' && key !== undefined ? `requests/${encodeURIComponent(key)}` : view;
  return `#/${path}${query && `?${query}`}`;
}

function placeIn(hash: string): Place {
  const [, view, key, search] = /^#\/(requests|loggers)(?:\/([^?]+))?(?:\?(.*))?$/.exec(hash) ?? [];
  const query = Object.fromEntries(new URLSearchParams(search));
  const { text, status, level, logger } = { ...NO_FILTERS, ...query };
  return {
    view: view === 'loggers' ? view : 'requests',
    key: key && decode(key),
    filters: {
      text,
      logger,
      status: STATUSES.has(status) ? status : '',
      level: Object.values(LEVELS).map(String).includes(level) ? level : '',
    },
  };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
