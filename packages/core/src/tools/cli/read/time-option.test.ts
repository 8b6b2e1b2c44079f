import { expect, test } from 'vitest';
import { parseTimeOption } from './time-option.js';

const T0 = Date.UTC(2026, 0, 2, 3, 4, 5);

test.each([
  ['15m', T0 - 900_000],
  ['1h30m', T0 - 5_400_000],
  ['2D', T0 - 172_800_000],
  ['2026-01-02T05:34:05.5+02:30', T0 + 500],
  ['2026-01-02', new Date(2026, 0, 2).getTime()],
  ['9:30', new Date(T0).setHours(9, 30, 0)],
  [String(T0), T0],
])('the time %s is read', (given, time) => expect(parseTimeOption('--since', given, T0)).toBe(time));

test.each([
  ['15', 'has no unit'],
  ['15x', 'is not a time'],
  ['yesterday', 'is not a time'],
  ['2026-02-30', 'is a day that does not exist'],
  ['25:00', 'is a time of day that does not exist'],
])('the time %s is refused', (given, cause) => {
  expect(() => parseTimeOption('--since', given, T0)).toThrow(`--since: "${given}" ${cause}. Give a time`);
});
