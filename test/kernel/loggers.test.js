import * as core from '@dendrolog/core';
import { addLevelName, disable, getLevelName, getLogger, makeRecord, NOTSET } from '@dendrolog/core';
import { resetLogging } from '@dendrolog/core/testing';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runScript } from '../support/processes.js';

function listen(name = '') {
  const handler = new ListHandler();
  getLogger(name).addHandler(handler);
  getLogger(name).setLevel('trace');
  return handler;
}

test('a name always gives the same logger, and three spellings give the root', () => {
  expect(getLogger('a.b')).toBe(getLogger('a').getChild('b'));
  expect(new Set([getLogger(), getLogger(''), getLogger('root')]).size).toBe(1);
  expect(getLogger().getChild('a')).toBe(getLogger('a'));
  expect(() => getLogger(7)).toThrow('getLogger: the name must be a string, import.meta or module, not 7.');
});

test('the parent is the nearest ancestor that exists, also one made later', () => {
  const leaf = getLogger('x.y.z');
  expect([leaf.parent, getLogger().parent]).toEqual([getLogger(), null]);
  const middle = getLogger('x');
  expect(leaf.parent).toBe(middle);
});

test('each method logs at its level, also when it is passed around on its own', () => {
  const handler = listen();
  const { trace, debug, info, warning, warn, error, exception, critical, fatal, log } = getLogger('a');
  for (const method of [trace, debug, info, warning, warn, error, exception, critical, fatal]) method('m');
  log('Warn', 'm');
  expect(handler.records.map((record) => record.level)).toEqual([5, 10, 20, 30, 30, 40, 40, 50, 50, 30]);
});

test.for([
  ['INFO', 20],
  ['info', 20],
  [' Warn ', 30],
  ['15', 15],
  [25, 25],
])('the level %j is %i', ([given, level]) => {
  getLogger('a').level = given;
  expect(getLogger('a').getEffectiveLevel()).toBe(level);
});

test.for(['silent', 'OFF', Infinity])('the level %s is above every level', (level) => {
  const handler = listen();
  getLogger('a').setLevel(level);
  getLogger('a.b').log(1_000_000, 'm');
  getLogger().log('silent', 'm');
  expect(handler.records).toEqual([]);
});

test.for(['inof', '', -1, 1.5, null, undefined, {}])(
  'the level %j is refused, with the list of levels',
  (level) => {
    expect(() => getLogger('a').setLevel(level)).toThrow(
      /^a.setLevel: .* is not a level.*TRACE, DEBUG, INFO, WARNING/,
    );
  },
);

test('log() with an unknown level loses no line and does not throw', () => {
  const [handler, stderr] = [listen(), captureStream()];
  for (let i = 0; i < 2; i++) getLogger().log('inof', 'm');
  expect(handler.records.map((record) => record.levelName)).toEqual(['WARNING', 'WARNING']);
  expect(stderr.lines).toEqual([expect.stringContaining('"inof" is not a level')]);
});

test('log() with no level, as console.log is called, keeps its first argument and says so once', () => {
  const [handler, stderr] = [listen(), captureStream()];
  getLogger().log('started');
  getLogger().log('user %d left', 7);
  getLogger().log({ id: 7 }, 'paid');
  expect(handler.records.map(({ message, fields }) => [message, fields])).toEqual([
    ['started', {}],
    ['user 7 left', {}],
    ['paid', { id: 7 }],
  ]);
  expect(stderr.lines).toEqual([expect.stringContaining('takes a level first')]);
});

test('a named level works wherever a level does', () => {
  const handler = listen();
  expect(getLevelName(25)).toBe('Level 25');
  addLevelName(25, 'NOTICE');
  getLogger().log('notice', 'm');
  expect([handler.records[0].levelName, getLevelName(25), getLevelName('notice')]).toEqual([
    'NOTICE',
    'NOTICE',
    25,
  ]);
});

test('disable() silences everything up to CRITICAL, until it is undone', () => {
  const handler = listen();
  disable();
  getLogger().critical('no');
  disable(NOTSET);
  getLogger().info('yes');
  expect(handler.messages).toEqual(['yes']);
});

test('handlers and filters are read-only, and what is no handler or filter is refused', () => {
  const logger = getLogger('a');
  expect(() => logger.handlers.push(new ListHandler())).toThrow(TypeError);
  expect(() => (logger.filters = [])).toThrow(TypeError);
  expect(() => logger.addHandler(process.stdout)).toThrow(
    'a.addHandler: a handler must be an instance of a class that extends Handler',
  );
  expect(() => logger.addFilter('a.b')).toThrow('a.addFilter: a filter must be a function of the record');
  expect(() => (logger.propagate = 'no')).toThrow('a.propagate must be true or false, not "no".');
});

