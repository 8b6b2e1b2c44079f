// `pretty` over several files and other programs' lines: merging, filters, prefixes and following.
import {
  getLogger,
  JsonFormatter,
  makeRecord,
  RotatingFileHandler,
  shutdown,
  TextFormatter,
} from '@dendrolog/core';
import bunyan from 'bunyan';
import fc from 'fast-check';
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import pino from 'pino';
import { describe, expect, test, vi } from 'vitest';
import winston from 'winston';
import { tempDir } from '../support/files.js';
import { COMMAND, runNode, start } from '../support/processes.js';
import { dendrolog } from './command.js';

const T0 = Date.UTC(2026, 0, 2, 3, 4, 5);
const formatter = new JsonFormatter();
const record = (message, ms = 0, fields = {}, parts = {}) =>
  makeRecord({ name: 'shop', message, time: T0 + ms, fields, ...parts });
const json = (...args) => `${formatter.format(record(...args))}\n`;
const text = (...args) => `${new TextFormatter().format(record(...args))}\n`;
const pretty = (args, options) => dendrolog(['pretty', ...args], options);
const linesOf = (output) => output.split('\n').slice(0, -1);
/** Each record's message, and each other line. */
const messages = (output) => linesOf(output).map((line) => /in shop: (\S+)/.exec(line)?.[1] ?? line);

describe('merging', () => {
  test('files are merged by time, and text stays with the record before it', async () => {
    const cwd = tempDir({
      web: `starting\n${json('b', 2)}after b\n${json('d', 4)}`,
      'jobs.gz': gzipSync(json('a', 1) + json('c', 3) + json('e', 5)),
    });
    const { stdout } = await pretty(['web', 'jobs.gz'], { cwd });
    expect(messages(stdout)).toEqual(['a', 'starting', 'b', 'after b', 'c', 'd', 'e']);
  });

  test('a file that is named twice, as by `app.log app.log*`, is read once', async () => {
    const cwd = tempDir({ 'app.log': json('b', 1), 'app.log.1': json('a') });
    const { stdout } = await pretty(['app.log', './app.log', 'app.log.1'], { cwd });
    expect(messages(stdout)).toEqual(['a', 'b']);
  });

  test('within one millisecond, an older backup comes first', async () => {
    const order = [
      'app.log.10.gz',
      'app.log.2',
      'app.log.1',
      'app.log',
      'db.log.2026-01-01',
      'db.log.2026-01-02.gz',
      'db.log',
    ];
    const cwd = tempDir(
      Object.fromEntries(
        order.map((name) => [name, name.endsWith('.gz') ? gzipSync(json(name)) : json(name)]),
      ),
    );
    expect(messages((await pretty(order.toSorted(), { cwd })).stdout)).toEqual(order);
  });

  test("a request's held lines, written late, are shown at their own time", async () => {
    const own = { requestId: 'r1' };
    const others = Array.from({ length: 3000 }, (_, i) => json('other', 3 + i, { requestId: 'r2' })).join('');
    const cwd = tempDir({
      log: json('second', 2, own) + others + json('held', 1, own) + json('failed', 4000, own),
    });
    expect(messages((await pretty(['log', '--request', 'r1'], { cwd })).stdout)).toEqual([
      'held',
      'second',
      'failed',
    ]);
  });

  test('a hundred files, together far larger than the heap, come out whole and in order', async () => {
    const COUNT = 60_000;
    const files = Array.from({ length: 100 }, () => []);
    // Uneven, so that some files run far ahead of others.
    const choices = fc.sample(fc.nat(99), { numRuns: COUNT, seed: 17 });
    choices.forEach((file, i) =>
      files[i < COUNT / 2 ? file : file >> 3].push(json(String(i), i, { note: 'n'.repeat(800) })),
    );
    const named = files.map((lines, i) =>
      i % 2 ? [`${i}.gz`, gzipSync(lines.join(''))] : [`${i}`, lines.join('')],
    );
    const args = ['--max-old-space-size=32', COMMAND, 'pretty', ...named.map(([name]) => name)];
    const { code, stdout, stderr } = await runNode(args, { cwd: tempDir(Object.fromEntries(named)) });
    expect(stderr).toBe('');
    const shown = messages(stdout);
    expect({
      code,
      count: shown.length,
      firstWrong: shown.findIndex((message, i) => message !== String(i)),
    }).toEqual({ code: 0, count: COUNT, firstWrong: -1 });
  });

  test('a gzip file that was cut short gives what it has, and an error', async () => {
    const whole = gzipSync(Array.from({ length: 2000 }, (_, i) => json(`m${i}`, i)).join(''));
    const cwd = tempDir({ 'a.gz': whole.subarray(0, -100), b: json('last', 9000) });
    const { code, stdout, stderr } = await pretty(['a.gz', 'b'], { cwd });
    expect([code, messages(stdout)[0], messages(stdout).at(-1)]).toEqual([1, 'm0', 'last']);
    expect(stderr).toContain('cannot read a.gz: unexpected end of file');
  });

  test('a pipe that stays open does not hold up the files', async () => {
    const running = start(process.execPath, [COMMAND, 'pretty', 'old', '-'], {
      cwd: tempDir({ old: json('old') }),
    });
    await vi.waitFor(() => expect(messages(running.stdout)).toEqual(['old']), 30_000);
    running.child.stdin.end(json('new', 1));
    expect(messages((await running.done).stdout)).toEqual(['old', 'new']);
  });
});

