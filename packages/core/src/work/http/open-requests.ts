// Not the global one: a test's fake timer would never fire, and no later request would set another.
import { setTimeout } from 'node:timers';
import { offProcess, onProcess, state, steadyNow } from '../../kernel/index.js';

export interface OpenRequest {
  /** A reading of `steadyNow()`. */
  readonly started: number;
  becameSlow(slowMs: number): void;
  /** The process is exiting. */
  abort(): void;
}

/** The open requests of an app that has `access.slowMs`. One timer, set for the oldest, serves them all. */
export class OpenRequests {
  readonly #slowMs: number;
  readonly #open = new Set<OpenRequest>();
  /** Those that have sent no headers and are not slow yet, oldest first. */
  readonly #waiting = new Set<OpenRequest>();
  #timer: NodeJS.Timeout | undefined;

  constructor(slowMs: number) {
    this.#slowMs = slowMs;
  }

  add(request: OpenRequest): void {
    this.#open.add(request);
    this.#waiting.add(request);
    if (this.#timer !== undefined) return;
    onProcess('exit', this.#abortAll);
    this.#schedule(this.#slowMs);
  }

  /** A route that blocks the event loop is slow too, though the timer could not fire. */
  stopWaiting(request: OpenRequest): void {
    if (this.#waiting.delete(request) && this.#timeLeft(request) <= 0) request.becameSlow(this.#slowMs);
  }

  delete(request: OpenRequest): void {
    this.stopWaiting(request);
    this.#open.delete(request);
    this.#removeIdleListener();
  }

  #timeLeft(request: OpenRequest): number {
    return request.started + this.#slowMs - steadyNow();
  }

  #schedule(delayMs: number): void {
    // Outside the request's context, which the timer would keep alive.
    this.#timer = state.scopes.exit(() => setTimeout(() => this.#check(), Math.ceil(delayMs)));
    this.#timer.unref();
  }

  #check(): void {
    for (const request of this.#waiting) {
      const left = this.#timeLeft(request);
      if (left > 0) return this.#schedule(left);
      this.stopWaiting(request);
    }
    this.#timer = undefined;
    this.#removeIdleListener();
  }

  /** The exit listener stays while the timer runs, so that it is not added and removed for each request. */
  #removeIdleListener(): void {
    if (this.#timer === undefined && this.#open.size === 0) offProcess('exit', this.#abortAll);
  }

  readonly #abortAll = (): void => {
    for (const request of this.#open) request.abort();
  };
}
