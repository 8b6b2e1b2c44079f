// The same calls go to real pino and to asPino. Each entry of DIFFERENCES is a row in docs/migrating.md.
import { resetLogging } from '@dendrolog/core/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { describe, expect, test } from 'vitest';
import { ourPino, realPino } from './pino-support.js';

const METHODS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
const error = Object.assign(new TypeError('failed'), { code: 'E_FAILED', config: { pin: 1234, url: '/a' } });
const request = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/a' });
const card = () => ({
  card: { number: '4242', brand: 'visa' },
  items: [{ pin: 1 }, { pin: 2, n: 3 }],
  'a-b': 1,
});

class Order {
  id = 7;
  card = { number: '4242' };
}

/** What `use` wrote, and what it returned or whether it threw. */
function outcome(make, use, options) {
  const { log, lines } = make(options);
  try {
    return { result: use(log), lines };
  } catch {
    return { threw: true, lines };
  }
}

const SAME = {
  'each method': (log) => ((log.level = 'trace'), METHODS.forEach((method) => log[method](method))),
  'the default level': (log) => METHODS.forEach((method) => log[method](method)),
  'fields and a message': (log) =>
    log.info({ a: 1, nested: { list: [1, null, 'x'] }, none: undefined }, 'text'),
  'a message in the fields': (log) => log.info({ a: 1, msg: 'text' }),
  'a message in the fields, beside an error': (log) => log.error({ msg: 'refund failed', err: error }),
  'a class instance alone': (log) => log.error(Object.assign(new Order(), { msg: 'paid' })),
  'a class instance': (log) => log.info(new Order(), 'paid'),
  'an instance with toJSON among the fields': (log) =>
    log.info({ at: new Date(0), url: new URL('http://a.test/') }, 'x'),
  'null or undefined for the fields': (log) => (log.info(null, 'a %d', 1), log.info(undefined, 'b')),
  placeholders: (log) => log.info('%s %d %o %O %j 100%%', 'a', 1.5, { b: 1 }, [2], { c: 3 }),
  'placeholders after fields': (log) => log.info({ a: 1 }, '%s and %s', 'one'),
  'an error': (log) => (log.error(error), log.error(error, 'text'), log.error({ err: error, a: 1 })),
  'a request or response first': (log) => {
    const child = log.child(
      {},
      { serializers: { req: ({ url }) => url, res: (res) => 'statusCode' in res } },
    );
    child.info(request, 'request');
    child.info(new ServerResponse(request), 'response');
  },

  children: (log) => log.child({ a: 1 }).child({ b: 2, a: 3 }).info({ b: 4 }, 'text'),
  'a child with null for its options': (log) => log.child({ a: 1 }, null).info('text'),
  'a child with no bindings': (log) => log.child(),
  'a child with options that pino ignores': (log) => log.child({}, { unknown: 1 }).info('text'),
  bindings: (log) => [
    log.bindings(),
    log
      .child({ a: 1 })
      .child({ b: { c: 2 } })
      .bindings(),
  ],
  setBindings: (log) => {
    const before = log.child({ a: 1 });
    log.setBindings({ b: 2 });
    for (const each of [log, before, log.child({ c: 3 })]) each.info('text');
  },
  "a child's level": (log) => {
    const [low, high] = ['debug', 'error'].map((level) => log.child({}, { level }));
    for (const each of [log, low, high, low.child({})]) METHODS.forEach((method) => each[method](each.level));
  },
  "assigning a child's level": (log) => {
    const child = log.child({});
    child.level = 'silent';
    child.fatal('hidden');
    log.info('shown');
    return [log.level, child.level, child.levelVal];
  },
  'a level by number': (log) => ((log.level = 40), [log.level, log.levelVal]),
  'an unknown level': (log) => (log.level = 'loud'),
  'levelVal is read-only': (log) => (log.levelVal = 10),
  isLevelEnabled: (log) =>
    [log, log.child({}, { level: 'trace' }), log.child({}, { level: 'error' })].map((each) =>
      ['trace', 'info', 'fatal', 'unknown'].map((level) => each.isLevelEnabled(level)),
    ),
  levels: (log) => [log.levels, log.levels.values.silent, log.levels.labels[Infinity]],
  'level-change': (log) => {
    const events = [];
    log.on('level-change', (...args) => events.push([...args.slice(0, 4), args[4] === log]));
    log.level = 'debug';
    return events;
  },
  msgPrefix: (log) => {
    const child = log.child({}, { msgPrefix: '[a] ' }).child({}, { msgPrefix: '[b] ' });
    child.info('text %d', 1);
    child.child({}).info({ a: 1 }, 'text');
    child.error(error);
    return [log.msgPrefix, child.msgPrefix];
  },

  serializers: (log) => {
    const parent = log.child(
      { user: { id: 1 } },
      { serializers: { user: ({ id }) => id, a: () => 'parent' } },
    );
    const child = parent.child({}, { serializers: { a: () => 'child', id: () => 'instance' } });
    for (const each of [parent, child]) each.info({ a: 1, user: { id: 2 }, constructor: 3 }, 'text');
    child.info(new Order(), 'text');
    return Object.keys(child[Symbol.for('pino.serializers')]).filter((key) => key !== 'err');
  },
  'an err serializer': (log) => {
    const child = log.child(
      {},
      { serializers: { err: ({ code }) => ({ type: 'Hidden', message: code, stack: 'none' }) } },
    );
    child.error(error);
    child.error({ err: error });
    child.error({ err: error }, 'text');
  },
  'no serializer runs for a disabled call': (log) => {
    let calls = 0;
    log.child({}, { serializers: { a: () => calls++ } }).debug({ a: 1 });
    return calls;
  },

  ...Object.fromEntries(
    ['card.number', 'card', 'card.*', '*.number', 'items[*].pin', 'items[1].pin', '["a-b"]', 'no.such'].map(
      (path) => [
        `redact ${path}`,
        (log) => {
          const fields = card();
          log
            .child({}, { redact: [path] })
            .child({})
            .info(fields, 'text');
          return fields;
        },
      ],
    ),
  ),
  'redact in bindings, instances, errors and placeholders': (log) => {
    const child = log.child(card(), { redact: ['card.number', 'err.config.pin'] });
    child.info('bound');
    child.info(new Order(), 'instance');
    child.error(error);
    child.info('%j', card());
  },
  'redact after a serializer': (log) =>
    log.child({}, { serializers: { a: (pin) => ({ pin }) }, redact: ['a.pin'] }).info({ a: 1 }, 'text'),
  'redact with a censor': (log) => {
    for (const censor of ['***', (value, path) => `${path.join('/')}:${value.length}`])
      log.child({}, { redact: { paths: ['card.number'], censor } }).info(card(), 'text');
  },
  'redact with remove': (log) =>
    log.child({}, { redact: { paths: ['card.number', 'items'], remove: true } }).info(card(), 'text'),
  "a child's redact replaces its parent's": (log) => {
    const parent = log.child({}, { redact: ['card'] });
    for (const redact of [['items'], []]) parent.child({}, { redact }).info(card(), 'text');
  },
  'a bad redact': (log) => log.child({}, { redact: { path: 'a' } }),

  customLevels: (log) => {
    const child = log.child({}, { customLevels: { notice: 35, chatter: 12 } }).child({ a: 1 });
    child.level = 'notice';
    const enabled = ['info', 'notice'].map((level) => child.isLevelEnabled(level));
    child.info('hidden');
    child.chatter('hidden');
    child.warn('shown');
    return [child.level, child.levelVal, child.levels, enabled, typeof log.notice];
  },
  'a custom level with a name in use': (log) => log.child({}, { customLevels: { info: 35 } }),
  'a custom level with a number in use': (log) => log.child({}, { customLevels: { note: 30 } }),

  'a Proxy': (log) => {
    const proxy = new Proxy(log, {});
    proxy.level = 'debug';
    proxy.debug('text');
    proxy.child({ a: 1 }).debug('text');
    return log.level;
  },
  'Object.create': (log) => {
    const derived = Object.create(log.child({ a: 1 }));
    derived.warn = function (text) {
      this.error(`overridden ${text}`);
    };
    derived.child({ b: 2 }).info('text');
    derived.warn('text');
  },
  'flush with no function': (log) => log.flush('now'),
  version: (log) => /^\d+\.\d+\.\d+$/.test(log.version),
};