test('bind gives a view of the same logger; the call beats bound fields, and those the context', () => {
  const handler = listen();
  const fields = { b: 'bound', c: 'bound' };
  const view = getLogger('a').bind(fields).bind({ d: 1 });
  fields.b = 'changed later';
  view.setLevel('error');
  core.withContext({ a: 'context', b: 'context' }, () => view.getChild('b').error('m', { c: 'call' }));
  getLogger('a').error('m');
  expect(getLogger('a').level).toBe(40);
  expect(handler.records.map((record) => record.fields)).toEqual([
    { a: 'context', b: 'bound', c: 'call', d: 1 },
    {},
  ]);
});

test('makeRecord fills in what is missing, and logger.handle sends it on', () => {
  const handler = listen();
  getLogger('a').setLevel('error');
  getLogger('a').handle(makeRecord({ name: 'b', level: 'debug', message: 'm', time: 5 }));
  expect(JSON.parse(JSON.stringify(handler.records))).toEqual([
    { name: 'b', level: 10, levelName: 'DEBUG', message: 'm', time: 5, fields: {}, pid: process.pid },
  ]);
  expect(makeRecord()).toMatchObject({ name: 'root', levelName: 'INFO', message: '' });
});

test('the call site is captured only when a formatter on the route asks for it', function whereAmI() {
  const handler = listen();
  getLogger('a').info('without');
  handler.setFormatter({ needsSite: true, format: () => '' });
  getLogger('a').info('with');
  expect(handler.records.map((record) => record.site)).toEqual([
    undefined,
    { file: import.meta.filename, line: expect.any(Number), function: 'whereAmI' },
  ]);
});

test('after resetLogging, the tree is as at import, and a held logger still works', () => {
  const stderr = captureStream();
  const logger = core.createAppLogger({ name: 'shop', level: 'debug' });
  logger.disabled = true;
  listen();
  resetLogging();
  logger.info('under the threshold');
  logger.warning('bare');
  expect([logger.level, logger.handlers, getLogger().level, getLogger('shop')]).toEqual([0, [], 30, logger]);
  expect(stderr.lines).toEqual(['bare']);
});

describe('getLogger(import.meta)', () => {
  test.for([
    ['src/db/pool.ts', 'shop.db.pool'],
    ['dist/src/db/index.mjs', 'shop.db'],
    ['lib/index.js', 'shop'],
    ['build.js', 'shop.build'],
    ['routes/lib/a b.js', 'shop.routes.lib.a b'],
    ['node_modules/left-pad/lib/pad.js', 'left-pad.pad'],
  ])('%s is %s', ([file, name]) => {
    const folder = tempDir({
      'package.json': '\uFEFF{ "name": "@acme/shop" }',
      'dist/package.json': '{ "type": "module" }',
      'node_modules/left-pad/package.json': '{ "name": "left-pad" }',
    });
    expect(getLogger({ url: pathToFileURL(join(folder, file)).href }).name).toBe(name);
    expect(getLogger({ filename: join(folder, file) }).name).toBe(name);
  });

  test('app stands in for a missing package or file name', () => {
    expect(getLogger({ filename: join(tempDir(), 'pool.js') }).name).toBe('app.pool');
    expect(getLogger({}).name).toBe('app');
  });
});

test('two copies of the package share one tree, context, redaction and default handler', async () => {
  const copy = tempDir({ 'package.json': '{ "type": "module" }' });
  cpSync(join(REPOSITORY, 'packages/core/dist'), copy, { recursive: true });
  const { stderr, stdout } = await runScript(`
    import * as a from '@dendrolog/core';
    import * as b from '${pathToFileURL(join(copy, 'index.js'))}';
    a.createAppLogger({ name: 'shop' });
    b.createAppLogger({ name: 'shop' });
    b.setRedaction({ keys: ['pin'] });
    b.withContext({ job: 1 }, () => a.getLogger('shop.db').info('shared', { pin: 'p1' }));
    a.getLogger().addHandler(new b.StreamHandler(process.stdout, { formatter: new b.JsonFormatter() }));
    a.currentLogger.bind({ n: 2 }).info('mixed');
    console.log(a.Handler !== b.Handler, a.defaultHandler === b.defaultHandler, a.getLogger('x') === b.getLogger('x'));`);
  expect(stderr).toMatch(/^\[.*] INFO in shop.db: shared job=1 pin=\[redacted]\n$/);
  expect(stdout).toMatch(/^{.*"logger":"shop","msg":"mixed","n":2}\ntrue true true\n$/);
});

test('importing the main entry loads no network code and has no effect on the process', async () => {
  const { stdout } = await runScript(`
    const census = () => JSON.stringify([process.eventNames().map((name) => process.listenerCount(name)), Object.keys(globalThis)]);
    await import('node:os');
    const [before, loaded] = [census(), new Set(process.moduleLoadList)];
    await import('@dendrolog/core');
    const heavy = process.moduleLoadList.filter((name) => !loaded.has(name) && / (net|tls|http|dgram|zlib|tty)$/.test(name));
    console.log(census() === before, heavy);`);
  expect(stdout).toBe('true []\n');
});
