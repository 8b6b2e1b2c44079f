// The level of a JSON line, on our scale.
import { stripVTControlCharacters } from 'node:util';
import { CRITICAL, DEBUG, ERROR, findLevel, INFO, nameOf, SILENT, TRACE } from '../../kernel/index.js';
import type { Fields, LogRecord } from '../../kernel/index.js';

/** Names that other programs give to levels, and that this process may not know. */
const FOREIGN_LEVELS = new Map(
  Object.entries({
    SILLY: TRACE,
    VERBOSE: 15,
    HTTP: 17,
    NOTICE: 25,
    SUCCESS: 25,
    ERR: ERROR,
    EXCEPTION: ERROR,
    SEVERE: ERROR,
    ALERT: CRITICAL,
    CRIT: CRITICAL,
    DPANIC: CRITICAL,
    PANIC: CRITICAL,
    EMERG: CRITICAL,
    EMERGENCY: CRITICAL,
  }),
);
const MAX_LEVEL_NAME = 64;

/** Undefined unless `value` is a word for a level. */
export function levelNamed(value: unknown): number | undefined {
  if (typeof value !== 'string' || /^\d/.test(value)) return undefined;
  return findLevel(value) ?? foreignLevel(value);
}

/** winston's `colorize` paints a level, and Go's slog writes one between two of its own as `ERROR+2`. */
function foreignLevel(given: string): number | undefined {
  const name = plainName(given).replace(/[+-]\d{1,3}$/, '');
  return FOREIGN_LEVELS.get(name.toUpperCase()) ?? findLevel(name);
}

const plainName = (given: string): string => stripVTControlCharacters(given.slice(0, 2 * MAX_LEVEL_NAME));

/** `others` are the line's other keys that are no fields. Some of those hold the level's exact name or number. */
export function readLevel(
  record: LogRecord,
  data: Fields,
  key: string,
  others: ReadonlySet<string>,
  keepsCase: boolean,
): void {
  const given = data[key] as string | number;
  let name = others.has('levelName') && typeof data.levelName === 'string' ? data.levelName : undefined;
  let level: number;
  if (typeof given === 'number') {
    // Python's scale is ours. Any other number is pino's or bunyan's.
    level = key === 'levelno' ? given : given < DEBUG + 10 ? given / 2 : given - 10;
  } else {
    const known = findLevel(name) ?? findLevel(given);
    level = exactLevel(data, others) ?? known ?? foreignLevel(given) ?? INFO;
    if (known === undefined) name ??= keepsCase ? given : plainName(given).toUpperCase();
  }
  // A record at the silent level would never be shown.
  record.level = Math.min(Math.max(Math.floor(level), 0), SILENT - 1);
  record.levelName = name?.slice(0, MAX_LEVEL_NAME) || nameOf(record.level);
}

function exactLevel({ level_value, levelno }: Fields, others: ReadonlySet<string>): number | undefined {
  if (typeof level_value === 'number' && others.has('level_value')) return level_value / 1000;
  return typeof levelno === 'number' && others.has('levelno') ? levelno : undefined;
}
