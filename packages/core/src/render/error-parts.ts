import { ignoreRejection, isError, keysOf, put, read, readMember, unreadable } from '../kernel/index.js';
import type { Fields } from '../kernel/index.js';
import { className } from './summaries.js';

/** An error, taken apart. */
export interface ErrorParts {
  type: string;
  message: string;
  stack: string | undefined;
  /** What to read `keys` from: the error, or what its `toJSON` returned. */
  properties: object;
  /** The keys of the properties that have no member of their own here. */
  keys: string[];
  cause: unknown;
  /** The members of an AggregateError. */
  errors: unknown;
}

const STANDARD_KEYS = new Set(['name', 'message', 'stack', 'cause', 'errors']);

export function errorParts(error: Error): ErrorParts {
  const message = readMember(error, 'message');
  const stack = readMember(error, 'stack');
  const type = typeOf(error);
  const properties = propertiesOf(error);
  const keys = keysOf(properties).filter((key) => !STANDARD_KEYS.has(key));
  if (properties === error) {
    // A class often has `code` as a getter.
    if (isCode(readMember(error, 'code')) && !keys.includes('code')) keys.push('code');
    // What `using` throws when a disposal fails too: both errors are in hidden properties.
    if (type === 'SuppressedError')
      keys.push(...['error', 'suppressed'].filter((key) => !keys.includes(key)));
    // A message that is no string is shown as the value that it is.
    if (typeof message !== 'string' && message !== undefined) keys.unshift('message');
  }
  return {
    type,
    message: typeof message === 'string' ? message : '',
    stack: typeof stack === 'string' ? stack : undefined,
    properties,
    keys,
    cause: readMember(error, 'cause'),
    errors: readMember(properties, 'errors'),
  };
}

/** A DOMException of a newer kind has the code 0, which means that it has none. */
function isCode(value: unknown): boolean {
  return (typeof value === 'string' || typeof value === 'number') && Boolean(value);
}

function propertiesOf(error: Error): object {
  const toJSON = readMember(error, 'toJSON');
  // A toJSON that was put on Error.prototype does not know what this error should hide.
  if (typeof toJSON !== 'function' || toJSON === (Error.prototype as Error & Fields).toJSON) return error;
  try {
    const value: unknown = ignoreRejection(toJSON.call(error), 'toJSON()');
    const hasProperties = isError(value) || Object.prototype.toString.call(value) === '[object Object]';
    return hasProperties ? (value as object) : value === undefined ? {} : { value };
  } catch (failure) {
    return { toJSON: unreadable(failure) };
  }
}

/** The error's name, or its class's where a subclass has left the name as `Error`. */
function typeOf(error: Error): string {
  const name = readMember(error, 'name');
  if (typeof name === 'string' && name !== 'Error' && name !== '') return name;
  // Reading a function's name is slow, so the usual case skips it.
  return read(error, 'constructor') === Error ? 'Error' : className(error, 'Error');
}

/** `TypeError: message` */
export function errorHeading({ type, message }: ErrorParts): string {
  return message === '' ? type : `${type}: ${message}`;
}

const MAX_REVIVED_DEPTH = 64;

/** Matches the keys that an error's own properties cannot have in its JSON, and so gain an `own.` there. */
export const CLASHING_KEY = /^(?:own\.){0,64}(?:type|message)$/;

/** An Error that has captured no stack. `hidden` are its properties that are not enumerable. */
export function bareError(hidden: Fields): Error & Fields {
  const error = Object.create(Error.prototype) as Error & Fields;
  for (const [key, value] of Object.entries(hidden)) {
    if (value !== undefined) Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
  return error;
}

/** An Error that formats as the one from which `data`, an error's JSON, was made. Anything else is returned as it is. */
export function reviveError(data: unknown, depth = 0): unknown {
  if (typeof data !== 'object' || data === null || isError(data) || depth > MAX_REVIVED_DEPTH) return data;
  const { type, message, stack, cause, errors, ...rest } = data as Fields;
  if (typeof type !== 'string' || typeof message !== 'string') return data;
  const members = Array.isArray(errors) ? errors.map((each) => reviveError(each, depth + 1)) : errors;
  const error = bareError({
    name: type,
    message,
    stack,
    cause: reviveError(cause, depth + 1),
    errors: members,
  });
  for (const [key, value] of Object.entries(rest)) {
    const original = CLASHING_KEY.test(key) ? key.slice('own.'.length) : key;
    if (value !== undefined) put(error, original, reviveInside(value, depth + 1));
  }
  return error;
}

/** Revives, in place, each error with a stack anywhere in `data`, which must be parsed JSON. */
export function reviveInside(data: unknown, depth = 0): unknown {
  if (typeof data !== 'object' || data === null || depth > MAX_REVIVED_DEPTH) return data;
  const object = data as Fields;
  const revived = typeof object.stack === 'string' ? reviveError(data, depth) : data;
  if (revived !== data) return revived;
  for (const key of Object.keys(object)) {
    if (typeof object[key] === 'object') put(object, key, reviveInside(object[key], depth + 1));
  }
  return data;
}
