import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { getLogger, Handler } from '@dendrolog/core';
import { dictConfig, registerClass } from '@dendrolog/core/config';
import { buildDescription } from '@dendrolog/core/inspect';
import { expect, test } from 'vitest';
import { readLines } from '../support/files.js';
import { enter, onLinux, openFilesIn, problemsOf, refusal, toFile } from './support.js';

test.for(['INFO', 'info'])('the level %s logs an info line', (level) => {
  enter();
  dictConfig(toFile('a.log', {}, { root: { level, handlers: ['file'] } }));
  getLogger('shop').info('hello');
  expect(readLines('a.log')).toEqual(['hello']);
});

test('a misspelt level fails at set-up, naming the value and the valid levels', () => {
  expect(problemsOf({ root: { level: 'inof' } })).toEqual([
    {
      path: 'root.level',
      message: expect.stringMatching(/"inof".*Did you mean "INFO".*DEBUG, INFO, WARNING/),
    },
  ]);
});

test('a format under fmt is used', () => {
  enter();
  dictConfig(toFile('a.log', { formatter: 'f' }, { formatters: { f: { fmt: '<%(message)s>' } } }));
  getLogger().info('hello');
  expect(readLines('a.log')).toEqual(['<hello>']);
});

test('every mistake is listed once, with no echo where a broken part is used', () => {
  enter();
  const error = refusal(() =>
    dictConfig({
      version: 2,
      logers: {},
      formatters: {
        f: { format: '%(message', timeZone: 'Mars/Olympus' },
        g: { format: '%(a)s', fmt: '%(b)s' },
      },
      filters: { r: { class: 'RateLimitFilter', limit: 'many' } },
      handlers: {
        file: {
          class: 'RotatingFileHandler',
          filename: 'a.log',
          maxbytes: 5,
          mode: 'x',
          formatter: 'f',
          filters: ['r'],
        },
        mail: { class: 'logging.handlers.NTEventLogHandler', level: 'LOUD' },
        none: {},
        out: { class: 'StreamHandler', stream: 'ext://sys.stdot' },
        ring: { class: 'MemoryHandler', target: 'ring' },
      },
      loggers: { shop: { handlers: ['mail', 'fiel'], propagate: 'maybe' }, db: 'DEBUG' },
    }),
  );
  expect(error.name).toBe('ConfigError');
  expect(Object.fromEntries(error.problems.map(({ path, message }) => [path, message]))).toEqual(
    Object.fromEntries(
      Object.entries({
        version: /only version is 1/,
        logers: /Did you mean "loggers"/,
        'formatters.f.format': /not closed/,
        'formatters.f.timeZone': /Mars/,
        'formatters.g.fmt': /Keep one/,
        'filters.r.limit': /whole number/,
        'filters.r.perMs': /needs "perMs"/,
        'handlers.file.maxbytes': /Did you mean "maxBytes"/,
        'handlers.file.mode': /one of a, w/,
        'handlers.mail.class': /registerClass\("logging.handlers.NTEventLogHandler"/,
        'handlers.mail.level': /not a level/,
        'handlers.none.class': /needs a class/,
        'handlers.out.stream': /Did you mean "sys.stdout"/,
        'handlers.ring.target': /circle/,
        'loggers.shop.handlers[1]': /Did you mean "file"/,
        'loggers.shop.propagate': /true or false/,
        'loggers.db': /\{ level: "DEBUG" \}/,
      }).map(([path, cause]) => [path, expect.stringMatching(cause)]),
    ),
  );
  expect(error.message).toMatch(/^The logging config has 17 problems:\n/);
  expect(readdirSync('.')).toEqual([]);
});

test.for(['10,000', '10.000', '1,5MB', '-1', 'MB', 1.5, true])(
  'the size %j is not guessed at',
  (maxBytes) => {
    enter();
    expect(problemsOf(toFile('a.log', { class: 'RotatingFileHandler', maxBytes }))).toMatchObject([
      { path: 'handlers.file.maxBytes' },
    ]);
  },
);

test('a path given to dictConfig points to fileConfig', () => {
  expect(() => dictConfig('logging.yaml')).toThrow(/use fileConfig/);
});

test.for([
  ['a bad level', { class: 'NullHandler', level: 'LOUD' }, /not a level/],
  ['a folder for a file', { class: 'FileHandler', filename: 'folder' }, /is a folder/],
  ['a file for a folder', { class: 'FileHandler', filename: 'kept.log/a.log' }, /not a folder/],
  ['a link that fails only when opened', { class: 'FileHandler', filename: 'loop.log' }, /ELOOP/],
  ['such a link in mode w', { class: 'FileHandler', filename: 'loop.log', mode: 'w' }, /ELOOP/],
  ['a factory that throws', { class: 'Broken' }, /no database/],
  ['a factory that makes something else', { class: 'Odd' }, /which is no handler/],
])('after %s, the running set-up and the disk are as they were', ([, bad, cause]) => {
  const folder = enter({ 'kept.log': 'precious\n', 'folder/x': '' });
  symlinkSync('loop.log', 'loop.log');
  const live = new Set();
  registerClass(
    'Mine',
    class extends Handler {
      opened = live.add(this);
      close() {
        live.delete(this);
      }
    },
  );
  registerClass('Broken', () => {
    throw new Error('no database');
  });
  registerClass('Odd', () => ({}));
  dictConfig(toFile('running.log', { mode: 'w' }));
  getLogger().info('before');
  const [tree, files] = [buildDescription(), readdirSync('.')];

  const problems = problemsOf({
    handlers: {
      a: { class: 'FileHandler', filename: 'kept.log', mode: 'w' },
      b: { class: 'FileHandler', filename: 'running.log', mode: 'w' },
      c: { class: 'FileHandler', filename: 'new/deep/c.log' },
      d: { class: 'Mine' },
      z: bad,
    },
    loggers: { fresh: { level: 'DEBUG' } },
    root: { level: 'ERROR', handlers: ['a', 'b', 'c', 'd', 'z'] },
  });
  expect(problems).toEqual([
    { path: expect.stringMatching(/^handlers\.z/), message: expect.stringMatching(cause) },
  ]);
  getLogger().info('after');
  expect([buildDescription(), readdirSync('.'), live.size]).toEqual([tree, files, 0]);
  expect([readLines('kept.log'), readLines('running.log')]).toEqual([['precious'], ['before', 'after']]);
  if (onLinux) expect(openFilesIn(folder)).toEqual(['running.log']);
});

// Root may write anywhere.
test.skipIf(process.getuid?.() === 0)('a folder that this user cannot write is named, with the cause', () => {
  enter();
  mkdirSync('locked', 0o555);
  expect(problemsOf(toFile('locked/logs/a.log'))).toEqual([
    { path: 'handlers.file.filename', message: expect.stringMatching(/locked\/logs\/a\.log.*EACCES/) },
  ]);
});
