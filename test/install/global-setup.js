// Makes what the install tests share: the tarballs, the package managers and a running registry.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/packages.js';
import { TOOLS } from './installers.js';
import { startRegistry, VERDACCIO } from './registry.js';
import { pack, run } from './support.js';

export default async function setup(project) {
  const work = realpathSync(mkdtempSync(join(tmpdir(), 'dendrolog-install-')));
  pack(work);
  // The projects under apps/ find the frameworks here, and so install nothing but our packages.
  mkdirSync(join(work, 'apps/node_modules'), { recursive: true });
  for (const name of ['express', 'fastify', '@nestjs'])
    symlinkSync(join(ROOT, 'test/node_modules', name), join(work, 'apps/node_modules', name), 'junction');

  const tools = join(work, 'tools');
  run(
    work,
    'npm',
    'install',
    `--prefix=${tools}`,
    '--no-audit',
    '--ignore-scripts',
    '--prefer-offline',
    VERDACCIO,
    ...TOOLS,
  );
  const { port, stop } = await startRegistry(tools);
  project.provide('install', { work, port });
  return async () => {
    await stop();
    rmSync(work, { recursive: true, force: true });
  };
}
