import { expect, test } from 'vitest';
import { firstFrameAt, framesOf, parseFrame } from './stack.js';

const FILES = [
  '/srv/shop/app.js',
  '/srv/shop (copy)/app.js',
  '/srv/a (1) (2)/b) (c:3:4/app.js',
  'C:\\Program Files (x86)\\shop\\app.js',
  'file:///srv/shop%20(copy)/app.mjs',
  'node:internal/timers',
];
const CALLEES = { 'pay ': 'pay', 'async Cart.pay [as run] ': 'pay', 'new Cart ': 'Cart', 'a (b) c ': 'c' };

test.each(FILES)('a frame in %s', (file) => {
  const place = { file, line: 12, location: `${file}:12:9` };
  expect(parseFrame(`    at ${file}:12:9`)).toMatchObject({ ...place, function: '' });
  expect(parseFrame(`    at async ${file}:12:9\r`)).toMatchObject({ ...place, function: '' });
  for (const [callee, name] of Object.entries(CALLEES))
    expect(parseFrame(`    at ${callee}(${file}:12:9)`)).toMatchObject({ ...place, function: name });
});

test("V8's own functions have no file, and a message is no frame", () => {
  const stack = 'Error: stuck\nat noon\n    at Array.map (<anonymous>)\n    at run (a.js:1:2)';
  expect(framesOf(stack).map(({ location, file }) => [location, file])).toEqual([
    ['<anonymous>', undefined],
    ['a.js:1:2', 'a.js'],
  ]);
  expect(stack.slice(0, firstFrameAt(stack))).toBe('Error: stuck\nat noon');
});

// A quadratic search would take minutes on these.
test.each([' (', ':1', ' ', '\n ', ' (a'])('a megabyte of %j is read', (piece) => {
  const stack = `Error\n    at x${piece.repeat(500_000)})`;
  expect([framesOf(stack).length, firstFrameAt(stack, 6)]).toEqual([1, -1]);
});
