import { useRef, useState } from 'preact/hooks';
import type { Feed, Overview, Summary } from '../src/shared/protocol.js';
import { timeOfDay } from '../src/shared/wording.js';
import { usePolled } from './api.js';
import { classes, count } from './format.js';
import { turnPage, useFocusKeeper, useKeys } from './keyboard.js';
import { Loggers } from './loggers/loggers.js';
import { Go, Icon } from './parts.js';
import { usePaused } from './pause.js';
import { NavigationContext, useNavigation } from './place.js';
import { Request } from './request/request.js';
import { Requests } from './requests/requests.js';

export function App() {
  const navigation = useNavigation();
  const { view, key, startTime } = navigation.place;
  const { data: overview, failure } = usePolled<Overview>('page/overview', 1000);
  const [pausedAt, setPausedAt] = useState<Feed>();
  const paused = usePaused(pausedAt);
  const [opened, setOpened] = useState<Summary>();
  const findings = overview?.findings.length ?? 0;

  useFocusKeeper();
  useKeys({
    1: () => navigation.go({ view: 'requests' }),
    2: () => navigation.go({ view: 'loggers' }),
    pagedown: () => turnPage(1),
    pageup: () => turnPage(-1),
    // With nothing to copy these do nothing. A focused menu would take C for CRITICAL.
    c() {},
    u() {},
  });

  // Both views stay, so that each keeps its scroll position and what was unfolded.
  return (
    <NavigationContext.Provider value={navigation}>
      <div class="app">
        <header class="top">
          <h1>
            <Icon name="logo" />
            dendrolog
          </h1>
          <nav>
            <Go to={{ view: 'requests' }} aria-current={view === 'requests' ? 'page' : undefined}>
              Requests
              {paused && <span class="tag warn">paused</span>}
            </Go>
            <Go to={{ view: 'loggers' }} aria-current={view === 'loggers' ? 'page' : undefined}>
              Loggers
              {findings > 0 && (
                <span class="badge" title={count(findings, 'problem')}>
                  {findings}
                </span>
              )}
            </Go>
          </nav>
          <Connection startTime={overview?.startTime} failure={failure} />
        </header>
        <main>
          <div class={classes('panes', key !== undefined && 'split', view !== 'requests' && 'behind')}>
            <Requests overview={overview} opened={opened} paused={paused} onPause={setPausedAt} />
            {key !== undefined && (
              <Request
                key={`${key} ${startTime}`}
                address={key}
                paused={paused}
                projectFolder={overview?.projectFolder}
                onShow={setOpened}
              />
            )}
          </div>
          <Loggers overview={overview} />
        </main>
      </div>
    </NavigationContext.Provider>
  );
}

function Connection({ startTime, failure }: { startTime: number | undefined; failure: number | undefined }) {
  const first = useRef(startTime);
  first.current ??= startTime;
  let [tone, text] = ['good', 'Connected'];
  if (failure === 401) [tone, text] = ['bad', 'The app has a new address. Open the one that it printed.'];
  else if (failure !== undefined) [tone, text] = ['warn', 'Waiting for the app…'];
  else if (startTime === undefined) [tone, text] = ['quiet', 'Connecting…'];
  else if (startTime !== first.current) text = `Restarted at ${timeOfDay(startTime)}`;
  return (
    <p class="connection" role="status">
      <span class={`dot ${tone}`} />
      {text}
    </p>
  );
}
