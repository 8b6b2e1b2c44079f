import { addLevelName, JsonFormatter, makeRecord, TextFormatter } from '../../index.js';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { access, base, failed } from '../../../../../test/support/sample-records.js';
import { parseJsonRecord } from './parse.js';

// The tests' workspace has pino; this package does not.
const pino = createRequire(new URL('../../../../../test/', import.meta.url))('pino');
const PRESETS = ['pino', 'ecs', 'logstash', 'gcp'];
const RUNS = { seed: 20261224, numRuns: 300 };

const lineOf = (preset, parts) => new JsonFormatter({ preset }).format(makeRecord({ ...base, ...parts }));

describe('reading a line back', () => {
  const text = new TextFormatter();
  const clashing = Object.fromEntries(
    'level time msg message logger name severity log.level @timestamp err error url stack_trace fields.level trace.id'
      .split(' ')
      .map((key) => [key, 'mine']),
  );

  describe.each([undefined, ...PRESETS])('preset %s', (preset) => {
    test.each([
      ['an error', failed],
      ['a bare error', { error: new Error('a') }],
      ['an error with an own type', { error: Object.assign(new Error('a'), { type: 't' }) }],
      ['a thrown string', { error: 'oops' }],
      ['errors in fields', { fields: { all: [new AggregateError([new Error('a')])] } }],
      ['an access record', access],
      ['fields named like any keys', { fields: clashing }],
      ['TRACE', { level: 'trace' }],
      ['a level with no name', { level: 25 }],
    ])('%s formats as it did', (_, parts) => {
      const record = makeRecord({ ...base, ...parts });
      const read = parseJsonRecord(lineOf(preset, parts));
      expect(text.format(read)).toBe(text.format(record));
      expect(read.level).toBe(record.level);
      expect(Object.keys(read.fields).sort()).toEqual(Object.keys(record.fields).sort());
    });

    test('a level of the user keeps its name and number', () => {
      addLevelName(35, 'AUDIT');
      expect(parseJsonRecord(lineOf(preset, { level: 35 }))).toMatchObject({ level: 35, levelName: 'AUDIT' });
    });
  });

  test.each([
    ['by default', {}],
    ['with ISO times', { timestamp: pino.stdTimeFunctions.isoTime }],
    ['with labels', { formatters: { level: (level) => ({ level }) } }],
  ])('what pino writes %s is read', (_, options) => {
    const lines = [];
    const logger = pino(options, { write: (line) => lines.push(line) });
    logger.warn({ id: 7, err: new RangeError('far') }, 'hi');
    logger.fatal({ id: 8 });
    const [first, second] = lines.map(parseJsonRecord);
    expect(text.format(first)).toMatch(/WARNING in root: hi id=7\n {2}RangeError: far\n +at /);
    expect(second).toMatchObject({ level: 50, message: '', pid: process.pid, fields: { id: 8 } });
  });

  test('a BOM and a CR do no harm', () => {
    expect(parseJsonRecord(`\ufeff${lineOf()}\r`).message).toBe('hi');
  });

  test.each([
    '',
    'text',
    '{',
    '{}',
    '[]',
    'null',
    '{"level":3}',
    '{"level":"high","msg":"a"}',
    '{"message":"a"}',
  ])('%j is no record', (line) => expect(parseJsonRecord(line)).toBeUndefined());

  test('no key reaches a prototype', () => {
    const hostile = '"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}';
    const record = parseJsonRecord(
      `{"level":30,"msg":"a",${hostile},"err":{"type":"E","message":"m","stack":"s",${hostile}}}`,
    );
    for (const object of [{}, record, record.fields, record.error]) expect(object.polluted).toBeUndefined();
    expect(Object.keys(record.fields)).toEqual(['__proto__', 'constructor']);
  });

  test.each(['1e300', '"soon"', 'null', '{}'])('a time of %s gives one that can be printed', (time) => {
    const before = Date.now();
    expect(parseJsonRecord(`{"level":30,"msg":"a","time":${time}}`).time).toBeGreaterThanOrEqual(before);
  });
});

describe('trace ids', () => {
  const fields = { traceId: '4bf92f3577b34da6a3ce929d0e0e4736', spanId: '00f067aa0ba902b7' };

  test.each([undefined, ...PRESETS])('the preset %s reads them back once', (preset) => {
    expect(parseJsonRecord(lineOf(preset, { fields })).fields).toEqual(fields);
  });

  test.each([
    ['pino', 'span_id'],
    ['ecs', 'span.id'],
    ['gcp', 'logging.googleapis.com/spanId'],
  ])("%s leaves a record's own %s as it is", (preset, key) => {
    const line = lineOf(preset, { fields: { ...fields, [key]: 'mine' } });
    expect(line.split(`"${key}"`)).toHaveLength(2);
    expect(JSON.parse(line)).toMatchObject({ [key]: 'mine', spanId: fields.spanId });
    expect(parseJsonRecord(line).fields).toEqual({ ...fields, [key]: 'mine' });
  });
});

test('whatever is read as a record can be printed', () => {
  const formatter = new TextFormatter();
  const names =
    `time level logger msg name pid err error message severity levelName @timestamp log.level level_value
    httpRequest stack_trace`.split(/\s+/);
  const item = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(30, 1e300, -1, 'info', 'silent'));
  const start = fc.constantFrom(
    { level: 30, msg: '' },
    { 'log.level': 'x', message: '' },
    { severity: 'x', message: '' },
    { '@timestamp': '', level: 'x', message: '' },
  );
  let read = 0;
  const holds = (first, rest) => {
    const record = parseJsonRecord(JSON.stringify({ ...first, ...rest }));
    if (record === undefined) return;
    read++;
    expect(formatter.format(makeRecord(record))).toMatch(/^\[\d{4}-\d\d-\d\d [\d:,]{12}] /);
  };
  fc.assert(fc.property(start, fc.dictionary(fc.constantFrom(...names), item, { maxKeys: 4 }), holds), RUNS);
  expect(read).toBeGreaterThan(RUNS.numRuns / 2);
});

test.each([undefined, ...PRESETS])('any line of the preset %s can be read back', (preset) => {
  const holds = (message, fields) => {
    const line = lineOf(preset, { level: 'error', message, fields });
    expect(parseJsonRecord(line)).toMatchObject({ name: 'shop', level: 40 });
  };
  const key = fc.oneof(fc.string(), fc.constantFrom('level', 'msg', 'message', 'severity', 'log.level', 'v'));
  fc.assert(
    fc.property(
      fc.string({ unit: 'binary' }),
      fc.dictionary(key, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 4 }),
      holds,
    ),
    RUNS,
  );
});
