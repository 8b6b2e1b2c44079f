// One request or task: what came in, what went out, and its lines and calls on a time line.
import { useContext, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Detail, Summary } from '../../src/shared/protocol.js';
import { usePolled } from '../api.js';
import { useKeys } from '../keyboard.js';
import { Elapsed, Empty, Go, Icon, Outcome, Path, Stale } from '../parts.js';
import { isDetail, type Paused } from '../pause.js';
import { CLOSED, NavigationContext } from '../place.js';
import { asCurl, BODY_FILE, lacksBody } from './as-curl.js';
import { asText } from './as-text.js';
import { useCopy } from './copy.js';
import { Exchange } from './exchange.js';
import { Facts } from './facts.js';
import { Timeline } from './timeline.js';

const REFRESH_MS = 500;

interface RequestProps {
  address: string;
  paused: Paused | undefined;
  projectFolder: string | undefined;
  onShow(summary: Summary | undefined): void;
}

export function Request({ address, paused, projectFolder, onShow }: RequestProps) {
  const { place, go } = useContext(NavigationContext);
  const { data, failure } = usePolled<Detail>(`requests/${encodeURIComponent(address)}`, REFRESH_MS);
  // What is on screen stays through a restart, even if the new run gives its id to another request.
  const shown = useRef<Detail>(undefined);
  const startTime = place.startTime ?? shown.current?.startTime;
  const isWanted = (each: Summary | undefined) =>
    each !== undefined && each.startTime === (startTime ?? each.startTime);
  const copy = paused?.entries.filter(isDetail).find((entry) => entry.key === address && isWanted(entry));
  const detail = (shown.current = [data, shown.current, copy].find(isWanted));
  const namesake = failure === undefined && data !== detail ? data : undefined;
  const isGone = failure === 404 || namesake !== undefined;
  const isStale = failure !== undefined && !isGone;

  useLayoutEffect(() => {
    onShow(detail);
    return () => onShow(undefined);
  }, [detail]);

  const isInFront = place.view === 'requests';
  const text = useCopy('c', isInFront, detail && (() => asText(detail, projectFolder)));
  const curl = useCopy('u', isInFront, detail?.kind === 'request' ? () => asCurl(detail) : undefined);
  useKeys({ escape: () => go(CLOSED) }, isInFront);

  // The page renders several times a second, and a request may have 1,000 lines.
  const story = useMemo(
    () =>
      detail && (
        <>
          {detail.kind === 'request' && <Exchange detail={detail} />}
          <Timeline detail={detail} projectFolder={projectFolder} />
        </>
      ),
    [detail, projectFolder],
  );
  const newer = namesake && (
    <Go class="link" to={{ key: namesake.key, startTime: namesake.startTime }}>
      Open the new one with this id
    </Go>
  );

  return (
    <section class="request" aria-label="Request">
      <div>
        <header>
          <h2>{detail ? <Title detail={detail} live={!isStale && !isGone} /> : address}</h2>
          {text.copy && (
            <button class="copy" title="Copy as text (C)" aria-live="polite" onClick={text.copy}>
              {text.feedback ?? 'Copy as text'}
            </button>
          )}
          {curl.copy && (
            <button class="copy" title="Copy as curl (U)" aria-live="polite" onClick={curl.copy}>
              {curl.feedback ?? 'Copy as curl'}
            </button>
          )}
          <Go class="button square" to={CLOSED} aria-label="Close" title="Close (Esc)">
            <Icon name="close" />
          </Go>
        </header>
        {detail && isGone && (
          <p class="notice">The app no longer has this one. It stays here until you close it. {newer}</p>
        )}
        {detail && isStale && <Stale what={`This ${detail.kind}`} failure={failure} />}
        {curl.wasUsed && lacksBody(detail!) && (
          <p class="notice" role="status">
            The page does not have the whole body as text, so the command reads it from a file named{' '}
            <code>{BODY_FILE}</code>.
          </p>
        )}
      </div>
      <div class="scroll pane" tabIndex={0} role="group" aria-label="Details">
        {detail && <Facts detail={detail} />}
        {story}
        {!detail && isStale && (
          <Empty title="The app does not answer">
            <p>The page carries on by itself when the app is back.</p>
          </Empty>
        )}
        {!detail && isGone && (
          <Empty title="This request is no longer kept">
            <p>The app keeps its latest requests, until it restarts or you clear them. Send it again.</p>
            {newer}
          </Empty>
        )}
      </div>
    </section>
  );
}

function Title({ detail, live }: { detail: Detail; live: boolean }) {
  if (detail.kind === 'line') return <span class="plain">A line outside any request</span>;
  return (
    <>
      <span class="method">{detail.method ?? 'TASK'}</span>
      <Path of={detail} />
      <Outcome of={detail} />
      <Elapsed of={detail} live={live} />
    </>
  );
}
