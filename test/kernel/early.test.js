import {
  basicConfig,
  createAppLogger,
  getLogger,
  NullHandler,
  RateLimitFilter,
  shutdown,
  StreamHandler,
  withContext,
  withoutLogging,
} from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { diagnose, explain } from '@dendrolog/core/inspect';
import { resetLogging } from '@dendrolog/core/testing';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import fc from 'fast-check';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { runScript } from '../support/processes.js';

const tick = () => new Promise((resolve) => setImmediate(resolve));
const LOST = 'records from before set-up were lost';

function setUp(options) {
  const handler = new ListHandler();
  createAppLogger({ name: 'shop', ...options }).addHandler(handler);
  return handler;
}

test('records from before set-up arrive first, with their own time, values and context', async () => {
  const order = { state: 'new' };
  withContext({ job: 1 }, () => getLogger('shop.config').info('loaded', { order }));
  getLogger('shop.config').debug('too fine');
  const loggedBy = Date.now();
  order.state = 'changed';
  await new Promise((resolve) => setTimeout(resolve, 5));
  const handler = setUp();
  expect(handler.records).toEqual([]);
  getLogger('shop').info('started');
  expect(handler.messages).toEqual(['loaded', 'started']);
  expect(handler.records[0].fields).toEqual({ job: 1, order: { state: 'new' } });
  expect(handler.records[0].time).toBeLessThanOrEqual(loggedBy);
});

test.for([
  ['the end of the tick', tick],
  ['shutdown', () => void shutdown()],
])('with no later record, they arrive at %s', async ([, end]) => {
  getLogger('shop').info('early');
  const handler = setUp();
  const waiting = end();
  if (waiting !== undefined) await waiting;
  expect(handler.messages).toEqual(['early']);
});

test('a config is a set-up too', async () => {
  const stderr = captureStream();
  getLogger('db').debug('early');
  const handlers = { console: { class: 'logging.StreamHandler' } };
  dictConfig({ version: 1, handlers, root: { level: 'DEBUG', handlers: ['console'] } });
  await tick();
  expect(stderr.lines).toEqual(['early']);
});

test.for(['', 'process.exit()'])('in production both kinds are JSON, once (%j)', async (end) => {
  const source = `
    import { createAppLogger, getLogger } from '@dendrolog/core';
    getLogger('shop.config').info('loaded');
    getLogger('shop.config').warning('no cache');
    createAppLogger({ name: 'shop' });
    ${end}`;
  const { stderr } = await runScript(source, { env: { NODE_ENV: 'production' } });
  const lines = stderr.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).msg)).toEqual(['no cache', 'loaded']);
});

test('a WARNING is on stderr at once, and later reaches only the other handlers', async () => {
  const [stderr, stdout] = [captureStream(), captureStream('stdout')];
  getLogger('shop').warning('early');
  expect(stderr.lines).toEqual(['early']);
  const handler = setUp();
  getLogger().addHandler(new StreamHandler(process.stdout));
  await tick();
  expect([stderr.lines, stdout.lines, handler.messages]).toEqual([['early'], [], ['early']]);
});

test('what is levelled, silenced, filtered or written already is not kept', async () => {
  captureStream();
  const own = new ListHandler();
  getLogger('shop.levelled').setLevel('error');
  getLogger('shop.levelled').info('below its level');
  getLogger('shop.levelled').setLevel('info');
  withoutLogging(() => getLogger('shop').info('silenced'));
  getLogger('shop.filtered').addFilter(() => false);
  getLogger('shop.filtered').error('filtered');
  getLogger('shop.own').addHandler(own);
  getLogger('shop.own').error('written');
  expect(getLogger('shop').isEnabledFor('info')).toBe(false);
  const handler = setUp();
  await tick();
  expect([handler.messages, own.messages]).toEqual([[], ['written']]);
});

test("a library's record is kept past its NullHandler, and passes its rate limit only once", async () => {
  getLogger('shop.library').addHandler(new NullHandler());
  getLogger('shop.library').addFilter(new RateLimitFilter({ limit: 1, perMs: 60_000 }));
  getLogger('shop.library').warning('early');
  const handler = setUp();
  await tick();
  expect(handler.messages).toEqual(['early']);
});

