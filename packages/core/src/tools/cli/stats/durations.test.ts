import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Durations } from './durations.js';

test('percentiles are those of the list in which each value stands as often as it weighs', () => {
  const sample = fc.tuple(fc.double({ min: 0.01, max: 1e7, noNaN: true }), fc.constantFrom(1, 1, 2, 10, 100));
  const samples = fc.array(sample, { minLength: 1, maxLength: 150, size: 'max' });
  const holds = (own: [number, number][], merged: [number, number][]) => {
    const [durations, other] = [new Durations(), new Durations()];
    for (const [ms, weight] of own) durations.add(ms, weight);
    for (const [ms, weight] of merged) other.add(ms, weight);
    if (merged.length > 0) durations.merge(other);
    const all = [...own, ...merged]
      .flatMap(([ms, weight]) => Array<number>(weight).fill(ms))
      .sort((a, b) => a - b);
    const found = durations.finish();
    expect(found.max).toBe(all.at(-1));
    for (const percent of [50, 95, 99] as const) {
      const exact = all[Math.ceil((percent * all.length) / 100) - 1]!;
      expect(Math.abs(found[`p${percent}`] / exact - 1)).toBeLessThan(0.002);
    }
  };
  fc.assert(fc.property(samples, fc.oneof(fc.constant([]), samples), holds), { seed: 3, numRuns: 40 });
});
