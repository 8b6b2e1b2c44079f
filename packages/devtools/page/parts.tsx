// Small pieces that several views use.
import type { ComponentChildren, HTMLAttributes } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Summary } from '../src/shared/protocol.js';
import { duration, outcomeOf, readableUrl, shorten } from '../src/shared/wording.js';
import { classes } from './format.js';
import { addressOf, NavigationContext, type Place } from './place.js';

const PATH_LENGTH = 400;
const QUERY_LENGTH = 60;

const ICONS = {
  logo: 'M3 2v9a2 2 0 0 0 2 2h8M3 4.5a2 2 0 0 0 2 2h6',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5l3 3',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  play: 'M5 3.5v9l7.5-4.5z',
  clear: 'M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11M4.2 11.8l7.6-7.6',
  close: 'M4 4l8 8M12 4l-8 8',
  chevron: 'M6 4l4 4l-4 4',
  hidden: 'M1.5 8S4 3.5 8 3.5S14.5 8 14.5 8S12 12.5 8 12.5S1.5 8 1.5 8M3 13.5l10-11',
  check: 'M3.5 8.5l3 3l6-7',
  in: 'M2.5 8h11M9.5 4l4 4l-4 4',
  out: 'M13.5 8h-11M6.5 4l-4 4l4 4',
  waiting: 'M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11M8 5v3l2 1.5',
  undo: 'M5.5 3l-3 3l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7h-3',
};

export function Icon({ name, label }: { name: keyof typeof ICONS; label?: string }) {
  return (
    <svg
      class={`icon icon-${name}`}
      viewBox="0 0 16 16"
      role="img"
      aria-label={label}
      aria-hidden={label === undefined}
    >
      <path d={ICONS[name]} />
    </svg>
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** A link to a place on the page. */
export function Go({
  to,
  ...attributes
}: { to: Partial<Place> } & Omit<HTMLAttributes<HTMLAnchorElement>, 'role'>) {
  const { place, go } = useContext(NavigationContext);
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(to);
  }
  return <a {...attributes} href={addressOf({ ...place, ...to })} onClick={onClick} />;
}

/** Says that `what` is no longer being refreshed, and why. */
export function Stale({
  what,
  failure,
  children,
}: {
  what: string;
  failure: number;
  children?: ComponentChildren;
}) {
  let cause = 'The app does not answer: it has stopped, is busy, or waits in a debugger.';
  if (failure === 401) cause = 'The app has a new address. Open the one that it printed.';
  else if (failure !== 0) cause = `The app answers with the status ${failure}.`;
  return (
    <p class="notice stale" role="status">
      <strong>{what} is stale.</strong> {cause} {children}
    </p>
  );
}

/** A request's path with the start of its query, or a task's name. */
export function Path({ of: { url, name } }: { of: Summary }) {
  const [path = '', ...query] = url === undefined ? [name] : readableUrl(url).split('?');
  return (
    <span class="path">
      {shorten(path, PATH_LENGTH)}
      {query.length > 0 && <span class="quiet">?{shorten(query.join('?'), QUERY_LENGTH)}</span>}
    </span>
  );
}

export function Outcome({ of }: { of: Summary }) {
  const isWarning = of.aborted || (of.status ?? 0) >= 400;
  const tone = of.open ? 'busy' : of.failed ? 'bad' : isWarning ? 'warn' : 'good';
  return <span class={`outcome ${tone}`}>{outcomeOf(of)}</span>;
}

/** The duration, which runs while a request is open. */
export function Elapsed({ of, live }: { of: Summary; live: boolean }) {
  const now = useNow(of.open && live);
  return (
    <span class={classes('elapsed', of.slow && 'slow')} title={of.slow ? 'Slow' : undefined}>
      {of.open && !live ? '' : duration(of.durationMs ?? Math.max(now - of.startTime, 0))}
    </span>
  );
}

/** The time, which ticks while `running`. */
function useNow(running: boolean): number {
  const [, setTick] = useState(0);
  useEffect(() => {
    if (!running) return undefined;
    const timer = setInterval(() => setTick((tick) => tick + 1), 250);
    return () => clearInterval(timer);
  }, [running]);
  return Date.now();
}
