// What a name in a pattern, or a CSV column, stands for: one of Python's record attributes, or else a field.
import { loadBuiltin, read, type LogRecord } from '../kernel/index.js';
import { REDACTED, secrecyOf, visible } from '../render/index.js';

/** Reads one value of a record; undefined if the record has none. */
export type Getter = (record: LogRecord) => unknown;

/** The attributes that cost a stack trace. */
export const SITE_ATTRIBUTES: ReadonlySet<string> = new Set([
  'pathname',
  'filename',
  'module',
  'lineno',
  'funcName',
]);

const fileName = ({ site }: LogRecord): string | undefined => site?.file.split(/[\\/]/).at(-1);
const threadId = (): number => loadBuiltin('node:worker_threads').threadId;

function processName(): string {
  if (process.send === undefined) return 'MainProcess';
  const id = (loadBuiltin('node:cluster') as { worker?: { id: number } }).worker?.id;
  return id === undefined ? `Process-${process.pid}` : `Worker-${id}`;
}

export const ATTRIBUTES: ReadonlyMap<string, Getter> = new Map<string, Getter>([
  ['name', (record) => record.name],
  ['levelno', (record) => record.level],
  ['levelname', (record) => record.levelName],
  ['message', (record) => record.message],
  ['msg', (record) => record.message],
  ['created', (record) => record.time / 1000],
  ['msecs', (record) => Math.floor(record.time - Math.floor(record.time / 1000) * 1000)],
  ['relativeCreated', (record) => Math.round(record.time - performance.timeOrigin)],
  ['pathname', (record) => record.site?.file],
  ['filename', fileName],
  ['module', (record) => fileName(record)?.replace(/(?<=.)\.[^.]*$/, '')],
  ['lineno', (record) => record.site?.line],
  ['funcName', (record) => record.site?.function],
  ['process', (record) => record.pid],
  ['processName', processName],
  ['thread', threadId],
  ['threadName', () => (threadId() === 0 ? 'MainThread' : `Thread-${threadId()}`)],
]);

export function hasField({ fields }: LogRecord, key: string): boolean {
  return Object.hasOwn(fields, key);
}

export function fieldOf(record: LogRecord, key: string): unknown {
  return hasField(record, key) ? read(record.fields, key) : undefined;
}

/** Reads a field, masked if its key is secret. `user.id` and `user[id]` reach inside one. */
export function fieldGetter(name: string): Getter {
  const [first = name, ...rest] = name.split(/[.[\]]+/).filter((key) => key !== '');
  const masked = (source: object | undefined, key: string, value: unknown): unknown =>
    visible(value, secrecyOf(key), source, key);
  return (record) => {
    let value = fieldOf(record, name);
    if (value !== undefined) return masked(record.fields, name, value);
    // The nearest thing that Node has to an asyncio task is a request.
    if (name === 'taskName') return masked(undefined, 'requestId', fieldOf(record, 'requestId'));
    if (rest.length === 0) return undefined;
    value = masked(record.fields, first, fieldOf(record, first));
    for (const key of rest) {
      if (typeof value !== 'object' || value === null) return value === REDACTED ? value : undefined;
      value = masked(value, key, read(value, key));
    }
    return value;
  };
}
