import {
  basicConfig,
  createAppLogger,
  currentLogger,
  defaultHandler,
  FileHandler,
  getLogger,
  hasLevelHandler,
  NameFilter,
  StreamHandler,
} from '@dendrolog/core';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { readLines, tempDir } from '../support/files.js';
import { needProgram, start } from '../support/processes.js';

const shop = (options) => createAppLogger({ name: 'shop', ...options });
const levels = (...names) => names.map((name) => getLogger(name).getEffectiveLevel());

describe('the level', () => {
  test('is INFO, DEBUG in debug mode, and inherited where someone has set one', () => {
    expect(shop().getEffectiveLevel()).toBe(20);
    getLogger().setLevel('warning');
    expect(levels('shop', 'shop.db', 'http.access')).toEqual([30, 30, 20]);
    shop({ debug: true });
    shop();
    expect(levels('shop', 'shop.db', 'http.access')).toEqual([10, 10, 20]);
    expect(shop({ level: 'error' }).getEffectiveLevel()).toBe(40);
  });

  test('is DEBUG where NODE_ENV is development', () => {
    vi.stubEnv('NODE_ENV', 'development');
    expect(shop().getEffectiveLevel()).toBe(10);
  });
});

test("the name is the calling package's; under another name, that package loses no line", () => {
  const stderr = captureStream();
  shop();
  getLogger(import.meta).info('seen');
  expect(stderr.lines).toEqual([expect.stringContaining('INFO in dendrolog-test.app.app-logger.test: seen')]);
  expect(createAppLogger()).toBe(getLogger('dendrolog-test'));
});

test('currentLogger is the root until there is an app, also where it was bound earlier', () => {
  const bound = currentLogger.bind({ part: 'cart' });
  expect(currentLogger.name).toBe('root');
  const handler = new ListHandler();
  shop().addHandler(handler);
  bound.info('m');
  expect(handler.records).toMatchObject([{ name: 'shop', fields: { part: 'cart' } }]);
});

describe('the default handler', () => {
  test('comes and goes with the tree', () => {
    const logger = shop();
    const handler = new ListHandler({ level: 'info' });
    const seen = [
      () => {},
      () => getLogger().addHandler(handler),
      () => logger.setLevel('debug'),
      () => handler.setLevel('debug'),
      () => (logger.propagate = false),
      () => (logger.propagate = true),
      () => getLogger().removeHandler(handler),
    ].map((step) => (step(), logger.handlers.includes(defaultHandler)));
    expect(seen).toEqual([true, false, true, false, true, false, true]);
    expect(hasLevelHandler(logger)).toBe(true);
  });

  test('is not replaced by a console handler whose NameFilter shuts the app out', () => {
    const stderr = captureStream();
    getLogger().addHandler(new StreamHandler(process.stderr, { filters: [new NameFilter('library')] }));
    shop().info('seen');
    expect(stderr.count('seen')).toBe(1);
  });

  test("skips what a child's own console handler has shown", () => {
    const stderr = captureStream();
    shop().getChild('db').addHandler(new StreamHandler());
    getLogger('shop.db').info('once');
    expect(stderr.lines).toEqual(['once']);
  });

  test.for(['before', 'after'])('removed %s the app is made, stays away from the whole subtree', (when) => {
    const stderr = captureStream();
    vi.stubEnv('LOG_LEVEL', 'shop.db=debug');
    if (when === 'after') shop();
    getLogger('shop').removeHandler(defaultHandler);
    shop().info('no');
    getLogger('shop.db').debug('no');
    getLogger('http.server').info('yes');
    expect(stderr.lines).toEqual([expect.stringContaining('yes')]);
  });

  test("pinned on the root, writes each record once, as in Flask's recipe", () => {
    const stderr = captureStream();
    getLogger().addHandler(defaultHandler);
    shop().info('first');
    shop().removeHandler(defaultHandler);
    shop().info('second');
    expect(['first', 'second'].map(stderr.count)).toEqual([1, 1]);
  });

  test('is the last resort once there is an app, at any level that the logger let through', () => {
    const stderr = captureStream();
    getLogger('library').setLevel('debug');
    getLogger('library').debug('before');
    shop();
    getLogger('library').debug('after');
    expect(stderr.lines).toEqual([expect.stringContaining('DEBUG in library: after')]);
  });

  test('can be moved to stdout', () => {
    const [stderr, stdout] = [captureStream(), captureStream('stdout')];
    defaultHandler.setStream(process.stdout);
    shop().info('moved');
    expect([stderr.count('moved'), stdout.count('moved')]).toEqual([0, 1]);
  });

  test('replaced by a file, makes a server on a terminal say where its logs go', async (context) => {
    const folder = tempDir();
    const program = `
      import { FileHandler, getLogger } from '@dendrolog/core';
      import { setupLogging } from '@dendrolog/express';
      import express from 'express';
      const app = express();
      setupLogging(app, { name: 'shop' });
      getLogger().addHandler(new FileHandler('${folder}/app.log', { formatter: 'default' }));
      const server = app.listen(0, '127.0.0.1', () => server.close());`;
    const command = `'${process.execPath}' --input-type=module --eval "$PROGRAM"`;
    const options = { env: { PROGRAM: program }, stdio: ['ignore', 'pipe', 'pipe'] };
    const onTerminal = await start(needProgram(context, 'script'), ['-qec', command, '/dev/null'], options)
      .done;
    expect(onTerminal.stdout).toMatch(
      /go to Handler File '.*app.log', not to this terminal.*addHandler\(defaultHandler\)/,
    );
    expect(await start('sh', ['-c', command], options).done).toMatchObject({
      code: 0,
      stdout: '',
      stderr: '',
    });
  });
});