test.for(Object.entries(SAME))('%s', ([, use]) => {
  const real = outcome(realPino, use);
  expect(real, 'a case must show something').not.toEqual({ lines: [] });
  expect(outcome(ourPino, use)).toEqual(real);
});

test("the options of asPino act as pino's", () => {
  const run = (make) => {
    const seen = [];
    const options = {
      serializers: { a: (value) => value + 1 },
      redact: ['b'],
      msgPrefix: '> ',
      customLevels: { notice: 35 },
      onChild: (child) => seen.push(child.bindings()),
    };
    const use = (log) => (
      log.child({ c: 1 }).child({ d: 2 }).info({ a: 1, b: 2 }, 'text'),
      [seen, log.levels]
    );
    return outcome(make, use, options);
  };
  expect(run(ourPino)).toEqual(run(realPino));
});

test('any chain of children, levels and calls gives the same lines', () => {
  const value = fc.oneof(fc.integer(), fc.boolean(), fc.string({ unit: 'grapheme-ascii', maxLength: 6 }));
  const keyed = (each) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), each, { noNullPrototype: true });
  const fields = keyed(fc.oneof(value, keyed(value)));
  const options = fc.record(
    {
      level: fc.constantFrom(...METHODS),
      msgPrefix: fc.constantFrom('', 'p '),
      redact: fc.subarray(['a', 'b.a', 'c.*', '*.b']),
      serializers: fc.constantFrom({ a: (each) => ({ b: each }) }, { c: String }),
    },
    { requiredKeys: [] },
  );
  const step = fc.tuple(fields, options, fc.constantFrom(...METHODS), fields);
  const sameLines = (steps) => {
    resetLogging();
    const use = (log) =>
      void steps.reduce((parent, [bindings, childOptions, method, merged]) => {
        const child = parent.child({ ...bindings }, { ...childOptions });
        child[method](merged, 'step %d', 1);
        return child;
      }, log);
    expect(outcome(ourPino, use)).toEqual(outcome(realPino, use));
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 5 }), sameLines), { seed: 13, numRuns: 300 });
});

