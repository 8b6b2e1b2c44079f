import { readdirSync, readFileSync } from 'node:fs';
import { posix, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from './support/files.js';

const SOURCE = join(REPOSITORY, 'packages/core/src');

// From the bottom up. `wiring.ts` hands the kernel its hooks, so every entry point imports it.
const LAYERS = [
  'kernel',
  'compat',
  'render',
  'formatters',
  'handlers',
  'inspect',
  'app',
  'wiring',
  'work',
  'integrations',
  'config',
  'tools',
  'entries',
  'index',
];

const folderOf = (file) => file.split('/')[0].replace(/\.[jt]s$/, '');
const layerOf = (file) => LAYERS.indexOf(folderOf(file));

const files = readdirSync(SOURCE, { recursive: true })
  .filter((file) => /(?<!\.test)\.ts$/.test(file))
  .map((file) => file.replaceAll(sep, '/'));
const imports = files.flatMap((file) =>
  [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/(?:from |import\(?\s?)'(\.[^']+)\.js'/g)].map(
    ([, path]) => ({ file, target: posix.join(posix.dirname(file), `${path}.ts`) }),
  ),
);

test("core's imports only point down", () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports.filter(({ file, target }) => layerOf(target) > layerOf(file))).toEqual([]);
});

test('a folder is used from outside only through an index.ts', () => {
  const crossing = imports.filter(({ file, target }) => folderOf(file) !== folderOf(target));
  expect(crossing.filter(({ target }) => target.includes('/') && !target.endsWith('/index.ts'))).toEqual([]);
});

test('no files import each other in a circle, not even for types', () => {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (path.includes(file) || done.has(file)) return;
    for (const { target } of imports.filter((each) => each.file === file)) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});
