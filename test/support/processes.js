import { spawn, spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { REPOSITORY } from './files.js';

export const COMMAND = join(REPOSITORY, 'packages/core/bin/dendrolog.js');

/** Starts a program, which is killed if it outlives the test. `stdout` and `stderr` grow; `done` is its end. */
export function start(program, args, { env, input, ...options } = {}) {
  const child = spawn(program, args, {
    cwd: join(REPOSITORY, 'test'),
    env: { ...process.env, NODE_ENV: undefined, ...env },
    ...options,
  });
  const running = { child, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', (chunk) => (running[name] += chunk));
  }
  if (input !== undefined) child.stdin.end(input);
  running.done = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) =>
      resolve({ code, signal, stdout: running.stdout, stderr: running.stderr }),
    );
  });
  onTestFinished(async () => {
    child.kill('SIGKILL');
    // Its workers share its output and end a moment later. Until then they may write to the test's folder.
    await Promise.race([running.done.catch(() => {}), setTimeout(2000, undefined, { ref: false })]);
  });
  return running;
}

/** Runs Node to its end: `{ code, signal, stdout, stderr }`. */
export function runNode(args, options) {
  return start(process.execPath, args, options).done;
}

/** Runs the text of an ES module, which can import our packages and the test dependencies. */
export function runScript(source, options) {
  return runNode(['--input-type=module', '--eval', source], options);
}

/** The path of a system program. Without it the test is skipped and says so; in CI it fails. */
export function needProgram(context, name) {
  const env = { PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
  const path = spawnSync('sh', ['-c', `command -v ${name}`], { env, encoding: 'utf8' }).stdout.trim();
  if (path !== '') return path;
  if (process.env.CI) throw new Error(`${name} is not installed. .ci/run must install it.`);
  console.warn(`Skipped "${context.task.name}": ${name} is not installed.`);
  return context.skip(`${name} is not installed`);
}
