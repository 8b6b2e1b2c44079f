// Builds and runs the Next.js app in fixtures/next. One build serves both `next start` and the standalone server.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { client, rawGet } from '../support/http.js';
import { appFolder, freePort, majorOf } from './support.js';

const NEXT = join(REPOSITORY, 'node_modules/next/dist/bin/next');
const FLAGS =
  majorOf('next') === 15
    ? { Turbopack: ['--turbopack'], webpack: [] }
    : { Turbopack: [], webpack: ['--webpack'] };
const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 20 });

const stock = createServer((req, res) => res.end());
await once(stock.listen(0, '127.0.0.1'), 'listening');
const STOCK_URL = `http://127.0.0.1:${stock.address().port}/stock`;
afterAll(() => void stock.close());

const env = {
  ...process.env,
  NODE_ENV: undefined,
  NODE_OPTIONS: `--require "${join(import.meta.dirname, 'fixtures/next/offline.cjs')}"`,
  NEXT_TELEMETRY_DISABLED: '1',
  STOCK_URL,
};

function copyOfApp() {
  const folder = appFolder({});
  cpSync(join(import.meta.dirname, 'fixtures/next'), folder, { recursive: true });
  return folder;
}

/** Starts a server, and waits until it logs. `output` is its stdout and stderr, and `ready` where the start ends. */
async function startServer(cwd, args, ownEnv) {
  const port = await freePort();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...env, PORT: String(port), HOSTNAME: '127.0.0.1', ...ownEnv },
    // `next dev` serves from a child process, which must end with it.
    detached: true,
  });
  const closed = once(child, 'close');
  const app = { ...client(port), output: '', stop: () => (process.kill(-child.pid, 'SIGKILL'), closed) };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (chunk) => (app.output += chunk));
  // Next listens before it runs `register`, and a request from between the two has no id.
  const hasId = async () => (await app.request('/api/stock/1')).headers['x-request-id'] !== undefined;
  while (child.exitCode === null && !(await hasId().catch(() => false))) await sleep(100);
  expect(child.exitCode, app.output).toBe(null);
  app.ready = app.output.length;
  return app;
}

const recordsIn = (output) =>
  output
    .split('\n')
    .slice(0, -1)
    .filter((line) => line.startsWith('{"'))
    .map((line) => JSON.parse(line));

