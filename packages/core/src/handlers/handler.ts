import { plainFormatter } from '../formatters/index.js';
import {
  asRecord,
  brand,
  causes,
  check,
  checkFilter,
  conventionsOf,
  deliveryOf,
  ERROR,
  fallBackToStderr,
  hooks,
  isConsoleName,
  isThenable,
  labelOf,
  markConsoleResult,
  messageOf,
  noteOutcome,
  notice,
  NOTSET,
  onBehalfOf,
  onRejection,
  propertyOf,
  runHandlerFilters,
  state,
  steadyNow,
  synchronous,
  toLevel,
  track,
  treeChanged,
  validateOptions,
  validateValues,
} from '../kernel/index.js';
import type { Filter, Formatter, HandlerLike, Level, LogRecord, OptionTable } from '../kernel/index.js';
import { AS_DEFAULT, defaultFormatter, FORMAT_NAMES, formatterNamed, type FormatName } from './formats.js';

/** What every handler takes. */
export interface HandlerOptions {
  /** Records below this are not sent here. */
  level?: Level | undefined;
  /** A formatter, or the name of a format. Without one, a line is the message, then the fields and the error. */
  formatter?: Formatter | FormatName | undefined;
  /** What they drop or change is dropped or changed for this handler alone. */
  filters?: readonly Filter[] | undefined;
  /** For the tree printout and for messages about the handler. */
  name?: string | undefined;
}

export const HANDLER_OPTIONS: OptionTable<HandlerOptions> = {
  level: { type: 'level' },
  formatter: { type: 'any' },
  filters: { type: 'list' },
  name: { type: 'string' },
};

const QUIET_MS = 60_000;
const MAX_ASYNC_DEPTH = 3;

/**
 * Delivers records somewhere. Extend it and write `emit(record)`.
 *
 * @example
 * class ChatHandler extends Handler {
 *   emit(record) {
 *     process.stdout.write(`#ops ${this.format(record)}\n`);
 *   }
 * }
 */
export abstract class Handler implements HandlerLike {
  name: string | undefined;
  #level = NOTSET;
  #formatter: Formatter | undefined;
  #filters: readonly Filter[] = Object.freeze([]);
  #destination: string | undefined;
  #isConsole = false;
  #failing = false;
  #failures = 0;
  #lastFailure = -Infinity;
  /** The system error codes that this run of failures has reported. */
  readonly #reported = new Set<string>();
  #isAsync = false;

  /** With `table`, which declares the subclass's own options, an unknown option or a wrong value throws. */
  constructor(options: HandlerOptions = {}, table?: OptionTable) {
    const place = new.target.name;
    if (table === undefined) validateValues(options, HANDLER_OPTIONS, place);
    else validateOptions(options, { ...HANDLER_OPTIONS, ...table }, place);
    const { level = NOTSET, formatter, filters = [], name } = options;
    for (const filter of filters) checkFilter(filter, place);
    this.name = name;
    this.#level = toLevel(level, `${place}: level`);
    this.#formatter = toFormatter(formatter, place);
    this.#filters = Object.freeze([...new Set(filters)]);
  }

  /** Writes one record. It may throw or return a promise that rejects: the record then goes to stderr. */
  abstract emit(record: LogRecord): unknown;

  /** Assigning it is `setLevel`. */
  get level(): number {
    return this.#level;
  }
  set level(level: Level) {
    this.setLevel(level);
  }