describe('the bounds', () => {
  test.for([
    ['1,000 records', 1500, 'x', 1000],
    ['1 MiB', 20, 'x'.repeat(100_000), 10],
  ])('past %s, set-up says once that records were lost', async ([, count, message, kept]) => {
    const stderr = captureStream();
    for (let i = 0; i < count; i++) getLogger('shop').info(message);
    const handler = setUp();
    await tick();
    setUp();
    await tick();
    expect({ kept: handler.records.length, notices: stderr.count(LOST) }).toEqual({ kept, notices: 1 });
  });

  test.for([
    ['debug', 0],
    ['info', 1],
  ])('after a flood of DEBUG records, one lost %s record gives %i notices', async ([level, notices]) => {
    const stderr = captureStream();
    for (let i = 0; i < 1500; i++) getLogger('shop').debug('flood');
    getLogger('shop').log(level, 'last');
    setUp();
    await tick();
    expect(stderr.count(LOST)).toBe(notices);
  });

  test('after 30 seconds nothing is kept', async () => {
    const stderr = captureStream();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    getLogger('shop').info('early');
    vi.advanceTimersByTime(30_001);
    const handler = setUp();
    await tick();
    expect({ kept: handler.messages, notices: stderr.count(LOST) }).toEqual({ kept: [], notices: 1 });
  });

  test('past them, and after set-up, a disabled call reads none of its arguments', () => {
    let reads = 0;
    const value = new (class {
      toString() {
        return String(++reads);
      }
    })();
    captureStream();
    for (let i = 0; i < 1100; i++) getLogger('shop').debug('%s', value);
    setUp();
    getLogger('shop').debug('%s', value);
    expect(reads).toBe(1001);
  });

  test('resetLogging drops what was kept, and starts again', async () => {
    getLogger('shop').info('dropped');
    setUp();
    resetLogging();
    getLogger('shop').info('kept');
    const handler = setUp();
    await tick();
    expect(handler.messages).toEqual(['kept']);
  });
});

test('wherever logging calls fall among the set-up steps, the console shows each line once', async () => {
  const [stderr, stdout] = [captureStream(), captureStream('stdout')];
  const STEPS = {
    app: () => createAppLogger({ name: 'shop' }),
    adapter: () => setupLogging(express(), { name: 'shop' }),
    basicConfig: () => basicConfig({ level: 'info' }),
    console: () => getLogger().addHandler(new StreamHandler(process.stdout, { level: 'error' })),
    level: () => getLogger('shop.db').setLevel('debug'),
    library: () => getLogger('shop.db').addHandler(new NullHandler({ level: 'critical' })),
  };
  const call = fc.record({ name: fc.constantFrom('shop', 'shop.db'), level: fc.constantFrom(20, 30, 40) });
  // Whether basicConfig adds a handler depends on the order by design, as in Python.
  const someSteps = fc
    .subarray(Object.keys(STEPS))
    .filter((some) => !some.includes('basicConfig') || !some.includes('console'));
  const order = fc
    .tuple(someSteps, fc.array(call, { minLength: 1, maxLength: 8 }))
    .map(([steps, calls]) => [...new Set(['app', ...steps]), ...calls.map((each, id) => ({ ...each, id }))])
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
  const property = fc.asyncProperty(order, async (steps) => {
    resetLogging();
    stderr.text = stdout.text = '';
    for (const step of steps) {
      if (typeof step === 'string') STEPS[step]();
      else getLogger(step.name).log(step.level, `<${step.id}>`);
    }
    await tick();
    const calls = steps.filter((step) => typeof step !== 'string');
    expect(calls.map(({ id }) => stderr.count(`<${id}>`) + stdout.count(`<${id}>`))).toEqual(
      calls.map(() => 1),
    );
  });
  await fc.assert(property, { seed: 13, numRuns: 400 });
});

describe('a logger outside the app', () => {
  test('is a finding that names the fix, for the highest one alone', () => {
    getLogger('db.pool');
    getLogger('db');
    createAppLogger({ name: 'shop' });
    expect(diagnose()).toEqual([
      { code: 'outside-app', logger: 'db', message: expect.stringContaining("getLogger('shop.db')") },
    ]);
    expect(explain('db', 'info').reason).toContain("getLogger('shop.db')");
  });

  test('is none if it has a level, or a package made it', () => {
    const folder = join(tempDir(), 'node_modules');
    mkdirSync(folder);
    writeFileSync(join(folder, 'library.cjs'), 'module.exports = (getLogger) => getLogger("library").name;');
    createRequire(import.meta.url)(join(folder, 'library.cjs'))(getLogger);
    getLogger('db').setLevel('info');
    createAppLogger({ name: 'shop' });
    expect(diagnose()).toEqual([]);
  });
});
