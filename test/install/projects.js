// Users' projects, in folders outside the checkout.
import { readdirSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inject } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { writeFiles } from '../support/files.js';
import { programs } from './apps.js';
import { installers } from './installers.js';
import { run } from './support.js';

export const { work, port } = inject('install');
const install = installers(join(work, 'tools'), `http://127.0.0.1:${port}/`);

// With the first, require() takes the ES build; with the second, the CommonJS one.
export const REQUIRE_FLAGS = ['--experimental-require-module', '--no-experimental-require-module'];

export const tarball = (name) => join(work, `dendrolog-${name}-${packages[0].manifest.version}.tgz`);
export const node = (folder, ...args) => run(folder, process.execPath, ...args);

export function project(name, manager, ...specs) {
  const folder = join(work, name);
  writeFiles(folder, programs);
  install(manager, folder, specs);
  return folder;
}

/** The files under `folder`, without following links. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));

/** The folder of each installed copy of a package. */
export function copiesOf(name, folder) {
  const manifests = filesIn(folder).filter((path) =>
    path.endsWith(join('node_modules', name, 'package.json')),
  );
  return [...new Set(manifests.map((path) => realpathSync(join(folder, path, '..'))))];
}
