// Which records the options of `pretty` ask for.
import { TextWriter } from '../../../formatters/index.js';
import type { JsonLine } from '../../../formatters/reader/index.js';
import { isWithin } from '../../../handlers/index.js';
import { asRecord, findLevel, show, unknownLevel } from '../../../kernel/index.js';
import { UsageError } from '../command.js';
import { parseTimeOption } from './time-option.js';
import { lookUp, parseWhere, type Condition } from './where.js';

export const FILTER_OPTIONS = {
  request: 'list',
  level: 'value',
  logger: 'list',
  since: 'value',
  until: 'value',
  where: 'list',
  grep: 'list',
} as const;

type Filters = Partial<
  Record<'level' | 'since' | 'until', string> & Record<'request' | 'logger' | 'where' | 'grep', string[]>
>;

/** Ours, Fastify's, bunyan's and pino-http's. */
const REQUEST_ID_KEYS = ['requestId', 'reqId', 'req_id', 'req.id'];
const NO_KEYS: ReadonlySet<string> = new Set();

export class Selection {
  readonly #conditions: Condition[] = [];
  readonly #period: [since: number, until: number] | undefined;
  #records = 0;
  #withoutTime = 0;

  constructor({ request, level, logger, since, until, where = [], grep = [] }: Filters) {
    if (level !== undefined) this.#conditions.push(atLevel(level));
    if (logger !== undefined) this.#conditions.push(ofLoggers(logger));
    if (request !== undefined) this.#conditions.push(ofRequests(request));
    this.#conditions.push(...where.map(parseWhere));
    if (grep.length > 0) this.#conditions.push(containing(grep));
    this.#period = since === undefined && until === undefined ? undefined : periodOf(since, until);
  }

  /** `time` is the record's own, or else its prefix's, or else NaN. */
  accepts(line: JsonLine, time: number): boolean {
    this.#records++;
    if (this.#period !== undefined && (time < this.#period[0] || time > this.#period[1])) return false;
    for (const holds of this.#conditions) if (!holds(line)) return false;
    if (this.#period === undefined || !Number.isNaN(time)) return true;
    this.#withoutTime++;
    return false;
  }

  /** Why the filters could not do what was asked of them, if so. */
  get caveat(): string | undefined {
    if (this.#records === 0 && (this.#conditions.length > 0 || this.#period !== undefined))
      return 'no line was a record in JSON, so no filter applied. Have the app write JSON, with LOG_FORMAT=json.';
    if (this.#withoutTime === 0) return undefined;
    return `--since and --until left out records that have no time: ${this.#withoutTime}.`;
  }
}

function atLevel(given: string): Condition {
  const level = findLevel(given);
  if (level === undefined) throw new UsageError(`--level: ${unknownLevel(given)}`);
  return ({ record }) => record.level >= level;
}

function ofLoggers(given: string[]): Condition {
  const names = given.map((name) => (name === 'root' ? '' : name));
  return ({ record }) => names.some((name) => isWithin(record.name, name));
}

function ofRequests(ids: string[]): Condition {
  return ({ record: { fields } }) =>
    REQUEST_ID_KEYS.some((key) => {
      const id = lookUp(fields, key);
      return (typeof id === 'string' || typeof id === 'number') && ids.includes(String(id));
    });
}

/** Searches the record as text, with the fields that an access line leaves out too. */
function containing(given: string[]): Condition {
  const texts = given.map((text) => text.toLowerCase());
  return ({ record }) => {
    const writer = new TextWriter();
    const rest = writer.fields(asRecord(record), NO_KEYS) + writer.errors(record.error);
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
