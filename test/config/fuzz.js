import { buildDescription } from '@dendrolog/core/inspect';
import fc from 'fast-check';
import { expect } from 'vitest';
import { captureStream } from '../support/capture.js';
import { enter } from './support.js';

/** Each input is applied, or is refused with the tree unchanged. Both must happen. Nothing is ever logged. */
export function fuzz(inputs, apply, numRuns) {
  enter();
  captureStream();
  const outcomes = { applied: 0, refused: 0 };
  const property = fc.property(inputs, (input) => {
    const before = buildDescription();
    try {
      apply(input);
      outcomes.applied++;
    } catch (error) {
      if (error.name !== 'ConfigError') throw error;
      // A fault of ours, caught and passed off as the user's.
      expect(error.message).not.toMatch(
        /Cannot read prop|is not a function|not iterable|Cannot convert|call stack/,
      );
      expect(error.problems).not.toEqual([]);
      expect(buildDescription()).toBe(before);
      outcomes.refused++;
    }
  });
  fc.assert(property, { seed: 5, numRuns });
  expect(Math.min(outcomes.applied, outcomes.refused)).toBeGreaterThan(numRuns / 50);
}
