// The page's list. It is filtered here, because a search also looks into lines that the page has never loaded.
import type { Entry } from './entry.js';
import type { History } from './history.js';
import { HttpError } from './route.js';
import type { Feed, HistoryPart } from './shared/protocol.js';
import { matcherFor, STATUSES, type Filters } from './shared/search.js';
import { shorten } from './shared/wording.js';

const DEFAULT_ROWS = 200;
const MAX_URL_LENGTH = 1000;
/** The app stands still while a part is made. */
const PART_BYTES = 1024 * 1024;

export function feed(history: History, query: URLSearchParams): Feed {
  const limit = numberIn(query, 'limit') ?? DEFAULT_ROWS;
  const matches = matcherFor(filtersIn(query));
  const entries = history.entries();
  const found: Entry[] = [];
  for (const entry of entries) if (matches(entry) && found.push(entry) > limit) break;
  return {
    rows: found.slice(0, limit).map((entry) => {
      const summary = entry.summary();
      return { ...summary, url: summary.url && shorten(summary.url, MAX_URL_LENGTH), userAgent: undefined };
    }),
    hasMore: found.length > limit,
    total: entries.length,
    lastSequence: history.lastSequence,
    run: history.startTime,
  };
}

/** The newest entries up to the sequence `until`, whole. */
export function historyPart(history: History, query: URLSearchParams): HistoryPart {
  const until = numberIn(query, 'until') ?? Infinity;
  const entries = history.entries().filter(({ sequence }) => sequence <= until);
  let bytes = 0;
  const part = entries.filter((entry, index) => (bytes += entry.bytes) <= PART_BYTES || index === 0);
  return {
    entries: part.map((entry) => entry.detail()),
    hasMore: part.length < entries.length,
    run: history.startTime,
  };
}

function filtersIn(query: URLSearchParams): Filters {
  const status = query.get('status') ?? '';
  if (status !== '' && !STATUSES.has(status)) {
    throw new HttpError(400, `status must be one of: ${[...STATUSES.keys()].join(', ')}.`);
  }
  const level = String(numberIn(query, 'level') ?? '');
  return { text: query.get('text') ?? '', status, level, logger: query.get('logger') ?? '' };
}

function numberIn(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  if (!/^\d+$/.test(text))
    throw new HttpError(400, `${name} must be a whole number, not ${JSON.stringify(text)}.`);
  return Number(text);
}
