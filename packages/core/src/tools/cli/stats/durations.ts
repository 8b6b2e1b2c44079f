// Percentiles of weighted durations, from Node's HDR histogram.
import { createHistogram, type RecordableHistogram } from 'node:perf_hooks';

/** The histogram takes whole numbers. At three figures it is within 0.1%. */
const UNITS_PER_MS = 100_000;
const HIGHEST = 2 ** 45;
/** A weight is counted in parts of this size, so that 1 / 0.3 is nearly exact. */
const WEIGHT_PARTS = 1024;
/** A histogram is slow to make, and a scanner's million paths come once each. */
const LISTED = 32;

const newHistogram = (): RecordableHistogram => createHistogram({ highest: HIGHEST, figures: 3 });

/** Shared, because the garbage collector does not see a histogram's size. */
let scratch: [RecordableHistogram, RecordableHistogram] | undefined;

export class Durations {
  #max = 0;
  #parts = 0;
  readonly #listed: [ms: number, parts: number][] = [];
  /** `record` takes no count, so the histogram at `i` holds the values that count 2 ** i times. */
  readonly #byBit: (RecordableHistogram | undefined)[] = [];

  /** `weight` is from 1 to a million. */
  add(ms: number, weight: number): void {
    const parts = Math.round(weight * WEIGHT_PARTS);
    this.#max = Math.max(this.#max, ms);
    this.#parts += parts;
    if (this.#listed.length < LISTED) this.#listed.push([ms, parts]);
    else this.#record(ms, parts);
  }

  /** Takes in all of `other`. */
  merge(other: Durations): void {
    for (const [ms, parts] of other.#listed) this.#record(ms, parts);
    other.#byBit.forEach((histogram, bit) => (this.#byBit[bit] ??= newHistogram()).add(histogram!));
    this.#max = Math.max(this.#max, other.#max);
    this.#parts += other.#parts;
  }

  /** By nearest rank, in milliseconds. It uses the durations up. */
  finish(): { p50: number; p95: number; p99: number; max: number } {
    const at = this.#byBit.length === 0 ? this.#fromList() : this.#fromHistograms();
    return { p50: at(50), p95: at(95), p99: at(99), max: this.#max };
  }

  #fromList(): (percent: number) => number {
    const sorted = this.#listed.sort(([a], [b]) => a - b);
    return (percent) => {
      let below = 0;
      return sorted.find(([, parts]) => 100 * (below += parts) >= percent * this.#parts)![0];
    };
  }

  #fromHistograms(): (percent: number) => number {
    for (const [ms, parts] of this.#listed.splice(0)) this.#record(ms, parts);
    const lowestBit = this.#byBit.findIndex((histogram) => histogram !== undefined);
    const all = this.#sum(lowestBit);
    const count = this.#parts / 2 ** lowestBit;
    return (percent) => {
      // The histogram would round the rank to the nearest, and not up.
      const units = all.percentile((100 * Math.ceil((percent * count) / 100)) / count);
      // It has no zero, which pino-http's whole milliseconds often are.
      return units === 1 ? 0 : Math.min(Number((units / UNITS_PER_MS).toPrecision(4)), this.#max);
    };
  }

  #record(ms: number, parts: number): void {
    const units = Math.min(Math.max(Math.round(ms * UNITS_PER_MS), 1), HIGHEST);
    for (let bit; (bit = 31 - Math.clz32(parts)) >= 0; parts -= 1 << bit)
      (this.#byBit[bit] ??= newHistogram()).record(units);
  }

  /** From the highest bit down, it doubles the sum and adds the next histogram. */
  #sum(lowestBit: number): RecordableHistogram {
    let sum = this.#byBit.at(-1)!;
    for (let bit = this.#byBit.length - 2; bit >= lowestBit; bit--) {
      const next = (scratch ??= [newHistogram(), newHistogram()])[bit % 2]!;
      next.reset();
      for (const addend of [sum, sum, this.#byBit[bit]]) if (addend !== undefined) next.add(addend);
      sum = next;
    }
    return sum;
  }
}
