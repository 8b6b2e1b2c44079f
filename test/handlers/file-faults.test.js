// One fault at a time, each at the very call where it does harm.
import { readdirSync, readlinkSync, symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileHandler, RotatingFileHandler, StreamHandler } from '@dendrolog/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { captureStream } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { runNode, start } from '../support/processes.js';
import { buildReleased, RELEASES } from '../support/released.js';
import { allLines, audit, CLEAN, contents, fixture, linesOf, loggerWith, textOf, until } from './support.js';

const TINY = { maxBytes: 4, backupCount: 5 };

afterEach(() => vi.useRealTimers());

/** Node's arguments for `source`, which has `log`, `path`, `rotating(options)` and `patch(name, wrap)`. */
const script = (folder, source, library = '@dendrolog/core') => [
  '--expose-gc',
  '--input-type=module',
  '--eval',
  `import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  import * as d from '${library}';
  const path = ${JSON.stringify(join(folder, 'app.log'))};
  const log = d.getLogger('shop');
  const rotating = (options) => log.addHandler(new d.RotatingFileHandler(path, { ...${JSON.stringify(TINY)}, ...options }));
  const failure = (code) => Object.assign(new Error(code), { code });
  function patch(name, wrap) {
    const real = fs[name];
    fs[name] = (...args) => wrap(real, ...args);
    syncBuiltinESMExports();
    return () => { fs[name] = real; syncBuiltinESMExports(); };
  }
  ${source}`,
];

async function run(folder, source) {
  const { code, stdout, stderr } = await runNode(script(folder, source));
  expect(code, stderr).toBe(0);
  return { stdout, stderr };
}

describe('the lock', () => {
  /** Prints the text of each lock that is taken. */
  const SHOW = `patch('symlinkSync', (real, token, at) => (console.log(token), real(token, at)));`;

  test("names no realm while its holder's start time cannot be read, and the real one afterwards", async () => {
    const { stdout } = await run(
      tempDir({ 'app.log': 'A\n' }),
      `${SHOW} rotating();
      const recover = patch('readFileSync', () => { throw failure('EMFILE'); });
      log.warning('B'); recover(); log.warning('C');`,
    );
    expect(linesOf(stdout)).toEqual([
      expect.stringMatching(/^\?:\d+::\w+$/),
      expect.stringMatching(/^\w+:\d+:\d+:\w+$/),
    ]);
  });

  test('of a live released process that could not read its start time is not broken', async () => {
    const folder = tempDir({ 'app.log': 'A\n' });
    const [realm] = (await run(folder, `${SHOW} rotating(); log.warning('B');`)).stdout.split(':');
    symlinkSync(`${realm}:${process.pid}::1`, join(folder, '.app.log.lock'));
    await run(folder, `rotating(); log.warning('C');`);
    expect(contents(folder)).toMatchObject({ 'app.log': 'B\nC\n', 'app.log.1': 'A\n' });
    expect(readlinkSync(join(folder, '.app.log.lock'))).toContain(`:${process.pid}:`);
  });

  test('that could not be released is released later, while its holder is idle', async () => {
    const folder = tempDir({ 'app.log': 'A\n' });
    const { stdout } = await run(
      folder,
      `rotating();
      const recover = patch('unlinkSync', () => { throw failure('EIO'); });
      log.warning('B'); recover();
      const isLocked = () => fs.readdirSync(${JSON.stringify(folder)}).includes('.app.log.lock');
      console.log(isLocked());
      const timer = setInterval(() => isLocked() || clearInterval(timer), 10);`,
    );
    expect(stdout).toBe('true\n');
  });

  test('that was broken while its holder was suspended lets no backup be overwritten', async () => {
    const folder = tempDir({ 'app.log': 'A\n' });
    await run(
      folder,
      `patch('readdirSync', (real, ...args) => {
        const names = real(...args);
        fs.renameSync(path, path + '.1'); fs.writeFileSync(path, 'other\\n');
        return names;
      });
      rotating(); log.warning('B');`,
    );
    expect(contents(folder)).toEqual({ 'app.log': 'other\n', 'app.log.1': 'A\nB\n' });
  });

  test('that a vm timeout left behind does not stop the next rotation', async () => {
    const folder = tempDir({ 'app.log': 'A\n' });
    await run(
      folder,
      `import { runInNewContext } from 'node:vm';
      rotating();
      let isStuck = false;
      const recover = patch('renameSync', () => { for (isStuck = true; ; ); });
      for (let timeout = 50; !isStuck; timeout *= 2) {
        try { runInNewContext('log.warning("never")', { log }, { timeout }); } catch {}
      }
      recover(); log.warning('B');`,
    );
    expect(contents(folder)).toEqual({ 'app.log': 'B\n', 'app.log.1': 'A\n' });
  });
});

