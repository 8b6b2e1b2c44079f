// A request's lines and calls, in order, each with its place on a track from the start to the end.
import type { Detail } from '../../src/shared/protocol.js';
import { count } from '../format.js';
import { Empty, Icon } from '../parts.js';
import { isCall, rowsOf } from './calls.js';
import { Call, Line, Repeated, type Scale } from './line.js';

export function Timeline({ detail, projectFolder }: { detail: Detail; projectFolder: string | undefined }) {
  const { records, startTime, durationMs = 0, droppedCount, kind } = detail;
  if (records.length === 0) {
    return (
      <Empty title={detail.open ? 'No lines yet' : 'No lines'}>
        <p>
          Whatever the app logs during this {kind} appears here, DEBUG included. A query or call appears when
          it has ended.
        </p>
      </Empty>
    );
  }
  const scale: Scale | undefined =
    kind === 'line'
      ? undefined
      : { startTime, totalMs: Math.max(durationMs, records.at(-1)!.time - startTime, 1) };
  const calls = records.filter(isCall).length;
  const unseen = records.filter((record) => !record.onConsole).length;
  // Records are in the order of their ends, so the one before a line tells since when nothing was seen to happen.
  const idleSince = new Map(records.map((record, index) => [record, records[index - 1]?.time ?? startTime]));
  const shared = { detail, scale, projectFolder };
  return (
    <div class={scale ? 'timeline' : 'timeline alone'}>
      <div class="columns">
        <span>
          {count(records.length - calls, 'line')}
          {calls > 0 && `, ${count(calls, 'call')}`}
          {droppedCount > 0 && `, and ${count(droppedCount, 'earlier one')} not kept`}
          {unseen > 0 && (
            <span class="legend">
              <Icon name="hidden" />
              {unseen} not on the console
            </span>
          )}
        </span>
        <span>Went to</span>
        {scale && <span>From the start</span>}
      </div>
      {rowsOf(records).map((row) => {
        const first = row[0]!;
        if (row.length > 1) return <Repeated key={first.recordId} calls={row} {...shared} />;
        if (isCall(first)) return <Call key={first.recordId} record={first} {...shared} />;
        return <Line key={first.recordId} record={first} idleSince={idleSince.get(first)!} {...shared} />;
      })}
    </div>
  );
}
