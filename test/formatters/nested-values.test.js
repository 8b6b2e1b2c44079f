// Nested values are built as bytes in a reused buffer. None of that may show in a line.
import { runInNewContext } from 'node:vm';
import { JsonFormatter, makeRecord, setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RUNS = { seed: 20261225, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) };
const formatter = new JsonFormatter();

function written(value) {
  const line = formatter.format(makeRecord({ fields: { value } }));
  return line.slice(line.indexOf('"value":') + '"value":'.length, -1);
}

test('a number has the digits that JSON.stringify gives it', () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(4)).map(([digits, places]) => digits / 10 ** places);
  const edges = [
    0,
    -0,
    0.001,
    0.0001,
    0.1 + 0.2,
    1.005,
    2147483.647,
    2147483.648,
    2 ** 31,
    2 ** 32 + 0.5,
    1e21,
  ];
  const numbers = fc.array(
    fc.oneof(decimal, fc.maxSafeInteger(), fc.double({ noNaN: true, noDefaultInfinity: true })),
  );
  const property = fc.property(numbers, (list) => written(list) === JSON.stringify(list));
  fc.assert(property, { ...RUNS, examples: [[edges]] });
});

test('plain data reads back as it was', () => {
  setRedaction(false);
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
    expect(JSON.stringify(JSON.parse(written([value])))).toBe(JSON.stringify([value]));
  });
  fc.assert(property, RUNS);
});

test('a value that outgrows the buffer is whole, wherever the edge falls', () => {
  for (let length = 16_350; length < 16_390; length++) {
    const value = ['a'.repeat(length), { clé: 'né', n: 12.5, ok: true, word: 'abc' }];
    expect(written(value)).toBe(JSON.stringify(value));
  }
});

test('a getter that formats another record does not disturb the first', () => {
  const value = {
    a: [1],
    get b() {
      return JSON.parse(written({ inner: [2] }));
    },
  };
  expect(written(value)).toBe('{"a":[1],"b":{"inner":[2]}}');
});

test('a list that throws halfway leaves no half behind', () => {
  let reads = 0;
  const list = new Proxy([1, 2, 3], {
    get(target, key) {
      if (key === 'length' && ++reads > 2) throw new Error('gone');
      return target[key];
    },
  });
  expect(written({ a: 1, list, b: 2 })).toBe('{"a":1,"list":"[unreadable: gone]","b":2}');
});

test('a value that was interrupted leaves nothing in the next', () => {
  const source = 'written({ a: 1, get b() { for (;;); } })';
  expect(() => runInNewContext(source, { written }, { timeout: 20 })).toThrow('timed out');
  expect(written({ c: [3] })).toBe('{"c":[3]}');
});
