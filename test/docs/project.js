// A reader's scratch project: the files that a page gives, and a shell to type its commands into.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { vi } from 'vitest';
import { REPOSITORY, writeFiles } from '../support/files.js';
import { portOf } from './receivers.js';
import { shortened } from './steady.js';

const MODULES = join(REPOSITORY, 'test/node_modules');
// `npm start` stands for the build of a Nest project.
const START = `'${MODULES}/.bin/esbuild' *.ts --outdir=dist --log-level=error && node dist/main.js`;
const FILES = {
  'package.json': JSON.stringify({ name: 'shop', type: 'module', scripts: { start: START } }),
  'tsconfig.json': JSON.stringify({ compilerOptions: { experimentalDecorators: true } }),
};

async function freePort() {
  const server = createServer();
  const port = await portOf(server);
  await once(server.close(), 'close');
  return port;
}

/** Resolves once the server has had a turn, and so has finished with the requests before. */
const roundTrip = (port) => once(connect(port, '127.0.0.1').end().resume(), 'close');

export async function createProject(ownEnv, onFinished) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dendrolog-')));
  const cwd = join(root, 'shop');
  symlinkSync(MODULES, join(root, 'node_modules'));
  writeFiles(cwd, FILES);
  const port = await freePort();
  const PATH = [dirname(process.execPath), join(MODULES, '.bin'), process.env.PATH].join(':');
  const env = { PATH, HOME: root, TZ: 'UTC', npm_config_update_notifier: 'false', ...ownEnv };
  const running = new Map();
  let output = '';

  /** A page's port 3000 is a free one on loopback. */
  const localized = (text) =>
    text
      .replaceAll('listen(3000)', "listen(3000, '127.0.0.1')")
      .replaceAll('port: 3000', "port: 3000, host: '127.0.0.1'")
      .replace(/\b3000\b/g, port);

  function shell(command) {
    // npx would only find the same program on this PATH, and more slowly.
    const script = `exec 2>&1; npx() { "$@"; }; ${localized(command)}`;
    const child = spawn('sh', ['-c', script], {
      cwd,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    child.stdout.setEncoding('utf8').on('data', (chunk) => (output += chunk));
    const done = once(child, 'close').then(([code]) => (running.delete(child), code));
    running.set(child, done);
    return done;
  }

  async function stop() {
    for (const { pid } of running.keys()) process.kill(-pid, 'SIGKILL');
    await Promise.all(running.values());
  }

  onFinished(() => stop().then(() => rmSync(root, { recursive: true, force: true })));
  return {
    stop,
    write: (name, content) => writeFiles(cwd, { [name]: localized(content) }),
    /** A command that ends in `&` is a server. It replaces the last one, and counts as done once it listens. */
    async run(command) {
      if (!command.endsWith(' &')) {
        const code = await shell(command);
        if (running.size > 0) await roundTrip(port);
        return code;
      }
      await stop();
      void shell(command.slice(0, -2));
      await vi.waitFor(() => running.size === 0 || roundTrip(port), { timeout: 40_000 });
      return running.size === 0 ? 1 : 0;
    },
    get output() {
      return shortened(output).replaceAll(cwd, '/srv/shop').replaceAll(`:${port}`, ':3000');
    },
    clear: () => void (output = ''),
  };
}
