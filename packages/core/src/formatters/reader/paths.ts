// Moves a nested value of parsed JSON to the top.
import { isObject, lookUp, type Fields } from '../../kernel/index.js';

/** `data`, or a copy in which the nested value at `path` is at the top, under the dotted key. */
export function hoist(data: Fields, path: string): Fields {
  const value = Object.hasOwn(data, path) ? undefined : lookUp(data, path);
  return value === undefined ? data : { ...without(data, path), [path]: value };
}

/** A copy without `path`, or undefined if nothing else is left. */
function without(data: Fields, path: string): Fields | undefined {
  const entries = Object.entries(data).flatMap(([key, value]) => {
    const leadsThere = path.startsWith(`${key}.`) && isObject(value);
    const kept = key === path ? undefined : leadsThere ? without(value, path.slice(key.length + 1)) : value;
    return kept === undefined ? [] : [[key, kept] as const];
  });
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}
