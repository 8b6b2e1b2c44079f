import { check, didYouMean, show } from './checks.js';
import { sharedV1 } from './shared.js';
import { SILENT } from './state.js';
import type { Level } from './types.js';

/** On a logger: inherit the level. On a handler: take everything. */
export const NOTSET = 0;
/** Finer than DEBUG. */
export const TRACE = 5;
/** Detail for whoever is looking for a fault. */
export const DEBUG = 10;
/** Things going as they should. */
export const INFO = 20;
/** Something unexpected, which the program got past. */
export const WARNING = 30;
/** Something failed. */
export const ERROR = 40;
/** The program may not be able to go on. */
export const CRITICAL = 50;

const BUILT_IN = { NOTSET, TRACE, DEBUG, INFO, WARNING, ERROR, CRITICAL, SILENT };
const ALIASES = { WARN: WARNING, FATAL: CRITICAL, OFF: SILENT };

function builtInLevels() {
  return {
    names: new Map(Object.entries(BUILT_IN).map(([name, level]) => [level, name])),
    numbers: new Map(Object.entries({ ...BUILT_IN, ...ALIASES })),
  };
}

const levels = sharedV1('levels', builtInLevels);

/** Forgets the names that `addLevelName` gave. */
export function resetLevelNames(): void {
  Object.assign(levels, builtInLevels());
}

/**
 * Names a level, for output and for every place that takes a level.
 *
 * @example
 * addLevelName(25, 'NOTICE');
 * getLogger('shop').log('notice', 'stock is low');
 */
export function addLevelName(level: number, name: string): void {
  check(Number.isInteger(level) && level >= 0, 'addLevelName: the level', level, 'a whole number, 0 or more');
  // Not a literal, whose \p classes V8 would look up at import.
  const valid = typeof name === 'string' && new RegExp(String.raw`^\p{L}[\p{L}\p{N}_ -]*$`, 'u').test(name);
  check(valid, 'addLevelName: the name', name, 'a word such as "NOTICE"');
  levels.names.set(level, name);
  levels.numbers.set(name.toUpperCase(), level);
}

/**
 * The name of a level (`Level 25` if it has none), or the number of a name.
 *
 * @example
 * getLevelName(30); // 'WARNING'
 * getLevelName('debug'); // 10
 */
export function getLevelName(level: number): string;
export function getLevelName(name: string): number;
export function getLevelName(level: Level): string | number {
  return typeof level === 'number' ? nameOf(level) : toLevel(level, 'getLevelName');
}

export function nameOf(level: number): string {
  return levels.names.get(level) ?? `Level ${level}`;
}

/** The number of a level, or undefined if it is none. */
export function findLevel(level: unknown): number | undefined {
  if (typeof level === 'string') {
    const exact = levels.numbers.get(level);
    if (exact !== undefined) return exact;
    const name = level.trim().toUpperCase();
    const digits = /^(?:LEVEL )?(\d+)$/.exec(name)?.[1];
    return digits === undefined ? levels.numbers.get(name) : Math.min(Number(digits), SILENT);
  }
  const valid = level === Infinity || (Number.isInteger(level) && (level as number) >= 0);
  return valid ? Math.min(level as number, SILENT) : undefined;
}

/** Says that `level` is none, and lists those there are. */
export function unknownLevel(level: unknown): string {
  const known = [...levels.numbers].sort((a, b) => a[1] - b[1]).map(([name]) => name);
  const hint = typeof level === 'string' ? didYouMean(level, known) : '';
  return `${show(level)} is not a level.${hint} Use a whole number, or one of these in any letter case: ${known.join(', ')}.`;
}

/** The number of a level. Throws if it is none, naming `place`. */
export function toLevel(level: unknown, place: string): number {
  const found = findLevel(level);
  if (found === undefined) throw new TypeError(`${place}: ${unknownLevel(level)}`);
  return found;
}
