import { types } from 'node:util';
import { isPlainObject, keysOf, put, read } from '../../kernel/index.js';
import { limits } from '../../render/index.js';

/**
 * A copy that stays equal to the value as it is now. Data is copied; an error or an instance of a class is kept
 * as it is, so that `toBe` and `instanceof` hold for it. Nothing is masked, and nothing turned into text.
 */
export function deepCopy(value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > limits.depth) return value;
  if (copies.has(value)) return copies.get(value);
  const inner = (item: unknown): unknown => deepCopy(item, copies, depth + 1);
  const begin = <T>(copy: T): T => (copies.set(value, copy), copy);
  try {
    if (types.isDate(value)) return new Date(value);
    if (Buffer.isBuffer(value)) return Buffer.from(value);
    if (types.isMap(value)) {
      const map = begin(new Map());
      for (const [key, item] of value) map.set(key, inner(item));
      return map;
    }
    if (types.isSet(value)) {
      const set = begin(new Set());
      for (const item of value) set.add(inner(item));
      return set;
    }
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    const copy = begin(Array.isArray(value) ? Object.assign([], { length: value.length }) : {});
    for (const key of keysOf(value)) put(copy, key, inner(read(value, key)));
    return copy;
  } catch {
    // A revoked proxy, say.
    return value;
  }
}
