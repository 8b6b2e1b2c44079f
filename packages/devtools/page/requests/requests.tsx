// The live list of requests, tasks and the lines outside them.
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Feed, Link, Overview, Summary } from '../../src/shared/protocol.js';
import { NO_FILTERS } from '../../src/shared/search.js';
import { send, usePolled } from '../api.js';
import { count } from '../format.js';
import { moveFocus, useKeys } from '../keyboard.js';
import { Empty, Stale } from '../parts.js';
import { filterPaused, isDetail, type Paused } from '../pause.js';
import { NavigationContext } from '../place.js';
import { Row } from './row.js';
import { Toolbar } from './toolbar.js';

const PAGE_SIZE = 200;
const REFRESH_MS = 250;

interface RequestsProps {
  overview: Overview | undefined;
  /** What the pane beside the list shows, once it has loaded. */
  opened: Summary | undefined;
  paused: Paused | undefined;
  /** With no feed, it resumes. */
  onPause(feed: Feed | undefined): void;
}

export function Requests({ overview, opened, paused, onPause }: RequestsProps) {
  const { place, go } = useContext(NavigationContext);
  const { filters } = place;
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [error, setError] = useState<string>();
  const path = `page/feed?${new URLSearchParams({ ...filters, limit: String(limit) })}`;
  const polled = usePolled<Feed>(paused ? undefined : path, REFRESH_MS);
  const found = useMemo(() => paused && filterPaused(paused, filters), [paused, filters]);
  const feed = found
    ? { rows: found.slice(0, limit), hasMore: found.length > limit, total: paused!.entries.length }
    : polled.data;
  const rows = feed?.rows ?? [];
  const failure = paused ? undefined : polled.failure;

  const isSame = (row: Summary, link: Link | undefined) =>
    row.key === link?.key && row.startTime === link.startTime;
  const selected = rows.findIndex(
    (row) =>
      row.key === place.key && row.startTime === (place.startTime ?? opened?.startTime ?? row.startTime),
  );
  const list = useRef<HTMLDivElement>(null);
  const rowElements = () => [...list.current!.querySelectorAll<HTMLElement>('.row')];

  // Closing a request gives the focus back to its row.
  const lastSelected = useRef<Summary>(undefined);
  useLayoutEffect(() => {
    if (place.key === undefined)
      rowElements()[rows.findIndex((row) => isSame(row, lastSelected.current))]?.focus();
  }, [place.key]);
  useLayoutEffect(() => void (lastSelected.current = rows[selected]));

  function move(by: number): void {
    const elements = rowElements();
    const focused = elements.indexOf(document.activeElement as HTMLElement);
    const next = rows[moveFocus(elements, selected < 0 ? focused : selected, by)];
    if (next !== undefined && place.key !== undefined) go({ key: next.key, startTime: next.startTime }, true);
  }
  useKeys({ j: () => move(1), k: () => move(-1) }, place.view === 'requests');

  function onListKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    move(event.key === 'ArrowDown' ? 1 : -1);
  }

  function clear(): void {
    void send('DELETE', 'requests', undefined, (problem) => {
      setError(problem);
      if (problem === undefined) onPause(undefined);
    });
  }

  const isFiltered = Object.values(filters).some(Boolean);
  // An app that has just started has a few lines, such as its banner.
  const hasNoRequests = !feed?.hasMore && rows.every(({ kind }) => kind === 'line');
  const isKnown = paused ? paused.isWhole : failure === undefined && polled.path === path;
  const loggers = useMemo(() => {
    const named =
      paused?.entries.filter(isDetail).flatMap(({ records }) => records) ?? overview?.counts ?? [];
    return [...new Set(named.map(({ name }) => name))];
  }, [paused ?? overview]);
  return (
    <section class="requests" aria-label="Requests">
      <div>
        <Toolbar
          loggers={place.view === 'requests' ? loggers : []}
          paused={paused !== undefined}
          onPause={() => onPause(paused ? undefined : polled.data)}
          onClear={clear}
          onLeaveSearch={() => (rowElements()[0] ?? list.current!).focus()}
        />
        {failure !== undefined && (
          <Stale what="This list" failure={failure}>
            {feed !== undefined &&
              polled.path !== path &&
              'The filters that you chose have not been applied.'}
          </Stale>
        )}
        {paused?.isWhole === false && isFiltered && (
          <p class="notice">
            The page has not got all the paused lines from the app, so a filter may miss some rows.
          </p>
        )}
        {error !== undefined && (
          <p class="notice" role="alert">
            The list was not cleared. {error}
          </p>
        )}
      </div>
      <div class="list pane" ref={list} tabIndex={-1} onKeyDown={onListKey}>
        <div class="rows">
          {rows.length > 0 && <Columns />}
          {rows.map((row, index) => (
            <Row
              key={`${row.startTime} ${row.sequence}`}
              row={row}
              selected={index === selected}
              related={[opened?.parent, ...(opened?.tasks ?? [])].some((link) => isSame(row, link))}
              tabStop={index === Math.max(selected, 0)}
              live={!paused && failure === undefined}
            />
          ))}
        </div>
        {feed?.hasMore && (
          <button class="more" onClick={() => setLimit(limit + PAGE_SIZE)}>
            Show older ones
          </button>
        )}
        {isKnown && isFiltered && rows.length === 0 && (
          <NoMatch onReset={() => go({ filters: NO_FILTERS }, true)} />
        )}
        {isKnown && !isFiltered && hasNoRequests && <NoRequests isPaused={paused !== undefined} />}
      </div>
      <footer class="foot">
        <span>
          {paused && <strong class="warn">Paused · </strong>}
          {feed !== undefined && rows.length < feed.total && `${rows.length.toLocaleString('en')} of `}
          {feed !== undefined && count(feed.total, 'entry', 'entries')}
        </span>
        <span class="keys">
          <kbd>/</kbd> filter <kbd>J</kbd>
          <kbd>K</kbd> move <kbd>↵</kbd> open <kbd>P</kbd> pause
        </span>
      </footer>
    </section>
  );
}

function Columns() {
  return (
    <div class="columns" aria-hidden="true">
      <span>Time</span>
      <span>Method</span>
      <span>Path</span>
      <span title="Queries and outgoing requests, if the app calls captureCalls()">Calls</span>
      <span>Lines</span>
      <span>Status</span>
      <span>Duration</span>
    </div>
  );
}

function NoMatch({ onReset }: { onReset(): void }) {
  return (
    <Empty title="Nothing matches">
      <p>The text is looked for in paths, ids, headers, bodies, messages, fields and errors.</p>
      <button onClick={onReset}>Reset the filters</button>
    </Empty>
  );
}

function NoRequests({ isPaused }: { isPaused: boolean }) {
  return isPaused ? (
    <Empty title="No requests before the pause">
      <p>Press P to see what has come since.</p>
    </Empty>
  ) : (
    <Empty title="No requests yet">
      <p>Send your app a request. It appears here with every line that it logs, DEBUG included.</p>
      <p>If it does not, check that the app sets up logging:</p>
      <pre>{"setupLogging(app, { name: 'shop' });"}</pre>
    </Empty>
  );
}
