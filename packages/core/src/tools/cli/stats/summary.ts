// Adds records up. A request may have several lines, which its id ties together.
import type { JsonLine } from '../../../formatters/reader/index.js';
import { ERROR, isObject, type Fields } from '../../../kernel/index.js';
import type { Logs } from '../read/logs.js';
import type { Listener } from '../read/reader.js';
import { requestIdOf } from '../read/selection.js';
import { describeError, Errors, type Occurrence } from './errors.js';
import { cut } from './groups.js';
import { outcomeOf, targetOf, toNumber, type Outcome, type Target } from './requests.js';
import { Routes } from './routes.js';
import { Timeline } from './timeline.js';

/** What is known of a request that has not ended. */
interface Open {
  /** Fastify's own logger gives the URL only at the start. */
  target: Target | undefined;
  /** These wait for the route. */
  errors: Occurrence[];
  hasThrown: boolean;
}

/** Past this many open requests and waiting errors, the older half is given up. */
const MAX_WAITING = 20_000;
const MAX_WEIGHT = 1e6;
const MAX_ID = 200;
const UNKNOWN: Target = { method: '*', route: '(unknown)', isPattern: false };

export class Summary implements Listener {
  readonly routes = new Routes();
  readonly errors = new Errors();
  readonly timeline = new Timeline();
  /** The records that passed the filters. */
  chosen = 0;
  /** The requests that did not. */
  leftOut = 0;
  /** Access records whose `durationMs` is no number. */
  unusable = 0;
  requests = 0;
  failed = 0;
  isSampled = false;
  readonly #logs: Logs;
  readonly #hasDurationKey: boolean;
  #open = new Map<string, Open>();
  #older = new Map<string, Open>();
  #waiting = 0;

  constructor(logs: Logs) {
    this.#logs = logs;
    this.#hasDurationKey = logs.keys.fields.has('durationMs');
  }

  record(line: JsonLine, time: number): void {
    const { record } = line;
    const { fields } = record;
    const isChosen = this.#logs.selection.accepts(line, time);
    const bar = isChosen ? this.timeline.at(time) : undefined;
    const outcome = outcomeOf(line, this.#hasDurationKey);
    if (isChosen) this.chosen++;
    if (outcome === undefined && record.kind === 'access') return void (this.unusable += Number(isChosen));
    // Without its error, a failed request's record is no error, and nor is one that points to a task's.
    const isError =
      outcome === undefined
        ? record.level >= ERROR && (record.error !== undefined || fields.taskId === undefined)
        : record.error !== undefined;
    if (isChosen && isError) {
      const weight = weightOf(fields);
      if (bar !== undefined) bar.errors += weight;
      const id = requestIdOf(fields);
      this.#addError(line, { ...describeError(record), time, requestId: id && cut(id, MAX_ID), weight });
    }
    // A line that the filters leave out may still say something of its request.
    if (outcome === undefined) return this.#note(line);
    const open = this.#close(line);
    const target = targetOf(fields) ?? open?.target ?? UNKNOWN;
    for (const error of open?.errors ?? [])
      this.errors.add(error, target === UNKNOWN ? undefined : target.route);
    if (!isChosen) return void this.leftOut++;
    const weight = weightOf(fields);
    const failed = hasFailed(outcome, isError || open?.hasThrown === true || fields.failed === true);
    this.routes.add(target, outcome, failed, weight);
    this.isSampled ||= weight > 1;
    this.requests += weight;
    if (failed) this.failed += weight;
    if (bar === undefined) return;
    bar.requests += weight;
    if (failed) bar.failed += weight;
  }

  /** Counts the errors whose requests never ended. */
  finish(): void {
    this.#age();
    this.#age();
  }

  #addError(line: JsonLine, error: Occurrence): void {
    const { route, req } = line.record.fields;
    const known = typeof route === 'string' || isObject(req) ? targetOf(line.record.fields) : undefined;
    const open = known === undefined ? this.#openOf(line) : undefined;
    if (open === undefined) return this.errors.add(error, known?.route);
    open.errors.push(error);
    this.#waiting++;
  }

  #note(line: JsonLine): void {
    const { kind, level, fields } = line.record;
    const hasThrown = kind === 'route-error' && level >= ERROR;
    const isStart = fields.reqId !== undefined && isObject(fields.req);
    const open = hasThrown || isStart ? this.#openOf(line) : undefined;
    if (open === undefined) return;
    open.hasThrown ||= hasThrown;
    if (isStart) open.target = targetOf(fields);
  }

  #openOf(line: JsonLine): Open | undefined {
    const key = keyOf(line);
    if (key === undefined) return undefined;
    if (this.#waiting >= MAX_WAITING / 2) this.#age();
    let open = this.#open.get(key) ?? this.#older.get(key);
    if (open === undefined) {
      this.#open.set(key, (open = { target: undefined, errors: [], hasThrown: false }));
      this.#waiting++;
    }
    return open;
  }

  #close(line: JsonLine): Open | undefined {
    const key = this.#open.size + this.#older.size === 0 ? undefined : keyOf(line);
    const open = key === undefined ? undefined : (this.#open.get(key) ?? this.#older.get(key));
    if (open === undefined) return undefined;
    if (this.#open.delete(key!)) this.#waiting -= 1 + open.errors.length;
    else this.#older.delete(key!);
    return open;
  }

  #age(): void {
    for (const { errors, target } of this.#older.values())
      for (const error of errors) this.errors.add(error, target?.route);
    [this.#older, this.#open, this.#waiting] = [this.#open, new Map(), 0];
  }
}

/** Fastify's ids start again from `req-1` in each process. */
function keyOf({ record, data }: JsonLine): string | undefined {
  const id = requestIdOf(record.fields);
  const host = typeof data.hostname === 'string' ? data.hostname : '';
  return id === undefined ? undefined : cut(`${record.pid} ${id} ${host}`, MAX_ID);
}

/** As on the diagnostics channels: a 5xx, or an error that did not end in a 4xx. */
function hasFailed({ status }: Outcome, hadError: boolean): boolean {
  return status >= 500 || (hadError && status < 400);
}

/** How many records this one stands for. */
function weightOf({ sampleRate }: Fields): number {
  const rate = toNumber(sampleRate);
  return rate > 0 && rate < 1 ? Math.min(1 / rate, MAX_WEIGHT) : 1;
}