describe('compress', () => {
  const FILES = { 'app.log': 'D\n', 'app.log.1': 'C\n', 'app.log.2': 'B\n', 'app.log.3': 'A\n' };
  const ROTATED = {
    'app.log': 'E\n',
    'app.log.1': 'D\n',
    'app.log.2.gz': 'C\n',
    'app.log.3.gz': 'B\n',
    'app.log.4.gz': 'A\n',
  };
  /** Has every kind of stat call pass its result through `change(stats, isByPath)`. */
  const skewStats = (change) => `
    const change = ${change};
    const skew = (stats, isByPath) => (stats && change(stats, isByPath), stats);
    patch('statSync', (real, ...args) => skew(real(...args), true));
    patch('fstatSync', (real, ...args) => skew(real(...args), false));
    const handle = await fs.promises.open(process.execPath);
    const { stat } = Object.getPrototypeOf(handle);
    Object.getPrototypeOf(handle).stat = async function (...args) { return skew(await stat.apply(this, args), false); };
    await handle.close();`;
  const WINDOWS = {
    'stat and fstat disagree on dev': skewStats('(stats, isByPath) => isByPath && stats.dev++'),
    'ino is over 2^53': skewStats(
      `(stats) => (stats.ino = typeof stats.ino === 'bigint' ? 2n ** 63n + stats.ino : 2 ** 63)`,
    ),
  };

  test.each(Object.keys(WINDOWS))('ends, with each backup in its place, where %s', async (name) => {
    const folder = tempDir(FILES);
    await run(folder, `${WINDOWS[name]} rotating({ compress: true }); log.warning('E');`);
    expect(contents(folder)).toEqual(ROTATED);
  });

  test.each(Object.keys(WINDOWS))(
    'a moved file is followed, and no other is reopened, where %s',
    async (name) => {
      const folder = tempDir();
      const { stdout } = await run(
        folder,
        `${WINDOWS[name]} patch('openSync', (real, ...args) => (args[0] === path && console.log('open'), real(...args)));
      log.addHandler(new d.FileHandler(path));
      log.warning('A'); log.warning('B');
      fs.renameSync(path, path + '.1'); fs.writeFileSync(path + '.new', ''); fs.renameSync(path + '.new', path);
      log.warning('C');`,
      );
      expect([stdout, contents(folder)]).toEqual([
        'open\nopen\n',
        { 'app.log.1': 'A\nB\n', 'app.log': 'C\n' },
      ]);
    },
  );

  test('gives up on a backup that keeps growing', async () => {
    const folder = tempDir({ 'app.log.1': 'B\n', 'app.log.2': 'A\n' });
    await run(
      folder,
      `const { open } = fs.promises;
      fs.promises.open = (file, flags) => (flags === 'wx' && fs.appendFileSync(path + '.2', 'more\\n'), open(file, flags));
      rotating({ compress: true });`,
    );
    expect(contents(folder)).toEqual({
      'app.log': '',
      'app.log.1': 'B\n',
      'app.log.2': 'A\nmore\nmore\nmore\n',
    });
  });

  test('leaves no line twice when the original cannot be deleted', async () => {
    const folder = tempDir(FILES);
    await run(
      folder,
      `patch('unlinkSync', (real, file) => { if (/log\\.\\d$/.test(file)) throw failure('EBUSY'); real(file); });
      rotating({ compress: true });`,
    );
    expect(contents(folder)).toEqual(FILES);
  });

  test.each(['before', 'after'])(
    'has a line once whose writer is suspended just %s its write, while its file is compressed',
    async (when) => {
      const folder = tempDir();
      const other = script(
        folder,
        `rotating({ compress: true }); for (const line of ['BBB', 'CCC']) log.warning(line);`,
      );
      const suspend = `execFileSync(process.execPath, ${JSON.stringify(other)});`;
      await run(
        folder,
        `import { execFileSync } from 'node:child_process';
        rotating({ compress: true, maxBytes: 1000 }); log.warning('first');
        const recover = patch('writeSync', (real, ...args) => {
          recover(); ${when === 'before' ? suspend : ''}
          const written = real(...args); ${when === 'after' ? suspend : ''}
          return written;
        });
        log.warning('A');`,
      );
      expect(readdirSync(folder)).toContain('app.log.2.gz');
      expect(allLines(folder).sort()).toEqual(['A', 'BBB', 'CCC', 'first']);
    },
  );
});

