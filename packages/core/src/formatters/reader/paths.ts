// Dotted paths into parsed JSON. A dot may be part of a key, as in ECS, or lead into an object.
import { isObject, type Fields } from '../../kernel/index.js';

export function lookUp(source: unknown, path: string): unknown {
  if (typeof source !== 'object' || source === null) return undefined;
  const own = (key: string): unknown => (Object.hasOwn(source, key) ? (source as Fields)[key] : undefined);
  let value = source instanceof Error && path === 'type' ? source.name : own(path);
  for (let dot = path.indexOf('.'); value === undefined && dot >= 0; dot = path.indexOf('.', dot + 1))
    value = lookUp(own(path.slice(0, dot)), path.slice(dot + 1));
  return value;
}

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
