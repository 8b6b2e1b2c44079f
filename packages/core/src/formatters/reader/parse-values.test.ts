import { expect, test } from 'vitest';
import { parseJsonRecord } from './parse.js';

const T0 = Date.UTC(2026, 0, 2, 3, 4, 5);

test.each([T0 / 1000, T0, T0 * 1000, `${T0}000000`])(
  'the unit of the time %s is told by its size',
  (time) => {
    expect(parseJsonRecord(`{"level":30,"msg":"m","time":${time}}`).time).toBe(T0);
  },
);
