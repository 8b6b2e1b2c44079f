import { sanitize, setLimits } from '@dendrolog/core';
import { expect, test } from 'vitest';
import { runScript } from '../support/processes.js';
import { linesOf, logged, PRESETS } from './formatters.js';

const MIB = 1024 * 1024;

function expectCutButWhole(lines) {
  for (const [name, line] of Object.entries(lines)) {
    // CSV doubles each quote.
    expect(Buffer.byteLength(line), name).toBeLessThan((name === 'csv' ? 1.6 : 1.15) * MIB);
    expect(line.includes('[cut: '), name).toBe(true);
  }
  for (const name of ['json', ...PRESETS]) expect(JSON.parse(lines[name])).toBeTypeOf('object');
}

function doubling(levels, wrap) {
  let node = 'leaf';
  for (let i = 0; i < levels; i++) node = wrap(node);
  return node;
}

const endless = () => ({
  get a() {
    return endless();
  },
  get b() {
    return endless();
  },
});

test.each([
  ['a million entries', () => Array.from({ length: 1e6 }, (_, i) => i)],
  ['a sparse array of the greatest length', () => Object.assign([], { length: 2 ** 32 - 1 })],
  ['shared references that double 60 times', () => doubling(60, (node) => ({ a: node, b: node }))],
  ['long numbers, doubled', () => doubling(40, (node) => [-1.2345678901234567e-200, node, node])],
  ['getters without end', endless],
  ['nesting 100,000 deep', () => doubling(1e5, (node) => [node])],
  ['a chain of 5,000 causes', () => doubling(5000, (cause) => new Error('e', { cause }))],
  ['strings that grow when escaped', () => Array(20).fill('\0'.repeat(200_000))],
  ['strings of wide characters', () => Array(20).fill('語'.repeat(200_000))],
])('%s: the line is cut, marked, and parses', (_, make) => {
  expectCutButWhole(linesOf('big', { item: make() }));
});

test('a 100 MB string is not copied, and costs neither the next field nor the frames of a stack', async () => {
  const script = `
    import { JsonFormatter, makeRecord, TextFormatter } from '@dendrolog/core';
    const big = Buffer.alloc(1e8, 'a=b ').toString('latin1');
    const record = makeRecord({ message: big, fields: { big, after: 1 }, error: new Error(big.slice(0, 2e6)) });
    const before = process.resourceUsage().maxRSS;
    const [text, json] = [new TextFormatter().format(record), new JsonFormatter().format(record)];
    console.log(JSON.stringify({ text, json, grewKb: process.resourceUsage().maxRSS - before }));`;
  const { text, json, grewKb } = JSON.parse((await runScript(script)).stdout);
  expect(grewKb).toBeLessThan(50_000);
  expect(text.length + json.length).toBeLessThan(2.2 * MIB);
  expect(/\[cut: 100000000 characters in all]" after=1\n[^]*\n +at /.test(text)).toBe(true);
  const parsed = JSON.parse(json);
  expect(parsed.after).toBe(1);
  expect(parsed.err.stack.slice(-2000)).toMatch(/characters in all]\n +at /);
});

test('what people really log is not cut', () => {
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, name: `row ${id}` }));
  const fields = { rows, body: 'x'.repeat(100_000), deep: doubling(40, (node) => ({ node })) };
  expect(logged('all of it', fields).json).toMatchObject(fields);
});

test('each limit can be changed, and a cut says how much is missing', () => {
  setLimits({ depth: 2, entries: 3, stringLength: 20 });
  const five = [1, 2, 3, 4, 5];
  expect(logged('x', { list: five, set: new Set(five), deep: [[[1]]] }).json).toMatchObject({
    list: [1, 2, 3, '[cut: 2 more]'],
    set: [1, 2, 3, '[cut: 2 more]'],
    deep: [['[cut: too deep]']],
  });
  const map = new Map(five.map((n) => [`k${n}`, n]));
  expect(logged('x', { map, text: 'a'.repeat(19) + '😀b' }).json).toMatchObject({
    map: { k1: 1, k2: 2, k3: 3, '…': '[cut: 2 more]' },
    text: `${'a'.repeat(19)}… [cut: 22 characters in all]`,
  });
  expect(logged('x', Object.fromEntries(map)).text).toBe('x k1=1 k2=2 k3=3 [cut: 2 more]');
});

test('the line limit can be lowered, and raised past 32 bits', () => {
  const fields = { items: Array(10).fill('é'.repeat(100_000)) };
  setLimits({ lineLength: 2 ** 40 });
  expect(JSON.parse(linesOf('x', fields).json).items).toEqual(fields.items);
  setLimits({ lineLength: 4096 });
  expect(Buffer.byteLength(linesOf('x', fields).json)).toBeLessThan(4600);
});

test('a cut does not leave the first half of a secret', () => {
  setLimits({ stringLength: 30 });
  expect(logged('x', { url: 'postgres://user:fake-pw-fake-pw-fake-pw@db/shop and more' }).all).not.toContain(
    'fake',
  );
  const shrinking = `token=${'t'.repeat(4099)} pg://u:fake-pw-fake-pw@db`;
  expect(logged('x', { shrinking }).all).not.toContain('fake');
});

test('a bad limit is refused, and changes nothing', () => {
  expect(() => setLimits({ dept: 3 })).toThrow('Did you mean "depth"?');
  expect(() => setLimits({ entries: 1, depth: 0 })).toThrow(
    'setLimits: depth must be a whole number, 1 or more',
  );
  expect(logged('x', { list: [1, 2] }).json.list).toEqual([1, 2]);
});

// A search that took quadratic time would need hours for each of these, and one that recursed would overflow.
test.each([
  'a',
  '://',
  '://a:',
  'a=',
  'token=',
  'token="',
  '"token":"\\',
  '"token":[',
  '\\',
  'eyJ-',
  'eyJa.',
  'Bearer .',
  '%25',
  '?key=',
  'pass=1 ',
  "'cookie: ",
  'token: ',
  '-----BEGIN ',
])('masking copes with 1 MB of %j', (unit) => {
  setLimits({ stringLength: 2e6, lineLength: 1e7 });
  const masked = sanitize(`pwd=fake-pw @ ${unit.repeat(Math.ceil(1e6 / unit.length))}`);
  expect(masked.slice(0, 15)).toBe('pwd=[redacted] ');
});
