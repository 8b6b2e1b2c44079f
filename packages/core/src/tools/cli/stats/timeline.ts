// Requests, failures and errors over time, in at most one chart's width of bars.

export const MAX_BARS = 60;
export const SERIES = ['requests', 'failed', 'errors'] as const;

export type Bar = Record<(typeof SERIES)[number], number>;

/** Seconds. Each is a multiple of the one before, so that bars can be joined. After a day they double. */
const STEPS = [1, 5, 10, 30, 60, 300, 600, 1800, 3600, 10_800, 21_600, 43_200, 86_400];

const emptyBar = (): Bar => ({ requests: 0, failed: 0, errors: 0 });

export class Timeline {
  first = Infinity;
  last = -Infinity;
  stepMs = 1000;
  #bars = new Map<number, Bar>();
  /** Makes bars start at round times of the local day. */
  #offsetMs: number | undefined;

  /** The bar to count in, or undefined for a record with no time. */
  at(time: number): Bar | undefined {
    if (Number.isNaN(time)) return undefined;
    this.#offsetMs ??= -new Date(time).getTimezoneOffset() * 60_000;
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
    while (this.#indexOf(this.last) - this.#indexOf(this.first) >= MAX_BARS) this.#widen();
    return this.#bar(this.#indexOf(time));
  }

  bars(): Bar[] {
    if (this.#bars.size === 0) return [];
    const start = this.#indexOf(this.first);
    return Array.from({ length: this.#indexOf(this.last) - start + 1 }, (_, i) => this.#bar(start + i));
  }

  #indexOf(time: number): number {
    return Math.floor((time + this.#offsetMs!) / this.stepMs);
  }

  #bar(index: number): Bar {
    let bar = this.#bars.get(index);
    if (bar === undefined) this.#bars.set(index, (bar = emptyBar()));
    return bar;
  }

  #widen(): void {
    const seconds = this.stepMs / 1000;
    const factor = (STEPS.find((step) => step > seconds) ?? 2 * seconds) / seconds;
    const narrow = this.#bars;
    this.#bars = new Map();
    this.stepMs *= factor;
    for (const [index, counts] of narrow) {
      const bar = this.#bar(Math.floor(index / factor));
      for (const series of SERIES) bar[series] += counts[series];
    }
  }
}
