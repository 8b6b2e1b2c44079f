// The packages and their entry points, as each package.json declares them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
const PACKAGES = join(ROOT, 'packages');

/** Core's `config/index` is built from `src/entries/config.ts`. */
const sourceOf = (module) => module.replace(/^(.+)\/index$/, 'entries/$1');

/** An entry's `module` is its path under `dist`, and its `source` that under `src` and `build`, without extensions. */
export const packages = readdirSync(PACKAGES).map((name) => {
  const folder = join(PACKAGES, name);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const module = /^\.\/dist\/(.+)\.js$/.exec(target.default ?? target)?.[1];
    if (module === undefined) return [];
    return { subpath, module, source: sourceOf(module), hasCommonJs: target.require !== undefined };
  });
  return { name, folder, manifest, entries };
});
