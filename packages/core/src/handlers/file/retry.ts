import { DeferredFlush } from '../../kernel/index.js';

const MAX_TRIES = 100;

/** A task that no caller waits for, such as releasing a lock. If it throws, it runs again later or at exit. */
export class Retry {
  readonly #task: () => void;
  readonly #delayMs: number;
  readonly #later = new DeferredFlush(() => this.run());
  #failures = 0;

  constructor(task: () => void, delayMs: number) {
    this.#task = task;
    this.#delayMs = delayMs;
  }

  /** Never throws. */
  run(): void {
    this.#later.cancel();
    try {
      this.#task();
    } catch {
      if (++this.#failures < MAX_TRIES) return this.schedule();
    }
    this.#failures = 0;
  }

  schedule(): void {
    this.#later.schedule(this.#delayMs);
  }

  cancel(): void {
    this.#later.cancel();
  }
}
