import { getLogger } from '@dendrolog/core';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ListHandler } from '../support/capture.js';

function recordOf(...args) {
  const handler = new ListHandler();
  getLogger('a').addHandler(handler);
  getLogger('a').warning(...args);
  getLogger('a').removeHandler(handler);
  const [{ message, fields, error }] = handler.records;
  return { message, fields, error };
}

const error = new Error('failed');
const other = new TypeError('also');
const foreign = runInNewContext('new Error("from another realm")');

test.for([
  [['100%s {a} %%'], '100%s {a} %%'],
  [['%s has %d, %i and %f%%', 'Ann', 1.5, 2.9, '3.5'], 'Ann has 1.5, 2 and 3.5%'],
  [['%j %o %O', 'a', { b: [1] }, null], '"a" {"b":[1]} null'],
  [['%s and %s', 'one'], 'one and %s'],
  [['%d', 'no number'], 'no number'],
  [['%s', '%s', 'next'], '%s next'],
  [['%s', '$&'], '$&'],
  [['GET /%d0%b0%f0', { id: 1 }], 'GET /%d0%b0%f0', { id: 1 }],
  [['m', { a: 1 }, { b: 2 }], 'm', { a: 1, b: 2 }],
  [[{ a: 1 }, 'hello %s', 'you'], 'hello you', { a: 1 }],
  [[{ a: 1 }], '', { a: 1 }],
  [
    ['m', 1, 'two', [3], null, undefined, 4n, new Date(0)],
    'm 1 two [3] null undefined 4 1970-01-01T00:00:00.000Z',
  ],
  [[42, 'is it'], '42 is it'],
  [[[1], 'a list'], 'a list [1]'],
  [[], ''],
  [[error], 'failed', {}, error],
  [[error, 'while %s', 'saving'], 'while saving', {}, error],
  [['m', error, { a: 1 }], 'm', { a: 1 }, error],
  [['m', { err: error, a: 1 }], 'm', { a: 1 }, error],
  [[{ error }, 'm'], 'm', {}, error],
  [['m', { error: 'just text' }], 'm', { error: 'just text' }],
  [['m', error, other], 'm', { error2: other }, error],
  [['m', { err: error, error: other }], 'm', { error: other }, error],
  [['m: %s', error], 'm: Error: failed', {}, error],
  [['m', foreign, runInNewContext('({ a: 1 })')], 'm', { a: 1 }, foreign],
])(
  'arguments %# give the message, fields and error that they hold',
  ([args, message, fields = {}, expected]) => {
    expect(recordOf(...args)).toEqual({ message, fields, error: expected });
  },
);

test('a field named __proto__ is a field', () => {
  const { fields } = recordOf('m', JSON.parse('{ "__proto__": { "admin": true } }'));
  expect([Object.keys(fields), fields.admin]).toEqual([['__proto__'], undefined]);
});

test('whatever the arguments, there is one record and no word among them is dropped', () => {
  const kinds = [(word) => word, (word) => ({ [word]: 1 }), (word) => new Error(word), (word) => [word]];
  const template = fc
    .array(fc.constantFrom('%s', '%d', '%o', '%%', '%', '{}', ' '))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(template, fc.array(fc.constantFrom(...kinds), { maxLength: 6 }), (message, makers) => {
      const record = recordOf(message, ...makers.map((make, i) => Object.freeze(make(`word${i}`))));
      const all = JSON.stringify(record, (_key, value) => (value instanceof Error ? value.message : value));
      for (const i of makers.keys()) expect(all).toContain(`word${i}`);
    }),
    { seed: 2, numRuns: 500 },
  );
});
