// Plain text skips masking and escaping, and much is cached. None of that may show in a line.
import {
  JsonFormatter,
  makeRecord,
  PatternFormatter,
  setLimits,
  setRedaction,
  TextFormatter,
} from '@dendrolog/core';
import { resetLogging } from '@dendrolog/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runNode } from '../support/processes.js';
import { logged, PRESETS } from './formatters.js';

const RUNS = { seed: 20261225, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) };
const makeFormatters = () => [
  new TextFormatter(),
  new PatternFormatter('%(message)s %(text)s'),
  new JsonFormatter(),
  ...PRESETS.map((preset) => new JsonFormatter({ preset })),
];

const word = fc.constantFrom(
  ...`token password x-api-key Cookie auth pin --token node Error Bearer Basic YW5hOnB3 abc123x 12abcde 7 a
  eyJa.b.c https://u file:///a`.split(/\s+/),
  '-----BEGIN PRIVATE KEY-----',
);
const joint = fc.oneof(
  fc.constantFrom(':', ' ', ''),
  fc.constantFrom(
    ': ',
    ' :',
    '::',
    ':/',
    '://',
    "':",
    '`',
    '@',
    '=',
    '%3A',
    '%40',
    '\n',
    ' (',
    '[',
    '"',
    '\\',
  ),
  fc.string({ unit: 'binary-ascii', maxLength: 1 }),
);
const anyText = fc
  .array(fc.tuple(word, joint), { maxLength: 3 })
  .chain((pairs) => word.map((last) => pairs.flat().join('') + last));
const heading = fc.constantFrom('Error: ', 'Error\n', 'TokenError: ', '');

function recordWith(text, stack) {
  const error = Object.assign(new Error('e'), { stack });
  return makeRecord({ time: 0, message: text, fields: { text, inner: { text }, list: [text] }, error });
}

test.each([
  ['by default', () => {}],
  ['with added keys', () => setRedaction({ keys: ['pin', 'node', /Error/] })],
  ['with masking off', () => setRedaction(false)],
  ['with short strings', () => setLimits({ stringLength: 20 })],
])('a line is the same with and without the fast paths, %s', (name, setUp) => {
  const formatters = makeFormatters();
  const records = fc
    .sample(fc.tuple(anyText, heading), RUNS)
    .map(([text, head]) => recordWith(text, `${head}${text}\n    at run (node:fs:1:2)`));
  const format = (record) => formatters.map((formatter) => formatter.format(record)).join('\n');
  // The caches are filled under other settings first.
  for (const record of records.slice(0, 200)) format(record);
  setUp();
  const fast = records.map(format);
  // Any pattern sends all text the slow way, and this one matches nothing.
  setRedaction({ patterns: [/(?!)/] });
  setUp();
  for (const [i, record] of records.entries()) expect(fast[i], name).toBe(format(record));
});

test('a long plain string leaves room for the fields after it', () => {
  setLimits({ lineLength: 1000 });
  const { json } = logged('x', { long: 'a'.repeat(900), after: 1 });
  expect(json).toMatchObject({ long: expect.stringContaining('[cut: 900 characters in all]'), after: 1 });
});

test('text and keys that were written as they are follow a change of the rules', () => {
  const error = Object.assign(new Error('e'), {
    stack: 'Error: card 4111\n    at run (a.js:1:2)',
    pin: 4111,
  });
  const call = () => logged('the card is 4111', { pin: 4111, inner: { pin: 4111, a: 1 } }, error).all;
  const count = (text) => text.split(/[ =:]4111\b/).length - 1;
  const before = count(call());
  for (let i = 0; i < 70; i++) call();
  setRedaction({ keys: ['pin'], patterns: [/4111/] });
  expect([before > 0, count(call())]).toEqual([true, 0]);
  resetLogging();
  expect(count(call())).toBe(before);
});

test('a formatter that has written other records writes each as a new one does', () => {
  const parts = fc.record({
    time: fc.constantFrom(0, 0.5, 1, 1000),
    name: fc.constantFrom('a', 'b'),
    level: fc.constantFrom(20, 21),
    levelName: fc.constantFrom(undefined, 'OWN'),
    fields: fc.dictionary(fc.constantFrom('a', 'b', 'token', 'level'), fc.constantFrom('x', 1, undefined)),
  });
  const used = makeFormatters();
  const property = fc.property(parts, fc.nat(2), (each, repeats) => {
    const record = makeRecord(each);
    const expected = makeFormatters().map((formatter) => formatter.format(record));
    for (let i = 0; i <= repeats; i++)
      expect(used.map((formatter) => formatter.format(record))).toEqual(expected);
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});

test.each([
  ['a message', 'message: slice'],
  ['a field', 'fields: { slice }'],
  ['a key', 'fields: { [slice]: new Map([[slice, 1]]) }'],
  ['a stack', "error: Object.assign(new Error('e'), { stack: body.slice(0, 20 + n) })"],
])('%s that is a slice of a huge string does not keep that alive', async (_, parts) => {
  const source = `
    import { JsonFormatter, makeRecord, TextFormatter } from '@dendrolog/core';
    const formatters = [new JsonFormatter(), new TextFormatter()];
    for (let n = 0; n < 60; n++) {
      const body = 'Error: ' + 'a'.repeat(1e6) + n;
      const slice = body.slice(7, 27 + n);
      for (const formatter of formatters) formatter.format(makeRecord({ ${parts} }));
    }
    gc();
    console.log(process.memoryUsage().heapUsed);`;
  const { stdout } = await runNode(['--expose-gc', '--input-type=module', '--eval', source]);
  expect(Number.parseInt(stdout)).toBeLessThan(25e6);
});
