import { once } from 'node:events';
import { copyFileSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { StreamHandler } from '@dendrolog/core';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { needProgram, runNode, runScript, start } from '../support/processes.js';
import { fixture, linesOf, loggerWith, textOf, until } from './support.js';

const ESC = '\x1b';

async function startServer(...args) {
  const server = start(process.execPath, [fixture('server.js'), ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const [port] = await once(server.child, 'message');
  server.status = async (path) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path, agent: false }), 'response');
    return response.resume().statusCode;
  };
  return server;
}

test('a server whose reader has gone keeps answering, says so once, and logs to stderr', async () => {
  const server = await startServer();
  await until(() => server.stdout.includes('Running on'));
  await once(server.child.stdout.destroy(), 'close');
  expect([await server.status('/?n=1'), await server.status('/?n=2')]).toEqual([200, 200]);
  await until(() => server.stderr.includes('n=2'));
  expect(linesOf(server.stderr)).toEqual([
    expect.stringMatching(/<stdout>.* failed: .*EPIPE/),
    expect.stringContaining('GET /?n=1 200'),
    expect.stringContaining('GET /?n=2 200'),
  ]);
});

test('a server whose stdout and stderr have both gone keeps answering, and ends normally', async () => {
  const server = await startServer();
  await Promise.all(['stdout', 'stderr'].map((name) => once(server.child[name].destroy(), 'close')));
  expect([await server.status('/'), await server.status('/')]).toEqual([200, 200]);
  server.child.disconnect();
  expect(await once(server.child, 'exit')).toEqual([0, null]);
});

const BUFFERED = 'new StreamHandler(process.stdout, { buffer: true })';
const HELD = 'new MemoryHandler({ target: new StreamHandler(process.stdout) })';

/** Logs A, B (an error) and C to these handlers once stdout's reader has gone, and returns the lines of stderr. */
async function stderrWithoutReader(handlers) {
  const source = `
    import { getLogger, MemoryHandler, StreamHandler } from '@dendrolog/core';
    for (const handler of [${handlers}]) getLogger().addHandler(handler);
    process.stdin.resume().on('end', () => {
      getLogger().warning('A');
      getLogger().error('B');
      getLogger().warning('C');
    });`;
  const { child, done } = start(process.execPath, ['--input-type=module', '--eval', source]);
  await once(child.stdout.destroy(), 'close');
  child.stdin.end();
  const { code, stderr } = await done;
  expect(code).toBe(0);
  return linesOf(stderr);
}

test.each([BUFFERED, HELD])('lines held by %s go to stderr when the reader has gone', async (handler) => {
  expect(await stderrWithoutReader([handler])).toEqual(
    [/EPIPE/, /\bA$/, /\bB$/, /\bC$/].map((pattern) => expect.stringMatching(pattern)),
  );
});

test.each([
  [BUFFERED, 'new StreamHandler()'],
  ['new StreamHandler()', BUFFERED],
  [HELD, 'new StreamHandler()'],
  [BUFFERED, "new StreamHandler(process.stderr, { level: 'error' })"],
  [BUFFERED, 'new MemoryHandler({ target: new StreamHandler() })'],
  [BUFFERED, BUFFERED],
])('with %s and %s, stderr has each line once when the reader of stdout has gone', async (...handlers) => {
  const lines = (await stderrWithoutReader(handlers)).filter((line) => !/EPIPE|appear twice/.test(line));
  expect(lines.map((line) => line.at(-1)).sort()).toEqual(['A', 'B', 'C']);
});

test.each(['stdout', 'stderr'])(
  'a stalled reader of %s blocks the writer, then gets all in order with console.log',
  async (name) => {
    const source = `
    import { getLogger, StreamHandler } from '@dendrolog/core';
    getLogger().addHandler(new StreamHandler(${name === 'stdout' ? 'process.stdout' : ''}));
    let queued = 0;
    for (let n = 0; n < 20000; n += 2) {
      getLogger().warning(n + 'é'.repeat(100));
      console.log(n + 1 + 'é'.repeat(100));
      queued = Math.max(queued, process.stdout.writableLength + process.stderr.writableLength);
    }
    console.log('queued', queued);
    process.exit(0);`;
    // The reader takes one line, so that it stalls only once the writer is under way.
    const pipeline =
      '"$0" --input-type=module --eval "$1" 2>&1 | (read -r first; echo "$first"; sleep 0.3; cat)';
    const lines = linesOf((await start('sh', ['-c', pipeline, process.execPath, source]).done).stdout);
    expect(lines.pop()).toBe('queued 0');
    expect(lines.length).toBe(20_000);
    expect(lines.findIndex((line, n) => line !== n + 'é'.repeat(100))).toBe(-1);
  },
);