test("a line that lands between the compressor's last check and its delete is written again", async () => {
  const folder = tempDir();
  const gate = tempDir();
  const WAIT = `const [reach, awaitStep] = [
    (step) => fs.writeFileSync('${gate}/' + step, ''),
    (step) => { while (!fs.existsSync('${gate}/' + step)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); },
  ];`;
  await Promise.all([
    run(
      folder,
      `${WAIT} rotating({ compress: true, maxBytes: 1000 }); log.warning('first');
      const recover = patch('writeSync', (real, ...args) => (recover(), reach('open'), awaitStep('checked'), real(...args)));
      log.warning('A');
      // Its first two checks still find the file there.
      let checks = 0;
      patch('fstatSync', (real, fd) => (++checks === 3 && (reach('written'), awaitStep('deleted')), real(fd)));
      await d.shutdown(); reach('written');`,
    ),
    run(
      folder,
      `${WAIT} awaitStep('open');
      patch('unlinkSync', (real, file) => {
        if (file !== path + '.2') return real(file);
        reach('checked'); awaitStep('written'); real(file); reach('deleted');
      });
      rotating({ compress: true }); log.warning('BBB'); log.warning('CCC');`,
    ),
  ]);
  expect(allLines(folder).sort()).toEqual(['A', 'BBB', 'CCC', 'first']);
});

describe('a short write', () => {
  const shortOnce = (between) => `
    const recover = patch('writeSync', (real, fd, bytes) => {
      recover();
      const written = real(fd, bytes, 0, 3);
      ${between}
      return written;
    });`;
  const OTHER = `fs.appendFileSync(path, 'other\\n');`;

  test.each([
    ['is completed', '', '', 'whole line\n'],
    ['is erased where another writer came between', '', OTHER, '  \nother\nle line\nwhole line\n'],
    [
      'is erased and not continued where the file is known to be shared',
      OTHER,
      OTHER,
      'other\n  \nother\nwhole line\n',
    ],
  ])('%s', async (_, before, between, expected) => {
    const folder = tempDir();
    await run(
      folder,
      `log.addHandler(new d.FileHandler(path)); ${before} ${shortOnce(between)} log.warning('whole line');`,
    );
    expect(textOf(join(folder, 'app.log'))).toBe(expected);
  });
});

