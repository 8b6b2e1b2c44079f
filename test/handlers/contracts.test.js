import {
  basicConfig,
  createAppLogger,
  DeferredFlush,
  FileHandler,
  getLogger,
  Handler,
  JsonFormatter,
  makeRecord,
  MemoryHandler,
  recordSize,
  sanitize,
  shutdown,
  snapshot,
  StreamHandler,
  withContext,
} from '@dendrolog/core';
import { buildDescription, diagnose, explain } from '@dendrolog/core/inspect';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TeeHandler } from '../../examples/extending/tee-handler.js';
import { captureStream, ListHandler } from '../support/capture.js';
import { tempDir } from '../support/files.js';

const MEMBERS = ['name', 'level', 'levelName', 'message', 'time', 'fields', 'error', 'pid', 'site'];
const sink = () => new PassThrough().resume();

describe("the record that a user's code gets", () => {
  const override = (Base, method, see, ...args) =>
    new (class extends Base {
      [method](record, ...rest) {
        see(record);
        return super[method](record, ...rest);
      }
    })(...args);
  const PLACES = {
    "a logger's filter": (log, see) => log.addFilter(see),
    "a handler's filter": (log, see) => log.addHandler(new StreamHandler(sink(), { filters: [see] })),
    'a formatter': (log, see) => log.addHandler(new StreamHandler(sink(), { formatter: { format: see } })),
    "a built-in formatter's subclass": (log, see) =>
      log.addHandler(new StreamHandler(sink(), { formatter: override(JsonFormatter, 'format', see) })),
    emit: (log, see) => log.addHandler(override(StreamHandler, 'emit', see, sink())),
    format: (log, see) => log.addHandler(override(StreamHandler, 'format', see, sink())),
    handle: (log, see) => log.addHandler(override(StreamHandler, 'handle', see, sink())),
    "a MemoryHandler's target": (log, see) =>
      log.addHandler(new MemoryHandler({ capacity: 1, target: override(ListHandler, 'emit', see) })),
  };

  test.for(Object.keys(PLACES))('in %s spreads to exactly the members of LogRecord', (place) => {
    const copies = [];
    const log = createAppLogger({ name: 'shop' });
    PLACES[place](log, (record) => (copies.push({ ...record }), ''));
    withContext({ a: 1 }, () => log.bind({ b: 2 }).info('m', { c: 3 }));
    expect(copies.map((copy) => Reflect.ownKeys(copy))).toEqual([MEMBERS]);
    expect(copies[0].fields).toEqual({ a: 1, b: 2, c: 3 });
  });

  test('is still the same record as a spread copy or a snapshot, so a failure shows it once', () => {
    const stderr = captureStream();
    const log = createAppLogger({ name: 'shop' });
    const failing = new (class extends Handler {
      emit(record) {
        this.handleError(new Error('full'), snapshot(record));
      }
    })({ filters: [(record) => ({ ...record, message: `${record.message}!` })] });
    log.addHandler(failing);
    log.addHandler(new StreamHandler());
    log.info('once');
    expect(stderr.count('once')).toBe(1);
  });
});

test('the library reads no undeclared member of a handler or a filter', async () => {
  captureStream();
  const read = new Set();
  const spy = (target) =>
    new Proxy(target, {
      get: (_, key) => (read.add(key), target[key]),
      has: (_, key) => (read.add(key), key in target),
    });
  const filter = spy({ filter: () => true, decide: () => false });
  const noop = () => {};
  const handler = spy({
    level: 0,
    filters: [filter],
    handle: () => true,
    flush: noop,
    close: noop,
    describe: () => 'Own',
  });
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(handler);
  log.addFilter(filter);
  log.info('m');
  expect(explain('shop', 'info').handlers).toHaveLength(1);
  diagnose();
  buildDescription();
  await shutdown();
  const types = readFileSync(new URL('../../packages/core/src/kernel/types.ts', import.meta.url), 'utf8');
  const declared = types
    .match(/interface (?:HandlerLike|HandlerConventions|FilterObject) \{[^]*?\n\}/g)
    .join('');
  const names = [...read].filter((key) => typeof key === 'string' && key !== 'constructor');
  expect(names).toContain('forwardsTo');
  expect(names.filter((name) => !new RegExp(`^  (readonly )?${name}[?(:]`, 'm').test(declared))).toEqual([]);
});

