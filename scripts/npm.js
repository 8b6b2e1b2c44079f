import { spawnSync } from 'node:child_process';
import { ROOT } from './packages.js';

/** Runs npm in the repository's root. Its scripts run whatever the user's config says, because packing needs them. */
export function npm(args, stdio = 'inherit') {
  const all = [...args, '--ignore-scripts=false'];
  // On Windows npm is a batch file, which only a shell can start.
  return process.platform === 'win32'
    ? spawnSync(`npm ${all.map((arg) => `"${arg}"`).join(' ')}`, { cwd: ROOT, stdio, shell: true })
    : spawnSync('npm', all, { cwd: ROOT, stdio });
}

/** Ends this process if npm fails, after npm has said why. */
export function npmOrExit(args) {
  if (npm(args).status !== 0) process.exit(1);
}
