import { clearTimeout as clearRealTimeout, setImmediate, setTimeout as setRealTimeout } from 'node:timers';
import { brand } from '../brand.js';
import { check } from '../checks.js';
import { ERROR } from '../levels.js';
import { notice } from '../notices.js';
import { isThenable } from '../promises.js';
import { sharedV1 } from '../shared.js';
import { state } from '../state.js';
import { messageOf } from '../thrown.js';
import { atExit, cancelAtExit, isExiting, offProcess, onProcess, track } from './exit.js';
import { steadyNow } from './steady-clock.js';

/** The settings of a `DeferredFlush`. */
export interface DeferredFlushOptions {
  /** For an async flush: runs in its place when the process is exiting, so it must be synchronous. */
  onExit?: (() => void) | undefined;
}

const MAX_TIMEOUT = 2 ** 31 - 1;
/** A `beforeExit` listener that logs would otherwise keep the process alive for ever. */
const MAX_FINAL_FLUSHES = 3;
const SLOW_FLUSH_MS = 1000;

/** How deep logging calls were nested when the flush that is under way began. */
const flushing = sharedV1('flushing', () => ({ depth: Infinity }));

/**
 * Runs a flush later: after a delay, at `shutdown()`, or before the process ends, whichever comes first.
 * Its timer keeps no process alive.
 *
 * @example
 * const lines = ['held'];
 * const later = new DeferredFlush(() => process.stdout.write(lines.splice(0).join('\n')));
 * later.schedule(100);
 */
export class DeferredFlush {
  readonly #flush: () => unknown;
  readonly #onExit: (() => void) | undefined;
  #scheduled = false;
  #stopTimer: (() => void) | undefined;
  #running = 0;
  #finalFlushesLeft = MAX_FINAL_FLUSHES;

  constructor(flush: () => unknown, { onExit }: DeferredFlushOptions = {}) {
    check(typeof flush === 'function', 'DeferredFlush: the flush', flush, 'a function');
    this.#flush = flush;
    this.#onExit = onExit;
  }

  /** Call it when you hold something. An earlier delay stands. Where nothing can wait, it flushes at once. */
  schedule(delayMs?: number): void {
    if (!this.#scheduled) {
      // Write records logged during a flush at once. Buffering them would loop.
      if (state.depth > flushing.depth || isExiting()) return void this.run();
      this.#scheduled = true;
      atExit(this.#runNow);
      if (this.#finalFlushesLeft > 0) this.#watchForEnd();
    }
    if (delayMs !== undefined) this.#stopTimer ??= startTimer(this.#runNow, delayMs);
  }

  /** Call it when you hold nothing any more. */
  cancel(): void {
    if (!this.#scheduled) return;
    this.#scheduled = false;
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    cancelAtExit(this.#runNow);
    offProcess('beforeExit', this.#beforeExit);
  }

  /** Flushes now. It never throws or rejects, and returns a promise if the flush does. */
  run(): void | Promise<void> {
    this.cancel();
    const outer = flushing.depth;
    flushing.depth = Math.min(outer, state.depth);
    try {
      const flush = this.#onExit !== undefined && isExiting() ? this.#onExit : this.#flush;
      const result = flush();
      if (isThenable(result)) return this.#await(result);
    } catch (error) {
      report(error);
    } finally {
      flushing.depth = outer;
    }
  }

  #watchForEnd(): void {
    onProcess('beforeExit', this.#beforeExit);
    // If this is `beforeExit` already, one more turn of the event loop makes it come again.
    if (this.#onExit !== undefined) setImmediate(() => {});
  }

  #await(result: PromiseLike<unknown>): Promise<void> {
    if (this.#running++ === 0) onProcess('exit', this.#interrupted);
    const done = Promise.resolve(result)
      .then(undefined, report)
      .then(() => {
        if (--this.#running === 0) offProcess('exit', this.#interrupted);
      });
    track(done);
    return done;
  }

  readonly #runNow = (): void => void this.run();

  readonly #interrupted = (): void => this.#onExit?.();

  readonly #beforeExit = (): void => {
    const start = steadyNow();
    this.#finalFlushesLeft--;
    void this.run()?.then(() => {
      if (steadyNow() - start > SLOW_FLUSH_MS) this.#finalFlushesLeft = 0;
      if (this.#finalFlushesLeft === 0) offProcess('beforeExit', this.#beforeExit);
    });
  };
}
brand(DeferredFlush, 'DeferredFlush');

/** Returns the function that stops it. Under a test's fake timers both kinds run, and the first to fire wins. */
function startTimer(task: () => void, delayMs: number): () => void {
  const delay = Math.min(delayMs, MAX_TIMEOUT);
  const real = setRealTimeout(task, delay).unref();
  if (setTimeout === setRealTimeout) return () => clearRealTimeout(real);
  const clearFake = clearTimeout;
  const fake = setTimeout(task, delay);
  // Where a test runner imitates a browser, a timer is a number.
  fake.unref?.();
  return () => {
    clearRealTimeout(real);
    clearFake(fake);
  };
}

function report(error: unknown): void {
  notice(`A deferred flush failed: ${messageOf(error)}.`, ERROR);
}
