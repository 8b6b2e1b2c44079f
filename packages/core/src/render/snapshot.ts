import { isError, isPlainObject, keysOf, put, read, versionOf } from '../kernel/index.js';
import type { Fields, LogRecord } from '../kernel/index.js';
import { copyText } from './copy-text.js';
import { reviveError, reviveInside } from './error-parts.js';
import { limits } from './limits.js';
import { ValueWriter } from './value-writer.js';
import { visibleError, visibleFields } from './visible.js';

/** What `snapshot` takes. */
export interface SnapshotOptions {
  /**
   * Leave the message and the fields that are strings, numbers and the like as they are, unmasked. That suits a
   * record that filters and formatters will see later.
   */
  keepPrimitives?: boolean | undefined;
}

/** A value as plain JSON data: masked, within the limits, and sharing nothing with the original. */
export function toData(value: unknown, writer = new ValueWriter()): unknown {
  return JSON.parse(writer.json(value));
}

/**
 * A masked copy of a value, within the limits and made of plain data, as the built-in formatters would show it.
 *
 * | Value | Shown as |
 * | --- | --- |
 * | an error, anywhere | its type, message, stack, own properties (or what its `toJSON()` returns), `code`, cause and members |
 * | a cycle | `[Circular]` |
 * | a BigInt, `NaN`, `Infinity`, a symbol | a string |
 * | a Map, Headers, URLSearchParams, FormData | an object; a list of entries if keys repeat or are no strings |
 * | a Set, a typed array | a list |
 * | a Date, URL or RegExp | its string |
 * | a Buffer | its size, and its first 32 bytes in hex unless they are part of text with a secret |
 * | a class instance | its `toJSON()`, else its own properties, else its `toString()` or class name |
 * | a getter, `toJSON` or proxy that throws | `[unreadable: …]` |
 * | an async getter or `toJSON` | `[Promise]` |
 * | a server's request | `id`, `method`, `url`, `query`, `params`, `headers`, `remoteAddress`, `remotePort` |
 * | an outgoing request, or a fetch `Request` | `method`, `url`, `headers` |
 * | a response | `statusCode` (`null` until it is sent) and `headers` |
 * | a socket, stream, server or agent | a tag such as `[Socket: 127.0.0.1:52144]` |
 *
 * Properties with symbol keys are left out. Text and JSON lines also leave out those that are `undefined`.
 *
 * @example
 * sanitize({ user: 'ana', password: 'hunter22' }); // { user: 'ana', password: '[redacted]' }
 */
export function sanitize<T>(
  value: T,
): [T] extends [string] ? string : [T] extends [Fields] ? Fields : unknown;
export function sanitize(value: unknown): unknown {
  // An error may be a record's, where the user's paths reach it by way of `err`.
  return value === undefined
    ? undefined
    : toData(visibleFields(isError(value) ? visibleError(value) : value));
}

/**
 * A copy of a record that is safe to keep: its values are sanitized, and it keeps none of the caller's objects
 * alive. Its `error` is still an Error. For "exactly once" it counts as the same record.
 *
 * @example
 * class RecentHandler extends Handler {
 *   emit(record) {
 *     this.latest = snapshot(record);
 *   }
 * }
 */
export function snapshot(record: LogRecord, options?: SnapshotOptions): LogRecord {
  const keepPrimitives = options?.keepPrimitives === true;
  const copy = versionOf(record);
  const writer = new ValueWriter();
  const freeze = (value: unknown): unknown => {
    if (value === undefined || (keepPrimitives && isSmallPrimitive(value))) return detached(value);
    return revived(toData(value, writer), value);
  };
  copy.message = freeze(copy.message) as string;
  copy.error = freeze(visibleError(copy.error));
  if (keepPrimitives) freezeObjects(copy.fields, writer);
  else copy.fields = frozenFields(copy.fields, writer);
  return copy;
}

/** The fields are rendered as one object, so that the rules on keys, paths and neighbouring fields apply. */
function frozenFields(fields: Fields, writer: ValueWriter): Fields {
  // A field named toJSON is data, and must not be called to replace the rest.
  if (typeof fields.toJSON === 'function') fields.toJSON = toData(fields.toJSON, writer);
  const data = toData(visibleFields(fields), writer) as Fields;
  for (const key of keysOf(data)) put(data, key, revived(data[key], fields[key]));
  return data;
}

/** `data` is the JSON of `original`. */
function revived(data: unknown, original: unknown): unknown {
  return isError(original) ? reviveError(data) : reviveInside(data);
}

/** Replaces, in place, the fields that are no small primitives. */
function freezeObjects(fields: Fields, writer: ValueWriter): void {
  let objects: Fields | undefined;
  for (const key of keysOf(fields)) {
    const value = fields[key];
    if (isSmallPrimitive(value)) put(fields, key, detached(value));
    else put((objects ??= {}), key, value);
  }
  if (objects === undefined) return;
  const frozen = frozenFields(objects, writer);
  // What did not fit is missing from `frozen`, which has a mark in its place.
  for (const key of keysOf(objects)) if (!Object.hasOwn(frozen, key)) delete fields[key];
  for (const key of keysOf(frozen)) put(fields, key, frozen[key]);
}

function isSmallPrimitive(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= limits.stringLength;
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

function detached(value: unknown): unknown {
  return typeof value === 'string' ? copyText(value) : value;
}

const OVERHEAD = 16;

/**
 * About how many bytes of memory a snapshot takes, for a handler that bounds what it holds.
 *
 * @example
 * const bytes = recordSize(snapshot(makeRecord({ message: 'paid' })));
 */
export function recordSize({ message, fields, error }: LogRecord): number {
  const waiting: unknown[] = error === undefined ? [] : [error];
  let bytes = 10 * OVERHEAD + message.length;
  for (const key in fields) {
    const value = read(fields, key);
    bytes += OVERHEAD + key.length + (typeof value === 'string' ? value.length : 0);
    if (typeof value === 'object') waiting.push(value);
  }
  if (waiting.length === 0) return bytes;
  const seen = new Set<unknown>();
  while (waiting.length > 0) {
    const value = waiting.pop();
    bytes += OVERHEAD + (typeof value === 'string' ? value.length : 0);
    if (!(isPlainObject(value) || Array.isArray(value) || isError(value)) || seen.has(value)) continue;
    seen.add(value);
    // An error's message, stack and cause are not enumerable.
    for (const key of Object.getOwnPropertyNames(value)) {
      bytes += key.length;
      waiting.push(read(value, key));
    }
  }
  return bytes;
}
