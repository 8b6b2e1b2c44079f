// Real programs read what the formatters write.
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CsvFormatter, FileHandler, getLogger, JsonFormatter, makeRecord } from '@dendrolog/core';
import { AccessFormatter } from '@dendrolog/core/http';
import { setupLogging } from '@dendrolog/express';
import { parse } from 'csv-parse/sync';
import express from 'express';
import { describe, expect, test, vi } from 'vitest';
import { readLines, tempDir } from '../support/files.js';
import { needProgram, runNode, start } from '../support/processes.js';
import { serve } from './formatters.js';

test('pino-pretty reads the pino preset', async () => {
  const formatter = new JsonFormatter({ preset: 'pino' });
  const base = { name: 'shop.db', time: Date.parse('2026-12-24T09:30:04.310Z'), pid: 42 };
  const input = [
    { level: 'warning', message: 'slow', fields: { ms: 900, name: 'orders' } },
    { level: 'critical', message: 'down', error: new RangeError('far') },
  ].map((parts) => `${formatter.format(makeRecord({ ...base, ...parts }))}\n`);
  const program = createRequire(import.meta.url).resolve('pino-pretty/bin.js');
  const { stdout } = await runNode([program, '--no-colorize'], { input: input.join(''), env: { TZ: 'UTC' } });
  expect(stdout).toContain(
    '[09:30:04.310] WARN (shop.db/42): slow\n    ms: 900\n    fields.name: "orders"\n',
  );
  expect(stdout).toMatch(/FATAL \(shop.db\/42\): down\n[^]*RangeError: far\n +at /);
});

describe('AccessFormatter', () => {
  /** Serves five requests, some of them awkward, and returns the log's path. */
  async function accessLog(format) {
    const file = join(tempDir(), 'access.log');
    const app = express();
    setupLogging(app, { name: 'shop' });
    getLogger('http').addHandler(new FileHandler(file, { formatter: new AccessFormatter(format) }));
    app.get('/items/:id', (_req, res) => res.send('hello'));
    app.get('/never', (req) => req.socket.destroy());
    const origin = await serve(createServer(app));
    const send = (path, options) =>
      new Promise((resolve) => {
        request(origin, { path, ...options }, (res) => res.resume().on('end', resolve))
          .on('error', resolve)
          .end();
      });
    await send('/items/7?token=fake-pw', {
      headers: { referer: 'https://a.test/?token=fake-pw', 'user-agent': 'curl/8' },
    });
    await send('/items/7', { method: 'HEAD' });
    await send('/items/"a"', { headers: { 'user-agent': 'é" "\\\tx' } });
    await send('/missing');
    await send('/never');
    await vi.waitFor(() => expect(readLines(file)).toHaveLength(5), { timeout: 30_000 });
    getLogger('http.server').warning('not a request', new Error('with a stack'));
    return file;
  }

  test("the lines are Apache's, and any other record is a comment", async () => {
    const lines = readLines(await accessLog('combined'));
    const head = /^127\.0\.0\.1 - - \[\d\d\/[A-Z][a-z]{2}\/\d{4}(?::\d\d){3} [+-]\d{4}] /;
    expect(lines.slice(0, 5).map((line) => line.replace(head, ''))).toEqual([
      '"GET /items/7?token=[redacted] HTTP/1.1" 200 5 "https://a.test/?token=[redacted]" "curl/8"',
      '"HEAD /items/7 HTTP/1.1" 200 - "-" "-"',
      '"GET /items/\\"a\\" HTTP/1.1" 200 5 "-" "\\xe9\\" \\"\\\\\\x09x"',
      expect.stringMatching(/^"GET \/missing HTTP\/1.1" 404 \d+ "-" "-"$/),
      '"GET /never HTTP/1.1" 499 - "-" "-"',
    ]);
    expect(lines[5]).toMatch(/^# \[.*] WARNING in http.server: not a request$/);
    expect(lines.slice(5).filter((line) => !line.startsWith('# '))).toEqual([]);
  });

  test.for(['combined', 'common'])('goaccess reads %s with no failed request', async (format, context) => {
    const goaccess = needProgram(context, 'goaccess');
    const file = await accessLog(format);
    const args = [file, '--no-global-config', `--log-format=${format.toUpperCase()}`, '-o', `${file}.json`];
    expect(await start(goaccess, args, { stdio: ['ignore', 'pipe', 'pipe'] }).done).toMatchObject({
      code: 0,
    });
    const { general } = JSON.parse(readFileSync(`${file}.json`, 'utf8'));
    expect(general).toMatchObject({ total_requests: 5, valid_requests: 5, failed_requests: 0 });
  });

  test('an unknown format is refused', () => {
    expect(() => new AccessFormatter('tiny')).toThrow('must be "common" or "combined", not "tiny"');
  });
});

describe('CsvFormatter', () => {
  const rowsOf = (formatter, ...records) =>
    parse([formatter.header, ...records.map((parts) => formatter.format(makeRecord(parts)))].join('\n'), {
      columns: true,
    });

  test('a CSV parser gets back what was logged', () => {
    const message = 'a, "b"\nc\r\nd';
    const first = { name: 'shop', time: 0, message, fields: { id: 7, token: 't' }, error: new Error('e') };
    expect(rowsOf(new CsvFormatter(), first, { message: 'next' })).toEqual([
      {
        time: '1970-01-01T00:00:00.000Z',
        level: 'INFO',
        logger: 'shop',
        message,
        fields: 'id=7 token=[redacted]',
        error: expect.stringMatching(/^Error: e\n {4}at /),
      },
      expect.objectContaining({ message: 'next', fields: '', error: '' }),
    ]);
  });

  test('a column can be an attribute, a field or a path, and `fields` has the rest', () => {
    const formatter = new CsvFormatter({
      columns: ['levelno', 'id', 'user.name', 'token', 'none', 'fields'],
    });
    expect(formatter.needsSite).toBe(false);
    expect(rowsOf(formatter, { fields: { id: -7, token: 't', user: { name: 'ana' } } })).toEqual([
      {
        levelno: '20',
        id: '-7',
        'user.name': 'ana',
        token: '[redacted]',
        none: '',
        fields: 'user={"name":"ana"}',
      },
    ]);
    expect(new CsvFormatter({ columns: ['lineno'] }).needsSite).toBe(true);
  });

  test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', '\t=1', ' \n=1', '＝1'])('%j stays text', (text) => {
    const formatter = new CsvFormatter({ columns: ['message', 'v'] });
    expect(rowsOf(formatter, { message: text, fields: { v: text } })).toEqual([
      { message: `'${text}`, v: `'${text}` },
    ]);
  });

  test('an empty cell alone is still a row, and bad columns are refused', () => {
    expect(new CsvFormatter({ columns: ['none'] }).format(makeRecord())).toBe('""');
    expect(() => new CsvFormatter({ columns: [] })).toThrow('columns must be a list of one or more names');
    expect(() => new CsvFormatter({ columns: [1] })).toThrow('each column must be a name');
  });
});
