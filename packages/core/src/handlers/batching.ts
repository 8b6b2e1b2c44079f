import { AsyncLocalStorage } from 'node:async_hooks';
import {
  BoundedQueue,
  brand,
  causes,
  DeferredFlush,
  deliveryOf,
  emptyScope,
  fallBackToStderr,
  noteOutcome,
  propertyOf,
  state,
  steadyNow,
  validateValues,
  withoutTracing,
} from '../kernel/index.js';
import type { LogRecord, OptionTable } from '../kernel/index.js';
import { recordSize, snapshot } from '../render/index.js';
import { Handler, reportFailure, type HandlerOptions } from './handler.js';

/** The settings of a `BatchingHandler`. */
export interface BatchingHandlerOptions extends HandlerOptions {
  /** The most records in one batch. A full batch is sent at once. The default is 100. */
  batchSize?: number | undefined;
  /** How long a batch that is not full waits. The default is 1,000. */
  intervalMs?: number | undefined;
  /** The most records that it holds. Newer ones go to stderr. The default is 10,000. */
  capacity?: number | undefined;
  /** About the most bytes that it holds. The default is 16 MiB. */
  maxBytes?: number | undefined;
  /** How often a failed batch is tried again. The wait doubles from 200 ms, up to 60 s. The default is 5. */
  retries?: number | undefined;
  /**
   * How long one attempt may take before its signal aborts. The default is 4,500, and the built-in handlers take up to
   * 60,000. With more than the default, a natural exit may wait that long.
   */
  timeoutMs?: number | undefined;
}

export const BATCHING_OPTIONS: OptionTable<Omit<BatchingHandlerOptions, keyof HandlerOptions>> = {
  batchSize: { type: 'integer', min: 1 },
  intervalMs: { type: 'integer' },
  capacity: { type: 'integer', min: 1 },
  maxBytes: { type: 'bytes', min: 1 },
  retries: { type: 'integer' },
  timeoutMs: { type: 'integer', min: 1, max: 60_000 },
};

/** The limit for a flush, and by default for one attempt. It is under the 5 s that `shutdown` waits. */
const TIMEOUT_MS = 4500;
/** A `send` that ignores its signal is given up after this. */
const ABANDON_MS = 60_000;
const FIRST_BACK_OFF_MS = 200;
const MAX_WAIT_MS = 60_000;

/** Runs a function in the async context of start-up, so that no other library takes it for part of a request. */
const outsideRequests = AsyncLocalStorage.snapshot();

interface Batch {
  /** How many of the queue's oldest records it has. They stay there, and count, until they are sent. */
  size: number;
  /** Set if every one of its records was logged by another handler's `send`. */
  readonly sender: object | undefined;
  failures: number;
  error?: unknown;
}

/**
 * Sends records in batches, in order, and retries. Extend it and write `async send(records)`.
 *
 * @example
 * class IngestHandler extends BatchingHandler {
 *   async send(records, signal) {
 *     const body = records.map((record) => this.format(record)).join('\n');
 *     const response = await fetch('https://logs.example.com', { method: 'POST', body, signal });
 *     if (!response.ok) throw new Error(`HTTP ${response.status}`);
 *   }
 * }
 */
