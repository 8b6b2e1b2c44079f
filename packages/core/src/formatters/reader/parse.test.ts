// The foreign lines have the keys that each logger's own documentation and source give.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JsonFormatter, makeRecord, TextFormatter } from '../../index.js';
import { parseJsonRecord, parseObject, readJsonLine, toEpochMs, type GivenKeys } from './index.js';

const T0 = Date.UTC(2026, 0, 2, 3, 4, 5, 678);
const ISO = new Date(T0).toISOString();
const read = (data: object | string, keys?: GivenKeys) => {
  const json = typeof data === 'string' ? data : JSON.stringify(data);
  return readJsonLine(parseObject(json)!, json, { keys })?.record;
};
const TRACEBACK = `Traceback (most recent call last):
  File "shop.py", line 4, in pay
KeyError: 'k'

The above exception was the direct cause of the following exception:

Traceback (most recent call last):
  File "shop.py", line 6, in pay
    raise Declined("no funds") from e
shop.Declined: no funds`;
const JAVA_STACK = 'shop.Declined: no funds\n\tat shop.Till.pay(Till.java:6)';
const frames = [{ filename: 'shop.py', lineno: 6, name: 'pay' }];

describe("other loggers' lines", () => {
  const python = { name: 'shop.db', message: 'failed', id: 7 };
  const structlog = { id: 7, event: 'failed', level: 'error', logger: 'shop.db' };
  const ecs = { '@timestamp': ISO, 'log.level': 'ERROR', message: 'failed', id: 7 };

  test.each<[string, object]>([
    ['python-json-logger', { levelname: 'ERROR', ...python, exc_info: TRACEBACK, timestamp: ISO }],
    [
      'the same with numbers',
      { created: T0 / 1000, levelno: 40, ...python, exc_info: TRACEBACK.split('\n') },
    ],
    ['the same renamed', { timestamp: ISO, level: 'ERROR', ...python, exc_info: TRACEBACK }],
    ['structlog', { ...structlog, timestamp: ISO.replace('Z', '000Z'), exception: TRACEBACK }],
    [
      "structlog's dict_tracebacks",
      {
        ...structlog,
        timestamp: T0 / 1000,
        exception: [
          { exc_type: 'shop.Declined', exc_value: 'no funds', is_cause: false, frames },
          { exc_type: 'KeyError', exc_value: "'k'", is_cause: true, frames },
        ],
      },
    ],
    [
      'ECS with dotted keys',
      {
        ...ecs,
        'ecs.version': '1.2.0',
        'log.logger': 'shop.db',
        'error.type': 'shop.Declined',
        'error.message': 'no funds',
        'error.stack_trace': JAVA_STACK,
      },
    ],
    [
      'ECS with objects',
      { ...ecs, ecs: { version: '1.6.0' }, log: { logger: 'shop.db' }, error: { stack_trace: TRACEBACK } },
    ],
    [
      'logback',
      {
        '@timestamp': ISO,
        message: 'failed',
        logger_name: 'shop.db',
        level: 'ERROR',
        stack_trace: JAVA_STACK,
        id: 7,
      },
    ],
  ])('%s', (_, line) => {
    const { fields, error, ...record } = read(line)!;
    expect(record).toMatchObject({ time: T0, level: 40, name: 'shop.db', message: 'failed' });
    expect(fields).toEqual({ id: 7 });
    expect(error).toMatchObject({
      name: 'shop.Declined',
      message: 'no funds',
      stack: expect.stringContaining('pay'),
    });
  });

  test("python-json-logger's asctime is local time", () => {
    const line = { asctime: '2026-01-02 03:04:05,678', levelname: 'INFO', message: 'hi' };
    expect(read(line)!.time).toBe(new Date(2026, 0, 2, 3, 4, 5, 678).getTime());
  });

  test('zap', () => {
    const line = { level: 'dpanic', ts: T0 / 1000, logger: 'shop', caller: 'shop/pay.go:6', msg: 'failed' };
    const stacktrace = 'main.pay\n\t/app/pay.go:6';
    const { fields, ...record } = read({ ...line, error: 'no funds', stacktrace })!;
    expect(record).toMatchObject({
      time: T0,
      level: 50,
      levelName: 'DPANIC',
      name: 'shop',
      message: 'failed',
    });
    expect(record.error).toMatchObject({ message: 'no funds', stack: stacktrace });
    expect(fields).toEqual({ caller: 'shop/pay.go:6' });
    expect(read({ ...line, ts: '2026-01-02T04:04:05.678+0100' })!.time).toBe(T0);
  });

  test.each<[object, object]>([
    [
      { level: 'info', message: 'hi', name: 'Ada', time: 12, timestamp: ISO },
      { name: 'Ada', time: 12 },
    ],
    [{ level: 30, time: T0, message: 'mine', msg: 'hi' }, { message: 'mine' }],
    [{ status: 'error', event: 'hi', level: 'info', timestamp: ISO }, { status: 'error' }],
  ])('in %j, a field is not taken for a part', (line, fields) => {
    expect(read(line)).toMatchObject({ time: T0, level: 20, name: 'root', message: 'hi', fields });
  });

  test.each([
    { status: 'error', message: 'Not found' },
    { time: ISO, status: '500' },
    { name: 'a', event: 'b' },
  ])('%j is no record', (line) => expect(read(line)).toBeUndefined());

  test('a log server takes no line without a level, which it could not route', () => {
    const line = { event: 'hi', timestamp: ISO };
    expect(read(line)).toMatchObject({ level: 0, message: 'hi' });
    expect(parseJsonRecord(JSON.stringify(line))).toBeUndefined();
  });
});

