// What the install tests and the compatibility tests share.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

// Not from scripts/, which the compatibility targets' folders lack.
const ROOT = join(import.meta.dirname, '../..');

export const PNPM = ['--yes', 'pnpm@10.34.10'];

// Without what `npm run` says of the checkout, which would steer a package manager back into it.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|npm_(package|lifecycle|config_(local_)?prefix))/.test(name),
  ),
);

/** Returns stdout and stderr; a failure throws with them. */
export function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Packs every package into `folder`. Returns a function from a package's short name to its tarball. */
export function pack(folder) {
  run(ROOT, process.execPath, 'scripts/pack.js', folder);
  const files = readdirSync(folder);
  return (name) =>
    join(
      folder,
      files.find((file) => file.startsWith(`dendrolog-${name}-`)),
    );
}
