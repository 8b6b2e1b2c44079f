// A registry on loopback, and a release to it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packages } from '../../scripts/packages.js';
import { REPOSITORY, writeFiles } from '../support/files.js';

// The last version that runs on Node 20.
export const VERDACCIO = 'verdaccio@6.8.0';

// With no uplink, Verdaccio can neither fetch from another registry nor forward to one.
const CONFIG = {
  storage: 'storage',
  max_body_size: '50mb',
  packages: { '@dendrolog/*': { access: '$all', publish: '$all' } },
  web: { enable: false },
  log: { type: 'stderr', level: 'error' },
};

const SERVE = `require('verdaccio').runServer('./verdaccio.yaml').then((server) =>
  server.listen(0, '127.0.0.1', () => process.send(server.address().port)));
  process.on('disconnect', () => process.exit());`;

/** Starts the Verdaccio that is installed in `folder`. */
export async function startRegistry(folder) {
  writeFiles(folder, { 'verdaccio.yaml': JSON.stringify(CONFIG) });
  const stdio = ['ignore', 'ignore', 'inherit', 'ipc'];
  const child = spawn(process.execPath, ['--eval', SERVE], { cwd: folder, stdio });
  const port = await new Promise((resolve, reject) => {
    child.once('message', resolve);
    child.once('exit', (status) => reject(new Error(`Verdaccio ended with ${status}`)));
  });
  return { port, stop: () => child.kill() && once(child, 'exit') };
}

/**
 * Copies the built checkout to `folder`, and returns a function that runs the release command there. It can reach no
 * registry but the one on `port`: npm gets none of the machine's settings or tokens, and every setting that chooses a
 * registry names that one.
 */
export function releaser(folder, port) {
  const filter = (path) => !['node_modules', 'src', '.npmrc'].includes(basename(path));
  for (const part of ['package.json', 'README.md', 'LICENSE', 'docs', 'scripts', 'packages'])
    cpSync(join(REPOSITORY, part), join(folder, part), { recursive: true, filter });

  const registry = `http://127.0.0.1:${port}/`;
  const publishConfig = { registry, '@dendrolog:registry': registry };
  for (const { name, manifest } of packages)
    writeFileSync(
      join(folder, 'packages', name, 'package.json'),
      JSON.stringify({ ...manifest, publishConfig }),
    );
  const settings = {
    ...publishConfig,
    [`//127.0.0.1:${port}/:_authToken`]: 'anonymous',
    'update-notifier': false,
  };
  writeFiles(folder, {
    'user.npmrc': Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
    'global.npmrc': '',
  });
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    npm_config_userconfig: join(folder, 'user.npmrc'),
    npm_config_globalconfig: join(folder, 'global.npmrc'),
  };
  return (version) =>
    spawnSync(process.execPath, ['scripts/release.js', version], { cwd: folder, env, encoding: 'utf8' });
}
