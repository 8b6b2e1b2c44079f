import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineSplitter } from './line-splitter.js';

const lines = fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '😀'), maxLength: 8 }));

test('however the bytes are cut, each line comes whole or in pieces that add up to it', () => {
  const property = fc.property(lines, fc.integer({ min: 1, max: 30 }), (given, chunkSize) => {
    const got = [];
    const splitter = new LineSplitter(10, {
      line: (text) => got.push({ text, isLong: false }),
      piece: (text, _isLast, isFirst) =>
        isFirst ? got.push({ text, isLong: true }) : (got.at(-1).text += text),
    });
    const bytes = Buffer.from(given.map((line) => `${line}\n`).join(''));
    for (let at = 0; at < bytes.length; at += chunkSize) splitter.write(bytes.subarray(at, at + chunkSize));
    expect(got).toEqual(given.map((text) => ({ text, isLong: Buffer.byteLength(text) > 10 })));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
