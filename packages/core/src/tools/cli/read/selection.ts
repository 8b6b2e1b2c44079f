// Which records the filter options ask for.
import { TextWriter } from '../../../formatters/index.js';
import type { JsonLine } from '../../../formatters/reader/index.js';
import { isWithin } from '../../../handlers/index.js';
import { findLevel, lookUp, show, unknownLevel, type Fields } from '../../../kernel/index.js';
import { UsageError } from '../command.js';
import { parseTimeOption } from './time-option.js';
import { parseWhere, type Condition } from './where.js';

export const FILTER_OPTIONS = {
  request: 'list',
  level: 'value',
  logger: 'list',
  since: 'value',
  until: 'value',
  where: 'list',
  grep: 'list',
} as const;

export type Filters = Partial<
  Record<'level' | 'since' | 'until', string> & Record<'request' | 'logger' | 'where' | 'grep', string[]>
>;

/** Ours, Fastify's, bunyan's, Python's and pino-http's. */
const REQUEST_ID_KEYS = ['requestId', 'reqId', 'req_id', 'request_id', 'req.id'];

export class Selection {
  readonly #conditions: Condition[] = [];
  readonly #period: [since: number, until: number] | undefined;
  readonly #level: number | undefined;
  #withoutLevel = 0;
  #withoutTime = 0;

  constructor({ request, level, logger, since, until, where = [], grep = [] }: Filters) {
    if (level !== undefined) this.#level = toLevel(level);
    if (logger !== undefined) this.#conditions.push(ofLoggers(logger));
    if (request !== undefined) this.#conditions.push(ofRequests(request));
    this.#conditions.push(...where.map(parseWhere));
    if (grep.length > 0) this.#conditions.push(containing(grep));
    this.#period = since === undefined && until === undefined ? undefined : periodOf(since, until);
  }

  /** `time` is the record's own, or else its prefix's, or else NaN. */
  accepts(line: JsonLine, time: number): boolean {
    if (this.#level !== undefined && line.hasLevel && line.record.level < this.#level) return false;
    if (this.#period !== undefined && (time < this.#period[0] || time > this.#period[1])) return false;
    for (const holds of this.#conditions) if (!holds(line)) return false;
    if (this.#level && !line.hasLevel) this.#withoutLevel++;
    else if (this.#period !== undefined && Number.isNaN(time)) this.#withoutTime++;
    else return true;
    return false;
  }

  get hasFilters(): boolean {
    return this.#conditions.length > 0 || this.#level !== undefined || this.#period !== undefined;
  }

  /** Why the filters could not do what was asked of them. */
  caveats(): string[] {
    const lacks = [
      ['--level', 'level', this.#withoutLevel],
      ['--since and --until', 'time', this.#withoutTime],
    ] as const;
    return lacks.flatMap(([options, part, count]) =>
      count === 0
        ? []
        : `${options} left out records that have no ${part}: ${count}. If it has an unusual key, add --key ${part}=KEY.`,
    );
  }
}

export function requestIdOf(fields: Fields): string | undefined {
  for (const key of REQUEST_ID_KEYS) {
    const id = idAt(fields, key);
    if (id !== undefined) return id;
  }
  return undefined;
}

function idAt(fields: Fields, key: string): string | undefined {
  const id = lookUp(fields, key);
  return typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;
}

function toLevel(given: string): number {
  const level = findLevel(given);
  if (level === undefined) throw new UsageError(`--level: ${unknownLevel(given)}`);
  return level;
}

function ofLoggers(given: string[]): Condition {
  const names = given.map((name) => (name === 'root' ? '' : name));
  return ({ record }) => names.some((name) => isWithin(record.name, name));
}

function ofRequests(ids: string[]): Condition {
  return ({ record }) => REQUEST_ID_KEYS.some((key) => ids.includes(idAt(record.fields, key)!));
}

/** Searches the record as text, with the fields that an access line leaves out too. */
function containing(given: string[]): Condition {
  const texts = given.map((text) => text.toLowerCase());
  return ({ record }) => {
    const writer = new TextWriter();
    const rest = writer.fields(record) + writer.errors(record.error);
    const content = `${record.name}: ${record.message}${rest}`.toLowerCase();
    return texts.some((text) => content.includes(text));
  };
}

function periodOf(since: string | undefined, until: string | undefined): [number, number] {
  const now = Date.now();
  const start = since === undefined ? -Infinity : parseTimeOption('--since', since, now);
  const end = until === undefined ? Infinity : parseTimeOption('--until', until, now);
  if (start > end)
    throw new UsageError(`--since ${show(since)} is later than --until ${show(until)}. Swap them.`);
  return [start, end];
}
