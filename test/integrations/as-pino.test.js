// What asPino does beyond being like pino.
import { currentLogger, createAppLogger, getLevelName, getLogger, withLevel } from '@dendrolog/core';
import { asPino } from '@dendrolog/core/pino';
import { expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { ourPino } from './pino-support.js';

function shop(options) {
  const [logger, handler] = [createAppLogger({ name: 'shop' }), new ListHandler()];
  logger.addHandler(handler);
  return { log: asPino(logger, options), logger, handler };
}

test("it and its children follow the logger's level, and assigning its own sets that", () => {
  const { log, logger, handler } = shop();
  const child = log.child({});
  logger.setLevel('error');
  child.info('hidden');
  expect([log.level, child.level]).toEqual(['error', 'error']);
  log.level = 'info';
  withLevel('debug', () => child.debug('lifted'));
  expect(logger.level).toBe(20);
  expect(handler.messages).toEqual(['lifted']);
});

test('it keeps the fields that are bound to the logger, and follows currentLogger', () => {
  const log = asPino(currentLogger.bind({ a: 1 }));
  const { handler } = shop();
  log.child({ b: 2 }).info('text');
  expect(handler.records).toMatchObject([{ name: 'shop', fields: { a: 1, b: 2 } }]);
});

test('a redacted error is still the error of the record, and the original is untouched', () => {
  const { log, handler } = shop({ redact: ['err.pin'] });
  const error = Object.assign(new RangeError('failed'), { pin: 1234 });
  log.error(error);
  expect(handler.records[0].error).toBeInstanceOf(Error);
  expect(handler.records[0].error).toMatchObject({
    name: 'RangeError',
    pin: '[Redacted]',
    stack: error.stack,
  });
  expect(error.pin).toBe(1234);
});

test('redact and serializers reach fields that come after the message', () => {
  const { log, lines } = ourPino({ redact: ['card.number'], serializers: { user: ({ id }) => id } });
  log.info('paid', { card: { number: '4242' }, user: { id: 7 } });
  expect(lines).toEqual([{ level: 30, msg: 'paid', card: { number: '[Redacted]' }, user: 7 }]);
});

test('a serializer or censor that rejects hides its value, and ends nothing', async () => {
  const fail = async () => Promise.reject(new Error('no'));
  const { log, lines } = ourPino({ serializers: { a: fail }, redact: { paths: ['b'], censor: fail } });
  log.info({ a: 'private', b: 'private' }, 'text');
  await new Promise(setImmediate);
  expect(lines).toMatchObject([{ a: '[serializer failed: it returned a promise]', b: '[Redacted]' }]);
});

test('a call never throws, whatever comes first', () => {
  const { log, handler } = shop({ redact: ['a'], serializers: { a: String } });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  log.info(proxy, 'revoked');
  log.info(
    {
      get a() {
        throw new Error('no');
      },
    },
    'getter',
  );
  expect(handler.messages).toEqual([expect.stringContaining('revoked'), 'getter']);
});

test('a custom level does not rename one of ours', () => {
  const { log, handler } = shop({ customLevels: { critical: 55 } });
  log.critical('text');
  expect(log.customLevels).toEqual({ critical: 55 });
  expect(getLevelName('critical')).toBe(50);
  expect(handler.records).toMatchObject([{ level: 45 }]);
});

test('skip sees each call, enabled or not, and drops those that it chooses', () => {
  const seen = [];
  const { log, handler } = shop({ skip: ([text]) => (seen.push(text), text === 'noise') });
  for (const text of ['noise', 'news']) log.child({}).info(text);
  log.trace('disabled');
  expect({ seen, written: handler.messages }).toEqual({
    seen: ['noise', 'news', 'disabled'],
    written: ['news'],
  });
});

test("flush calls back once the handlers' flushes have ended", async () => {
  const { log, handler } = shop();
  let flushed = false;
  handler.flush = async () => void (await new Promise(setImmediate), (flushed = true));
  await new Promise((resolve) => log.child({}).flush(resolve));
  expect(flushed).toBe(true);
});

test("a record's site is the caller's line", () => {
  const { log, handler } = shop({ customLevels: { notice: 35 } });
  handler.setFormatter({ needsSite: true, format: () => '' });
  log.child({}).info('a');
  log.notice('b');
  expect(handler.records.map(({ site }) => site.file)).toEqual(Array(2).fill(import.meta.filename));
});

test('bad arguments are named', () => {
  expect(() => asPino(console)).toThrow("asPino: the logger must be one of ours, such as getLogger('shop')");
  expect(() => asPino(getLogger(), { serialisers: {} })).toThrow('Did you mean "serializers"?');
  expect(() => asPino(getLogger(), { redact: ['a..b'] })).toThrow('redact: each path must be a path');
  expect(() => asPino(getLogger(), { customLevels: { note: 30 } })).toThrow('clashes with the level "info"');
});

test('redact applies to what is written, also where a bound object gains the secret later', () => {
  const handler = new ListHandler();
  getLogger('shop').addHandler(handler);
  const session = {};
  const child = asPino(getLogger('shop'), { redact: ['session.ssn'] }).child({ session });
  const grandchild = child.child({}, { redact: ['other'] });
  session.ssn = '078-05-1120';
  child.error('one');
  grandchild.error('two');
  expect(handler.records.map(({ fields }) => fields.session.ssn)).toEqual(['[Redacted]', '[Redacted]']);
});

test("a child's formatters get one notice", () => {
  const stderr = captureStream();
  for (let i = 0; i < 2; i++)
    asPino(getLogger('shop')).child({}, { formatters: { log: (fields) => fields } });
  expect(stderr.lines).toEqual([expect.stringContaining('formatters are ignored')]);
});
