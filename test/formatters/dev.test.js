// The `dev` format, and when the default handler chooses it.
import { createAppLogger, defaultHandler, makeRecord, TextFormatter } from '@dendrolog/core';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, vi } from 'vitest';
import { tempDir } from '../support/files.js';
import { needProgram, start } from '../support/processes.js';

const time = new Date(2026, 11, 24, 9, 30, 4, 31).getTime();
const dev = new TextFormatter({ compact: true });
const lineOf = (parts, color) =>
  dev.format(makeRecord({ name: 'shop', message: 'hi', time, ...parts }), color);

test('a line has the time of day, then the level and the id in columns', () => {
  const fields = { id: 7, requestId: 'k3f9-1', traceId: 't', spanId: 's' };
  expect(['info', 'critical'].map((level) => lineOf({ level, fields }))).toEqual([
    '09:30:04.031 INFO     k3f9-1 shop: hi id=7',
    '09:30:04.031 CRITICAL k3f9-1 shop: hi id=7',
  ]);
  expect(lineOf({ fields: { traceId: 't' } })).toBe('09:30:04.031 INFO     shop: hi traceId=t');
});

test("an access line names the request's trace, and any client but this machine", () => {
  const access = (remoteAddress) =>
    lineOf({
      name: 'http.access',
      message: `${remoteAddress} GET /a 200 2.0ms`,
      fields: {
        method: 'GET',
        url: '/a',
        status: 200,
        durationMs: 2,
        bytes: 0,
        remoteAddress,
        requestId: 'r',
        traceId: 't',
      },
    });
  expect(access('::1')).toBe('09:30:04.031 INFO     r GET /a 200 2.0ms traceId=t');
  expect(access('10.0.0.1')).toContain(' r 10.0.0.1 GET /a');
});

test('a request keeps one colour, and the next ten each have another', () => {
  const colorOf = (requestId, parts) =>
    /\x1b\[(38;5;\d+)m/.exec(lineOf({ fields: { requestId }, ...parts }, true))[1];
  expect(colorOf('k3f9-1', { level: 'error', name: 'db' })).toBe(colorOf('k3f9-1'));
  expect(new Set(Array.from({ length: 11 }, (_, i) => colorOf(`k3f9-${(i + 40).toString(36)}`))).size).toBe(
    11,
  );
});

test('an id cannot forge a line or pass for a message', () => {
  expect(lineOf({ fields: { requestId: 'a b\n\x1b[2J' } })).toBe(
    '09:30:04.031 INFO     "a b\\n\\u001b[2J" shop: hi',
  );
});

test("paths are relative, and each run of other people's frames is a count", () => {
  const own = (path) => join(process.cwd(), path);
  const error = new Error('fell');
  error.stack = [
    'Error: fell',
    `charge (${pathToFileURL(own('src/my pay.js'))}:12:9)`,
    'Array.map (<anonymous>)',
    `Layer.handle [as handle_request] (${own('node_modules/.pnpm/router@2/node_modules/router/layer.js')}:1:1)`,
    'new Promise (<anonymous>)',
    `${own('node_modules/@scope/kit/index.js')}:2:2`,
    'process.tick (node:internal/process/task_queues:95:5)',
    `async ${own('src/app.js')}:3:3`,
    'other (/elsewhere/lib.js:4:4)',
    'async node:internal/main:5:5',
  ].join('\n    at ');
  const expected = [
    '09:30:04.031 INFO     shop: hi',
    '  Error: fell',
    '      at charge (src/my pay.js:12:9)',
    '      at Array.map (<anonymous>)',
    '      … 4 frames in router, @scope/kit, node',
    '      at async src/app.js:3:3',
    '      at other (/elsewhere/lib.js:4:4)',
    '      … 1 frame in node',
  ].join('\n');
  expect(lineOf({ error })).toBe(expected);
  expect(stripVTControlCharacters(lineOf({ error }, true))).toBe(expected);
});

const DEV = /^\d\d:\d\d:\d\d\.\d{3} INFO +shop: hi/;
const TEXT = /^\[.*] INFO in shop: hi/;

test.each([
  [true, {}, DEV],
  [false, {}, TEXT],
  [true, { LOG_FORMAT: 'text' }, TEXT],
  [true, { NODE_ENV: 'production' }, /^{"time"/],
  [false, { LOG_FORMAT: 'dev', NODE_ENV: 'production' }, DEV],
])('the default handler, with isTTY %s and %j', (isTTY, env, format) => {
  for (const [name, value] of Object.entries({ NO_COLOR: '1', FORCE_COLOR: undefined, ...env }))
    vi.stubEnv(name, value);
  const lines = [];
  defaultHandler.setStream({ isTTY, write: (line) => lines.push(line) });
  createAppLogger({ name: 'shop' }).info('hi');
  expect(lines).toEqual([expect.stringMatching(format)]);
});

test('a real terminal gets it, while a file beside it gets text', async (context) => {
  const SOURCE = `
    import { basicConfig, createAppLogger } from '@dendrolog/core';
    import { readFileSync } from 'node:fs';
    const logger = createAppLogger({ name: 'shop' });
    logger.info('hi');
    basicConfig({ filename: process.env.FILE });
    logger.info('hi');
    console.log(readFileSync(process.env.FILE, 'utf8'));`;
  const args = ['-qec', '"$NODE" --input-type=module --eval "$SOURCE"', '/dev/null'];
  const env = { NODE: process.execPath, SOURCE, FILE: join(tempDir(), 'app.log') };
  const { stdout } = await start(needProgram(context, 'script'), args, { env }).done;
  expect(stripVTControlCharacters(stdout).trim().split('\r\n')).toEqual([
    expect.stringMatching(DEV),
    expect.stringMatching(TEXT),
  ]);
});
