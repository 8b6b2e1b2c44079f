import { runInNewContext } from 'node:vm';
import { JsonFormatter, makeRecord, TextFormatter } from '@dendrolog/core';
import { describe, expect, test } from 'vitest';
import { linesOf, logged } from './formatters.js';

const HERE = 'values.test.js';
const errorJson = (message, type = 'Error') => ({ type, message, stack: expect.stringContaining(HERE) });
const fail = () => {
  throw new Error('no');
};
function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

describe('errors', () => {
  test('errors among the fields show their name, message and stack', () => {
    const { text, json } = logged('two', { first: new Error('a'), rest: [new TypeError('b')] });
    expect(json).toMatchObject({ first: errorJson('a'), rest: [errorJson('b', 'TypeError')] });
    expect(text).toMatch(
      /^two first="\[Error: a]" rest=\["\[TypeError: b]"]\n {2}Error: a\n +at .*values.test/,
    );
    expect(text).toMatch(/\n {2}TypeError: b\n +at .*values.test/);
  });

  test('a chain of causes shows every message and stack', () => {
    const { text, json } = logged(new Error('a', { cause: new Error('b', { cause: new Error('c') }) }));
    expect(json.err).toEqual({ ...errorJson('a'), cause: { ...errorJson('b'), cause: errorJson('c') } });
    expect(text).toMatch(/\n {4}Caused by: Error: b\n +at [^]*\n {6}Caused by: Error: c\n +at /);
  });

  test('two errors that cause each other end in a marker', () => {
    const a = new Error('a');
    a.cause = new Error('b', { cause: a });
    const { text, json } = logged(a);
    expect(json.err.cause).toEqual({ ...errorJson('b'), cause: '[Circular]' });
    expect(text).toMatch(/Caused by: Error: b\n +at [^]*Caused by: \[Circular: Error: a]$/);
  });

  test('an AggregateError with no message shows each member', () => {
    const { text, json } = logged(new AggregateError([new Error('a'), new RangeError('b')]));
    expect(json.err.errors).toEqual([errorJson('a'), errorJson('b', 'RangeError')]);
    expect(text).toMatch(/\[0] Error: a\n +at [^]*\[1] RangeError: b\n +at /);
  });

  test('a cause that two members share is not called circular', () => {
    const cause = new Error('down');
    const { text } = logged(new AggregateError([new Error('a', { cause }), new Error('b', { cause })]));
    expect(text).toMatch(/Caused by: \[Shown above: Error: down]$/);
  });

  test('own properties and the class are kept, and an own `type` does not replace the class', () => {
    class PaymentError extends Error {}
    const { text, json } = logged(Object.assign(new PaymentError('declined'), { code: 51, type: 'card' }));
    expect(json.err).toEqual({ ...errorJson('declined', 'PaymentError'), code: 51, 'own.type': 'card' });
    expect(text).toMatch(/\n {2}PaymentError: declined\n[^]* code=51 type=card$/);
  });

  test('a message that was changed after the stack was made is shown', () => {
    const error = new Error('old');
    void error.stack;
    error.message = 'new';
    expect(logged('x', error).text).toMatch(/^x\n {2}Error: new\n/);
  });

  test('an error of another realm and a DOMException are errors', () => {
    expect(logged(runInNewContext('new TypeError("far")')).json.err).toMatchObject({ type: 'TypeError' });
    expect(logged(new DOMException('late', 'AbortError')).json.err).toMatchObject({ type: 'AbortError' });
  });

  test('a SuppressedError shows both errors that it hides', () => {
    const error = Object.defineProperties(new Error('disposal'), {
      name: { value: 'SuppressedError' },
      error: { value: new Error('a') },
      suppressed: { value: new Error('b') },
    });
    expect(logged(error).json.err).toMatchObject({ error: errorJson('a'), suppressed: errorJson('b') });
  });

  test.each([['text'], [0], [null], [{ code: 7 }]])('a thrown %j is kept', (error) => {
    const record = makeRecord({ message: 'failed', error });
    expect(JSON.parse(new JsonFormatter().format(record)).err.value).toEqual(error);
    expect(new TextFormatter().format(record)).toContain(`failed\n  Thrown: ${JSON.stringify(error)}`);
  });

  test('an error whose parts cannot be read still gives its stack', () => {
    const error = Object.assign(new Error('a'), { errors: revoked([]) });
    Object.defineProperty(error, 'cause', { get: fail });
    const { text, json } = logged(error);
    expect(json.err).toMatchObject({ ...errorJson('a'), cause: '[unreadable: no]' });
    expect(text).toContain(HERE);
  });
});