describe('our own lines with other keys', () => {
  const text = new TextFormatter();
  const fields = { status: 502, severity: 'low', requestId: 'r1' };
  const record = makeRecord({
    name: 'shop',
    time: T0,
    level: 'error',
    message: 'hi',
    fields,
    error: new RangeError('far'),
  });

  test.each([
    { msg: 'message', time: 'timestamp', level: 'status' },
    { time: 'ts', err: 'error' },
    { level: 'severity' },
    { time: '@timestamp', logger: 'name' },
  ])('%j needs no option', (rename) => {
    expect(text.format(read(new JsonFormatter({ rename }).format(record))!)).toBe(text.format(record));
  });

  test.each([undefined, 'pino', 'logstash'] as const)('any keys of the preset %s can be named', (preset) => {
    const rename = { time: 'T', level: 'L', logger: 'N', msg: 'M', err: 'E' };
    const line = new JsonFormatter({ preset, rename }).format(record);
    expect(read(line)).toBeUndefined();
    expect(read(line, rename)).toMatchObject({ time: T0, level: 40, name: 'shop', message: 'hi', fields });
    expect(read(line, rename)!.error).toMatchObject({ name: 'RangeError', message: 'far' });
  });

  test('a named key may lead into an object', () => {
    const record = read({ meta: { at: ISO, host: 'a' }, text: 'hi' }, { time: 'meta.at', msg: 'text' })!;
    expect([record.time, record.fields]).toEqual([T0, { meta: { host: 'a' } }]);
  });
});

test.each<[string | undefined, string, string, object]>([
  [
    'access',
    'web',
    '- GET /a 200 1.5ms',
    { method: 'GET', url: '/a', status: 200, durationMs: 1.5, bytes: 0 },
  ],
  ['access', 'http.access', 'changed by a filter', { method: 'GET', url: '/a', durationMs: 1.5 }],
  [undefined, 'shop', 'fetched in 2ms', { method: 'GET', url: '/a', status: 200, durationMs: 2, bytes: 1 }],
  ['route-error', 'shop', 'Exception on /a [GET]', { requestId: 'r1' }],
  ['task', 'shop', 'Task mail failed', { task: 'mail', durationMs: 1 }],
])('the kind %s is guessed for %s: %s', (kind, logger, msg, fields) => {
  expect(read({ time: ISO, level: 'INFO', logger, msg, ...fields })!.kind).toBe(kind);
});

test('a time in UTC is read as Date reads it, and one that does not exist is none', () => {
  const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => toEpochMs(date.toISOString()) === date.getTime()),
    { seed: 1 },
  );
  expect(['2026-02-30T00:00:00.000Z', '2026-01-01T25:00:00.000Z'].map(toEpochMs)).toEqual([NaN, NaN]);
});

test.each<[string, object | string, object]>([
  [
    'a nested log.level',
    { '@timestamp': ISO, log: { level: 'error', logger: 'a' }, message: 'm' },
    { name: 'a' },
  ],
  [
    "winston's colours",
    { level: '\x1b[31merror\x1b[39m', message: 'm', timestamp: ISO },
    { levelName: 'ERROR' },
  ],
  ["slog's offset", { time: ISO, level: 'ERROR+2', msg: 'm' }, { levelName: 'ERROR+2' }],
  [
    "Python's NaN",
    '{"levelname": "ERROR", "message": "m", "ratio": NaN, "ends": [-Infinity, Infinity]}',
    { fields: { ratio: 'NaN', ends: ['-Infinity', 'Infinity'] } },
  ],
])('a line with %s is an error', (_, line, more) => {
  expect(read(line)).toMatchObject({ level: 40, message: 'm', ...more });
});
