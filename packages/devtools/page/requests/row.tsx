import type { Summary } from '../../src/shared/protocol.js';
import { labelOf, timeOfDay } from '../../src/shared/wording.js';
import { classes, count, LEVELS, toneOf } from '../format.js';
import { Elapsed, Go, Icon, Outcome, Path } from '../parts.js';

interface RowProps {
  row: Summary;
  selected: boolean;
  /** It started the open task, or was started by the open request. */
  related: boolean;
  /** One row takes Tab, and the arrow keys move from there. */
  tabStop: boolean;
  live: boolean;
}

export function Row({ row, selected, related, tabStop, live }: RowProps) {
  const { kind, key, startTime, failed, open } = row;
  return (
    <Go
      class={classes('row', `is-${kind}`, failed && 'is-failed', open && 'is-open', related && 'is-related')}
      to={{ key, startTime }}
      aria-current={selected ? 'true' : undefined}
      tabIndex={tabStop ? 0 : -1}
    >
      <span class="time">{timeOfDay(startTime)}</span>
      {kind === 'line' ? <LineCells row={row} /> : <RequestCells row={row} live={live} />}
    </Go>
  );
}

function RequestCells({ row, live }: { row: Summary; live: boolean }) {
  const { id, preview, parent, tasks, taskCount, callCount } = row;
  const lines = row.recordCount + row.droppedCount - callCount;
  return (
    <>
      <span class="method">{row.method ?? 'TASK'}</span>
      <span class="what">
        <Path of={row} />
        {preview !== undefined && <span class="note bad">{preview}</span>}
        {parent !== undefined && (
          <span class="note kin">
            started by {labelOf(parent)} <code>{parent.id}</code>
          </span>
        )}
        {taskCount > 0 && (
          <span class="note kin">
            <code>{id}</code> started {taskCount === 1 ? labelOf(tasks[0]!) : count(taskCount, 'task')}
          </span>
        )}
      </span>
      <span class="calls" title={count(callCount, 'call')}>
        {callCount || ''}
      </span>
      <span
        class={`lines ${row.level >= LEVELS.WARNING ? toneOf(row.level) : 'quiet'}`}
        title={row.levelName && `${count(lines, 'line')}, up to ${row.levelName}`}
      >
        {lines}
      </span>
      <Outcome of={row} />
      <Elapsed of={row} live={live} />
    </>
  );
}

function LineCells({ row }: { row: Summary }) {
  return (
    <>
      <span class={`level ${toneOf(row.level)}`}>{row.levelName}</span>
      <span class="what">
        <span class="logger">{row.name}</span>
        <span class="note">{row.preview}</span>
        {row.unwrittenCount > 0 && (
          <span class="tag dashed">
            <Icon name="hidden" />
            not written
          </span>
        )}
      </span>
    </>
  );
}