describe('values', () => {
  test('a BigInt keeps every digit, and its prototype is untouched', () => {
    const { text, json } = logged('n', { id: 9007199254740993n, ids: [9007199254740993n] });
    expect(json).toMatchObject({ id: '9007199254740993', ids: ['9007199254740993'] });
    expect(text).toBe('n id=9007199254740993 ids=["9007199254740993"]');
    expect('toJSON' in BigInt.prototype).toBe(false);
  });

  test('an object with no prototype can be a field named message, or the message', () => {
    expect(logged('hi', { message: Object.create(null) })).toMatchObject({
      text: 'hi message={}',
      json: { msg: 'hi', message: {} },
    });
    for (const line of Object.values(linesOf(Object.create(null)))) expect(line).not.toContain('\n');
  });

  test.each([
    ['a getter', Object.defineProperty({}, 'x', { get: fail, enumerable: true })],
    ['toJSON', { toJSON: fail }],
    ['a revoked Proxy', revoked()],
    ['a Proxy', new Proxy({}, { ownKeys: fail })],
  ])('%s that throws leaves a placeholder and the other fields', (_, bad) => {
    const { text, json } = logged('x', { ok: 1, bad });
    expect(text).toMatch(/^x ok=1 bad=.*\[unreadable: /);
    expect(json.ok).toBe(1);
    expect(JSON.stringify(json.bad)).toContain('[unreadable: ');
  });

  const cycle = { id: 1 };
  cycle.self = [cycle];
  const shared = { n: 1 };
  class Point {
    x = 1;
  }
  class Money {
    #cents = 250;
    toString() {
      return `$${this.#cents / 100}`;
    }
  }
  class Opaque {}

  test.each([
    ['Headers', new Headers({ 'x-a': '1' }), { 'x-a': '1' }],
    ['a Map', new Map([['a', 1]]), { a: 1 }],
    ['a Map with other keys', new Map([[1, 'a']]), [[1, 'a']]],
    ['a Map of another realm', runInNewContext('new Map([["a", 1]])'), { a: 1 }],
    ['a Set', new Set([1, 'a']), [1, 'a']],
    ['URLSearchParams', new URLSearchParams('a=1&a=2'), [{ a: '1' }, { a: '2' }]],
    ['a URL', new URL('https://example.test/a'), 'https://example.test/a'],
    ['a Date', new Date(0), '1970-01-01T00:00:00.000Z'],
    ['a bad Date', new Date(NaN), 'Invalid Date'],
    ['a RegExp', /a/g, '/a/g'],
    ['a Buffer', Buffer.from('hi'), '[Buffer: 2 bytes 6869]'],
    ['a typed array', Float32Array.of(1.5), [1.5]],
    ['a symbol', Symbol('s'), 'Symbol(s)'],
    ['a function', fail, '[Function: fail]'],
    [
      'a function with an odd name',
      Object.defineProperty(() => {}, 'name', { value: revoked() }),
      '[Function: anonymous]',
    ],
    ['a Promise', Promise.resolve(), '[Promise]'],
    ['NaN', NaN, 'NaN'],
    ['a class instance', new Point(), { x: 1 }],
    ['an instance with only a toString', new Money(), '$2.5'],
    ['an instance with nothing to show', new Opaque(), '[Opaque]'],
    ['toJSON', { toJSON: () => ({ a: 1 }) }, { a: 1 }],
    ['a cycle', cycle, { id: 1, self: ['[Circular]'] }],
    ['a value met twice', [shared, shared], [{ n: 1 }, { n: 1 }]],
    ['a key named __proto__', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  ])('%s shows its content', (_, item, expected) => {
    const { text, json } = logged('x', { item });
    expect(JSON.stringify(json.item)).toBe(JSON.stringify(expected));
    expect(text).toContain(typeof expected === 'string' ? expected : JSON.stringify(expected));
  });

  test('toJSON is asked once, even if it returns a copy of its object', () => {
    const item = {
      a: 1,
      toJSON() {
        return { ...this, a: this.a + 1 };
      },
    };
    expect(logged('x', { item }).json.item.a).toBe(2);
  });

  test('an iterator is not used up', () => {
    const items = [1, 2].values();
    expect(logged('x', { items }).json.items).toBe('[Array Iterator]');
    expect([...items]).toEqual([1, 2]);
  });

  test("%s uses a class's toString, and %o its properties", () => {
    const point = Object.assign(new Money(), { x: 1 });
    expect(logged('%s %o', point, point).text).toBe('$2.5 {"x":1}');
  });
});

describe('TextFormatter', () => {
  const time = new Date(2026, 11, 24, 9, 30, 4, 310).getTime();
  const record = (parts) => makeRecord({ name: 'shop', message: 'looking up', time, ...parts });

  test('a line has the local time, level, logger, message and fields', () => {
    const fields = { id: '7', note: 'two words', empty: '', 'odd key': null };
    expect(new TextFormatter().format(record({ fields }))).toBe(
      '[2026-12-24 09:30:04,310] INFO in shop: looking up id=7 note="two words" empty="" "odd key"=null',
    );
  });

  test('fields with no message follow the name after one space', () => {
    expect(logged({ id: 7 }).text).toBe('id=7');
  });

  test('later lines are indented, and control characters are escaped', () => {
    expect(logged('a\r\n[forged] b\rc\x1b[2J\u202e', { v: 'x\ny' }).text).toBe(
      'a\n  [forged] b\\rc\\u001b[2J\\u202e v="x\\ny"',
    );
  });

  test('colour adds escape codes and nothing else, and the option beats the handler', () => {
    const failed = record({ level: 'error', fields: { id: 7 }, error: new Error('a') });
    const colored = new TextFormatter().format(failed, true);
    expect(colored).toContain('\x1b[31mERROR\x1b[0m');
    expect(colored.replace(/\x1b\[\d+m/g, '')).toBe(new TextFormatter({ color: false }).format(failed, true));
  });

  test('a time that cannot be spelled does not cost the line', () => {
    expect(JSON.parse(new JsonFormatter().format(record({ time: NaN }))).msg).toBe('looking up');
    expect(new TextFormatter().format(record({ time: 1e300 }))).toMatch(/^\[19\d\d-.*looking up$/);
  });
});
