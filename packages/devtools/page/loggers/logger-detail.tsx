// What an unfolded logger shows: its parts in full, and what `explain` says of it.
import { useState } from 'preact/hooks';
import type { HandlerData, TreeData } from '../../src/shared/protocol.js';
import { usePolled } from '../api.js';
import { LEVELS } from '../format.js';

const REFRESH_MS = 1000;

export function LoggerDetail({ name, node }: { name: string; node: TreeData }) {
  const [level, setLevel] = useState('DEBUG');
  const question = `explain?${new URLSearchParams({ logger: name, level })}`;
  const { data, path, failure } = usePolled<{ reason: string }>(question, REFRESH_MS);
  return (
    <div class="logger-detail">
      <label>
        What happens to a record of <code>{name}</code> at
        <select value={level} onChange={(event) => setLevel(event.currentTarget.value)}>
          {Object.keys(LEVELS).map((each) => (
            <option>{each}</option>
          ))}
        </select>
      </label>
      <p>{failure !== undefined && path !== question ? 'The app does not answer.' : data?.reason}</p>
      <Parts filters={node.filters} handlers={node.handlers} />
    </div>
  );
}

function Parts({
  filters = [],
  formatter,
  handlers = [],
}: {
  filters?: string[];
  formatter?: string | null;
  handlers?: HandlerData[];
}) {
  return (
    <ul class="parts">
      {filters.map((filter) => (
        <li>
          <span class="quiet">Filter</span> {filter}
        </li>
      ))}
      {formatter && (
        <li>
          <span class="quiet">Formatter</span> {formatter}
        </li>
      )}
      {handlers.map(({ description, level, filters, formatter, target, targets = target && [target] }) => (
        <li>
          <span class="quiet">Handler</span> {description}
          {level !== 'NOTSET' && `, from ${level}`}
          <Parts filters={filters} formatter={formatter} handlers={targets} />
        </li>
      ))}
    </ul>
  );
}
