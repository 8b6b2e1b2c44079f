// The logger tree, with what `diagnose` has found in it.
import { useContext, useRef, useState } from 'preact/hooks';
import type { Overview, TreeData } from '../../src/shared/protocol.js';
import { NO_FILTERS } from '../../src/shared/search.js';
import { send, usePolled } from '../api.js';
import { classes } from '../format.js';
import { moveFocus, useKeys } from '../keyboard.js';
import { Icon, Stale } from '../parts.js';
import { CLOSED, NavigationContext } from '../place.js';
import { LoggerRow, type Branch } from './logger-row.js';

const REFRESH_MS = 1000;
/** An app may make a logger for each customer. */
const PAGE_SIZE = 300;

export function Loggers({ overview }: { overview: Overview | undefined }) {
  const isInFront = useContext(NavigationContext).place.view === 'loggers';
  const { data: tree, failure } = usePolled<TreeData>(isInFront ? 'loggers' : undefined, REFRESH_MS);
  // A new object for each answer, so that every refusal renders, which puts the menu back.
  const [{ error }, setAnswer] = useState<{ error?: string | undefined }>({});
  const pane = useRef<HTMLDivElement>(null);

  function move(by: number): void {
    const names = [...pane.current!.querySelectorAll<HTMLElement>('.name')];
    const from = names.findIndex((name) => name.closest('.branch')!.contains(document.activeElement));
    moveFocus(names, from, by);
  }
  useKeys({ j: () => move(1), k: () => move(-1) }, isInFront);

  return (
    <section class={classes('loggers', !isInFront && 'behind')} aria-label="Loggers">
      <div>
        {isInFront && failure !== undefined && <Stale what="This tree" failure={failure} />}
        {error !== undefined && (
          <p class="notice" role="alert">
            The level was not changed. {error}
          </p>
        )}
      </div>
      <div class="pane" ref={pane} tabIndex={-1}>
        {tree && overview && (
          <Tree tree={tree} overview={overview} onError={(problem) => setAnswer({ error: problem })} />
        )}
      </div>
    </section>
  );
}

interface TreeProps {
  tree: TreeData;
  overview: Overview;
  onError(error: string | undefined): void;
}

function Tree({ tree, overview, onError }: TreeProps) {
  const { go } = useContext(NavigationContext);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const branches = flatten(tree, [], undefined);
  const counts = new Map(overview.counts.map((each) => [each.name, each]));
  const setLevel = (name: string, level: string | null) =>
    send('PUT', `loggers/${encodeURIComponent(name)}`, { level }, onError);

  return (
    <>
      <Findings findings={overview.findings} />
      <div class="tree">
        <div class="columns" aria-hidden="true">
          <span>Logger</span>
          <span>Level</span>
          <span>Handlers</span>
          <span>Records</span>
          <span>Unwritten</span>
        </div>
        {branches.slice(0, limit).map((branch) => (
          <LoggerRow
            key={branch.name}
            branch={branch}
            count={counts.get(branch.name)}
            override={overview.overrides.find(({ name }) => name === branch.name)}
            onLevel={(level) => setLevel(branch.name, level)}
            onShowLines={() =>
              go({ view: 'requests', ...CLOSED, filters: { ...NO_FILTERS, logger: branch.name } })
            }
          />
        ))}
      </div>
      {branches.length > limit && (
        <button class="more" onClick={() => setLimit(limit + PAGE_SIZE)}>
          Show more
        </button>
      )}
      <p class="hint">
        {tree.children.length === 0 ? (
          <>
            There is only the root so far. <code>setupLogging(app)</code> and{' '}
            <code>getLogger('shop.db')</code> add loggers.
          </>
        ) : (
          'A level that you change here applies at once, and lasts until you put it back or the app restarts.'
        )}
      </p>
    </>
  );
}

function Findings({ findings }: Pick<Overview, 'findings'>) {
  if (findings.length === 0) {
    return (
      <p class="sound">
        <span class="good">
          <Icon name="check" />
        </span>
        No problems found in this set-up.
      </p>
    );
  }
  return (
    <ul class="findings" aria-label="Problems">
      {findings.map(({ code, message }) => (
        <li>
          <strong class="warn">{code}</strong>
          <p>{message}</p>
        </li>
      ))}
    </ul>
  );
}

/** The tree from the top down. */
function flatten(node: TreeData, hasNext: boolean[], parentLevel: string | undefined): Branch[] {
  const below = node.children.flatMap((child, index) =>
    flatten(child, [...hasNext, index < node.children.length - 1], node.effectiveLevel ?? parentLevel),
  );
  return [{ name: node.name || 'root', node, hasNext, parentLevel }, ...below];
}
