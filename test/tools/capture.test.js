import { basicConfig, createAppLogger, getLogger, withContext, withoutLogging } from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { buildDescription } from '@dendrolog/core/inspect';
import { captureLogs, resetLogging } from '@dendrolog/core/testing';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { REPOSITORY } from '../support/files.js';
import { runNode } from '../support/processes.js';

const messages = ({ records }) => records.map((record) => record.message);
let stderr;
beforeEach(() => void (stderr = captureStream()));

test('a capture gets each logged record once, and the line still goes where it would have', () => {
  const shop = createAppLogger({ name: 'shop' });
  const logs = captureLogs();
  shop.debug('below the level');
  shop.info('on the console');
  shop.addHandler(new ListHandler());
  getLogger().addHandler(new ListHandler());
  shop.info('two handlers');
  logs.stop();
  shop.info('too late');
  expect(messages(logs)).toEqual(['on the console', 'two handlers']);
  expect(stderr.lines).toEqual([expect.stringContaining('on the console')]);
});

test.for([
  ['an app with a level of its own', () => createAppLogger({ name: 'shop', level: 'info' })],
  ['basicConfig', () => basicConfig({ level: 'error', force: true })],
  ['a config', () => dictConfig({ version: 1, root: { level: 'ERROR', handlers: [] } })],
  ['LOG_LEVEL=silent', () => (vi.stubEnv('LOG_LEVEL', 'silent'), createAppLogger({ name: 'shop' }))],
  ['propagate = false', () => (getLogger('shop').propagate = false)],
])('%s hides nothing, before the capture or after it', ([, setUp]) => {
  for (const logger of [undefined, 'shop']) {
    for (const captureFirst of [true, false]) {
      resetLogging();
      if (!captureFirst) setUp();
      const logs = captureLogs({ logger, level: 'debug' });
      if (captureFirst) setUp();
      getLogger('shop.db').trace('too fine');
      getLogger('shop.db').debug('wanted');
      expect(messages(logs)).toEqual(['wanted']);
    }
  }
});

test('a capture does not make basicConfig think that the root is set up', () => {
  captureLogs();
  basicConfig();
  expect(getLogger().handlers).toHaveLength(1);
});

test('only the named logger and its descendants are captured', () => {
  const logs = captureLogs({ logger: getLogger('shop') });
  for (const name of ['shop', 'shop.db', 'shopping', '']) getLogger(name).error(name);
  expect(messages(logs)).toEqual(['shop', 'shop.db']);
});

test('what is silenced on purpose or filtered out stays out', () => {
  const logs = captureLogs({ level: 'debug' });
  getLogger('noisy').setLevel('error');
  getLogger('off').disabled = true;
  getLogger('picky').setLevel('info');
  getLogger('picky').addFilter((record) => record.message === 'yes');
  getLogger('noisy.part').warning('no');
  getLogger('off').error('no');
  withoutLogging(() => getLogger().error('no'));
  for (const level of ['debug', 'info'])
    for (const word of ['yes', 'no']) getLogger('picky').log(level, word);
  expect(messages(logs)).toEqual(['yes', 'yes']);
});

test.for([
  [0, 1],
  [1, 0],
])('nested captures restore the tree when capture %i stops first', (order) => {
  const shop = createAppLogger({ name: 'shop' });
  const before = buildDescription();
  const captures = ['debug', 'trace'].map((level) => captureLogs({ logger: 'shop', level }));
  expect(shop.isEnabledFor('trace')).toBe(true);
  shop.trace('fine');
  captures[order[0]].stop();
  expect(shop.isEnabledFor('debug')).toBe(true);
  shop.debug('after one stop');
  captures[order[1]][Symbol.dispose]();
  expect(buildDescription()).toBe(before);
  expect(captures.map(messages)).toEqual(
    order[0] === 0 ? [[], ['fine', 'after one stop']] : [['after one stop'], ['fine']],
  );
});

test('a level that was set during the capture outlives it', () => {
  const logs = captureLogs({ logger: 'shop', level: 'debug' });
  const shop = createAppLogger({ name: 'shop', level: 'error' });
  logs.stop();
  expect(shop.level).toBe(40);
});

test('values are kept as they were at the call, with their types', () => {
  const logs = captureLogs();
  const make = () => ({
    cart: { items: [1] },
    at: new Date(5),
    big: 7n,
    tags: new Set(['a']),
    by: new Map([['k', {}]]),
    password: 'fake',
  });
  const fields = make();
  const loop = {};
  loop.self = loop;
  const error = new RangeError('no');
  getLogger().error(error, 'failed', fields, { loop });
  fields.cart.items.push(2);
  fields.at.setTime(6);
  fields.tags.clear();
  fields.by.get('k').x = 1;
  const [record] = logs.records;
  expect(record.fields).toEqual({ ...make(), loop });
  expect(record.error).toBe(error);
  expect(Object.keys(record).sort()).toEqual([
    'error',
    'fields',
    'level',
    'levelName',
    'message',
    'name',
    'pid',
    'site',
    'time',
  ]);
});

test('forRequest picks the records of one request', () => {
  const logs = captureLogs();
  for (const requestId of ['a', 'b']) withContext({ requestId }, () => getLogger().error(requestId));
  expect(logs.forRequest('b')).toMatchObject([{ message: 'b' }]);
});

test('bad options are refused by name', () => {
  expect(() => captureLogs({ loger: 'shop' })).toThrow('Did you mean "logger"?');
  expect(() => captureLogs({ level: 'inof' })).toThrow('captureLogs: level');
});

test.for(['supertest.js', 'fastify-inject.js'])('the example %s passes', async (name) => {
  const { code, stdout } = await runNode(['--test-reporter=tap', join(REPOSITORY, 'examples/testing', name)]);
  expect(stdout).toContain('# pass 2');
  expect(code).toBe(0);
});

test('a capture that misses lines because resetLogging has undone their app says so', () => {
  const stderr = captureStream();
  const log = createAppLogger({ name: 'shared-app' });
  resetLogging();
  const logs = captureLogs();
  log.getChild('db').info('missed');
  logs.stop();
  expect(stderr.lines).toEqual([expect.stringContaining('resetLogging() has undone the app shared-app')]);
});

test.for([
  ['LOG_LEVEL=error', () => (vi.stubEnv('LOG_LEVEL', 'error'), {})],
  ["level: 'silent'", () => ({ level: 'silent' })],
  ["levels: 'silent'", () => ({ levels: 'silent' })],
])('a capture that stays empty under %s says so, and its advice works', ([, options]) => {
  const log = createAppLogger({ name: 'shop', ...options() });
  const capture = (given) => {
    const logs = captureLogs(given);
    log.info('signed in');
    logs.stop();
    return messages(logs);
  };
  expect(capture({ level: 'level' in options() ? 'debug' : undefined })).toEqual([]);
  expect(stderr.lines).toEqual([expect.stringContaining("captureLogs({ logger: 'shop', level: 'info' })")]);
  expect(capture({ logger: 'shop', level: 'info' })).toEqual(['signed in']);
});

test('a capture that stays empty under a level that the test chose says nothing', () => {
  const log = createAppLogger({ name: 'shop', level: 'error', levels: 'shop.noisy=silent' });
  const logs = captureLogs();
  log.info('not wanted');
  log.getChild('noisy').error('not wanted');
  logs.stop();
  expect(stderr.lines).toEqual([]);
});
