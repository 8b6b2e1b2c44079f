import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'vitest';
import { REPOSITORY, writeFiles } from '../support/files.js';
import { runNode } from '../support/processes.js';

/** A folder with `files`, inside the target's install, so that its programs find the target's packages. */
export function appFolder(files) {
  const folder = mkdtempSync(join(REPOSITORY, 'app-'));
  writeFiles(folder, files);
  return folder;
}

/** Runs the installed Jest on a copy of a fixture app, and returns its report and what it printed. */
export async function runJest(fixture, args, files = {}) {
  const cwd = appFolder(files);
  cpSync(join(import.meta.dirname, 'fixtures', fixture), cwd, { recursive: true });
  const jest = join(REPOSITORY, 'node_modules/jest/bin/jest.js');
  const flags = ['--json', '--runInBand', '--no-watchman', `--cacheDirectory=${join(cwd, 'cache')}`];
  const { code, stdout, stderr } = await runNode([jest, ...flags, ...args], { cwd });
  expect(code, stderr).toBe(0);
  return { passed: JSON.parse(stdout).numPassedTests, stderr };
}

/** The major version of an installed package. */
export function majorOf(name) {
  return parseInt(JSON.parse(readFileSync(join(REPOSITORY, 'node_modules', name, 'package.json'))).version);
}

/** A loopback port, for a server that cannot be told to choose one. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