describe.for(Object.keys(FLAGS))('%s', (bundler) => {
  let building;
  const built = () => (building ??= build());
  async function build() {
    const cwd = copyOfApp();
    const args = [NEXT, 'build', ...FLAGS[bundler]];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, env });
    return { cwd, output: stdout + stderr };
  }

  test('the build, which has an edge runtime, says nothing of our packages', async () => {
    expect((await built()).output).not.toMatch(/dendrolog\/(?:core|next|devtools)/);
  }, 600_000);

  const MODES = {
    'next start': async () => startServer((await built()).cwd, [NEXT, 'start', '--hostname=127.0.0.1']),
    async standalone() {
      const { cwd } = await built();
      // Away from the install, so that it has only what the build gave it.
      const root = mkdtempSync(join(tmpdir(), 'dendrolog-standalone-'));
      cpSync(join(cwd, '.next/standalone'), root, { recursive: true, verbatimSymlinks: true });
      cpSync(join(cwd, '.next/static'), join(root, basename(cwd), '.next/static'), { recursive: true });
      return Object.assign(await startServer(join(root, basename(cwd)), ['server.js']), { temporary: root });
    },
    async 'next dev'() {
      const cwd = copyOfApp();
      const args = [NEXT, 'dev', '--hostname=127.0.0.1', ...FLAGS[bundler]];
      return Object.assign(await startServer(cwd, args, { LOG_FORMAT: 'json' }), { cwd });
    },
  };

  describe.for(Object.keys(MODES))('%s', (mode) => {
    const isDev = mode === 'next dev';
    let app;
    beforeAll(async () => void (app = await MODES[mode]()), 600_000);
    afterAll(async () => {
      await app?.stop();
      if (app?.temporary) rmSync(app.temporary, { recursive: true });
    });

    /** The records with this id, once `last` is among them and anything doubled has had time to come. */
    async function recordsOf(id, last = ({ logger }) => logger === 'http.access') {
      const records = () => recordsIn(app.output).filter(({ requestId }) => requestId === id);
      await eventually(() => expect(records().some(last), app.output).toBe(true));
      await sleep(50);
      return records();
    }

    async function visit(path, options) {
      const from = app.output.length;
      const response = await app.request(path, options);
      const id = response.headers['x-request-id'];
      return { ...response, id, records: await recordsOf(id), printed: app.output.slice(from) };
    }

    async function callAction(input) {
      const [, id] = /\$ACTION_ID_(\w+)/.exec((await visit('/items/7')).body);
      const headers = { 'next-action': id, 'content-type': 'text/plain' };
      return visit('/items/7', { method: 'POST', headers, body: JSON.stringify([input]) });
    }

    describe.for([
      ['handler', '/api/stock/[sku]', (input) => visit(`/api/stock/${input}`)],
      ['component', '/items/[id]', (input) => visit(`/items/${input}`)],
      ['action', '/items/[id]', callAction],
      ['Pages Router', '/api/[name]', (input) => visit(`/api/${input}`)],
    ])('%s', ([place, route, run]) => {
      test("logs with the request's id, and the access record has the route", async () => {
        expect((await run('7')).records).toMatchObject([
          { level: 'INFO', logger: 'shop.work', msg: `in the ${place}` },
          { level: 'INFO', logger: 'http.access', status: 200, route },
        ]);
      });

      test('a thrown error is one masked record with its route, after the held lines', async () => {
        const { records, printed } = await run('broken');
        const err = { message: 'no stock at postgres://[redacted]@db/shop' };
        expect(records).toMatchObject([
          { msg: `in the ${place}` },
          { level: 'DEBUG', msg: 'held' },
          { level: 'ERROR', logger: 'shop', msg: expect.stringMatching(/^Exception on /), route, err },
          { level: 'ERROR', logger: 'http.access', status: 500, route },
        ]);
        expect(printed.split('\n').filter((line) => line.includes('no stock'))).toHaveLength(1);
        expect(printed).not.toContain('fake-secret');
      });
    });

    test('an error after the client has left is one record', async () => {
      const id = 'left-early';
      const socket = await app.connect(
        rawGet('/api/stock/late').replace('\r\n', `\r\nX-Request-Id: ${id}\r\n`),
      );
      await recordsOf(id, ({ logger }) => logger === 'shop.work');
      socket.destroy();
      expect((await recordsOf(id, ({ err }) => err)).filter(({ err }) => err)).toHaveLength(1);
    });

    test('captureCalls counts a fetch', async () => {
      expect((await visit('/items/call')).records.at(-1)).toMatchObject({ httpCalls: 1 });
    });

    test('a good request below /_next/ is not logged at INFO, and a bad one is', async () => {
      const [script] = /\/_next\/static\/[^"]+\.js/.exec((await visit('/items/7')).body);
      const { status, headers } = await app.request(script);
      expect(status).toBe(200);
      expect((await visit('/_next/static/gone.js')).records).toMatchObject([{ status: 404 }]);
      expect(app.output).not.toContain(headers['x-request-id']);
    });

    test.runIf(isDev)('the development page shows a request, and has no access records itself', async () => {
      const { id } = await visit('/api/stock/call');
      // Its address is printed only on a terminal.
      const cache = join(app.cwd, 'node_modules/.cache/dendrolog');
      const page = new URL(JSON.parse(readFileSync(join(cache, readdirSync(cache)[0]), 'utf8')).url);
      expect((await fetch(page)).status).toBe(200);
      page.pathname = '/api/requests';
      const listed = await (await fetch(page)).text();
      expect(listed).toContain(id);
      expect(listed).toContain('/api/stock/[sku]');
      expect(app.output).not.toContain('/api/requests');
    });

    test.runIf(isDev)('a hot reload of a route and of instrumentation.js doubles nothing', async () => {
      for (const file of ['instrumentation.js', 'work.js', 'app/api/stock/[sku]/route.js']) {
        const text = readFileSync(join(app.cwd, file), 'utf8');
        writeFileSync(join(app.cwd, file), `${text.replace('first version', 'second version')}// Edited.\n`);
      }
      await eventually(async () => expect((await app.request('/api/stock/7')).body).toBe('second version'));
      expect(
        (await visit('/api/stock/broken')).records.map(({ level, logger }) => `${level} ${logger}`),
      ).toEqual(['INFO shop.work', 'DEBUG shop.work', 'ERROR shop', 'ERROR http.access']);
    });

    test.runIf(!isDev)("every line that a request causes is JSON, the console's and Next's too", async () => {
      expect((await visit('/api/stock/print')).records).toMatchObject([{}, { msg: 'two\nlines' }, {}]);
      const unknown = { 'next-action': '0'.repeat(42) };
      await visit('/items/7', { method: 'POST', headers: unknown, body: '[]' });
      for (const path of ['/nowhere', '/items/%c0', '/_next/image?url=/gone.png&w=64&q=75'])
        await visit(path);
      const lines = app.output.slice(app.ready).split('\n').slice(0, -1);
      expect(lines.filter((line) => !line.startsWith('{"'))).toEqual([]);
      expect(recordsIn(app.output.slice(app.ready))).toHaveLength(lines.length);
    });

    test('the server has one banner', () => {
      expect(recordsIn(app.output).filter(({ msg }) => msg === "Serving app 'shop'")).toHaveLength(1);
    });
  });
});