describe('filters', () => {
  test('--since and --until include their ends, and other lines pass', async () => {
    const input = `${[0, 1000, 2000, 3000].map((ms) => json(`at${ms}`, ms)).join('')}text\n`;
    const args = ['--since', '2026-01-02T03:04:06Z', '--until', '2026-01-02 04:04:07,000'];
    const { stdout } = await pretty(args, { input, env: { TZ: 'Europe/Berlin' } });
    expect(messages(stdout)).toEqual(['at1000', 'at2000', 'text']);
  });

  test.each([
    [['--where', 'status'], '--where: "status" has no operator'],
    [['--where', '=5'], 'has no key before ='],
    [['--where', 'status>high'], 'needs a number after >'],
    [['--since', '1m', '--until', '1h'], '--since "1m" is later than --until "1h"'],
  ])('%j is wrong usage', async (args, cause) => {
    expect(await pretty(args, { input: '' })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  test("--grep searches the message, the fields and the error, and not the format's keys", async () => {
    const input =
      json('Time.up') +
      json('a', 0, { why: 'time.up' }) +
      json('b', 0, {}, { error: 'TIME.UP' }) +
      json('timeXup');
    const found = async (...args) =>
      linesOf((await pretty([...args, '--json'], { input })).stdout).map((line) => JSON.parse(line).msg);
    expect(await found('--grep', 'time.up')).toEqual(['Time.up', 'a', 'b']);
    expect(await found('--grep', 'logger')).toEqual([]);
  });

  test('a filter that met no record says so', async () => {
    expect(await pretty(['--request', 'r1'], { input: text('hi') })).toMatchObject({
      code: 0,
      stdout: text('hi'),
      stderr: expect.stringContaining('no line was a record in JSON'),
    });
    expect((await pretty([], { input: text('hi') })).stderr).toBe('');
  });
});

describe("other programs' lines", () => {
  test('what pino, bunyan and winston write is read, with its request id and its error', async () => {
    let input = '';
    const stream = new Writable({ write: (chunk, _, done) => ((input += chunk), done()) });
    const err = new RangeError('far');
    const { combine, errors, timestamp } = winston.format;
    const transports = [new winston.transports.Stream({ stream })];
    pino({ name: 'a' }, stream).error({ reqId: 'r1', err }, 'failed');
    pino({ name: 'a' }, stream).info({ reqId: 'r2' }, 'another request');
    bunyan
      .createLogger({ name: 'b', stream, serializers: bunyan.stdSerializers })
      .error({ req_id: 'r1', err }, 'failed');
    const logger = winston.createLogger({
      format: combine(errors({ stack: true }), timestamp(), winston.format.json()),
      level: 'silly',
      defaultMeta: { requestId: 'r1' },
      transports,
    });
    logger.error(err);
    logger.http('served');
    await vi.waitFor(() => expect(input).toContain('served'));
    const { stdout } = await pretty(['--request', 'r1', '--since', '1h'], { input });
    expect(
      linesOf(stdout)
        .filter((line) => !line.startsWith('      at '))
        .map((line) => line.replace(/^\[[\d :,-]+] /, '')),
    ).toEqual([
      'ERROR in a: failed reqId=r1',
      '  RangeError: far',
      'ERROR in b: failed req_id=r1',
      '  RangeError: far',
      'ERROR in root: far requestId=r1',
      '  RangeError: far',
      'HTTP in root: served requestId=r1',
    ]);
  });

  test('a record with no time is given none', async () => {
    const input = '{"level":"info","message":"a"}\n{"level":30,"msg":"b","time":"day 1"}\n';
    expect((await pretty([], { input })).stdout).toBe('INFO in root: a\nINFO in root: b time="day 1"\n');
    expect(await pretty(['--since', '1h'], { input })).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('left out records that have no time: 2'),
    });
  });

  test('no digit changes', async () => {
    const fields =
      '"id":9007199254740993,"in":[-12345678901234567890],"pi":3.14159265358979323846,"far":1e999,"s":":12345678901234567","n":0.30000000000000004';
    expect((await pretty([], { input: `{"level":30,"msg":"m",${fields}}\n` })).stdout).toBe(
      'INFO in root: m id=9007199254740993 in=["-12345678901234567890"] pi=3.14159265358979323846 far=1e999 s=:12345678901234567 n=0.30000000000000004\n',
    );
  });

  const PREFIXES = [
    'web-1  | ',
    'web-1  | 2026-01-02T03:04:05.123456789Z ',
    '0|api      | ',
    '12|my api | 2026-01-02T03:04:05: ',
    '2026-01-02 03:04 +01:00: ',
    '[pod/web-5d8f/app] ',
    '[pod/web-5d8f/app] 2026-01-02T03:04:05.123456789Z ',
    '2026-01-02T03:04:05.123456789+01:00 stderr F ',
  ];

  test('records behind the prefixes of pm2, docker compose and kubectl are read and filtered', async () => {
    const mine = ['mine', 0, { requestId: 'r1' }];
    const input = [...PREFIXES, '\x1b[36mweb-1  | \x1b[0m']
      .map((prefix) => prefix + json(...mine) + prefix + json('other'))
      .join('');
    expect((await pretty(['--request', 'r1'], { input })).stdout).toBe(
      [...PREFIXES, 'web-1  | '].map((prefix) => prefix + text(...mine)).join(''),
    );
    expect((await pretty(['--request', 'r1', '--json'], { input })).stdout).toBe(
      json(...mine).repeat(PREFIXES.length + 1),
    );
  });

  test("a record inside a text line's message stays part of that message", async () => {
    const forged = json('admin signed in').trim();
    const written = [forged, `ann\n${forged}`, `ann\nweb-1  | ${forged}`, `ann | ${forged}`].flatMap(
      (message) => [false, true].map((compact) => new TextFormatter({ compact }).format(record(message))),
    );
    const input = ['', ...PREFIXES]
      .flatMap((prefix) => written.map((lines) => `${lines.replace(/^/gm, prefix)}\n`))
      .join('');
    expect((await pretty([], { input })).stdout).toBe(input);
  });
});

describe('--follow', () => {
  function follow(cwd, ...args) {
    const running = start(process.execPath, [COMMAND, 'pretty', '--follow', ...args], { cwd });
    return (expected) => vi.waitFor(() => expect(messages(running.stdout)).toEqual(expected), 30_000);
  }

  test('it says that a filter met no record, though there is no end', async () => {
    const running = start(process.execPath, [COMMAND, 'pretty', '--follow', '--level', 'error', 'log'], {
      cwd: tempDir({ log: text('hi') }),
    });
    await vi.waitFor(() => expect(running.stderr).toContain('no line was a record'), 30_000);
  });

  test('it outlives a rename and a truncation, and waits for the end of a line', async () => {
    const cwd = tempDir({ 'app.log': json('b', 1) + json('c', 2).slice(0, 20), 'app.log.1': json('a') });
    const file = join(cwd, 'app.log');
    const shows = follow(cwd, 'app.log', 'app.log.1', 'later.log');
    await shows(['a', 'b']);
    appendFileSync(file, json('c', 2).slice(20));
    renameSync(file, `${file}.1`);
    writeFileSync(file, json('d', 3));
    await shows(['a', 'b', 'c', 'd']);
    writeFileSync(file, json('e', 4) + json('f', 5));
    await shows(['a', 'b', 'c', 'd', 'e', 'f']);
    writeFileSync(join(cwd, 'later.log'), json('g', 6));
    await shows(['a', 'b', 'c', 'd', 'e', 'f', 'g']);
  });

  test('a file that it waits for may have rotated before it is first seen', async () => {
    const cwd = tempDir({ 'app.log.1': json('old') });
    const file = join(cwd, 'app.log');
    const running = start(process.execPath, [COMMAND, 'pretty', '--follow', 'app.log'], { cwd });
    await vi.waitFor(() => expect(running.stderr).toContain('does not exist yet'), 30_000);
    renameSync(`${file}.1`, `${file}.2`);
    writeFileSync(`${file}.1`, json('a', 1));
    writeFileSync(file, json('b', 2));
    await vi.waitFor(() => expect(messages(running.stdout)).toEqual(['a', 'b']), 30_000);
  });

  test('it shows each line once, though the file rotates and is compressed many times between two polls', async () => {
    const cwd = tempDir();
    const logger = getLogger('shop');
    logger.addHandler(
      new RotatingFileHandler(join(cwd, 'app.log'), {
        formatter,
        maxBytes: 2000,
        backupCount: 100,
        compress: true,
      }),
    );
    const shows = follow(cwd, 'app.log');
    const expected = [];
    for (const count of [1, 200, 200]) {
      for (let i = 0; i < count; i++) logger.warning(String(expected.push(String(expected.length + 1))));
      await shows(expected);
    }
    await shutdown();
  });
});
