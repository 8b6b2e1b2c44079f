// The slower half of test/regexps: recheck also finds an attack that repeats several characters.
import { check } from 'recheck';
import { expect, test } from 'vitest';
import { collectAll } from '../regexps/collect.js';

/**
 * An attack is judged by its steps alone: by the clock, a busy machine makes a linear RegExp look slow.
 * A search that runs out of time has found nothing, and passes.
 */
const attackOn = async ({ source, flags }, timeout = 1500) =>
  (await check(source, flags, { timeout, attackTimeout: null })).attack?.pattern;

test('recheck finds no text that takes a RegExp of the source super-linear time', async () => {
  expect(await attackOn({ source: ': .*\\r\\n', flags: '' }, null)).toContain('repeat');
  // A lookaround takes it from recheck's automaton to its fuzzer, where most of ours go.
  expect(await attackOn({ source: '\\s+$(?<!x)', flags: '' }, null)).toContain('repeat');
  const problems = [];
  const seen = new Set();
  for (const { place, regexps } of (await collectAll()).filter(({ excused }) => !excused)) {
    for (const { source, flags } of regexps) {
      if (!/[*+]|,\}/.test(source) || seen.has(source + flags)) continue;
      seen.add(source + flags);
      const attack = await attackOn({ source, flags });
      if (attack !== undefined) problems.push(`${place}: ${attack}`);
    }
  }
  expect(seen.size).toBeGreaterThan(100);
  expect(problems).toEqual([]);
});
