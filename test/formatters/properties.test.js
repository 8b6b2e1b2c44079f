import { inspect } from 'node:util';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesOf, PRESETS } from './formatters.js';

const RUNS = { seed: 20261224, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const JSON_FORMATS = ['json', ...PRESETS];
const SECRET = 'Zq7planted';

const awkward = fc.constantFrom(
  ...'\n \r \r\n \x1b[2J \x9b \x85 \u2028 \u202e \ud800 \udc00 \0 " \' \\ , = : % %s @ :// token= 😀'.split(
    ' ',
  ),
  '\n[2026-12-24 09:30:00,012] INFO in shop: forged',
);
const text = fc.string({
  unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 2 }), fc.string({ maxLength: 3 })),
  maxLength: 8,
});
const key = fc.oneof(
  text,
  fc.constantFrom(
    ...`level time msg err error message type own.type stack cause errors name value args query fields.level … url
    fields.url log.level severity requestId http.request.id traceId trace.id __proto__ toJSON length`.split(
      /\s+/,
    ),
  ),
);
const fail = () => {
  throw new Error('no');
};
// fast-check itself asks each value about a symbol.
const failing = (trap) => (target, name) => (typeof name === 'symbol' ? Reflect[trap](target, name) : fail());
const define = (target, entries) => {
  for (const [name, value] of entries)
    Object.defineProperty(target, name, { value, enumerable: true, configurable: true, writable: true });
  return target;
};

const { value, fields } = fc.letrec((tie) => {
  const entries = fc.array(fc.tuple(key, tie('value')), { maxLength: 4 });
  return {
    fields: entries.map((each) => define({}, each)),
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.anything({
        maxDepth: 1,
        withBigInt: true,
        withBoxedValues: true,
        withDate: true,
        withMap: true,
        withNullPrototype: true,
        withSet: true,
        withSparseArray: true,
        withTypedArray: true,
      }),
      text.map(Symbol),
      tie('fields'),
      fc.array(tie('value'), { maxLength: 3 }),
      entries.map((each) => new Map(each)),
      fc.tuple(text, entries).map(([message, each]) => define(new Error(message), each)),
      tie('fields').map((object) => define(object, [['self', object]])),
      tie('fields').map((object) => Object.defineProperty(object, 'bad', { get: fail, enumerable: true })),
      fc
        .constantFrom('get', 'has', 'ownKeys', 'getPrototypeOf', 'getOwnPropertyDescriptor')
        .chain((trap) =>
          fc
            .constantFrom({ a: 1 }, [1], new Error('e'), new Map())
            .map((target) => new Proxy(target, { [trap]: failing(trap) })),
        ),
    ),
  };
});
const call = fc.oneof(fc.tuple(text, fields), fc.array(value, { minLength: 1, maxLength: 3 }));

/** How many keys the text of a JSON value has. More than its parsed form has means that one came twice. */
const countKeys = (json) => [...json.matchAll(/"(?:[^"\\]|\\.)*"(:)?/g)].filter((match) => match[1]).length;

test('any call gives one line of valid JSON with no key twice', () => {
  const holds = (args) => {
    const lines = linesOf(...args);
    for (const name of JSON_FORMATS) {
      const line = lines[name];
      expect(line).not.toMatch(/[\0-\x1f\x7f-\x9f\u2028\u2029]/);
      expect(Buffer.from(line).toString()).toBe(line);
      expect(countKeys(line)).toBe(countKeys(JSON.stringify(JSON.parse(line))));
      expect(Object.values(JSON.parse(line))).toContain('shop');
    }
  };
  fc.assert(fc.property(call, holds), RUNS);
});

test('no call gives an escape code, or a second line that looks like a record', () => {
  const holds = (args) => {
    const lines = linesOf(...args);
    for (const name of ['text', 'plain', 'pattern'])
      expect(lines[name]).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e]|\n(?! {2})/);
    expect(lines.access).not.toMatch(/[\r\x1b\x9b]|\n(?!# )/);
    expect(lines.csv).not.toMatch(/[\x1b\x9b]/);
    const rows = parse(lines.csv);
    expect(rows.map((row) => row.length)).toEqual([6]);
    for (const cell of rows[0]) expect(cell).not.toMatch(/^\s*[=+\-@]/);
  };
  fc.assert(fc.property(call, holds), RUNS);
});

test('a call changes nothing that it was given', () => {
  const picture = (args) => {
    try {
      return inspect(args, { depth: null, showProxy: true });
    } catch {
      // Node cannot print an error whose name is, say, a symbol.
      return fc.pre(false);
    }
  };
  const holds = (args) => {
    const before = picture(args);
    linesOf(...args);
    expect(picture(args)).toBe(before);
  };
  fc.assert(fc.property(call, holds), RUNS);
});

test('a planted secret never appears, whatever it is wrapped in', () => {
  const name = fc.constantFrom('password', 'dbPassword', 'X-API-KEY', 'access_token', 'Cookie');
  const secret = fc.tuple(text, text).map(([before, after]) => before + SECRET + after);
  const planted = fc.tuple(name, secret).chain(([k, v]) => {
    const query = new URLSearchParams({ [k]: v });
    const json = JSON.stringify({ [k]: v });
    return fc.constantFrom(
      { [k]: v },
      { [k]: [{ inner: v }] },
      new Map([[k, v]]),
      [[k, v]],
      query,
      `/cb?a=1&${query}`,
      `/in?next=${encodeURIComponent(`/cb?${query}`)}`,
      Object.assign(new URL('https://a.test'), { username: 'u', password: v }),
      json,
      JSON.stringify({ body: json }),
      inspect({ [k]: v }, { breakLength: Infinity }),
      new Error(json),
    );
  });
  const wrappers = [
    (inner) => [inner],
    (inner, k) => define({}, [[k, inner]]),
    (inner) => new Set([inner]),
    (inner, k) => new Map([[k, inner]]),
    (inner) => new Error('e', { cause: inner }),
    (inner) => new AggregateError([inner]),
    (inner, k) => define(new Error('e'), [[k, inner]]),
    (inner) => ({ toJSON: () => inner }),
  ];
  const layers = fc.array(fc.tuple(fc.constantFrom(...wrappers), key), { maxLength: 4 });
  const holds = (inner, around) => {
    const item = around.reduce((wrapped, [wrap, k]) => wrap(wrapped, k), inner);
    for (const args of [['x', { value: item }], ['%o', item], ['%s', item], [item]])
      expect(Object.values(linesOf(...args)).join('\n')).not.toContain(SECRET);
  };
  fc.assert(fc.property(planted, layers, holds), RUNS);
});
