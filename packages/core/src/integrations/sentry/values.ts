// A record's level and fields, as Sentry takes them.
import { CRITICAL, ERROR, INFO, WARNING, type Fields } from '../../kernel/index.js';
import { sanitize } from '../../render/index.js';

/** The SDK cuts a value at depth 3 unless it has this mark, which is a string in older versions. */
const SKIP_NORMALIZATION = {
  __sentry_skip_normalization__: { value: true },
  [Symbol.for('sentry.skipNormalization')]: { value: true },
};

export function severityOf(level: number) {
  if (level >= ERROR) return level >= CRITICAL ? 'fatal' : 'error';
  return level >= WARNING ? 'warning' : level >= INFO ? 'info' : 'debug';
}

/** Sentry's limits are in bytes of JSON. */
export function sizeOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value) ?? '');
}

/** The fields that fit in `budget` bytes. A larger one is replaced, so that small ones after it stay. */
export function within(fields: Fields, budget: number): Fields {
  const kept = Object.entries(fields).flatMap(([key, value]) => {
    const size = sizeOf({ [key]: value });
    const entry = [key, size > budget ? `[left out: ${size} bytes]` : value];
    const used = size > budget ? sizeOf(entry) : size;
    if (used > budget) return [];
    budget -= used;
    return [entry];
  });
  return Object.fromEntries(kept);
}

/** A snapshot's fields as plain data within `budget`, which the SDK will leave at their full depth. */
export function toSentryData(fields: Fields, budget: number): Fields {
  const data = within(sanitize(fields), budget);
  for (const value of Object.values(data))
    if (typeof value === 'object' && value !== null) Object.defineProperties(value, SKIP_NORMALIZATION);
  return data;
}