test('a line waits behind what console.log had queued before there was a handler', async () => {
  const { stdout } = await runScript(`
    import { getLogger, StreamHandler } from '@dendrolog/core';
    console.log('x'.repeat(2e6));
    getLogger().addHandler(new StreamHandler(process.stdout));
    getLogger().warning('after');`);
  expect(linesOf(stdout).map((line) => line.length)).toEqual([2e6, 5]);
});

test('a file handler on /dev/stdout, or on a link to it, is the console', async () => {
  const link = join(tempDir(), 'app.log');
  symlinkSync('/dev/stdout', link);
  const { stdout } = await runScript(`
    import { FileHandler, makeRecord } from '@dendrolog/core';
    for (const path of ['/dev/stdout', ${JSON.stringify(link)}]) {
      const handler = new FileHandler(path, { mode: 'w' });
      handler.handle(makeRecord({ message: handler.destination }));
      console.log('next');
    }`);
  expect(linesOf(stdout)).toEqual(['stdout', 'next', 'stdout', 'next']);
});

test('a stream that fails ends no process, and its records go to stderr', async () => {
  const stderr = captureStream();
  const broken = new Writable({ write: (chunk, encoding, done) => done(new Error('cable cut')) });
  const logger = loggerWith(new StreamHandler(broken));
  logger.info('first');
  logger.info('second');
  await until(() => stderr.text.includes('second'));
  expect(['cable cut', 'first', 'second'].map(stderr.count)).toEqual([1, 1, 1]);
});

test('a buffered stream is written at ERROR, when full, when moved, and after a moment', async () => {
  const writes = [];
  const handler = new StreamHandler({ write: (text) => writes.push(text) }, { buffer: true });
  const logger = loggerWith(handler);
  logger.info('A');
  expect(writes).toEqual([]);
  logger.error('B');
  expect(writes.splice(0)).toEqual(['A\nB\n']);
  for (let n = 0; n < 65; n++) logger.info('x'.repeat(1023));
  expect(writes.splice(0).map((text) => text.length)).toEqual([65_536]);
  await until(() => writes.length === 1);
  logger.info('C');
  handler.setStream({ write() {} });
  expect(writes[1]).toBe('C\n');
});

test.each(['pipe', 'file'])('the access line of a 404 has no ESC byte in a %s', async (where) => {
  const path = join(tempDir(), 'app.log');
  const server = await startServer(...(where === 'file' ? [path] : []));
  expect(await server.status('/missing')).toBe(404);
  const output = () => (where === 'file' ? textOf(path) : server.stdout);
  await until(() => output().includes('/missing 404'));
  expect(output()).not.toContain(ESC);
});

test('a terminal gets colour, unless NO_COLOR is set', async (context) => {
  const script = needProgram(context, 'script');
  const SOURCE = `
    import { setupLogging } from '@dendrolog/express';
    import express from 'express';
    import request from 'supertest';
    const app = express();
    setupLogging(app, { name: 'shop' });
    await request(app).get('/missing');`;
  const onTerminal = async (env) => {
    const args = ['-qec', '"$NODE" --input-type=module --eval "$SOURCE"', '/dev/null'];
    const { stdout } = await start(script, args, {
      env: { NODE: process.execPath, SOURCE, TERM: 'xterm', ...env },
    }).done;
    expect(stdout).toContain('/missing');
    return stdout;
  };
  expect(await onTerminal({})).toContain(ESC);
  expect(await onTerminal({ NO_COLOR: '1' })).not.toContain(ESC);
});

function expectOneWarning({ code, stdout, stderr }) {
  expect(`${stdout}${stderr}`.match(/stock is low/g)).toHaveLength(1);
  expect(code).toBe(0);
}

test('a warning inside a vitest test shows once, and vitest exits', async () => {
  const vitest = join(REPOSITORY, 'node_modules/vitest/vitest.mjs');
  expectOneWarning(
    await runNode([vitest, 'run', '--no-cache', '--configLoader=native'], { cwd: fixture('runners') }),
  );
});

test('a warning inside a jest test shows once, and jest exits', async () => {
  // Jest loads ES modules only behind a flag, so its users transform them, as this does.
  const folder = tempDir({ 'package.json': '{ "jest": { "transform": {} } }' });
  const entryPoints = [join(REPOSITORY, 'packages/core/dist/index.js')];
  await build({ entryPoints, bundle: true, platform: 'node', outfile: join(folder, 'bundle.cjs') });
  copyFileSync(fixture('runners/warning.jest.cjs'), join(folder, 'warning.test.js'));
  const jest = join(REPOSITORY, 'test/node_modules/jest/bin/jest.js');
  expectOneWarning(
    await runNode([jest, '--no-watchman', `--cacheDirectory=${folder}/cache`], { cwd: folder }),
  );
});
