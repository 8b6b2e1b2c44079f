import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { REPOSITORY } from './files.js';

export const RELEASES = ['93a6e79', '4537abd'];

/** Builds a released commit's main entry in `folder`, and returns its URL. Undefined if this checkout lacks the commit. */
export function buildReleased(commit, folder) {
  const paths = ['packages/core', 'tsconfig.base.json'];
  const archive = spawnSync('git', ['archive', commit, ...paths], { cwd: REPOSITORY, maxBuffer: 2 ** 26 });
  if (archive.status !== 0) return undefined;
  spawnSync('tar', ['-x', '-C', folder], { input: archive.stdout });
  const entryPoints = [join(folder, 'packages/core/src/index.ts')];
  const outfile = join(folder, 'released.mjs');
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node' });
  return pathToFileURL(outfile);
}
