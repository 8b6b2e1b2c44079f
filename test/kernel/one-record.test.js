// Every part gets one record, and what becomes of it does not depend on who has seen it.
import {
  createAppLogger,
  FileHandler,
  getLogger,
  Handler,
  JsonFormatter,
  makeRecord,
  RateLimitFilter,
  shutdown,
  snapshot,
  StreamHandler,
  withTask,
} from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';

const SECRET = 'q7Hk2mZp9Rt4Vx8Lw3Nb';
const MEMBERS = ['name', 'level', 'levelName', 'message', 'time', 'fields', 'error', 'pid', 'site'];

test("a logger's filter, a user's handler and a built-in handler's formatter get the same object", () => {
  const seen = [];
  const log = createAppLogger({ name: 'shop' });
  log.addFilter((record) => seen.push(record));
  log.addHandler(
    new (class extends Handler {
      emit = (record) => seen.push(record);
    })(),
  );
  log.addHandler(
    new StreamHandler({ write() {} }, { formatter: { format: (record) => `${seen.push(record)}` } }),
  );
  log.bind({ a: 1 }).info('paid', { b: 2 });
  expect(seen).toHaveLength(3);
  expect(new Set(seen).size).toBe(1);
  expect(Reflect.ownKeys(seen[0])).toEqual(MEMBERS);
});

test.for([
  ['no filter', []],
  ['a filter that does nothing', [() => true]],
])('a bound name masks the value of a call, with %s', ([, filters]) => {
  const stdout = captureStream('stdout');
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(new StreamHandler(process.stdout, { filters, formatter: new JsonFormatter() }));
  log.bind({ name: 'password' }).info('x', { value: SECRET });
  expect(JSON.parse(stdout.text)).toMatchObject({ name: 'password', value: '[redacted]' });
});

test('a handle method with a second parameter gets the same record as everyone', () => {
  const spreads = [];
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(
    new (class extends ListHandler {
      handle(record, extra) {
        spreads.push({ ...record });
        return super.handle(record, extra);
      }
    })(),
  );
  log.bind({ a: 1 }).info('paid', { b: 2 });
  expect(Object.keys(spreads[0])).toEqual(MEMBERS);
  expect(spreads[0].fields).toEqual({ a: 1, b: 2 });
});

test("a record's kind survives a filter's spread copy, a snapshot and JSON", () => {
  const handler = new ListHandler({ filters: [(record) => ({ ...record, message: 'changed' })] });
  createAppLogger({ name: 'shop' }).addHandler(handler);
  withTask('send', () => {});
  const [record] = handler.records;
  expect(record).toMatchObject({ kind: 'task', message: 'changed' });
  expect(snapshot(record).kind).toBe('task');
  expect(makeRecord(JSON.parse(JSON.stringify(record))).kind).toBe('task');
});

test('one rate limit on two handlers gives each the error, and nothing else', async () => {
  const [first, second] = [new ListHandler(), new ListHandler()];
  dictConfig({
    version: 1,
    filters: { once: { '()': () => new RateLimitFilter({ limit: 1, perMs: 60_000 }) } },
    handlers: {
      first: { '()': () => first, filters: ['once'] },
      second: { '()': () => second, filters: ['once'] },
    },
    root: { handlers: ['first', 'second'] },
  });
  getLogger('shop').error('failed');
  await shutdown();
  expect({ first: first.messages, second: second.messages }).toEqual({
    first: ['failed'],
    second: ['failed'],
  });
});

test.skipIf(!existsSync('/dev/full'))(
  'a record that a handler passes to another logger, whose file is full, is on stderr once',
  () => {
    const stderr = captureStream();
    const audit = getLogger('audit');
    audit.propagate = false;
    audit.addHandler(new FileHandler('/dev/full'));
    const log = createAppLogger({ name: 'shop' });
    log.addHandler(
      new (class extends Handler {
        emit = (record) => audit.handle(record);
      })(),
    );
    log.addHandler(new StreamHandler());
    log.info('paid');
    expect(stderr.count('ENOSPC')).toBe(1);
    expect(stderr.count('paid')).toBe(1);
  },
);

test('a filter that throws gets its notice after 1,000 other notices', () => {
  const stderr = captureStream();
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(new ListHandler());
  for (let i = 0; i < 1000; i++) log.log(`loud${i}`, 'x');
  expect(stderr.count('is not a level')).toBe(1000);
  log.addFilter(function broken() {
    throw new Error('no');
  });
  log.info('one');
  log.info('two');
  expect(stderr.count('The filter broken failed')).toBe(1);
});
