// Looking at what a caller passed. Any of it may be a proxy or have getters, so nothing here throws.
import { state } from './state.js';
import type { Fields } from './types.js';

/** True for an object literal or a null-prototype object, from any realm. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  try {
    // The usual case, without a call into V8's runtime.
    if (value.constructor === Object && !(Symbol.toStringTag in value)) return true;
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === Object.prototype || prototype === null) return true;
    return (
      Object.getPrototypeOf(prototype) === null && (prototype.constructor?.name ?? 'Object') === 'Object'
    );
  } catch {
    return false;
  }
}

/** True for an Error from any realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return value instanceof Error || /Error]|DOMException]/.test(Object.prototype.toString.call(value));
  } catch {
    return false;
  }
}

/** The message of whatever was thrown. */
export function causeOf(error: unknown): string {
  try {
    return String((error as Partial<Error> | undefined)?.message ?? error);
  } catch {
    return 'unknown cause';
  }
}

/** What stands for a value that threw when it was read. */
export function unreadable(error: unknown): string {
  return `[unreadable: ${causeOf(error)}]`;
}

/** `source[key]`, or a placeholder if reading it throws. */
export function read(source: object, key: string | number): unknown {
  try {
    return (source as Fields)[key];
  } catch (error) {
    return unreadable(error);
  }
}

/** The own enumerable keys, or none if listing them throws. */
export function keysOf(source: object): string[] {
  try {
    return Object.keys(source);
  } catch {
    return [];
  }
}

/** Assigns, but treats `__proto__` as the ordinary key that it is in parsed JSON. */
export function put(target: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Copies the fields of `source` into `target`, all but `except`. */
export function copyFields(target: Fields, source: object | undefined, except?: string): Fields {
  if (source === undefined) return target;
  for (const key of keysOf(source)) {
    if (key === except) continue;
    const value = read(source, key);
    if (typeof value === 'object') state.services.ignoreGetterRejection(value, source, key);
    put(target, key, value);
  }
  return target;
}

/** A new object with the fields of both; those of `upper` win. */
export function mergeFields(lower: object | undefined, upper: object | undefined): Fields {
  try {
    // A spread copies a whole object at once.
    const merged: Fields = lower === undefined ? { ...upper } : { ...lower, ...upper };
    for (const key in merged) {
      const value = merged[key];
      if (!(value instanceof Promise)) continue;
      state.services.ignoreGetterRejection(value, upper && key in upper ? upper : lower, key);
    }
    return merged;
  } catch {
    return copyFields(copyFields({}, lower), upper);
  }
}
