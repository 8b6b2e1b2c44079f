// The rows of the time line.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Detail, RecordData, StepData } from '../../src/shared/protocol.js';
import { duration, fateOf, shorten } from '../../src/shared/wording.js';
import { classes, count, LEVELS, toneOf } from '../format.js';
import { Icon } from '../parts.js';
import { ownFields } from './as-text.js';
import { hasFailed, isQuery, msOf, startOf, subjectOf, totalMs } from './calls.js';
import { ErrorChain } from './error.js';
import { Fields } from './fields.js';

const INLINE_FIELDS = 6;
const INLINE_VALUE_LENGTH = 48;
const INLINE_MESSAGE_LENGTH = 300;

export interface Scale {
  startTime: number;
  totalMs: number;
}

interface RowProps {
  detail: Detail;
  /** None for a line outside any request. */
  scale: Scale | undefined;
  projectFolder: string | undefined;
}

export function Line({ record, idleSince, ...props }: RowProps & { record: RecordData; idleSince: number }) {
  const { level, levelName, name, message, error, time } = record;
  const { detail, scale } = props;
  // An access record's fields are the request's heading.
  const pairs = Object.entries(ownFields(record, detail)).filter(
    ([key, value]) => record.kind !== 'access' || detail[key as keyof Detail] !== value,
  );
  const summary = (open: boolean) => (
    <>
      <span class={`level ${toneOf(level)}`}>{levelName}</span>
      <span class="text">
        <span class="logger">{name}</span>{' '}
        <span class="message">{open ? message : shorten(message, INLINE_MESSAGE_LENGTH)}</span>
        {!open && <Pairs pairs={pairs} />}
      </span>
      <Destination record={record} />
      {scale && (
        <>
          <span class="offset">+{duration(Math.max(Math.round(time - scale.startTime), 0))}</span>
          <span class={`track ${toneOf(level)}`} aria-hidden="true">
            <span class="wait" style={span(scale, idleSince, time)} />
            <span class="dot" style={{ left: span(scale, time, time).left }} />
          </span>
        </>
      )}
    </>
  );
  return (
    <Row
      class={classes(!record.onConsole && 'unseen')}
      startsOpen={error !== undefined || !scale}
      summary={summary}
    >
      {() => <Body record={record} {...props} />}
    </Row>
  );
}

export function Call({ record, ...props }: RowProps & { record: RecordData }) {
  const { errorType, errorCode, rows, status } = record.fields;
  const summary = (open: boolean) => (
    <CallCells calls={[record]} open={open} scale={props.scale}>
      {typeof rows === 'number' && <span class="pair"> {count(rows, 'row')}</span>}
      {typeof status === 'number' && <span class={classes('pair', status >= 500 && 'bad')}> {status}</span>}
      {hasFailed(record) && <span class="pair bad"> failed: {[errorType, errorCode].join(' ')}</span>}
    </CallCells>
  );
  return (
    <Row class="call" summary={summary}>
      {() => <Body record={record} {...props} />}
    </Row>
  );
}

/** All the runs of one statement. */
export function Repeated({ calls, ...props }: RowProps & { calls: RecordData[] }) {
  const failed = calls.filter(hasFailed).length;
  const summary = (open: boolean) => (
    <CallCells calls={calls} open={open} scale={props.scale}>
      {failed > 0 && <span class="pair bad"> {failed} failed</span>}
    </CallCells>
  );
  return (
    <Row class="call repeated" summary={summary}>
      {() => calls.map((call) => <Call key={call.recordId} record={call} {...props} />)}
    </Row>
  );
}

/** What is folded is not rendered. */
function Row(props: {
  class: string;
  startsOpen?: boolean;
  summary(open: boolean): ComponentChildren;
  children(): ComponentChildren;
}) {
  const [open, setOpen] = useState(props.startsOpen === true);
  return (
    <details
      class={`line ${props.class}`}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <Icon name="chevron" />
        {props.summary(open)}
      </summary>
      {open && props.children()}
    </details>
  );
}

function CallCells(props: {
  calls: RecordData[];
  open: boolean;
  scale: Scale | undefined;
  children: ComponentChildren;
}) {
  const { calls, open, scale, children } = props;
  const first = calls[0]!;
  const kind = isQuery(first) ? 'db' : 'http';
  const isSlow = (call: RecordData) => call.level >= LEVELS.WARNING;
  const toneOfCall = (call: RecordData) =>
    hasFailed(call) || Number(call.fields.status) >= 500 ? 'bad' : isSlow(call) ? 'warn' : kind;
  return (
    <>
      <span class={`level ${kind}`}>{kind === 'db' ? 'QUERY' : 'HTTP'}</span>
      <span class="text">
        {calls.length > 1 && <span class="tag times">{calls.length} times</span>}
        <span class="statement">
          {open ? subjectOf(first) : shorten(subjectOf(first), INLINE_MESSAGE_LENGTH)}
        </span>
        {children}
      </span>
      <span class="destination" title={[...new Set(calls.map(fateOf))].join('; ')}>
        {calls.some((call) => !call.onConsole) && <Icon name="hidden" label="Not on the console" />}
      </span>
      <span class={classes('took', calls.some(isSlow) && 'warn')}>{duration(totalMs(calls))}</span>
      {scale && (
        <span class="track" aria-hidden="true">
          {calls.map((call) => (
            <span
              class={`bar ${toneOfCall(call)}`}
              style={span(scale, startOf(call), startOf(call) + msOf(call))}
            />
          ))}
        </span>
      )}
    </>
  );
}

function span({ startTime, totalMs: whole }: Scale, from: number, to: number) {
  const percent = (time: number): number => (100 * Math.max(time - startTime, 0)) / whole;
  return { left: `${percent(from)}%`, width: `${percent(to) - percent(from)}%` };
}

function Pairs({ pairs }: { pairs: [string, unknown][] }) {
  return (
    <>
      {pairs.slice(0, INLINE_FIELDS).map(([key, value]) => (
        <span class="pair">
          {' '}
          {key}={shorten(JSON.stringify(value), INLINE_VALUE_LENGTH)}
        </span>
      ))}
      {pairs.length > INLINE_FIELDS && <span class="pair rest"> +{pairs.length - INLINE_FIELDS} more</span>}
    </>
  );
}

function Destination({ record }: { record: RecordData }) {
  const { onConsole, steps } = record;
  return (
    <span
      class={classes(
        'destination',
        !onConsole && 'tag dashed',
        steps.some(({ kind }) => kind === 'failed') && 'bad',
      )}
      title={steps.map(({ reason }) => reason).join('\n')}
    >
      {!onConsole && <Icon name="hidden" label="Not on the console:" />}
      {fateOf(record)}
    </span>
  );
}

const MARKS: Partial<Record<StepData['kind'], [string, 'check' | 'close' | 'waiting']>> = {
  emitted: ['good', 'check'],
  'fell-back': ['warn', 'check'],
  failed: ['bad', 'close'],
  waiting: ['warn', 'waiting'],
  held: ['quiet', 'waiting'],
};

function Body({ record, detail, projectFolder }: RowProps & { record: RecordData }) {
  return (
    <div class="body">
      {record.error !== undefined && <ErrorChain error={record.error} projectFolder={projectFolder} />}
      <Fields fields={ownFields(record, detail)} />
      <ul class="steps">
        {record.steps.map(({ kind, reason, fix }) => {
          const [tone, icon] = MARKS[kind] ?? ['quiet', 'close'];
          return (
            <li>
              <span class={tone}>
                <Icon name={icon} />
              </span>
              <span>
                {reason}
                {fix && <span class="fix">. {fix}</span>}
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
