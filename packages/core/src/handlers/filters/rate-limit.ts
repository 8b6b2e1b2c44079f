import {
  brand,
  DeferredFlush,
  deliveryOf,
  FILTER_FOR,
  logRecord,
  makeRecord,
  peekNode,
  planRoute,
  RELEASE,
  synchronous,
  validateOptions,
  versionOf,
  withDefaults,
} from '../../kernel/index.js';
import type {
  FilterObject,
  FilterResult,
  HandlerLike,
  LoggerNode,
  LogRecord,
  OptionTable,
} from '../../kernel/index.js';
import { failureKind, shorten } from './failure-kind.js';

/** The settings of a `RateLimitFilter`. */
export interface RateLimitFilterOptions {
  /** How many like records pass in each period. */
  limit: number;
  /** The length of a period, in milliseconds. */
  perMs: number;
  /** Records with the same key count as alike. The default is `failureKind`. */
  key?: ((record: LogRecord) => string) | undefined;
}

export const RATE_LIMIT_OPTIONS: OptionTable<RateLimitFilterOptions> = {
  limit: { type: 'integer', min: 1, required: true },
  perMs: { type: 'integer', min: 1, required: true },
  key: { type: 'function' },
};

/** One kind of record, in its current period. */
interface Tally {
  readonly name: string;
  readonly level: number;
  readonly message: string;
  readonly starts: number;
  readonly owner: HandlerLike | LoggerNode | undefined;
  passed: number;
  suppressed: number;
}

const MAX_KINDS = 1000;

/**
 * Lets `limit` records of one kind through in each period. How many it held back is said in the field
 * `suppressed`: of the next such record, or of a summary if none comes.
 *
 * It follows the latest 1,000 kinds, by the first 500 characters of their key.
 *
 * @example
 * getLogger('shop').addFilter(new RateLimitFilter({ limit: 5, perMs: 60_000 }), { descendants: true });
 */
export class RateLimitFilter implements FilterObject {
  readonly #limit: number;
  readonly #perMs: number;
  readonly #key: RateLimitFilterOptions['key'];
  /** Oldest first. */
  readonly #tallies = new Map<string, Tally>();
  readonly #handlerIds = new WeakMap<HandlerLike, number>();
  #lastId = 0;
  readonly #summaries = new WeakSet<object>();
  readonly #atEnd = new DeferredFlush(() => this.#closeWhere(() => true));
  #timer: NodeJS.Timeout | undefined;

  constructor(options: RateLimitFilterOptions) {
    validateOptions(options, RATE_LIMIT_OPTIONS, 'RateLimitFilter');
    this.#limit = options.limit;
    this.#perMs = options.perMs;
    this.#key = options.key;
  }

  filter(record: LogRecord): FilterResult {
    return this[FILTER_FOR](record, undefined);
  }

  describe(): string {
    return `RateLimit limit=${this.#limit} perMs=${this.#perMs}`;
  }

  /** @internal */
  [FILTER_FOR](record: LogRecord, owner: HandlerLike | LoggerNode | undefined): FilterResult {
    if (this.#summaries.has(deliveryOf(record))) return true;
    const key = `${this.#countedFor(owner)} ${this.#keyOf(record)}`;
    const tally = this.#tallies.get(key);
    if (tally !== undefined && !this.#isOver(tally)) {
      if (tally.passed++ < this.#limit) return true;
      tally.suppressed++;
      this.#scheduleSummaries();
      return false;
    }
    const { name, level } = record;
    const message = shorten(record.message);
    this.#tallies.delete(key);
    this.#tallies.set(key, { name, level, message, starts: Date.now(), owner, passed: 1, suppressed: 0 });
    if (this.#tallies.size > MAX_KINDS) this.#close(this.#tallies.keys().next().value!);
    if (!tally?.suppressed) return true;
    return versionOf(record, {
      ...record,
      fields: withDefaults(record.fields, { suppressed: tally.suppressed }),
    });
  }

  /** @internal */
  [RELEASE](owner: HandlerLike): void {
    this.#closeWhere((tally) => tally.owner === owner);
  }

  /** Each handler has its own count, since all may be offered the same record. Loggers share one. */
  #countedFor(owner: HandlerLike | LoggerNode | undefined): number {
    if (owner === undefined || !('handle' in owner)) return 0;
    if (!this.#handlerIds.has(owner)) this.#handlerIds.set(owner, ++this.#lastId);
    return this.#handlerIds.get(owner)!;
  }

  #keyOf(record: LogRecord): string {
    if (this.#key === undefined) return failureKind(record);
    return shorten(
      String(synchronous(this.#key(record), 'its key returned a promise, and must answer at once')),
    );
  }

  /** A clock that was set back ends the period too. */
  #isOver({ starts }: Tally): boolean {
    const elapsed = Date.now() - starts;
    return elapsed < 0 || elapsed >= this.#perMs;
  }

  #scheduleSummaries(): void {
    if (this.#timer !== undefined) return;
    const onTime = (): void => this.#closeWhere((tally) => this.#isOver(tally));
    this.#timer = setTimeout(onTime, Math.min(this.#perMs, 2 ** 31 - 1));
    this.#timer.unref?.();
    this.#atEnd.schedule();
  }

  #closeWhere(condition: (tally: Tally) => boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#atEnd.cancel();
    for (const [key, tally] of new Map(this.#tallies)) if (condition(tally)) this.#close(key);
    if ([...this.#tallies.values()].some((tally) => tally.suppressed > 0)) this.#scheduleSummaries();
  }

  #close(key: string): void {
    const tally = this.#tallies.get(key);
    this.#tallies.delete(key);
    if (!tally?.suppressed) return;
    const { name, level, message, owner, suppressed } = tally;
    const text = `Held back ${suppressed} more like this: ${message}`;
    const summary = makeRecord({ name, level, message: text, fields: { suppressed } });
    this.#summaries.add(deliveryOf(summary));
    // On a handler, the other handlers missed nothing and need no summary.
    if (owner !== undefined && 'handle' in owner) owner.handle(summary);
    else logRecord(planRoute(peekNode(name)), summary, 'pass');
  }
}
brand(RateLimitFilter, 'RateLimitFilter');
