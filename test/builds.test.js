// The ES build and the CommonJS one, side by side in one process.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packages } from '../scripts/packages.js';
import { REPOSITORY } from './support/files.js';
import { runScript } from './support/processes.js';

const require = createRequire(import.meta.url);

// Each entry that exports something. The others are programs, which importing would start.
const entries = packages.flatMap(({ folder, manifest, entries }) =>
  entries
    .filter(({ module }) => module.endsWith('index'))
    .map(({ subpath, module }) => [manifest.name + subpath.slice(1), join(folder, 'dist', module)]),
);

const bothBuilds = async (path) => [await import(pathToFileURL(`${path}.js`)), require(`${path}.cjs`)];
const isClass = (value) => typeof value === 'function' && /^class\b/.test(String(value));

test.for(entries)('both builds of %s export the same names', async ([, path]) => {
  const [esm, cjs] = await bothBuilds(path);
  expect(Object.keys(cjs).sort()).toEqual(Object.keys(esm).sort());
});

test('an instance of a public class of one build is an instance of that class in the other', async () => {
  const builds = await Promise.all(entries.map(([, path]) => bothBuilds(path)));
  const classes = builds.flatMap(([esm, cjs]) =>
    Object.keys(esm)
      .filter((name) => isClass(esm[name]))
      .map((name) => ({ name, esm: esm[name], cjs: cjs[name] })),
  );
  expect(classes.map(({ name }) => name)).toContain('ConfigError');
  for (const own of classes) {
    expect(own.cjs).not.toBe(own.esm);
    for (const other of classes) {
      const expected = own.esm === other.esm || other.esm.prototype.isPrototypeOf(own.esm.prototype);
      const found = [
        Object.create(own.esm.prototype) instanceof other.cjs,
        Object.create(own.cjs.prototype) instanceof other.esm,
      ];
      expect(found, `${own.name} instanceof ${other.name}`).toEqual([expected, expected]);
    }
  }
});

test("instanceof keeps its ordinary meaning for a user's subclass, and for what is no handler", async () => {
  const { Handler, NullHandler } = await import('@dendrolog/core');
  class Mine extends Handler {}
  expect(new Mine()).toBeInstanceOf(Mine);
  expect(new Mine()).toBeInstanceOf(Handler);
  expect(new NullHandler()).not.toBeInstanceOf(Mine);
  const others = [null, undefined, 'a', {}, Object.create(null), Handler, Handler.prototype];
  expect(others.filter((value) => value instanceof Handler)).toEqual([]);
});

const MIXED = `
  import { createRequire } from 'node:module';
  import * as esm from '@dendrolog/core';
  const cjs = createRequire(import.meta.url)('@dendrolog/core');
  esm.basicConfig({ level: 'info' });
  esm.withContext({ job: 7 }, () => cjs.getLogger('shop.db').info('connected'));
  console.log(JSON.stringify({
    oneCopy: cjs.Handler === esm.Handler,
    oneLogger: cjs.getLogger('shop') === esm.getLogger('shop'),
    oneDefault: cjs.defaultHandler === esm.defaultHandler,
  }));`;

test.for([
  ['loads the ES build where Node can require it', '', true],
  ['loads the CommonJS build elsewhere', '--no-experimental-require-module', false],
])('require() %s, and there is one tree', async ([, flag, oneCopy]) => {
  const { stdout, stderr } = await runScript(MIXED, { env: { NODE_OPTIONS: flag } });
  expect(stderr).toMatch(/^[^\n]*connected job=7\n$/);
  expect(JSON.parse(stdout)).toEqual({ oneCopy, oneLogger: true, oneDefault: true });
});

test.for([
  ['ES', ''],
  ['CommonJS', '--no-experimental-require-module'],
])('with source maps, a stack of the %s build names the line of TypeScript', async ([, flag]) => {
  const script = `
    import { createRequire } from 'node:module';
    try { createRequire(import.meta.url)('@dendrolog/core').getLogger(7); } catch (error) { console.log(error.stack); }`;
  const { stdout } = await runScript(script, { env: { NODE_OPTIONS: `--enable-source-maps ${flag}` } });
  const [, file, line] = /\((.*[\\/]src[\\/]kernel[\\/]logger\.ts):(\d+):\d+\)/.exec(stdout);
  expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain('getLogger: the name');
});

test("every package has the repository's version, and asks for it of the others", () => {
  const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  for (const { name, manifest } of packages) {
    expect(manifest.version, name).toBe(version);
    const ranges = [manifest.dependencies, manifest.peerDependencies, manifest.devDependencies]
      .flatMap((each) => Object.entries(each ?? {}))
      .filter(([each]) => each.startsWith('@dendrolog/'));
    for (const [each, range] of ranges) expect(range, `${each} in ${name}`).toBe(`^${version}`);
  }
});

test('the repository, which an install from git gets, depends on all that its packages do', () => {
  const { dependencies, engines } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  const wanted = packages.flatMap(({ name, manifest }) => [
    [manifest.name, `file:packages/${name}`],
    ...Object.entries(manifest.dependencies).filter(([each]) => !each.startsWith('@dendrolog/')),
  ]);
  expect(dependencies).toEqual(Object.fromEntries(wanted));
  expect(packages.map(({ manifest }) => manifest.engines)).toEqual(packages.map(() => engines));
});
