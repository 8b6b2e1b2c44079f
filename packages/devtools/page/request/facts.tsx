import type { Detail, Link } from '../../src/shared/protocol.js';
import { labelOf, timeOfDay } from '../../src/shared/wording.js';
import { count } from '../format.js';
import { Go } from '../parts.js';
import { callTotals } from './calls.js';

export function Facts({ detail }: { detail: Detail }) {
  const { kind, startTime, route, remoteAddress, id, parent, parentRequestId, tasks, taskCount } = detail;
  const facts = {
    [kind === 'line' ? 'Logged' : 'Started']:
      `${timeOfDay(startTime)}.${String(new Date(startTime).getMilliseconds()).padStart(3, '0')}`,
    Route: route,
    Client: remoteAddress,
    Id: id,
    ...callTotals(detail),
    'Started by': parent === undefined ? parentRequestId : <LinkTo link={parent} />,
    Tasks:
      taskCount === 0 ? undefined : (
        <>
          {tasks.map((task) => (
            <LinkTo link={task} />
          ))}
          {taskCount > tasks.length && `and ${count(taskCount - tasks.length, 'other')}`}
        </>
      ),
  };
  return (
    <dl class="facts">
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

function LinkTo({ link }: { link: Link }) {
  return (
    <Go class="link" to={{ key: link.key, startTime: link.startTime }}>
      {labelOf(link)} {link.id}
    </Go>
  );
}
