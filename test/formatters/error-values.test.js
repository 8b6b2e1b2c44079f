import { expect, test } from 'vitest';
import { runScript } from '../support/processes.js';
import { logged } from './formatters.js';

const withToJson = (toJSON) =>
  Object.assign(new RangeError('e', { cause: new Error('why') }), { body: 'left out', toJSON });

test('an error shows what its toJSON returns, beside its type, message, stack and cause', () => {
  const error = withToJson(() => ({ status: 402, message: 'other', token: 'abc' }));
  const { json, text, all } = logged('x', { inner: [error] }, error);
  const { stack } = error;
  const cause = expect.objectContaining({ message: 'why' });
  expect(json.err).toEqual({
    type: 'RangeError',
    message: 'e',
    stack,
    cause,
    status: 402,
    token: '[redacted]',
  });
  expect(json.inner).toEqual([json.err]);
  expect(text).toContain('status=402 token=[redacted]');
  expect(all).not.toContain('left out');
});

test.each([
  ['returns text', () => 'short', { value: 'short' }],
  ['returns nothing', () => {}, {}],
  ['throws', () => JSON.parse('{'), { toJSON: expect.stringContaining('[unreadable: ') }],
])('an error whose toJSON %s still shows no own property', (_, toJSON, expected) => {
  const { json, all } = logged(withToJson(toJSON));
  expect(json.err).toMatchObject({ message: 'e', ...expected });
  expect(all).not.toContain('left out');
});

test("a code that is a getter of the error's class is shown", () => {
  class LedgerError extends Error {
    get code() {
      return 'E_LEDGER';
    }
  }
  const { json, text } = logged(new LedgerError('offline'));
  expect(json.err.code).toBe('E_LEDGER');
  expect(text).toContain('code=E_LEDGER');
});

const script = (value) => `
  import { getLogger, JsonFormatter, StreamHandler, TextFormatter } from '@dendrolog/core';
  const log = getLogger('shop');
  for (const formatter of [new JsonFormatter(), new TextFormatter()])
    log.addHandler(new StreamHandler(process.stdout, { formatter }));
  const fail = async () => { throw new Error('offline'); };
  const getter = (object, key) => Object.defineProperty(object, key, { get: fail, enumerable: true });
  for (let i = 0; i < 3; i++) log.error('x', ${value});
  setImmediate(() => console.log('alive'));`;

test.each([
  ['toJSON', '{ order: { toJSON: fail } }'],
  ['toJSON of an error', "Object.assign(new Error('e'), { toJSON: fail })"],
  ['getter of a field', "getter({}, 'total')"],
  ['getter of a secret', "{ user: getter({}, 'token') }"],
  ['getter of a list', "{ items: getter([], '0') }"],
  ['getter of an error', "getter(new Error('e'), 'cause')"],
])('an async %s that rejects gives one notice, and the process lives', async (_, value) => {
  const { code, stdout, stderr } = await runScript(script(value));
  expect({ code, last: stdout.split('\n').at(-2) }).toEqual({ code: 0, last: 'alive' });
  expect(stderr.match(/returned a promise, which rejected: offline/g)).toHaveLength(1);
});

test("a promise that is only logged stays the app's to handle", async () => {
  const { code, stderr } = await runScript(script('{ job: { result: fail() } }'));
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('Error: offline') });
});
