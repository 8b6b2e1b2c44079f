// The classic ways in which a line is doubled or lost.
import {
  basicConfig,
  defaultHandler,
  FileHandler,
  getLogger,
  StreamHandler,
  TextFormatter,
} from '@dendrolog/core';
import { channel } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { frameworks } from '../support/frameworks.js';
import { eventually } from '../support/http.js';

const BANNER = ["Serving app 'shop'", 'Debug mode: off', '://127.0.0.1:'];
const LINES = [...BANNER, 'looking up', 'GET /items/7 200'];

describe.for(frameworks)('$name', ({ create }) => {
  function shop(options) {
    const made = create(options);
    made.get('/items/:id', () => (made.app.logger.info('looking up'), 'ok'));
    made.get('/boom', () => {
      throw new Error('the shelf fell');
    });
    return made;
  }

  async function visit(server, output) {
    await server.request('/items/7');
    await eventually(() => expect(output()).toContain('GET /items/7'));
  }

  test('with no set-up at all, the banner, the app line and the access line are on stderr', async () => {
    const stderr = captureStream();
    await visit(await shop().listen(), () => stderr.text);
    expect(stderr.lines.map((line) => line.replace(/^\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d{3}] /, ''))).toEqual(
      [
        "INFO in http.server: Serving app 'shop'",
        'INFO in http.server: Debug mode: off',
        expect.stringMatching(/^INFO in http.server: Running on https?:\/\/127.0.0.1:\d+$/),
        expect.stringMatching(/^INFO in shop: looking up requestId=\w+-\w+$/),
        expect.stringMatching(
          /^INFO in http.access: 127.0.0.1 GET \/items\/7 200 \d+\.\dms requestId=\w+-\w+$/,
        ),
      ],
    );
  });

  test.for(['before the app logger', 'after the app logger', 'after listen'])(
    'with a root handler added %s, every line appears exactly once',
    async (when) => {
      const stderr = captureStream();
      const addAt = (moment) => moment === when && getLogger().addHandler(new StreamHandler());
      addAt('before the app logger');
      const made = shop();
      addAt('after the app logger');
      const server = await made.listen();
      addAt('after listen');
      await visit(server, () => stderr.text);
      expect(LINES.map(stderr.count)).toEqual([1, 1, 1, 1, 1]);
      expect(stderr.lines).toHaveLength(5);
    },
  );

  test('with a root handler at ERROR only, INFO still reaches stderr and no ERROR is on the console twice', async () => {
    const [stderr, stdout] = [captureStream(), captureStream('stdout')];
    getLogger().addHandler(new StreamHandler(process.stdout, { level: 'error' }));
    const server = await shop().listen();
    await server.request('/boom');
    await visit(server, () => stderr.text);
    expect(LINES.map(stderr.count)).toEqual([1, 1, 1, 1, 1]);
    expect(['Exception on /boom', 'GET /boom 500'].map(stdout.count)).toEqual([1, 1]);
    expect(stderr.text).not.toContain('boom');
  });

  test.for([false, true])(
    'a root file gets all three kinds of line, free of escape codes (pinned: %s)',
    async (pinned) => {
      const stderr = captureStream();
      const path = join(tempDir(), 'app.log');
      vi.stubEnv('FORCE_COLOR', '1');
      getLogger().addHandler(new FileHandler(path, { formatter: new TextFormatter() }));
      if (pinned) getLogger().addHandler(defaultHandler);
      await visit(await shop().listen(), () => readFileSync(path, 'utf8'));
      const file = readFileSync(path, 'utf8');
      expect(LINES.map((line) => file.split(line).length - 1)).toEqual([1, 1, 1, 1, 1]);
      expect(file).not.toContain('\x1b');
      expect(stderr.lines.filter((line) => line.includes('\x1b['))).toHaveLength(pinned ? 5 : 0);
      expect(stderr.lines).toHaveLength(pinned ? 5 : 0);
    },
  );

  test.for([
    ['http.access', [1, 1, 1, 1, 0]],
    ['http.server', [0, 0, 0, 1, 1]],
    ['shop', [1, 1, 1, 0, 1]],
  ])('silencing %s leaves the others', async ([name, counts]) => {
    const stderr = captureStream();
    getLogger(name).setLevel('silent');
    const { request, server } = await shop().listen();
    await request('/items/7');
    await new Promise((resolve) => server.close(resolve));
    expect(LINES.map(stderr.count)).toEqual(counts);
  });

  test('a handler on http.access that does not propagate takes those lines from everywhere else', async () => {
    const stderr = captureStream();
    const [access, root] = [new ListHandler(), new ListHandler({ level: 'warning' })];
    getLogger().addHandler(root);
    getLogger('http.access').addHandler(access);
    getLogger('http.access').propagate = false;
    const server = await shop().listen();
    await server.request('/missing');
    await visit(server, () => access.messages.join());
    expect(access.messages).toHaveLength(2);
    expect(root.messages).toEqual([]);
    expect(LINES.map(stderr.count)).toEqual([1, 1, 1, 1, 0]);
  });

  test('calling the app factory 100 times doubles no line, and adds no handler or listener', async () => {
    const stderr = captureStream();
    const census = () => ({
      handlers: ['', 'shop', 'http', 'http.access', 'http.server'].map(
        (name) => getLogger(name).handlers.length,
      ),
      listeners: process.eventNames().map((name) => [name, process.listenerCount(name)]),
      subscribers: ['fastify.initialization', 'tracing:express.router.request:error'].map(
        (name) => channel(name)._subscribers?.length,
      ),
    });
    let made = shop();
    const before = census();
    for (let i = 0; i < 100; i++) made = shop();
    expect(census()).toEqual(before);
    await visit(await made.listen(), () => stderr.text);
    expect(LINES.map(stderr.count)).toEqual([1, 1, 1, 1, 1]);
  });

  test('two handlers with one destination are reported once, however many servers listen', async () => {
    const stderr = captureStream();
    for (const name of ['', 'shop']) getLogger(name).addHandler(new StreamHandler());
    for (let i = 0; i < 2; i++) await shop({ banner: false }).listen();
    expect(stderr.lines).toEqual([expect.stringContaining('code=duplicate-output')]);
  });

  test('a module that logs at import time does not change what set-up does', async () => {
    const stderr = captureStream();
    getLogger().warning('early, through the root');
    getLogger('shop.db').info('early, and under the threshold');
    basicConfig({ level: 'info' });
    await visit(await shop().listen(), () => stderr.text);
    expect(stderr.lines[0]).toBe('early, through the root');
    expect(stderr.lines[1]).toContain('early, and under the threshold');
    expect(stderr.lines.slice(2).map((line) => /^\[.+] INFO in /.test(line))).toEqual([
      true,
      true,
      true,
      true,
      true,
    ]);
  });

  test("a library's logger outside the app's subtree keeps production output valid JSON", async () => {
    const stderr = captureStream();
    vi.stubEnv('NODE_ENV', 'production');
    const server = await shop().listen();
    getLogger('some-library').warning('slow query');
    await server.request('/boom');
    await visit(server, () => stderr.text);
    const records = stderr.lines.map((line) => JSON.parse(line));
    expect(records).toHaveLength(8);
    expect(records[3]).toMatchObject({ logger: 'some-library', level: 'WARNING', msg: 'slow query' });
  });
});
