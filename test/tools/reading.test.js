// The reader that `pretty` and `stats` share: platforms' wrappers and prefixes, unusual keys, and damage.
import { JsonFormatter, makeRecord, TextFormatter } from '@dendrolog/core';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { tempDir } from '../support/files.js';
import { COMMAND, runNode, start } from '../support/processes.js';
import { dendrolog } from './command.js';

const NOW = Date.now();
const ISO = new Date(NOW).toISOString();
const record = (message, parts) => makeRecord({ name: 'shop', level: 'error', time: NOW, message, ...parts });
const json = (message, parts, options) => `${new JsonFormatter(options).format(record(message, parts))}\n`;
const text = (message) => `${new TextFormatter().format(record(message))}\n`;
const FILTERS = ['--since', '1h', '--level', 'error'];
const pretty = (input, ...args) => dendrolog(['pretty', ...FILTERS, ...args], { input });
/** One record that the filters choose, and two that they do not. */
const three = (message, options) => [
  json(message, {}, options),
  json('fine', { level: 'info' }, options),
  json('old', { time: NOW - 7_200_000 }, options),
];

describe('keys', () => {
  test('our lines for Datadog, and those of Python, are read and filtered', async () => {
    const lines = [
      ...three('a', { rename: { msg: 'message', time: 'timestamp', level: 'status' } }),
      ...['ERROR', 'INFO'].flatMap((level) => [
        `{"levelname": "${level}", "name": "shop", "message": "b", "timestamp": "${ISO}"}\n`,
        `{"event": "c", "level": "${level.toLowerCase()}", "logger": "shop", "timestamp": ${NOW / 1000}}\n`,
      ]),
    ];
    expect(await pretty(lines.join(''))).toMatchObject({
      stdout: text('a') + text('b') + text('c'),
      stderr: '',
    });
  });

  test('an unusual key is asked for, and --key names it', async () => {
    const input = three('a', { rename: { time: 'when', level: 'L' } }).join('');
    expect((await pretty(input, '--key', 'level=L')).stderr).toContain('add --key time=KEY');
    expect((await pretty(input, '--key', 'time=when', '--key', 'level=l')).stderr).toMatch(
      /no line has the key "l"[^]*no level: 2.*--key level=KEY/,
    );
    expect(await pretty(input, '--key', 'time=when', '--key', 'level=L')).toMatchObject({
      stdout: text('a'),
      stderr: '',
    });
  });
});

describe('platforms', () => {
  const long = 'é'.repeat(40_000);
  const partsOf = (line) => line.match(/[^]{1,16384}/g);
  const docker = (stream) => (log) => `${JSON.stringify({ log, stream, time: ISO })}\n`;
  const cri = (stream) => (part) => `${ISO} ${stream} ${part.endsWith('\n') ? `F ${part}` : `P ${part}\n`}`;
  const journal = (stream) => (part) =>
    `${JSON.stringify({
      __REALTIME_TIMESTAMP: `${NOW}000`,
      _STREAM_ID: stream,
      _LINE_BREAK: part.endsWith('\n') ? undefined : 'line-max',
      MESSAGE: part.replace('\n', ''),
    })}\n`;

  test.each([
    ['Docker', docker, () => ''],
    ['CRI', cri, (stream) => `${ISO} ${stream} F `],
    ['journalctl -o json', journal, () => ''],
  ])("%s's lines are unwrapped, joined and filtered", async (_, wrap, prefix) => {
    const lines = three(long).flatMap(partsOf).map(wrap('stderr'));
    // Between two parts, and with no time but the platform's.
    lines.splice(1, 0, ...['plain\n', '{"level":"error","message":"no time"}\n'].map(wrap('stdout')));
    const { stdout, stderr } = await pretty(lines.join(''));
    expect({ stdout: stdout.replace(long, 'long'), stderr }).toEqual({
      stdout: `${prefix('stdout')}plain\n${prefix('stdout')}ERROR in root: no time\n${prefix('stderr')}${text('long')}`,
      stderr: '',
    });
  });

  const [, month, day, , clock] = new Date(NOW).toString().split(' ');
  const PREFIXES = [
    `${month} ${day} ${clock} web-1 node[812]: `,
    `${month} ${day.replace(/^0/, ' ')} ${clock}.123456 shop: `,
    `<27>${month} ${day} ${clock} web-1.example.com shop: `,
    `${ISO.slice(0, 19)}+0000 web-1 shop@2.service[812]: `,
    `${ISO.replace('Z', '123+00:00')} web-1 shop[812]: `,
    `${ISO} app[web.1]: `,
    `Fri ${ISO.slice(0, 10)} ${ISO.slice(11, 19)} UTC web-1 node[812]: `,
    `${Math.floor(NOW / 1000)}.123456 web-1 node[812]: `,
    `<27>1 ${ISO} web-1 shop 812 - - `,
    `<27>1 ${ISO} web-1 shop 812 - [meta id="a\\]b"] `,
  ];

  test("records behind journalctl's and syslog's prefixes are read and filtered, if need be by its time", async () => {
    const lines = [...three('a'), '{"level":"error","message":"no time"}\n'];
    const { stdout } = await pretty(
      PREFIXES.flatMap((prefix) => lines.map((line) => prefix + line)).join(''),
    );
    expect(stdout).toBe(
      PREFIXES.map((prefix) => `${prefix}${text('a')}${prefix}ERROR in root: no time\n`).join(''),
    );
  });

  test("behind those too, a record inside a text line's message stays part of that message", async () => {
    const forged = json('admin signed in').trim();
    const lines = [text(forged), text(`a\n${forged}`), `ERROR in shop: ${forged}\n`];
    const input =
      PREFIXES.flatMap((prefix) => lines.map((line) => line.replace(/^(?=.)/gm, prefix))).join('') +
      `${ISO} ERROR shop: ${forged}\n`;
    expect((await pretty(input)).stdout).toBe(input);
  });
});

