// Masks by path. A path goes through a value as it is shown: a Map's entries, a request's summary, a toJSON's result.
import { copyFields, isError, isPlainObject, keysOf, put, readMember, unreadable } from '../kernel/index.js';
import type { Fields } from '../kernel/index.js';
import { bareError, errorParts } from './error-parts.js';
import { pathsBelow, type Path } from './redaction/paths.js';
import { REDACTED } from './redaction/masks.js';
import { Excerpt, hasToJson, simplify } from './simplify.js';

/** What to show in place of the value at `path`. Undefined removes it. */
export type Censor = (value: unknown, path: string[]) => unknown;

let originals: WeakMap<object, object> | undefined;

/** The original of a masked copy, or else `value`. A cycle leads back to the original, which must not be written. */
export function originalOf(value: object): object {
  return originals?.get(value) ?? value;
}

/** Returns `copy`, for which `originalOf` then gives `value`. */
export function asCopyOf(value: object, copy: object): object {
  (originals ??= new WeakMap()).set(copy, originalOf(value));
  return copy;
}

/** `value` if no path leads to anything in it. Otherwise a copy, which shares all that lies off those paths. */
export function maskPaths(value: unknown, paths: readonly Path[], censor: Censor = () => REDACTED): unknown {
  return paths.length === 0 ? value : maskValue(value, paths, censor, []);
}

function maskValue(value: unknown, paths: readonly Path[], censor: Censor, trail: string[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  try {
    const masked = maskObject(value, paths, censor, trail);
    return masked === undefined ? value : asCopyOf(value, masked);
  } catch (error) {
    return unreadable(error);
  }
}

/** Undefined if there was nothing to mask. */
function maskObject(
  value: object,
  paths: readonly Path[],
  censor: Censor,
  trail: string[],
): object | undefined {
  if (isError(value)) return maskError(value, paths, censor, trail);
  const isData = Array.isArray(value) || (isPlainObject(value) && !hasToJson(value));
  const shown = isData ? value : simplify(value);
  if (shown instanceof Excerpt) {
    const entries = maskMembers(shown.entries, paths, censor, trail);
    return entries !== undefined && shown.more > 0 ? new Excerpt(entries, shown.more) : entries;
  }
  if (typeof shown !== 'object' || shown === null) return undefined;
  return shown === value || isPlainObject(shown)
    ? maskMembers(shown, paths, censor, trail)
    : maskObject(shown, paths, censor, trail);
}

function maskMembers(
  source: object,
  paths: readonly Path[],
  censor: Censor,
  trail: string[],
): Fields | undefined {
  const keys = new Set(paths.flatMap(([first]) => first ?? keysOf(source)));
  const isList = Array.isArray(source);
  let copy: Fields | undefined;
  for (const key of keys) {
    // A class's getter counts, because a pattern such as %(user.pin)s reads that too.
    const value = isList && !/^\d+$/.test(key) ? undefined : readMember(source, key);
    if (value === undefined) continue;
    const below = pathsBelow(paths, key);
    const masked = below.some((path) => path.length === 0)
      ? censor(value, [...trail, key])
      : maskValue(value, below, censor, [...trail, key]);
    if (Object.is(masked, value)) continue;
    // The copy gets no toJSON, because that might return the unmasked original.
    copy ??= isList ? (source.slice() as unknown as Fields) : copyFields({}, source, 'toJSON');
    if (masked === undefined) delete copy[key];
    else put(copy, key, masked);
  }
  return copy;
}

function maskError(error: Error, paths: readonly Path[], censor: Censor, trail: string[]): Error | undefined {
  const parts = errorParts(error);
  const members: Fields = {
    message: parts.message,
    stack: parts.stack,
    cause: parts.cause,
    errors: parts.errors,
  };
  for (const key of parts.keys) put(members, key, readMember(parts.properties, key));
  const masked = maskMembers(members, paths, censor, trail);
  if (masked === undefined) return undefined;
  const { message, stack, cause, errors, ...own } = masked;
  // The stack repeats the message.
  const shownStack =
    typeof stack === 'string' && parts.message !== ''
      ? stack.replace(parts.message, () => String(message ?? ''))
      : stack;
  return copyFields(
    bareError({ name: parts.type, message, stack: shownStack, cause, errors }),
    own,
  ) as Error & Fields;
}
