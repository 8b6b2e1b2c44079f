// pino's level names and numbers, and ours for them.
import { addLevelName, check, findLevel, nameOf, SILENT, toLevel } from '../../kernel/index.js';
import type { PinoLevels } from './types.js';

export const STANDARD_LEVELS = levelsOf({ trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 });

/** As in pino, `silent` can be looked up but is not listed. */
function levelsOf(values: Record<string, number>): PinoLevels {
  const labels = Object.fromEntries(Object.entries(values).map(([label, value]) => [value, label]));
  return {
    labels: Object.defineProperty(labels, Infinity, { value: 'silent' }),
    values: Object.defineProperty(values, 'silent', { value: Infinity }),
  };
}

/** The inverse of what the `pino` preset does to a level. */
export function fromPino(value: number): number {
  return Math.min(Math.ceil(value < 20 ? value / 2 : value - 10), SILENT);
}

/** Our number for one of pino's names or numbers, or else for one of our own. Undefined if it is neither. */
export function findPinoLevel({ values, labels }: PinoLevels, level: string | number): number | undefined {
  if (typeof level === 'number') return level in labels ? fromPino(level) : findLevel(level);
  return Object.hasOwn(values, level) ? fromPino(values[level]!) : findLevel(level);
}

export function toThreshold(levels: PinoLevels, level: string | number): number {
  return findPinoLevel(levels, level) ?? toLevel(level, 'level');
}

/** pino's number for the lowest of `levels` that passes one of our thresholds. */
export function lowestPassing({ values }: PinoLevels, threshold: number): number {
  return Math.min(...Object.values(values).filter((value) => fromPino(value) >= threshold));
}

export function withCustomLevels(levels: PinoLevels, custom: Record<string, number>): PinoLevels {
  for (const [label, value] of Object.entries(custom)) {
    const place = `customLevels.${label}`;
    check(Number.isFinite(value) && value > 0, place, value, "a number on pino's scale, such as 35");
    const taken = Object.hasOwn(levels.values, label) ? label : levels.labels[value];
    if (taken !== undefined) {
      throw new TypeError(`${place} clashes with the level "${taken}". Choose another name and number.`);
    }
    nameLevel(fromPino(value), label.toUpperCase());
  }
  return levelsOf({ ...levels.values, ...custom });
}

/** Level names are process-wide, so a name or number that is in use keeps its meaning. */
function nameLevel(level: number, name: string): void {
  const isFree = findLevel(name) === undefined && nameOf(level) === `Level ${level}`;
  if (isFree && /^[A-Z]\w*$/.test(name)) addLevelName(level, name);
}