describe('LOG_LEVEL', () => {
  test('a bare level sets the root, the app and http, and a named one beats it', () => {
    vi.stubEnv('LOG_LEVEL', ' shop.db = Debug , ERROR,');
    shop({ level: 'info', debug: true });
    expect(levels('', 'shop', 'http.access', 'shop.db', 'dendrolog-test')).toEqual([40, 40, 40, 10, 40]);
  });

  test('a named logger gets the default handler where no handler takes its level', () => {
    const stderr = captureStream();
    vi.stubEnv('LOG_LEVEL', 'library=debug');
    basicConfig({ handlers: [new ListHandler({ level: 'info' })] });
    getLogger('library').debug('seen');
    expect(stderr.count('seen')).toBe(1);
  });

  test('a later setLevel beats it, and goes on doing so', () => {
    vi.stubEnv('LOG_LEVEL', 'debug');
    shop().setLevel('error');
    shop({ level: 'info' });
    basicConfig({ level: 'warning' });
    expect(levels('shop', '')).toEqual([40, 10]);
  });

  test('a bad entry warns once and is skipped', () => {
    const stderr = captureStream();
    vi.stubEnv('LOG_LEVEL', 'shop.db=inof,warning');
    shop();
    shop();
    expect(levels('shop.db')).toEqual([30]);
    expect(stderr.lines).toEqual([
      expect.stringMatching(/LOG_LEVEL: skipped "shop.db=inof".*Did you mean "INFO"/),
    ]);
  });
});

test.for([
  [{ LOG_FORMAT: 'JSON' }, [/^{"time":.*"msg":"m"}$/]],
  [{ NODE_ENV: 'production' }, [/^{"time":/]],
  [{ NODE_ENV: 'production', LOG_FORMAT: 'text' }, [/^\[.*: m$/]],
  [{ LOG_FORMAT: 'pino' }, [/^{"level":30,/]],
  [{ LOG_FORMAT: 'xml' }, [/LOG_FORMAT is "xml".*text, json, pino/, /^\[.*: m$/]],
])('the environment %j chooses the format', ([env, lines]) => {
  const stderr = captureStream();
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  shop().info('m');
  expect(stderr.lines).toEqual(lines.map((line) => expect.stringMatching(line)));
});

describe('basicConfig', () => {
  test("with nothing given, uses the default handler's format and sets no level", () => {
    const stderr = captureStream();
    basicConfig();
    shop().info('from the app');
    getLogger('library').info('under the threshold');
    expect(stderr.lines).toEqual([expect.stringMatching(/^\[.*] INFO in shop: from the app$/)]);
  });

  test('a second call applies its level, and warns once that it ignores the rest', () => {
    const stderr = captureStream();
    const filename = join(tempDir(), 'app.log');
    basicConfig({ filename, format: '{levelname}:{message}', style: '{' });
    for (let i = 0; i < 2; i++) basicConfig({ level: 'debug', format: '%(message)s' });
    getLogger('a').debug('m');
    expect(readLines(filename)).toEqual(['DEBUG:m']);
    expect(stderr.lines).toEqual([
      expect.stringMatching(/basicConfig ignored format: .*app.log.*force: true/),
    ]);
  });

  test('force replaces the handlers, but not if the new one cannot be made', () => {
    const folder = tempDir();
    const [first, second] = [new FileHandler(join(folder, 'a.log')), new ListHandler()];
    basicConfig({ handlers: [first] });
    expect(() => basicConfig({ filename: folder, force: true })).toThrow(folder);
    expect(getLogger().handlers).toEqual([first]);
    basicConfig({ handlers: [second], force: true });
    expect(getLogger().handlers).toEqual([second]);
  });

  test('refuses two destinations, and an unknown option', () => {
    expect(() => basicConfig({ filename: 'a.log', stream: process.stdout })).toThrow(
      'only one of filename, stream and handlers',
    );
    expect(() => basicConfig({ fileName: 'a.log' })).toThrow('Did you mean "filename"?');
  });
});
