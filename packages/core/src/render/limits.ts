import { sharedV1, validateOptions } from '../kernel/index.js';

/** How much of a value is written. What goes past a limit is cut, and the cut is marked. */
export interface Limits {
  /** Levels of nesting. By default 64. The mark is `[cut: too deep]`. */
  depth: number;
  /** Entries of one object, array, Map or Set. By default 10,000. The mark is `[cut: 25 more]`. */
  entries: number;
  /** Characters of one string. By default 262,144. The mark is `… [cut: 300000 characters in all]`. */
  stringLength: number;
  /** About how many bytes one record takes. By default 1 MiB. A line that was cut still parses. */
  lineLength: number;
}

const DEFAULTS: Limits = { depth: 64, entries: 10_000, stringLength: 256 * 1024, lineLength: 1024 * 1024 };

export const limits = sharedV1('limits', () => ({ ...DEFAULTS }));

/**
 * Changes the given limits, for all built-in output.
 *
 * @example
 * setLimits({ stringLength: 10_000, lineLength: 64 * 1024 });
 */
export function setLimits(changes: Partial<Limits>): void {
  const count = { type: 'integer', min: 1 } as const;
  validateOptions(
    changes,
    { depth: count, entries: count, stringLength: count, lineLength: count },
    'setLimits',
  );
  for (const key of Object.keys(changes) as (keyof Limits)[]) limits[key] = changes[key] ?? limits[key];
}

export function resetLimits(): void {
  Object.assign(limits, DEFAULTS);
}
