import { once } from 'node:events';
import { mkdirSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { getLogger } from '@dendrolog/core';
import { ConfigError, watchConfig } from '@dendrolog/core/config';
import { resetLogging } from '@dendrolog/core/testing';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { readLines, writeFiles } from '../support/files.js';
import { runScript } from '../support/processes.js';
import { enter, onLinux, openFilesIn, toFile } from './support.js';

const withLevel = (level) => `version: 1\nloggers:\n  shop:\n    level: ${level}\n`;
const RELOADED = expect.stringMatching(/^Reloaded /);
const level = () => getLogger('shop').level;

function save(config, name = 'a.yaml') {
  writeFileSync('next', typeof config === 'string' ? config : JSON.stringify(config));
  renameSync('next', name);
}

describe('a watcher', () => {
  // The files are real. Only the polling is stepped by hand, so that "nothing happens" can be shown.
  const look = (times = 2) => vi.advanceTimersByTime(200 * times);
  afterEach(() => void vi.useRealTimers());

  function watch(config) {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    if (config !== undefined) save(config);
    return watchConfig('a.yaml');
  }

  test('changes only what the file sets or had set', () => {
    enter();
    const stderr = captureStream();
    const [shop, audit] = [getLogger('shop'), getLogger('shop.audit')];
    const [own, auditFile] = [new ListHandler(), new ListHandler()];
    shop.addHandler(own);
    audit.addHandler(auditFile);
    Object.assign(audit, { level: 'info', propagate: false });
    const stateNow = () => [level(), shop.handlers, audit.handlers, audit.level, audit.propagate];
    watch({ version: 1 });
    const states = [{ level: 'DEBUG' }, { handlers: [] }, {}].map((entry) => {
      save({ version: 1, loggers: { shop: entry } });
      look();
      return stateNow();
    });
    const untouched = [[auditFile], 20, false];
    expect(states).toEqual([
      [10, [own], ...untouched],
      [0, [], ...untouched],
      [0, [own], ...untouched],
    ]);
    expect(stderr.text).toBe('');
  });

  test('follows a write in place, a save by rename, and a file that is deleted and made again', () => {
    enter();
    const stderr = captureStream();
    watch(withLevel(11));
    const levels = [level()];
    for (const change of [
      () => writeFileSync('a.yaml', withLevel(12)),
      () => save(withLevel(13)),
      () => [rmSync('a.yaml'), look(1), writeFileSync('a.yaml', withLevel(14))],
    ]) {
      change();
      look();
      levels.push(level());
    }
    expect([levels, stderr.text]).toEqual([[11, 12, 13, 14], '']);
  });

  test('follows a swapped symlink, as in a Kubernetes ConfigMap', () => {
    enter({ 'v1/a.yaml': withLevel(11), 'v2/a.yaml': withLevel(12) });
    symlinkSync('v1', '..data');
    symlinkSync('..data/a.yaml', 'a.yaml');
    watch();
    symlinkSync('v2', '..data_tmp');
    renameSync('..data_tmp', '..data');
    rmSync('v1', { recursive: true });
    look();
    expect(level()).toBe(12);
  });

  test('does not apply a file that is still being written, though each part of it is valid', () => {
    enter();
    const stderr = captureStream();
    watch(withLevel(11));
    for (const part of ['', 'version: 1\n', 'version: 1\nloggers:\n', withLevel(1)]) {
      writeFileSync('a.yaml', part);
      look(1);
      expect(level()).toBe(11);
    }
    writeFileSync('a.yaml', withLevel(12));
    look();
    expect([level(), stderr.text]).toEqual([12, '']);
  });

  test('logs a bad change or a lost file once, in the log and on stderr, and keeps the last good config', () => {
    enter();
    const stderr = captureStream();
    watch(toFile('a.log'));
    save(withLevel('LOUD'));
    look(10);
    rmSync('a.yaml');
    look(10);
    getLogger().info('still here');
    for (const text of [stderr.text, readLines('a.log').join('\n')]) {
      expect(text.match(/last good config stays/g)).toHaveLength(2);
      expect(text).toMatch(/line 4, loggers\.shop\.level: "LOUD"[^]*no such file/);
    }
    expect(readLines('a.log').at(-1)).toBe('still here');
    save(withLevel(12));
    look();
    expect(level()).toBe(12);
  });

  test('tries a refused file again when it is touched', () => {
    enter();
    captureStream();
    watch(withLevel(11));
    mkdirSync('a.log');
    save(toFile('a.log'));
    look();
    expect(getLogger().handlers).toEqual([]);
    rmSync('a.log', { recursive: true });
    utimesSync('a.yaml', 1, 1);
    look();
    expect(getLogger().handlers).toHaveLength(1);
  });

  test('undoes what the last version set', () => {
    enter();
    const own = new ListHandler();
    const [shop, db, library] = ['shop', 'shop.db', 'library'].map((name) => getLogger(name));
    shop.setLevel(21);
    db.setLevel(22);
    shop.addHandler(own);
    const state = () => [
      getLogger().level,
      shop.level,
      db.level,
      shop.propagate,
      shop.handlers,
      shop.filters,
      library.disabled,
    ];
    const before = state();
    const loggers = { shop: { level: 10, propagate: false, filters: ['f'] } };
    watch(toFile('a.log', {}, { disable_existing_loggers: true, filters: { f: {} }, loggers }));
    expect(state()).toEqual([20, 10, 0, false, [], [expect.anything()], true]);
    save({ version: 1 });
    look();
    expect(state()).toEqual(before);
  });

  test('leaves alone what the program has set up since it began', () => {
    enter();
    const config = (level) =>
      toFile('a.log', {}, { disable_existing_loggers: true, loggers: { shop: { level } } });
    watch(config(11));
    const own = new ListHandler();
    getLogger().addHandler(own);
    getLogger('shop.db').setLevel(5);
    getLogger('late');
    save(config(12));
    look();
    getLogger('late').info('late');
    getLogger('shop.db').trace('fine');
    expect([level(), own.messages, readLines('a.log')]).toEqual([
      12,
      [RELOADED, 'late', 'fine'],
      [RELOADED, 'late', 'fine'],
    ]);
  });

  test('lays an incremental version over the last full one', () => {
    enter();
    watch(toFile('a.log'));
    save({ version: 1, incremental: true, handlers: { file: { level: 'ERROR' } } });
    look();
    getLogger().info('dropped');
    save({ version: 1, incremental: true });
    look();
    getLogger().info('kept');
    expect(readLines('a.log')).toEqual([RELOADED, 'kept']);
  });

  test('empties a file in mode w only the first time', () => {
    enter({ 'a.log': 'last run\n' });
    watch(toFile('a.log', { mode: 'w' }));
    getLogger().info('one');
    for (const name of ['./a.log', 'b.log', 'a.log']) {
      save(toFile(name, { mode: 'w' }));
      look();
    }
    getLogger().info('two');
    expect(readLines('a.log')).toEqual(['one', RELOADED, RELOADED, 'two']);
  });

  test('ends when stopped, at resetLogging, or when another takes over its file', () => {
    enter();
    watch(withLevel(11));
    const stop = watchConfig('a.yaml');
    expect(vi.getTimerCount()).toBe(1);
    stop();
    save(withLevel(12));
    look();
    expect(level()).toBe(11);
    watchConfig('a.yaml');
    resetLogging();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('does not start on a bad file', () => {
    enter();
    expect(() => watch(withLevel('LOUD'))).toThrow(ConfigError);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('a watcher keeps no process alive', async () => {
  const folder = enter();
  writeFiles(folder, { 'a.yaml': withLevel(11) });
  const script = `import { watchConfig } from '@dendrolog/core/config'; watchConfig(process.env.FILE);`;
  expect(await runScript(script, { env: { FILE: `${folder}/a.yaml` } })).toMatchObject({
    code: 0,
    stderr: '',
  });
});

test('under steady requests, 200 reloads lose no line, double none and leak no descriptor', async () => {
  const folder = enter();
  const stderr = captureStream();
  const version = (n) => ({
    version: 1,
    formatters: { f: { format: `${n} %(name)s %(message)s` } },
    handlers: {
      file: {
        class: 'FileHandler',
        filename: `${n % 3 === 0 ? 'a' : 'b'}.log`,
        mode: 'w',
        buffer: n % 2 === 0,
        formatter: 'f',
      },
      held: { class: 'MemoryHandler', capacity: 7, target: 'file' },
    },
    root: { level: 'INFO', handlers: [n % 5 === 0 ? 'held' : 'file'] },
  });
  let reloaded;
  save(version(0));
  watchConfig('a.yaml', { intervalMs: 2, onReload: (error) => reloaded(error) });
  const app = express();
  setupLogging(app, { name: 'shop', banner: false });
  app.get('/:id', (req, res) => {
    app.logger.info(req.url);
    res.end();
  });
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');

  let sent = 0;
  let reloading = true;
  const clients = Array.from({ length: 4 }, async () => {
    while (reloading) await (await fetch(`http://127.0.0.1:${server.address().port}/${sent++}`)).text();
  });
  for (let n = 1; n <= 201; n++) {
    const done = new Promise((resolve) => (reloaded = resolve));
    save(version(n));
    expect(await done).toBeUndefined();
  }
  reloading = false;
  await Promise.all(clients);

  const lines = () => [...readLines('a.log'), ...readLines('b.log')];
  await vi.waitUntil(() => lines().length >= sent * 2, 30_000);
  const all = Array.from({ length: sent }, (_, id) => id);
  for (const logger of ['shop', 'http.access']) {
    const ids = lines().flatMap((line) =>
      line.includes(` ${logger} `) ? Number(/\/(\d+)/.exec(line)[1]) : [],
    );
    expect(ids.sort((a, b) => a - b)).toEqual(all);
  }
  expect(new Set(lines().map((line) => line.split(' ')[0])).size).toBeGreaterThan(20);
  expect(stderr.text).toBe('');
  if (onLinux) expect(openFilesIn(folder)).toEqual(['a.log']);
});