export abstract class BatchingHandler extends Handler {
  readonly #settings: Record<keyof typeof BATCHING_OPTIONS, number>;
  readonly #queue: BoundedQueue<{ record: LogRecord; bytes: number; sender: object | undefined }>;
  /** The batch that is being sent, or waits for its retry. */
  #batch: Batch | undefined;
  #attempt: { done: Promise<void>; abort(reason: Error): void } | undefined;
  /** When the latest attempt began, if it ran out of time. */
  #timedOutFrom = -Infinity;
  /** When the receiver has asked to be tried again, or 0. It holds for the next batch too. */
  #notBefore = 0;
  #timer: NodeJS.Timeout | undefined;
  #flushing: Promise<void> | undefined;
  #flushFailedAt = -Infinity;
  readonly #atEnd = new DeferredFlush(() => this.#finish(), {
    onExit: () => this.#giveUp(new Error('the process is exiting')),
  });

  /** `table` declares the subclass's own options, as for `Handler`. Without it, unknown ones are let through. */
  constructor(options: BatchingHandlerOptions = {}, table?: OptionTable) {
    super(options, table && { ...BATCHING_OPTIONS, ...table });
    validateValues(options, BATCHING_OPTIONS, new.target.name);
    const {
      batchSize = 100,
      intervalMs = 1000,
      capacity = 10_000,
      maxBytes = 2 ** 24,
      retries = 5,
      timeoutMs = TIMEOUT_MS,
    } = options;
    this.#settings = { batchSize, intervalMs, capacity, maxBytes, retries, timeoutMs };
    this.#queue = new BoundedQueue(capacity, maxBytes);
  }

  /**
   * Delivers one batch of snapshots. If it rejects, the batch is tried again, unless the error has `retry: false`;
   * its `retryAfterMs` sets the wait, and its `handled` counts the first records that need no retry.
   * Pass `signal` on, so that a receiver that hangs is cut off.
   */
  abstract send(records: LogRecord[], signal: AbortSignal): unknown;

  /** How long to wait before the next batch, now that this many records are waiting. */
  protected batchDelay(waiting: number): number {
    return waiting >= this.#settings.batchSize ? 0 : this.#settings.intervalMs;
  }

  emit(given: LogRecord): void {
    const senders = causes().filter((cause) => cause instanceof BatchingHandler);
    // Sending a record that `send` itself logged would loop, and so would two handlers that feed each other.
    if (senders.at(-1) === this) {
      noteOutcome('failed', deliveryOf(given), this, 'its own send logged it');
      return fallBackToStderr(given);
    }
    if (senders.length > 1)
      throw new Error('sending logs causes more of them. Keep what a send logs from the handlers that send');
    const { capacity, maxBytes } = this.#settings;
    if (this.#queue.length >= capacity) throw full('capacity', capacity);
    const record = snapshot(given);
    const bytes = recordSize(record);
    if (!this.#queue.hasRoom(bytes)) throw full('maxBytes', maxBytes);
    this.#queue.push({ record, bytes, sender: senders[0] });
    noteOutcome('queued', deliveryOf(record), this);
    const waiting = this.#queue.length - (this.#batch?.size ?? 0);
    if (waiting === 1 || waiting === this.#settings.batchSize) this.#planNext();
    this.#atEnd.schedule();
  }

  /** Sends what it holds now. It resolves when that is done, or after 5 s; what is left stays queued. */
  override flush(): Promise<void> {
    return (this.#flushing ??= this.#drain().finally(() => {
      this.#flushing = undefined;
      this.#planNext();
    }));
  }

  /** Flushes, and puts what is left on stderr. */
  override async close(): Promise<void> {
    await this.#atEnd.run();
  }

  get #isEmpty(): boolean {
    return this.#queue.length === 0;
  }

  /** True just after a flush or an attempt timed out. `close` then does not wait a second time. */
  get #hasJustTimedOut(): boolean {
    return steadyNow() - Math.max(this.#flushFailedAt, this.#timedOutFrom + this.#settings.timeoutMs) < 400;
  }

  async #finish(): Promise<void> {
    if (!this.#hasJustTimedOut) await this.flush();
    if (!this.#hasJustTimedOut) return;
    this.#giveUp(new Error(`it could not send everything within ${Math.ceil(TIMEOUT_MS / 1000)} s`));
  }

  async #drain(): Promise<void> {
    const deadline = steadyNow() + TIMEOUT_MS;
    this.#stopTimer();
    // The first turn skips the back-off, but not a wait that the receiver has asked for.
    for (let backOff = 0; !this.#isEmpty; backOff = this.#retryDelay()) {
      const wait = Math.max(backOff, this.#notBefore - steadyNow());
      if (steadyNow() + wait >= deadline) break;
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
      if (!this.#isEmpty) await within(this.#sendNext(), deadline - steadyNow());
      if (this.#attempt !== undefined) break;
    }
    if (!this.#isEmpty) this.#flushFailedAt = steadyNow();
  }

  #planNext(): void {
    if (this.#isEmpty) return this.#atEnd.cancel();
    if (this.#attempt !== undefined || this.#flushing !== undefined) return;
    if (this.#batch !== undefined && this.#timer !== undefined) return;
    const delay = Math.max(
      this.#batch === undefined ? this.batchDelay(this.#queue.length) : 0,
      this.#retryDelay(),
    );
    this.#stopTimer();
    if (delay > 0) this.#timer = backgroundTimer(() => void this.#sendNext(), delay);
    else void this.#sendNext();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #retryDelay(): number {
    if (this.#notBefore > 0) return Math.max(this.#notBefore - steadyNow(), 0);
    const failures = this.#batch?.failures ?? 0;
    return failures === 0 ? 0 : Math.min(FIRST_BACK_OFF_MS * 2 ** (failures - 1), MAX_WAIT_MS);
  }

  /** Starts an attempt, unless one is under way. The promise never rejects. */
  #sendNext(): Promise<void> {
    if (this.#attempt !== undefined) return this.#attempt.done;
    this.#stopTimer();
    const batch = (this.#batch ??= this.#nextBatch());
    const controller = new AbortController();
    const done = this.#try(batch, controller).then(
      () => this.#attemptEnded(batch, true),
      (error: unknown) => this.#attemptEnded(batch, false, error),
    );
    this.#attempt = { done, abort: (reason) => controller.abort(reason) };
    return done;
  }

  #nextBatch(): Batch {
    const oldest = this.#queue.peek(this.#settings.batchSize);
    return {
      size: oldest.length,
      sender: oldest.every((each) => each.sender) ? oldest[0]?.sender : undefined,
      failures: 0,
    };
  }

  async #try({ size, sender }: Batch, controller: AbortController): Promise<void> {
    const records = this.#queue.peek(size).map(({ record }) => record);
    const { timeoutMs } = this.#settings;
    const start = steadyNow();
    this.#timedOutFrom = -Infinity;
    const timer = backgroundTimer(() => {
      this.#timedOutFrom = start;
      controller.abort(new Error(`the receiver did not answer within ${timeoutMs} ms`));
    }, timeoutMs);
    // Outside the logging call, and outside the context of whichever request filled the batch.
    const scope = { ...emptyScope(), causes: sender === undefined ? [this] : [sender, this] };
    const send = () => state.scopes.run(scope, () => this.send(records, controller.signal));
    // A span would show a webhook's secret path.
    const sent = outsideRequests(() => Promise.resolve().then(() => withoutTracing(send)));
    try {
      if (await within(sent, ABANDON_MS)) return;
      throw Object.assign(new Error(`send did not finish within ${ABANDON_MS / 1000} s`), { retry: false });
    } finally {
      clearTimeout(timer);
    }
  }

  #attemptEnded(batch: Batch, delivered: boolean, error?: unknown): void {
    // `#giveUp` has already put this batch on stderr.
    if (batch !== this.#batch) return;
    this.#attempt = undefined;
    const asked = propertyOf(error, 'retryAfterMs');
    this.#notBefore =
      typeof asked === 'number' && asked >= 0 ? steadyNow() + Math.min(asked, MAX_WAIT_MS) : 0;
    const handled = propertyOf(error, 'handled');
    if (typeof handled === 'number' && handled > 0)
      batch.size -= this.#takeSent(Math.min(handled, batch.size));
    if (
      delivered ||
      batch.size === 0 ||
      propertyOf(error, 'retry') === false ||
      ++batch.failures > this.#settings.retries
    ) {
      this.#batch = undefined;
      if (delivered) this.#takeSent(batch.size);
      else for (const { record } of this.#queue.take(batch.size)) reportFailure(this, error, record);
    } else {
      batch.error = error;
    }
    this.#planNext();
  }

  /** Takes records that have arrived off the queue, and returns their number. */
  #takeSent(count: number): number {
    for (const { record } of this.#queue.take(count)) noteOutcome('sent', deliveryOf(record), this);
    return count;
  }

  #giveUp(reason: Error): void {
    const unsent = this.#queue.take();
    const cause = this.#batch?.error ?? reason;
    this.#attempt?.abort(reason);
    this.#stopTimer();
    this.#batch = this.#attempt = undefined;
    this.#atEnd.cancel();
    for (const { record } of unsent) reportFailure(this, cause, record);
  }
}
brand(BatchingHandler, 'BatchingHandler');

function full(option: string, limit: number): Error {
  return new Error(`its queue is full (${option} is ${limit})`);
}

/** A timer that keeps no process alive. */
function backgroundTimer(task: () => void, delayMs: number): NodeJS.Timeout {
  const timer = setTimeout(task, Math.min(delayMs, 2 ** 31 - 1));
  // Where a test runner imitates a browser, a timer is a number.
  timer.unref?.();
  return timer;
}

/** Resolves to whether `work` finished in time. It rejects if `work` does. */
function within(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = backgroundTimer(() => resolve(false), ms);
    void work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}