describe('under fake timers', () => {
  test('a buffered line is flushed, and so is one after the real timers are back', async () => {
    const path = join(tempDir(), 'app.log');
    const logger = loggerWith(new FileHandler(path, { buffer: true }));
    vi.useFakeTimers();
    logger.info('A');
    vi.useRealTimers();
    logger.info('B');
    await until(() => textOf(path) === 'A\nB\n');
  });

  test('a file that is deleted after a burst gets the next lines at once', async () => {
    const path = join(tempDir(), 'app.log');
    const logger = loggerWith(
      new RotatingFileHandler(path, { maxBytes: 1e9, backupCount: 1, compress: true }),
    );
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'performance', 'hrtime'] });
    for (let n = 0; n < 300; n++) logger.info('before');
    await sleep(5);
    unlinkSync(path);
    for (let n = 0; n < 50; n++) logger.info('after');
    expect(textOf(path).replaceAll('before\n', '')).toBe('after\n'.repeat(50));
  });
});

describe('memory', () => {
  test('a buffer holds neither the fields of its lines nor the strings that they were sliced from', async () => {
    const { stdout } = await run(
      tempDir(),
      `log.addHandler(new d.FileHandler(path, { buffer: true, formatter: { format: (record) => record.message } }));
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const before = used();
      for (let n = 0; n < 200; n++) {
        const body = Buffer.alloc(500_000, String(n)).toString();
        log.warning(body.slice(0, 80), { body });
      }
      console.log(used() - before);`,
    );
    expect(Number(stdout)).toBeLessThan(5e6);
  });

  test('a stream that takes nothing gets 64 MiB, and later records go to stderr', () => {
    const stderr = captureStream();
    const stalled = new Writable({ decodeStrings: false, write() {} });
    const line = 'x'.repeat(2 ** 20);
    const logger = loggerWith(new StreamHandler(stalled, { formatter: { format: () => line } }));
    for (let n = 0; n < 66; n++) logger.info(`line ${n}`);
    expect(stalled.writableLength).toBe(64 * (2 ** 20 + 1));
    expect(stderr.lines).toEqual(
      [/64 MiB waiting/, /line 64$/, /line 65$/].map((each) => expect.stringMatching(each)),
    );
  });
});

test('a stream whose write rejects ends no process, and its record goes to stderr', async () => {
  const { stderr } = await run(
    tempDir(),
    `log.addHandler(new d.StreamHandler({ async write() { throw new Error('cable cut'); } })); log.warning('A');`,
  );
  expect(linesOf(stderr)).toEqual([expect.stringContaining('cable cut'), expect.stringMatching(/ A$/)]);
});

test.for([
  ['RotatingFileHandler', { maxBytes: 20_000, backupCount: 999 }],
  ['RotatingFileHandler', { maxBytes: 20_000, backupCount: 999, compress: true }],
  ['TimedRotatingFileHandler', { when: 'S', backupCount: 999 }],
])('%s %j shares its file with a released process', async ([kind, options], context) => {
  const released = buildReleased(RELEASES[0], tempDir());
  if (released === undefined) context.skip(`this checkout lacks the commit ${RELEASES[0]}`);
  const folder = tempDir();
  const writers = Object.entries({ a: released, b: undefined }).map(([id, library]) => {
    const source = `import { lineOf } from ${JSON.stringify(fixture('line.js'))};
      log.addHandler(new d.${kind}(path, ${JSON.stringify(options)}));
      console.log('ready');
      await new Promise((resolve) => process.stdin.resume().on('end', resolve));
      for (let n = 0; n < 3000; n++) {
        Date.now = () => 2e12 + n;
        log.warning(lineOf('${id}', n));
        if (n % 100 === 0) await new Promise(setImmediate);
      }`;
    return start(process.execPath, script(folder, source, library));
  });
  await until(() => writers.every(({ stdout }) => stdout === 'ready\n'));
  for (const { child } of writers) child.stdin.end();
  for (const { done } of writers) expect(await done).toMatchObject({ code: 0, stderr: '' });
  expect(audit(allLines(folder), { a: 3000, b: 3000 })).toEqual(CLEAN);
  expect(readdirSync(folder).length).toBeGreaterThan(2);
});
