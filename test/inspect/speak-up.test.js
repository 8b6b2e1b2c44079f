// The library says, unasked and once, what loses or doubles an app's lines.
import {
  createAppLogger,
  defaultHandler,
  FileHandler,
  flush,
  getLogger,
  MemoryHandler,
  NullHandler,
  RotatingFileHandler,
  shutdown,
  StreamHandler,
} from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { createHttpLogging } from '@dendrolog/core/http';
import { diagnose } from '@dendrolog/core/inspect';
import { resetLogging } from '@dendrolog/core/testing';
import fc from 'fast-check';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { runScript } from '../support/processes.js';

const noticesIn = (text) =>
  [...text.matchAll(/ WARNING in (?:dendrolog|http\.server): (.*)/g)].map((m) => m[1]);
const jsonFile = (path, options) => new FileHandler(path, { formatter: 'json', ...options });

/** Returns a function that gives the notices so far, once the library has had its turn. */
function watchNotices() {
  const stderr = captureStream();
  return async () => (await turn(), noticesIn(stderr.text));
}

/** Starts a server of the app `shop`, and stops it again. */
async function startServer(logging = createHttpLogging({ name: 'shop' })) {
  const server = createServer();
  logging.watchServer(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.close();
}

describe('a logger outside the app', () => {
  test('is told of at its first lost INFO line, and not before or again', async () => {
    const notices = watchNotices();
    createAppLogger({ name: 'api' }).info('started');
    const billing = getLogger('billing');
    billing.debug('not asked for');
    billing.warning('written');
    expect(await notices()).toEqual([]);
    for (const logger of [getLogger('billing.cards'), billing, billing]) {
      logger.info('lost');
      expect(await notices()).toEqual([
        expect.stringMatching(/^billing is outside .*getLogger\('api.billing'\)/),
      ]);
    }
  });

  test('is told of if it is the root itself', async () => {
    const notices = watchNotices();
    createAppLogger({ name: 'api' });
    getLogger().warning('written');
    expect(await notices()).toEqual([]);
    getLogger().info('lost');
    expect(await notices()).toEqual([expect.stringMatching(/^The root logger .* lost.*getLogger\('api'\)/)]);
  });

  test('is told of if it logged before the app was made', async () => {
    const notices = watchNotices();
    getLogger('billing').info('lost');
    createAppLogger({ name: 'api' });
    expect(await notices()).toEqual([expect.stringContaining('billing is outside the app api')]);
  });

  test.for(['', 'info'])(
    'is not advised to get a level where no handler takes its lines (%$)',
    async (levels) => {
      const notices = watchNotices();
      createAppLogger({ name: 'api', levels });
      getLogger().addHandler(new ListHandler({ level: 'error' }));
      getLogger('billing').info('lost');
      expect(await notices()).toEqual([expect.stringMatching(/Name it getLogger\('api.billing'\)\.$/)]);
    },
  );

  test('for each job gives a bounded number of notices', async () => {
    const notices = watchNotices();
    createAppLogger({ name: 'api' });
    for (let job = 0; job < 50; job++) getLogger(`job${job}`).info('lost');
    await shutdown();
    expect(await notices()).toHaveLength(20);
  });
});

describe('a handler that is added twice', () => {
  const TWICE = expect.stringMatching(/both write to .*app\.log, so lines of .* appear twice\. Remove one/);

  test.for([
    ['a script with no app, which exits at once', '', 'process.exit()'],
    ['a worker thread', "createAppLogger({ name: 'shop' });", ''],
  ])('is told of once in %s', async ([where, setUp, end]) => {
    const program = `
      const { createAppLogger, FileHandler, getLogger } = await import('${import.meta.resolve('@dendrolog/core')}');
      ${setUp}
      for (let run = 0; run < 3; run++) {
        getLogger().addHandler(new FileHandler(${JSON.stringify(join(tempDir(), 'app.log'))}, { formatter: 'json' }));
        getLogger('shop').warning('out of stock');
      }
      ${end}`;
    const inWorker = `
      import { Worker } from 'node:worker_threads';
      new Worker(new URL(${JSON.stringify(`data:text/javascript,${encodeURIComponent(program)}`)}), { execArgv: [] });`;
    const { stderr } = await runScript(where.includes('worker') ? inWorker : program);
    expect(noticesIn(stderr)).toEqual([TWICE]);
  });

  test("is told of by the server's start alone, even if the app has logged before", async () => {
    const notices = watchNotices();
    const [path, list] = [join(tempDir(), 'app.log'), new ListHandler()];
    const logging = createHttpLogging({ name: 'shop' });
    for (const handler of [jsonFile(path), jsonFile(path), list]) getLogger().addHandler(handler);
    logging.logger.info('connecting');
    await turn();
    await startServer(logging);
    logging.logger.setLevel('debug');
    logging.logger.info('serving');
    expect(await notices()).toEqual([]);
    expect(list.records.filter(({ level }) => level > 20)).toMatchObject([
      { name: 'http.server', message: TWICE },
    ]);
  });

  test('is told of after the server has started, and on stderr if http.server is silent', async () => {
    const notices = watchNotices();
    const folder = tempDir();
    getLogger('http').setLevel('error');
    for (const name of ['old/app.log', 'old/app.log', 'app.log'])
      getLogger().addHandler(jsonFile(join(folder, name)));
    await startServer();
    expect(await notices()).toEqual([TWICE]);
    getLogger().addHandler(jsonFile(join(folder, 'app.log')));
    getLogger('shop').info('serving');
    expect(await notices()).toEqual([TWICE, TWICE]);
  });

  test('is no mistake while one takes over from the other', async () => {
    const notices = watchNotices();
    const [log, path] = [createAppLogger({ name: 'shop' }), join(tempDir(), 'app.log')];
    const old = jsonFile(path);
    log.addHandler(old);
    log.info('before');
    log.addHandler(jsonFile(path));
    log.removeHandler(old);
    log.info('after');
    expect(await notices()).toEqual([]);
  });
});

describe('a file', () => {
  class OwnFormat extends FileHandler {
    format = (record) => `${record.time} ${record.message}`;
  }
  const BARE = [expect.stringMatching(/app\.log'.* has no formatter, .* formatter: 'default'/)];
  test.for([
    ['with no formatter', (path) => new FileHandler(path), BARE],
    [
      'with none, behind a MemoryHandler',
      (path) => new MemoryHandler({ target: new FileHandler(path) }),
      BARE,
    ],
    ['with none, beside the default handler', (path) => new FileHandler(path, { level: 'error' }), []],
    ['with a formatter', (path) => new FileHandler(path, { formatter: 'default' }), []],
    ['that formats by itself', (path) => new OwnFormat(path), []],
    [
      'that cannot rotate',
      (path) => new RotatingFileHandler(path, { formatter: 'json', maxBytes: 1000 }),
      [expect.stringContaining('set backupCount above 0')],
    ],
  ])('%s', async ([, create, expected]) => {
    const notices = watchNotices();
    getLogger().addHandler(create(join(tempDir(), 'app.log')));
    getLogger('shop').warning('a plain script is told nothing');
    expect(await notices()).toEqual([]);
    createAppLogger({ name: 'shop' }).info('declined', { order: 7 });
    expect(await notices()).toEqual(expected);
    expect(diagnose()).toEqual([]);
  });
});

test('a config that takes a handler off a logger which it does not name says so, if there is an app', async () => {
  const notices = watchNotices();
  getLogger('shop.audit').addHandler(new ListHandler({ name: 'audit' }));
  dictConfig({ version: 1, loggers: { shop: { level: 'DEBUG' } } });
  getLogger('shop').warning('no app yet');
  expect(await notices()).toEqual([]);
  createAppLogger({ name: 'shop' }).info('started');
  expect(await notices()).toEqual([expect.stringMatching(/took Handler "audit" .* off shop\.audit/)]);
});

test('a config that gives a logger only a level says that it took the handlers off, and one that lists them does not', async () => {
  const notices = watchNotices();
  const log = createAppLogger({ name: 'shop' });
  for (const name of ['root', 'audit', 'mail']) getLogger(name).addHandler(new ListHandler({ name }));
  dictConfig({
    version: 1,
    root: { level: 'INFO' },
    loggers: { audit: { level: 'INFO' }, mail: { handlers: [] } },
  });
  log.info('started');
  expect((await notices()).filter((text) => text.includes(' took '))).toEqual([
    expect.stringMatching(/took Handler "root" .* off root: .*only the handlers that it lists/),
    expect.stringMatching(/took Handler "audit" .* off audit: /),
  ]);
});

test("a config that clears the code's level or propagate below a logger that it names says so", async () => {
  const notices = watchNotices();
  const log = createAppLogger({ name: 'shop', levels: 'shop.stock=debug,shop.cart=info' });
  getLogger('shop.ledger').propagate = false;
  dictConfig({ version: 1, loggers: { shop: { level: 'INFO' } } });
  log.info('started');
  expect(await notices()).toEqual([
    expect.stringMatching(/cleared the level DEBUG of shop\.stock: .*Set it after/),
    expect.stringMatching(/cleared propagate = false of shop\.ledger: /),
  ]);
});

test('what a config clears is not told if it is set again at once, costs no line, or is in the config', async () => {
  const notices = watchNotices();
  const filename = join(tempDir(), 'audit.log');
  getLogger('library').addHandler(new NullHandler());
  getLogger('shop.audit').addHandler(jsonFile(filename));
  for (let run = 0; run < 2; run++) {
    dictConfig({
      version: 1,
      handlers: { file: { class: 'FileHandler', filename, formatter: 'json' } },
      loggers: { shop: { handlers: ['file'] }, library: { level: 'DEBUG' } },
    });
    createAppLogger({ name: 'shop', levels: 'shop.db=debug' }).info('started');
  }
  expect(await notices()).toEqual([]);
});

test("a logger of the app's code that a config has disabled is told of, and one that the app disabled is not", async () => {
  const notices = watchNotices();
  getLogger('billing');
  getLogger('muted').disabled = true;
  dictConfig({ version: 1, disable_existing_loggers: true });
  createAppLogger({ name: 'shop' }).info('started');
  expect(await notices()).toEqual([
    expect.stringMatching(/^billing is disabled, .*disable_existing_loggers/),
  ]);
});

test("a config that ends an earlier one's output says so, unless it writes there itself", async () => {
  const notices = watchNotices();
  const handlers = {
    file: { class: 'FileHandler', filename: join(tempDir(), 'app.log'), formatter: 'json' },
  };
  const log = createAppLogger({ name: 'shop' });
  dictConfig({ version: 1, handlers, loggers: { shop: { handlers: ['file'] } } });
  dictConfig({ version: 1, handlers, root: { handlers: ['file'] } });
  log.info('moved');
  expect(await notices()).toEqual([]);
  dictConfig({ version: 1, loggers: { 'shop.db': { level: 'DEBUG' } } });
  log.info('on the console');
  expect(await notices()).toEqual([expect.stringMatching(/took Handler "file" .* off root: .*incremental/)]);
});

describe('in random set-ups', () => {
  const INSIDE = ['shop', 'shop.db', 'shop.db.pool', 'shared.money'];
  const DESTINATIONS = ['a.log', 'b.log', 'stdout'];
  const owner = fc.constantFrom('', 'shop', 'shop.db', 'shared', 'billing');
  const destination = fc.constantFrom(...DESTINATIONS);
  const level = fc.constantFrom('debug', 'info', 'error');
  const step = (kind, more) => fc.record({ kind: fc.constant(kind), name: owner, ...more });
  const inAnyOrder = (steps) =>
    steps
      .map((some) => [
        ...some,
        { kind: 'app' },
        { kind: 'module' },
        { kind: 'start' },
        { kind: 'log', name: 'shop' },
      ])
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));

  /** Runs the steps, and logs an INFO line on each of `names`. Returns the notices, and a count of lines at a place. */
  function scenario() {
    const folder = tempDir({ 'shared/package.json': '{ "name": "@acme/shared" }' });
    const streams = { stderr: captureStream(), stdout: captureStream('stdout') };
    const handlerFor = ({ to, level }) =>
      to === 'stdout'
        ? new StreamHandler(process.stdout, { level, formatter: 'json' })
        : jsonFile(join(folder, to), { level });
    const configFor = ({ name, to, level }) => {
      const where =
        to === 'stdout'
          ? { class: 'StreamHandler', stream: process.stdout }
          : { class: 'FileHandler', filename: join(folder, to) };
      return {
        version: 1,
        handlers: { out: { ...where, level, formatter: 'json' } },
        loggers: { [name]: { handlers: ['out'] } },
      };
    };
    const actions = {
      app: () => createAppLogger({ name: 'shop' }),
      module: () => getLogger({ filename: join(folder, 'shared/money.js') }),
      start: () => startServer(),
      log: ({ name }) => (getLogger(name).warning('under way'), turn()),
      handler: (each) => getLogger(each.name).addHandler((each.handler = handlerFor(each))),
      config: (each) => dictConfig(configFor(each)),
      level: ({ name, level }) => getLogger(name).setLevel(level),
      levels: ({ name, level }) =>
        createAppLogger({ name: 'shop', levels: name ? `${name}=${level}` : level }),
      pin: ({ name }) => getLogger(name).addHandler(defaultHandler),
      unpin: ({ name }) => getLogger(name).removeHandler(defaultHandler),
      cut: ({ name }) => (getLogger(name || 'shop').propagate = false),
      disable: ({ name }) => (getLogger(name || 'shop').disabled = true),
      null: () => getLogger().addHandler(new NullHandler()),
    };
    return async (steps, names) => {
      resetLogging();
      for (const file of DESTINATIONS) rmSync(join(folder, file), { force: true });
      streams.stderr.text = streams.stdout.text = '';
      for (const each of steps) await actions[each.kind](each);
      for (const name of names) getLogger(name).info(`<${name}>`);
      await flush();
      await turn();
      const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
      const textOf = (place) => streams[place]?.text ?? read(join(folder, place));
      const onServer = DESTINATIONS.flatMap(
        (place) => textOf(place).match(/(?<="msg":").*(?=","code":"duplicate)/g) ?? [],
      );
      return {
        notices: [...noticesIn(streams.stderr.text), ...onServer],
        onStderr: streams.stderr.text.match(/(?<= in dendrolog: ).*/g) ?? [],
        count: (name, place) => textOf(place).split(`<${name}>`).length - 1,
      };
    };
  }

  const lineage = (name) => ['', ...name.split('.').map((_, i, parts) => parts.slice(0, i + 1).join('.'))];

  test('each INFO line appears once at each destination, or the user asked otherwise, or a notice names the cause', async () => {
    const run = scenario();
    const any = fc.oneof(
      { weight: 4, arbitrary: step('handler', { to: destination, level }) },
      { weight: 2, arbitrary: step('config', { to: destination, level }) },
      ...['level', 'levels'].map((kind) => step(kind, { level })),
      ...['log', 'pin', 'unpin', 'cut', 'disable', 'null'].map((kind) => step(kind)),
    );
    const seen = { doubled: 0, lost: 0, takenOff: 0 };
    const property = async (steps) => {
      const names = [...INSIDE, 'billing'];
      const { notices, onStderr, count } = await run(steps, names);
      const told = (pattern) => expect(notices).toContainEqual(expect.stringMatching(pattern));
      expect(onStderr).toEqual([...new Set(onStderr)]);
      for (const name of names) {
        const places = ['stderr', ...DESTINATIONS];
        for (const place of places.filter((each) => count(name, each) > 1)) {
          seen.doubled++;
          told(`both write to .*${place}, .* twice`);
        }
        const isQuiet = (each) =>
          lineage(each).some((at) => getLogger(at).level === 40) &&
          getLogger(each).getEffectiveLevel() === 40;
        if (steps.some((each) => each.kind === 'disable' && (each.name || 'shop') === name)) continue;
        if (isQuiet(name) || (name === 'billing' && isQuiet('shop'))) continue;
        const chain = lineage(name).slice(
          Math.max(
            0,
            lineage(name).findLastIndex((at) => !getLogger(at).propagate),
          ),
        );
        // Outside an app that is enabled, a NullHandler asks for nothing.
        if (
          (!name.startsWith('shop') || getLogger('shop').disabled) &&
          steps.some(({ kind }) => kind === 'null')
        )
          continue;
        if (places.every((place) => count(name, place) === 0)) {
          seen.lost++;
          const culprit = lineage(name)
            .map((at) => at || 'the root')
            .join('|');
          told(`(?=.*(?:lost|discards)).*\\b(?:${culprit})\\b`);
          continue;
        }
        for (const [at, { kind, name: on, to, level }] of steps.entries()) {
          const isReplaced = steps.slice(at).some((later) => later.kind === 'config' && later.name === on);
          if (
            kind !== 'handler' ||
            level === 'error' ||
            !chain.includes(on) ||
            isReplaced ||
            count(name, to) > 0
          )
            continue;
          seen.takenOff++;
          told(`took Handler .*${to}.* off ${on}:`);
        }
      }
    };
    await fc.assert(fc.asyncProperty(inAnyOrder(fc.array(any, { maxLength: 6 })), property), {
      seed: 24,
      numRuns: Number(process.env.RUNS ?? 200),
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });

  test('a sound one prints no notice, and no line twice or never', async () => {
    const run = scenario();
    const name = fc.constantFrom('', 'shop', 'shared');
    const output = { name, to: destination, level: fc.constant('debug') };
    const sound = fc.oneof(
      step('handler', output),
      step('config', output),
      ...['level', 'levels'].map((kind) => step(kind, { name, level: fc.constantFrom('debug', 'info') })),
      ...['log', 'pin'].map((kind) => step(kind, { name })),
    );
    const steps = fc.uniqueArray(sound, {
      maxLength: 7,
      // One config replaces another, and two handlers with one destination double its lines.
      comparator: (a, b) =>
        (a.kind === 'config' && b.kind === 'config') || (a.to !== undefined && a.to === b.to),
    });
    const property = async (all) => {
      const { notices, count } = await run(all, INSIDE);
      expect(notices).toEqual([]);
      for (const each of INSIDE)
        expect(Math.max(...['stderr', ...DESTINATIONS].map((place) => count(each, place))), each).toBe(1);
    };
    await fc.assert(fc.asyncProperty(inAnyOrder(steps), property), {
      seed: 24,
      numRuns: Number(process.env.RUNS ?? 100),
    });
  });
});
