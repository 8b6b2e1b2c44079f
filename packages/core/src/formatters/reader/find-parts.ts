// Finds the keys under which a JSON line has its time, level, logger and message.
import type { Fields } from '../../kernel/index.js';
import { toEpochMs } from './parse-values.js';
import { levelNamed } from './read-level.js';

/** Keys that the user has named. Each beats the usual ones, in the lines that have it. */
export type GivenKeys = Partial<Record<Part | 'err', string>>;

type Part = 'time' | 'level' | 'logger' | 'msg';

/** A key is undefined if the line lacks that part. `ms` is the time, or NaN. */
export type Parts = Record<Part, string | undefined> & { ms: number };

const USUAL: Record<Part, string> = {
  time: 'time timestamp @timestamp ts asctime',
  level: 'level log.level severity levelname',
  logger: 'logger log.logger logger_name',
  msg: 'msg message',
};

/** These are common names for fields too, so they count only in a line that has no usual key for the part. */
const FALLBACKS: Record<Part, readonly string[]> = {
  time: ['created', 'date', 'datetime'],
  level: ['levelno', 'lvl', 'loglevel', 'status'],
  logger: ['name'],
  msg: ['event'],
};

const PARTS = Object.keys(USUAL) as Part[];
const PART_OF = new Map(PARTS.flatMap((part) => USUAL[part].split(' ').map((key) => [key, part] as const)));
/** September 2001. A smaller number is more often a duration. */
const LIKELY_TIME = 1e12;

/** Undefined if the line is no record. Loggers write the parts before the fields, so the first usual key wins. */
export function findParts(data: Fields, given: GivenKeys | undefined): Parts | undefined {
  const parts: Parts = { time: undefined, level: undefined, logger: undefined, msg: undefined, ms: NaN };
  if (given !== undefined) {
    for (const part of PARTS) {
      const key = given[part];
      if (key !== undefined && Object.hasOwn(data, key)) offer(parts, part, key, data[key]);
    }
  }
  for (const key in data) {
    // Datadog's name for the level, where our formatter writes it.
    const isStatus = key === 'status' && parts.time && !parts.msg && levelNamed(data.status) !== undefined;
    const part = isStatus ? 'level' : PART_OF.get(key);
    if (part === undefined) continue;
    offer(parts, part, key, data[key]);
    if (parts.msg && parts.logger && parts.level && parts.time) break;
  }
  if (parts.time === undefined) fallBack(parts, 'time', data, (value) => toEpochMs(value) >= LIKELY_TIME);
  if (parts.level === undefined) {
    // `{ status: 'error', message }` with no time is the body of a response.
    const isLevel = (value: unknown, key: string): boolean =>
      key === 'status' ? parts.time !== undefined && levelNamed(value) !== undefined : true;
    fallBack(parts, 'level', data, isLevel);
  }
  const level = parts.level === undefined ? undefined : data[parts.level];
  // pino and bunyan write their message last, after any field named `message`.
  const isPino = parts.level === 'level' && (typeof level === 'number' || parts.time === 'time');
  if (isPino && parts.msg === 'message' && given?.msg === undefined && typeof data.msg === 'string')
    parts.msg = 'msg';
  if (typeof level === 'number' && given?.logger === undefined && typeof data.name === 'string')
    parts.logger = 'name';
  if (parts.msg === undefined) fallBack(parts, 'msg', data);
  // winston takes any value for a message, and has no loggers, so its `name` is a field.
  if (parts.msg === undefined && level !== undefined && data.message !== undefined) parts.msg = 'message';
  const isWinston = parts.level === 'level' && parts.msg === 'message' && /^[a-z]/.test(String(level));
  if (parts.logger === undefined && !isWinston) fallBack(parts, 'logger', data);
  return isRecord(parts, level, data) ? parts : undefined;
}

/** Takes the key if the part has none yet, and the value is of the part's type. */
function offer(parts: Parts, part: Part, key: string, value: unknown): void {
  if (part === 'time') {
    const ms = parts.ms >= LIKELY_TIME ? NaN : toEpochMs(value);
    if (parts.time === undefined ? Number.isNaN(ms) : !(ms >= LIKELY_TIME)) return;
    parts.time = key;
    parts.ms = ms;
  } else if (typeof value === 'string' || (part === 'level' && typeof value === 'number' && value >= 0)) {
    parts[part] ??= key;
  }
}

function fallBack(
  parts: Parts,
  part: Part,
  data: Fields,
  fits?: (value: unknown, key: string) => boolean,
): void {
  for (const key of FALLBACKS[part]) {
    const value = data[key];
    if (value !== undefined && (fits?.(value, key) ?? true)) offer(parts, part, key, value);
  }
}

/** One part alone proves nothing: a program may print any JSON. */
function isRecord({ time, level: levelKey, logger, msg }: Parts, level: unknown, data: Fields): boolean {
  if (level === undefined) return msg !== undefined && (time !== undefined || Boolean(data.exc_info));
  if (msg === undefined)
    return time !== undefined && (typeof level === 'number' ? level >= 10 : levelNamed(level) !== undefined);
  if (time !== undefined || logger !== undefined || levelKey !== 'level') return true;
  return typeof level === 'number' || levelNamed(level) !== undefined;
}
