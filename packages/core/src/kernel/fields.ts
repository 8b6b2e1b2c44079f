// Looking at what a caller passed. Any of it may be a proxy or have getters, so nothing here throws.
import { ignoreGetterRejection, isPromise } from './promises.js';
import { unreadable } from './thrown.js';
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

/** `source[key]`, or a placeholder if reading it throws. */
export function read(source: object, key: string | number): unknown {
  try {
    return (source as Fields)[key];
  } catch (error) {
    return unreadable(error);
  }
}

/** As `read`, but undefined for a value that is no object. */
export function propertyOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? read(value, key) : undefined;
}

/** The value at a dotted path. A dot may be part of a key, as in ECS, or lead into an object. */
export function lookUp(source: unknown, path: string): unknown {
  if (typeof source !== 'object' || source === null) return undefined;
  const own = (key: string): unknown => (Object.hasOwn(source, key) ? read(source, key) : undefined);
  let value = source instanceof Error && path === 'type' ? source.name : own(path);
  for (let dot = path.indexOf('.'); value === undefined && dot >= 0; dot = path.indexOf('.', dot + 1))
    value = lookUp(own(path.slice(0, dot)), path.slice(dot + 1));
  return value;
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

/** `source[key]`. A getter that throws or rejects does no harm. */
export function readMember(source: object, key: string | number): unknown {
  const value = read(source, key);
  if (typeof value === 'object') ignoreGetterRejection(value, source, key);
  return value;
}

/** Copies the fields of `source` into `target` one by one, all but `except`. */
export function copyFields(target: Fields, source: object | undefined, except?: string): Fields {
  if (source === undefined) return target;
  for (const key of keysOf(source)) if (key !== except) put(target, key, readMember(source, key));
  return target;
}

/** A new object with the fields of all; the later ones win. */
export function mergeFields(first?: object, second?: object, third?: object): Fields {
  try {
    if (isLiteral(first) && isLiteral(second) && isLiteral(third)) {
      // Faster than a loop, and on Node 20 four times as fast as a spread.
      const merged = Object.assign({}, first, second, third) as Fields;
      for (const key in merged) {
        const value = merged[key];
        if (typeof value !== 'object' || !isPromise(value)) continue;
        ignoreGetterRejection(
          value,
          [third, second, first].find((each) => each && Object.hasOwn(each, key)),
          key,
        );
      }
      return merged;
    }
  } catch {
    // A getter or a proxy threw. Copied one by one, the other fields are kept.
  }
  return copyFields(copyFields(copyFields({}, first), second), third);
}

/** False also for an object with its own `__proto__`, which `Object.assign` would take for the prototype. */
function isLiteral(source: object | undefined): boolean {
  return source == null || (source as { __proto__?: unknown }).__proto__ === Object.prototype;
}

/** A copy of the user's fields, followed by those of `ours` whose names are free. */
export function withDefaults(fields: Fields | undefined, ours: Fields): Fields {
  return mergeFields(fields, ours, fields);
}
