// pino's serializers: functions that replace the value of a field with a given name.
import { isError, messageOf, put, synchronous, type Fields } from '../../kernel/index.js';
import { asCopyOf, reviveError } from '../../render/index.js';
import type { Serializers } from './types.js';

/** Inherited keys count, because Fastify chains a route's serializers to its plugin's by prototype. */
export function mergeSerializers(lower: Serializers, upper: Serializers): Serializers {
  // No prototype, so that a field named `constructor` finds nothing.
  const merged = Object.setPrototypeOf({ ...lower }, null) as Serializers;
  for (const key in upper) merged[key] = upper[key]!;
  return merged;
}

/** `fields` with its serializers applied, copied only if one applies. Never throws. */
export function serialize(fields: Fields, serializers: Serializers): Fields {
  if (!hasAny(fields, serializers)) return fields;
  const copy = {};
  for (const key of Object.keys(fields)) put(copy, key, valueOf(fields, key, serializers));
  return copy;
}

function hasAny(fields: Fields, serializers: Serializers): boolean {
  try {
    for (const key in fields) if (serializers[key] !== undefined) return true;
  } catch {
    // A proxy that will not list its keys.
  }
  return false;
}

function valueOf(fields: Fields, key: string, serializers: Serializers): unknown {
  try {
    const value = fields[key];
    const serializer = serializers[key];
    if (value === undefined || serializer === undefined) return value;
    const result = synchronous(serializer(value), 'it returned a promise') as Fields | undefined;
    // pino-http always has one for `err`. What it returns should still be the record's error.
    const isStillError =
      key === 'err' && isError(value) && !isError(result) && typeof result?.stack === 'string';
    return isStillError ? asCopyOf(value, reviveError({ ...result }) as Error) : result;
  } catch (error) {
    // Not the raw value: the serializer may be there to hide something.
    return `[serializer failed: ${messageOf(error)}]`;
  }
}