  /** Assigning it is `setFormatter`. */
  get formatter(): Formatter | undefined {
    if (this.#formatter !== AS_DEFAULT) return this.#formatter;
    return this === (hooks.defaultHandler as object)
      ? undefined
      : defaultFormatter(conventionsOf(this).stream);
  }
  set formatter(formatter: Formatter | FormatName | undefined) {
    this.setFormatter(formatter);
  }

  get filters(): readonly Filter[] {
    return this.#filters;
  }

  /** Where it writes: `'stdout'`, `'stderr'`, an absolute path or an address. Set it if your handler knows. */
  get destination(): string | undefined {
    return this.#destination;
  }
  set destination(destination: string | undefined) {
    this.#destination = destination;
    this.#isConsole = isConsoleName(destination);
    treeChanged();
  }

  /** Whether its records need their call site. */
  get needsSite(): boolean {
    return this.formatter?.needsSite === true;
  }

  setLevel(level: Level): void {
    this.#level = toLevel(level, `${this.constructor.name}.setLevel`);
    treeChanged();
  }

  setFormatter(formatter: Formatter | FormatName | undefined): void {
    this.#formatter = toFormatter(formatter, `${this.constructor.name}.setFormatter`);
    treeChanged();
  }

  addFilter(filter: Filter): void {
    checkFilter(filter, `${this.constructor.name}.addFilter`);
    this.#filters = Object.freeze([...new Set([...this.#filters, filter])]);
    treeChanged();
  }

  removeFilter(filter: Filter): void {
    this.#filters = Object.freeze(this.#filters.filter((other) => other !== filter));
    treeChanged();
  }

  /** The record as text, with no final newline. Without a formatter: the message, then the fields and error. */
  format(record: LogRecord, color?: boolean): string {
    const line = (this.formatter ?? plainFormatter).format(record, color);
    return String(synchronous(line, 'its formatter returned a promise, and a formatter must answer at once'));
  }

  /** Runs the filters and emits; says whether it did. Never throws. */
  handle(record: LogRecord): boolean {
    const passed = this.#filters.length === 0 ? asRecord(record) : runHandlerFilters(this, record);
    if (passed === undefined) {
      noteOutcome('filtered', deliveryOf(record), this);
      return false;
    }
    if (!this.#isConsole) return this.#write(passed);
    if (deliveryOf(passed).skipsConsole === true) return true;
    const written = this.#write(passed);
    markConsoleResult(passed, this, written);
    return written;
  }

  #write(record: LogRecord): boolean {
    const failures = this.#failures;
    try {
      const result = this.#isAsync ? this.#emitCounted(record) : this.emit(record);
      if (isThenable(result)) this.#await(result, record);
      else if (this.#failures === failures) this.#failing = false;
      // A buffer that this record filled reports its failure without throwing.
      if (this.#failures !== failures) return false;
      if (state.probe !== undefined) noteOutcome('taken', deliveryOf(record), this);
      return true;
    } catch (error) {
      reportFailure(this, error, record);
      return false;
    }
  }

  #emitCounted(record: LogRecord): unknown {
    const depth = causes().filter((cause) => cause instanceof Handler).length;
    if (depth < MAX_ASYNC_DEPTH) return onBehalfOf(this, () => this.emit(record));
    throw new Error('its emit logs each time that it runs. Take the logging call out of it');
  }

  #await(result: PromiseLike<unknown>, record: LogRecord): void {
    this.#isAsync = true;
    track(
      Promise.resolve(result).then(
        () => (this.#failing = false),
        (error) => reportFailure(this, error, record),
      ),
    );
  }

  /** Says on stderr that the handler failed, once for a run of failures, and puts `record` there. */
  handleError(error: unknown, record?: LogRecord): void {
    const now = steadyNow();
    // A run takes a quiet minute to end, or a handler that fails on every other record would flood the console.
    if (!this.#failing && now - this.#lastFailure > QUIET_MS) this.#reported.clear();
    this.#failing = true;
    this.#failures++;
    this.#lastFailure = now;
    const code = systemCode(error);
    if (!this.#reported.has(code)) {
      this.#reported.add(code);
      const cause = messageOf(error).replace(/\.$/, '');
      notice(`${labelOf(this)} failed: ${cause}. What it cannot write goes to stderr.`, ERROR);
    }
    if (record === undefined) return;
    noteOutcome('failed', deliveryOf(record), this, error);
    fallBackToStderr(record);
  }

  /** Writes out whatever is waiting. */
  flush(): void | Promise<void> {}

  /** Flushes, and frees what the handler holds. */
  close(): void | Promise<void> {}

  /** One line for the tree printout. */
  describe(): string {
    return this.constructor.name || 'of your own';
  }
}
brand(Handler, 'Handler');

/** Calls `handleError`, which a subclass may have replaced with one that throws or rejects. */
export function reportFailure(handler: Handler, error: unknown, record?: LogRecord): void {
  if (record !== undefined) noteOutcome('failed', deliveryOf(record), handler, error);
  const byDefault = (): void => Handler.prototype.handleError.call(handler, error, record);
  try {
    onRejection(handler.handleError(error, record), byDefault);
  } catch {
    byDefault();
  }
}

/** `ENOSPC` and the like; empty for any other error. */
function systemCode(error: unknown): string {
  const code = propertyOf(error, 'code');
  return typeof code === 'string' && /^E[A-Z]{2,12}$/.test(code) ? code : '';
}

function toFormatter(given: Formatter | FormatName | undefined, place: string): Formatter | undefined {
  const formatter = typeof given === 'string' ? formatterNamed(given) : given;
  const valid = given === undefined || typeof formatter?.format === 'function';
  const expected = 'an object with format(record), such as new JsonFormatter()';
  check(
    valid,
    `${place}: a formatter`,
    given,
    typeof given === 'string' ? `${expected}, or one of: default, ${FORMAT_NAMES.join(', ')}` : expected,
  );
  return formatter;
}