const withCause = new Error('outer', { cause: new Error('inner') });

/** By the first words of its row in the docs: the calls, pino's line and ours. */
const DIFFERENCES = {
  'Arguments that no placeholder takes': [
    (log) => log.info('a', 'b', { c: 1 }),
    { msg: 'a' },
    { msg: 'a b', c: 1 },
  ],
  'No message': [(log) => log.info({ a: 1 }), { a: 1 }, { a: 1, msg: '' }],
  'A message that is no string': [(log) => log.info(5), { msg: 5 }, { msg: '5' }],
  'An object for `%s`': [(log) => log.info('%s', { a: 1 }), { msg: '[object Object]' }, { msg: '{"a":1}' }],
  'An array first': [(log) => log.info(['a'], 'b'), { 0: 'a', msg: 'b' }, { msg: 'b ["a"]' }],
  "A field with the name of one of the line's own": [
    (log) => log.info({ level: 'high' }, 'a'),
    { level: 'high', msg: 'a' },
    { 'fields.level': 'high', msg: 'a' },
  ],
  Secrets: [
    (log) => log.info({ password: 'x' }, 'a'),
    { password: 'x', msg: 'a' },
    { password: '[redacted]', msg: 'a' },
  ],
  'Values that JSON cannot show': [
    (log) => log.info({ map: new Map([['a', 1]]), nan: NaN }, 'a'),
    { map: {}, nan: null, msg: 'a' },
    { map: { a: 1 }, nan: 'NaN', msg: 'a' },
  ],
  "An error's cause": [
    (log) => log.info(withCause),
    { msg: 'outer', err: expect.objectContaining({ message: 'outer: inner' }) },
    {
      msg: 'outer',
      err: expect.objectContaining({
        message: 'outer',
        cause: expect.objectContaining({ message: 'inner' }),
      }),
    },
  ],
  'An error under `error`': [
    (log) => log.info({ error: new Error('b') }, 'a'),
    { error: {}, msg: 'a' },
    { err: expect.objectContaining({ message: 'b' }), msg: 'a' },
  ],
  'An object among the bindings that changes later': [
    (log) => {
      const user = { id: 1 };
      const child = log.child({ user });
      user.id = 2;
      child.info('a');
    },
    { user: { id: 1 }, msg: 'a' },
    { user: { id: 2 }, msg: 'a' },
  ],
  'A custom level': [
    (log) => log.child({}, { customLevels: { notice: 35 } }).notice('a'),
    { level: 35, msg: 'a' },
    { level: 35, levelName: 'NOTICE', msg: 'a' },
  ],
  'A serializer that throws': [
    (log) => log.child({}, { serializers: { a: () => JSON.parse('{') } }).info({ a: 1 }, 'a'),
    undefined,
    { a: expect.stringContaining('[serializer failed: '), msg: 'a' },
  ],
  'An `err` serializer that leaves no `stack`': [
    (log) => log.child({}, { serializers: { err: ({ code }) => code } }).info(error),
    { err: 'E_FAILED', msg: 'failed' },
    { 'fields.err': 'E_FAILED', msg: 'failed' },
  ],
  'A serializer or path for `msg`': [
    (log) => log.child({}, { redact: ['msg'] }).info('a'),
    { msg: '[Redacted]' },
    { msg: 'a' },
  ],
  "A child's `formatters`": [
    (log) => log.child({}, { formatters: { log: () => ({ b: 2 }) } }).info({ a: 1 }, 'a'),
    { b: 2, msg: 'a' },
    { a: 1, msg: 'a' },
  ],
};

describe('what differs', () => {
  const docs = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8');

  test.for(Object.entries(DIFFERENCES))('%s', ([row, [use, real, ours]]) => {
    expect(outcome(realPino, use).lines).toEqual(real === undefined ? [] : [{ level: 30, ...real }]);
    expect(outcome(ourPino, use).lines).toEqual([{ level: 30, ...ours }]);
    expect(docs.includes(`\n| ${row}`), 'it has a row in the docs').toBe(true);
  });
});
