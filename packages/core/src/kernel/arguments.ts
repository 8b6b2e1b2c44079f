// Turns the arguments of a logging call into a message, fields and an error, dropping none of them.
import { copyFields, isPlainObject, keysOf, mergeFields, read } from './fields.js';
import { hooks } from './hooks.js';
import { isError, messageOf } from './thrown.js';
import type { Fields, LogRecord } from './types.js';

/** What a record's fields are until `takeArguments` finds some. */
export const NO_FIELDS: Fields = Object.freeze({});

/** Leaves the caller's own object in `record.fields`, so merge that into a new one next. */
export function takeArguments(record: LogRecord, args: readonly unknown[]): void {
  let first = args[0];
  // With an object first, as pino has it, the message is the second argument.
  const at = typeof first === 'object' && first !== null ? 1 : 0;
  if (at === 1 && !isPlainObject(first)) {
    if (typeof args[1] === 'string') first = hooks.instanceFields(first as object) ?? first;
  } else if (at === 1 && args.length === 1) {
    first = withoutMessage(record, first as Fields);
  }
  const template = args[at];
  let next = at;
  if (typeof template === 'string') {
    record.message = template;
    next++;
    if (next < args.length && template.includes('%')) next = fillPlaceholders(record, args, next);
  }
  if (at === 1) takeLeftover(record, first);
  for (let i = next; i < args.length; i++) takeLeftover(record, args[i]);
  // A placeholder shows only an error's message, so its stack would be lost.
  for (let i = at + 1; i < next; i++) if (isError(args[i])) record.error ??= args[i];
  if (record.message === '' && record.error !== undefined) record.message = messageOf(record.error);
}

/** Returns the index of the first argument that no placeholder took. */
function fillPlaceholders(record: LogRecord, args: readonly unknown[], next: number): number {
  record.message = record.message.replace(/%[%sdifjoO](?=([^])?)/g, (placeholder, after = '') => {
    if (placeholder === '%%') return '%';
    // `LIKE '%sam%'` is no placeholder for the fields or the error that follow.
    const isLetter = after.toLowerCase() !== after.toUpperCase();
    if (isLetter && (isPlainObject(args[next]) || isError(args[next]))) return placeholder;
    const text = next < args.length ? fill(placeholder, args[next]) : undefined;
    if (text === undefined) return placeholder;
    next++;
    return text;
  });
  return next;
}

function fill(placeholder: string, value: unknown): string | undefined {
  if (!'dif'.includes(placeholder[1]!)) return hooks.render(value, placeholder !== '%s');
  // `%d0` and `%f0` are common in encoded URLs, and must not eat the fields that follow.
  if (typeof value === 'object' && value !== null) return undefined;
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  const truncate = placeholder === '%i' && Number.isFinite(number) && !Number.isInteger(number);
  return hooks.render(truncate ? Math.trunc(number as number) : value, false);
}

function takeLeftover(record: LogRecord, value: unknown): void {
  if (isPlainObject(value)) {
    addFields(record, withoutError(record, value));
  } else if (!isError(value)) {
    record.message += (record.message === '' ? '' : ' ') + hooks.render(value, false);
  } else if (record.error === undefined) {
    record.error = value;
  } else if (record.error !== value) {
    let n = 2;
    while (`error${n}` in record.fields) n++;
    addFields(record, { [`error${n}`]: value });
  }
}

function addFields(record: LogRecord, fields: Fields): void {
  const earlier = record.fields;
  if (earlier === NO_FIELDS) return void (record.fields = fields);
  const merged = (record.fields = mergeFields(earlier, fields));
  const lost = keysOf(fields)
    .filter((key) => Object.hasOwn(earlier, key) && key !== 'shadowed')
    .map((key) => [key, read(earlier, key)] as const)
    .filter(([key, value]) => value !== undefined && !isAlike(value, merged[key]))
    .map(([key]) => ({ [key]: hooks.apartFrom(earlier, key) }));
  const lists = [earlier, fields].map((each) =>
    Object.hasOwn(each, 'shadowed') ? read(each, 'shadowed') : undefined,
  );
  if (lost.length === 0 && lists.includes(undefined)) return;
  // A field of the user's with this very name loses nothing either.
  const entriesOf = (list: unknown): unknown[] =>
    Array.isArray(list) ? list : list === undefined ? [] : [{ shadowed: list }];
  merged.shadowed = [...lists.flatMap(entriesOf), ...lost];
}

function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const areObjects = typeof a === 'object' && typeof b === 'object';
  return areObjects && hooks.render(a, true) === hooks.render(b, true);
}

/** Moves a string under `msg`, or else under `message`, to the record. */
function withoutMessage(record: LogRecord, fields: Fields): Fields {
  try {
    const key = fields.msg === undefined ? 'message' : 'msg';
    const message = fields[key];
    if (typeof message !== 'string') return fields;
    record.message = message;
    return copyFields({}, fields, key);
  } catch {
    return fields;
  }
}

/** Moves an Error under `err` or `error` to the record. */
function withoutError(record: LogRecord, fields: Fields): Fields {
  if (record.error !== undefined) return fields;
  let key: string | undefined;
  try {
    key = isError(fields.err) ? 'err' : isError(fields.error) ? 'error' : undefined;
  } catch {
    // The formatter reads the key again, and shows what it threw.
  }
  if (key === undefined) return fields;
  record.error = read(fields, key);
  return copyFields({}, fields, key);
}
