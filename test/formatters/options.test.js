// The formatters' options, and what each preset's target asks of a line.
import {
  getLogger,
  JsonFormatter,
  makeRecord,
  setRedaction,
  StreamHandler,
  TextFormatter,
} from '@dendrolog/core';
import { hostname } from 'node:os';
import { describe, expect, test } from 'vitest';
import { PRESETS } from './formatters.js';

const ISO = '2026-12-24T09:30:04.310Z';
const record = (parts) =>
  makeRecord({ name: 'shop', message: 'hi', time: Date.parse(ISO), pid: 42, ...parts });
const lineOf = (options, parts) => new JsonFormatter(options).format(record(parts));
const dataOf = (options, parts) => JSON.parse(lineOf(options, parts));

describe('rename', () => {
  const rename = { time: 'ts', level: 'lvl', logger: 'src', msg: 'text', err: 'fault' };

  test('the parts get the new keys, a field gives way to them, and the old keys are free', () => {
    expect(dataOf({ rename }, { fields: { text: 1, msg: 2 }, error: new Error('e') })).toEqual({
      ts: ISO,
      lvl: 'INFO',
      src: 'shop',
      text: 'hi',
      'fields.text': 1,
      msg: 2,
      fault: expect.objectContaining({ message: 'e' }),
    });
  });

  test.each(PRESETS)('it applies to the preset %s', (preset) => {
    const parts = { error: new Error('e', { cause: 'c' }) };
    const data = dataOf({ preset, rename }, parts);
    expect(Object.keys(data)).toEqual(expect.arrayContaining(Object.values(rename)));
    expect(Object.values(data)).toEqual(Object.values(dataOf({ preset }, parts)));
  });

  test('two parts may swap keys, and a key is escaped', () => {
    const data = dataOf({ rename: { msg: 'logger', logger: 'msg', time: '"' } });
    expect(data).toEqual({ '"': ISO, level: 'INFO', logger: 'hi', msg: 'shop' });
  });
});

test.each([
  [{ rename: { message: 'm' } }, 'rename: unknown option "message"'],
  [{ rename: { msg: '' } }, 'rename.msg must be the name of a key'],
  [{ rename: { msg: 'level' } }, 'rename.msg must be a key that the line has no other use for, not "level"'],
  [{ rename: { msg: 'pid' }, include: ['pid'] }, 'no other use for'],
  [{ fields: 'shop' }, 'fields must be an object'],
  [{ include: ['host'] }, "include must be an array with any of 'pid', 'hostname', 'site'"],
])('%j is refused', (options, problem) => expect(() => new JsonFormatter(options)).toThrow(problem));

test("constant fields are masked, and give way to a record's own", () => {
  const fields = { service: 'shop', region: 'eu', apiKey: 'made-up', level: 1, pin: 1234 };
  const formatter = new JsonFormatter({ fields });
  setRedaction({ keys: ['pin'] });
  expect(formatter.format(record({ fields: { region: 'us' } }))).toBe(
    `{"time":"${ISO}","level":"INFO","logger":"shop","msg":"hi","service":"shop","apiKey":"[redacted]","fields.level":1,"pin":"[redacted]","region":"us"}`,
  );
});

describe('include', () => {
  const include = ['pid', 'hostname', 'site'];
  const site = { file: '/srv/pay.js', line: 12, function: 'charge' };

  test.each([
    [undefined, { pid: 42, hostname: hostname(), site }],
    ['pino', { site }],
    [
      'ecs',
      {
        'host.hostname': hostname(),
        'log.origin.file.name': 'pay.js',
        'log.origin.file.line': 12,
        'log.origin.function': 'charge',
      },
    ],
    [
      'logstash',
      {
        pid: 42,
        hostname: hostname(),
        caller_file_name: site.file,
        caller_line_number: 12,
        caller_method_name: 'charge',
      },
    ],
    [
      'gcp',
      { pid: 42, hostname: hostname(), 'logging.googleapis.com/sourceLocation': { ...site, line: '12' } },
    ],
  ])("the preset %s uses its target's names", (preset, added) => {
    expect(lineOf({ preset, include }, { site })).toBe(JSON.stringify({ ...dataOf({ preset }), ...added }));
  });

  test('a field gives way to it, and a record with no site gets none', () => {
    const data = dataOf({ include }, { fields: { pid: 7 } });
    expect([data.pid, data['fields.pid'], 'site' in data]).toEqual([42, 7, false]);
  });

  test('a real call has its site captured, and only for a formatter that shows it', () => {
    const lines = [];
    for (const formatter of [new TextFormatter({ include }), new JsonFormatter({ include })])
      getLogger('shop').addHandler(new StreamHandler({ write: (line) => lines.push(line) }, { formatter }));
    getLogger('shop').warning('hi', { id: 7 });
    const { file, line } = JSON.parse(lines[1]).site;
    expect(file).toBe(import.meta.filename);
    expect(lines[0]).toContain(`hi id=7 pid=${process.pid} hostname=${hostname()} site=${file}:${line}\n`);
    expect([new TextFormatter().needsSite, new JsonFormatter({ include: ['pid'] }).needsSite]).toEqual([
      false,
      false,
    ]);
  });
});

describe('gcp', () => {
  const many = (length, item) => Array.from({ length }, item);

  test.each([
    ['a long message', { message: 'word '.repeat(100_000) }],
    ['wide characters', { fields: { a: '語'.repeat(90_000) } }],
    [
      'many small values',
      { fields: { rows: many(9000, (_, id) => ({ id, name: 'a name of some length', ok: true })) } },
    ],
    ['many fields', { fields: Object.fromEntries(many(9000, (_, i) => [`語${'語'.repeat(20)}${i}`, i])) }],
    ['a large error', { error: new Error('word '.repeat(100_000)) }],
  ])("%s is cut to fit Cloud Logging's 256 KB", (_, parts) => {
    const line = lineOf({ preset: 'gcp' }, parts);
    expect(Buffer.byteLength(line)).toBeLessThanOrEqual(250_000);
    expect(line.includes('[cut: ')).toBe(true);
    expect(JSON.parse(line).severity).toBe('INFO');
  });

  test('a record that fits is whole', () => {
    const message = 'word '.repeat(48_000);
    expect(dataOf({ preset: 'gcp' }, { message }).message === message).toBe(true);
  });
});

test("ecs has an error's code as text, also from a getter of its class", () => {
  class Declined extends Error {
    get code() {
      return 51;
    }
  }
  expect(dataOf({ preset: 'ecs' }, { error: new Declined() }).error.code).toBe('51');
});

describe("a client's text in an access record", () => {
  const fields = { method: 'GET', url: '/a', status: 200, durationMs: 2, bytes: 0, remoteAddress: '::1' };

  test("gcp's remoteIp is only ever an address", () => {
    const forged = { ...fields, remoteAddress: 'unknown' };
    const data = dataOf({ preset: 'gcp' }, { kind: 'access', fields: forged });
    expect([data.httpRequest.remoteIp, data.remoteAddress]).toEqual([undefined, 'unknown']);
  });
});