describe('damage', () => {
  test('20 MB of NULs cost one note', async () => {
    const cwd = tempDir({ 'app.log': Buffer.concat([Buffer.alloc(20e6), Buffer.from(json('a'))]) });
    expect(
      await runNode(['--max-old-space-size=32', COMMAND, 'pretty', ...FILTERS, 'app.log'], { cwd }),
    ).toMatchObject({
      code: 0,
      stdout: text('a'),
      stderr: expect.stringMatching(/^dendrolog: app\.log:1: skipped 20000000 NUL bytes.*\n$/),
    });
  });

  test('a torn line is named, and costs neither the next line nor a record that was appended to it', async () => {
    const torn = json('lost').slice(0, -5);
    const { stdout, stderr } = await pretty(
      `${json('a')}${torn}\n${torn}${json('b')}${torn}\0\0\0${json('c')}`,
    );
    expect(stdout).toBe(`${text('a')}${torn}\n${torn}\n${text('b')}${torn}\n${text('c')}`);
    expect(stderr).toMatch(
      /^dendrolog: stdin:2: the JSON is cut short.*\n.*stdin:3: [^]*besides those: 1\.\n$/,
    );
  });

  test('a gzip file with a cut or wrong end gives all its lines, then the error', async () => {
    const messages = Array.from({ length: 5000 }, (_, i) => `m${i}`);
    const whole = gzipSync(messages.map((message) => json(message)).join(''));
    const cwd = tempDir({
      'cut.gz': whole.subarray(0, -4),
      'wrong.gz': Buffer.concat([whole.subarray(0, -8), Buffer.alloc(8, 1)]),
    });
    const { code, stdout, stderr } = await dendrolog(['pretty', 'cut.gz', 'wrong.gz'], { cwd });
    expect([code, stdout === messages.map(text).join('').repeat(2)]).toEqual([1, true]);
    expect(stderr).toMatch(/cannot read cut\.gz: unexpected end of file\n.*wrong\.gz: incorrect data check/);
  });
});

describe('many files', () => {
  const contentOf = (i) => json(`m${i}`, { time: NOW - i });

  test.skipIf(process.platform === 'win32')('365 are read under a limit of 256 descriptors', async () => {
    const files = Array.from({ length: 365 }, (_, i) =>
      i % 2 ? [`app.log.${i + 1}.gz`, gzipSync(contentOf(i))] : [`app.log.${i + 1}`, contentOf(i)],
    );
    const script = 'ulimit -n 256; "$0" "$1" pretty --json app.log* && "$0" "$1" stats app.log*';
    const { stdout } = await start('sh', ['-c', script, process.execPath, COMMAND], {
      cwd: tempDir(Object.fromEntries(files)),
    }).done;
    expect(stdout).toContain(`${files.map((_, i) => contentOf(364 - i)).join('')}365 records; 365 errors`);
  });

  test('a backup that is not held open is found again after a rotation', async () => {
    const names = Array.from({ length: 70 }, (_, i) => `app.log.${i + 1}`);
    const cwd = tempDir(Object.fromEntries(names.map((name, i) => [name, contentOf(i)])));
    // It reads stdin first, having found all the files, and its note of the torn line says that it has got that far.
    const { child, done } = start(process.execPath, [COMMAND, 'stats', '-', ...names], { cwd });
    child.stdin.write('{"torn\n');
    await once(child.stderr, 'data');
    for (let i = 70; i > 0; i--) renameSync(join(cwd, `app.log.${i}`), join(cwd, `app.log.${i + 1}`));
    child.stdin.end();
    expect(await done).toMatchObject({ code: 0, stdout: expect.stringContaining('70 records') });
  });
});

test.each(['pretty', 'stats'])(
  '%s reads a file with a BOM, CRLF and blank lines like a clean one',
  async (command) => {
    const clean = json('a') + json('b');
    const cwd = tempDir({
      clean,
      saved: `\ufeff\n${clean.replaceAll('\n', '\n \n\n')}`.replaceAll('\n', '\r\n'),
    });
    const expected = await dendrolog([command, 'clean'], { cwd });
    expect(expected.stdout).toMatch(/ERROR in shop: b|2 errors of 2 kinds/);
    expect(await dendrolog([command, 'saved'], { cwd })).toEqual(expected);
  },
);