test('forwardsTo shows the handlers behind one to shutdown, the tree, explain and diagnose', async () => {
  const path = join(tempDir(), 'app.log');
  const own = Object.assign(new ListHandler({ level: 'error', name: 'own' }), { flush: vi.fn() });
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(new TeeHandler([new FileHandler(path), own]));
  log.addHandler(new FileHandler(path));
  expect(buildDescription()).toMatch(/Handler TeeHandler\n.* {2}Handler File/);
  expect(explain('shop', 'info').reason).toMatch(/"own".* takes only ERROR and above/);
  expect(diagnose().map(({ code }) => code)).toEqual(['duplicate-output']);
  await shutdown();
  expect(own.flush).toHaveBeenCalledOnce();
});

test('a handler with replacesDefault: false leaves the console as it was', () => {
  const stderr = captureStream();
  const alerts = Object.assign(new ListHandler(), { replacesDefault: false });
  getLogger().addHandler(alerts);
  getLogger('library').warning('to the last resort');
  createAppLogger({ name: 'shop' }).info('to the default handler');
  basicConfig({ format: 'basic %(message)s' });
  getLogger('shop').info('to the root');
  expect(stderr.lines).toEqual([
    'to the last resort',
    expect.stringContaining('default handler'),
    'basic to the root',
  ]);
  expect(alerts.records).toHaveLength(3);
});

test('sanitize gives plain, masked data, as the JSON formatter shows it', () => {
  const value = {
    password: 'x',
    url: 'https://u:secret@host/',
    big: 1n,
    when: new Date(0),
    set: new Set([1]),
  };
  value.self = value;
  const shown = JSON.parse(new JsonFormatter().format(makeRecord({ fields: { value } }))).value;
  expect(sanitize(value)).toEqual(shown);
  expect(shown).toMatchObject({ password: '[redacted]', big: '1', self: '[Circular]' });
  expect([sanitize(undefined), sanitize('token=abc123')]).toEqual([undefined, 'token=[redacted]']);
});

test('a snapshot masks all, unless it is to keep primitives, and its size follows its content', () => {
  const error = new RangeError('outer', { cause: new Error('inner') });
  const record = makeRecord({
    message: 'token=abc123',
    error,
    fields: { token: 'a', big: 1n, user: { token: 'b' } },
  });
  const masked = { token: '[redacted]' };
  expect(snapshot(record)).toMatchObject({
    message: 'token=[redacted]',
    fields: { ...masked, big: '1', user: masked },
  });
  expect(snapshot(record, { keepPrimitives: true }).fields).toEqual({ token: 'a', big: 1n, user: masked });
  expect(snapshot(record).error).not.toBe(error);
  expect(snapshot(record).error).toMatchObject({
    name: 'RangeError',
    stack: error.stack,
    cause: { message: 'inner' },
  });
  const large = snapshot(makeRecord({ fields: { list: ['x'.repeat(50_000)] } }));
  expect(recordSize(large)).toBeCloseTo(50_000, -3);
});

test('a MemoryHandler flushes at maxBytes', () => {
  const target = new ListHandler();
  const memory = new MemoryHandler({ target, maxBytes: 25_000 });
  const counts = [1, 2, 3].map(
    () => (memory.handle(makeRecord({ message: 'x'.repeat(10_000) })), target.records.length),
  );
  expect(counts).toEqual([0, 0, 3]);
});

test('a flush that was scheduled under fake timers runs after they are gone, once', async () => {
  const flush = vi.fn();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  new DeferredFlush(flush).schedule(1);
  vi.useRealTimers();
  await vi.waitFor(() => expect(flush).toHaveBeenCalled());
  await shutdown();
  expect(flush).toHaveBeenCalledOnce();
});

test('where an async handleError or formatter rejects, the record goes to stderr', async () => {
  const stderr = captureStream();
  const reject = () => Promise.reject(new Error('later'));
  const handler = new StreamHandler(sink(), { formatter: { format: reject } });
  createAppLogger({ name: 'shop' }).addHandler(Object.assign(handler, { handleError: reject }));
  getLogger('shop').info('unwritten');
  await vi.waitFor(() =>
    expect(['unwritten', 'its formatter returned a promise'].map(stderr.count)).toEqual([1, 1]),
  );
});
