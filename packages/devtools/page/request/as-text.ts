// A request as plain text, for a bug report. It has what the page shows, with everything unfolded.
import type { Detail, HeaderData, RecordData } from '../../src/shared/protocol.js';
import { duration, labelOf, outcomeOf } from '../../src/shared/wording.js';
import { count, headerPairs } from '../format.js';
import { callTotals, rowsOf, startOf } from './calls.js';
import { framesOf, isErrorData } from './errors.js';

export function asText(detail: Detail, projectFolder: string | undefined): string {
  const lines = rowsOf(detail.records)
    .flat()
    .map((record) => recordText(record, detail, projectFolder));
  const parts = [
    heading(detail),
    lines,
    side('Request', detail.requestHeaders, detail.requestBody),
    side('Response', detail.responseHeaders, detail.responseBody),
  ];
  // Indented, so that a line break in a value cannot pass for a line of its own.
  const text = (part: string[]) =>
    part.map((line) => withoutControls(line).replaceAll('\n', '\n        | ')).join('\n');
  return `${parts
    .filter((part) => part.length > 0)
    .map(text)
    .join('\n\n')}\n`;
}

/** A record's fields, less the id and the task's name that every line of its request has. */
export function ownFields({ fields }: RecordData, { id, kind, name }: Detail): RecordData['fields'] {
  const common = new Map([
    ['requestId', id],
    ['task', kind === 'task' ? name : undefined],
  ]);
  return Object.fromEntries(Object.entries(fields).filter(([key, value]) => common.get(key) !== value));
}

function heading(detail: Detail): string[] {
  const { kind, durationMs, id, startTime, route, remoteAddress, parent, tasks, droppedCount } = detail;
  const started = new Date(startTime).toISOString();
  if (kind === 'line') return [started];
  const took = durationMs === undefined ? '' : ` in ${duration(durationMs)}`;
  const facts = Object.entries({ id, started, route, client: remoteAddress }).filter(
    ([, value]) => value !== undefined,
  );
  return [
    `${kind === 'task' ? 'TASK ' : ''}${labelOf(detail)} ${outcomeOf(detail)}${took}`,
    facts.map((fact) => fact.join(' ')).join(', '),
    ...Object.entries(callTotals(detail)).map((total) => total.join(': ')),
    ...(parent ? [`Started by ${labelOf(parent)} ${parent.id}`] : []),
    ...tasks.map((task) => `Started the task ${labelOf(task)} ${task.id}`),
    ...(droppedCount > 0 ? [`${count(droppedCount, 'earlier line')} not kept`] : []),
  ];
}

function side(title: string, headers: HeaderData | undefined, body: unknown): string[] {
  const lines = headerPairs(headers).map(([name, value]) => `  ${name}: ${value}`);
  if (body !== undefined) lines.push('', `  ${typeof body === 'string' ? body : JSON.stringify(body)}`);
  return lines.length === 0 ? [] : [title, ...lines];
}

function recordText(record: RecordData, detail: Detail, projectFolder: string | undefined): string {
  const { levelName, name, message, error, handlers, steps } = record;
  const pairs = Object.entries(ownFields(record, detail)).map(
    ([key, value]) => ` ${key}=${JSON.stringify(value)}`,
  );
  const troubles = steps.filter(
    ({ kind }) => handlers.length === 0 || kind === 'failed' || kind === 'waiting',
  );
  const note = troubles.length === 0 ? '' : ` [${troubles.map(({ reason }) => reason).join('; ')}]`;
  const offset = `+${Math.max(Math.round(startOf(record) - detail.startTime), 0)}ms`.padStart(8);
  const text = `${offset} ${levelName} ${name}: ${message}${pairs.join('')}${note}`;
  return error === undefined ? text : `${text}\n${errorText(error, projectFolder)}`;
}

/** Not the stack's own first line, which has neither a subclass's name nor a message that was set later. */
function errorText(error: unknown, projectFolder: string | undefined): string {
  if (!isErrorData(error)) return JSON.stringify(error);
  const { type, message, stack: _, cause, errors, ...properties } = error;
  return [
    message === '' ? type : `${type}: ${message}`,
    ...(Object.keys(properties).length > 0 ? [JSON.stringify(properties)] : []),
    ...framesOf(error, projectFolder).map(
      ({ name, place }) => `    at ${name === '' ? place : `${name} (${place})`}`,
    ),
    ...[errors ?? []].flat().map((member) => `Includes: ${errorText(member, projectFolder)}`),
    ...(cause === undefined ? [] : [`Caused by: ${errorText(cause, projectFolder)}`]),
  ].join('\n');
}

/** The text may be pasted into a terminal. */
function withoutControls(text: string): string {
  return text.replace(
    /(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
