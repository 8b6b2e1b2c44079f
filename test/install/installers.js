// The package managers, each set to take our scope from a given registry and all else from the one that npm uses.
import { join } from 'node:path';
import { writeFiles } from '../support/files.js';
import { run } from './support.js';

export const MANAGERS = ['npm', 'pnpm', 'yarn1', 'yarn4'];
export const TOOLS = ['pnpm@10.34.10', 'yarn@1.22.22', '@yarnpkg/cli-dist@4.18.1'];

/** Returns a function that installs packages into a project. `tools` is where `TOOLS` are installed. */
export function installers(tools, ourRegistry) {
  const otherRegistry = run(tools, 'npm', 'config', 'get', 'registry', '--loglevel=error').trim();
  const tool = (path) => [process.execPath, join(tools, 'node_modules', path), 'add'];
  const commands = {
    npm: ['npm', 'install', '--no-audit'],
    pnpm: tool('pnpm/bin/pnpm.cjs'),
    yarn1: [...tool('yarn/bin/yarn.js'), '--cache-folder', join(tools, 'yarn1')],
    yarn4: tool('@yarnpkg/cli-dist/bin/yarn.js'),
  };
  const settings = {
    '.npmrc': `@dendrolog:registry=${ourRegistry}\n`,
    '.yarnrc': `registry "${otherRegistry}"\ndisable-self-update-check true\n`,
    '.yarnrc.yml': JSON.stringify({
      npmRegistryServer: otherRegistry,
      npmScopes: { dendrolog: { npmRegistryServer: ourRegistry } },
      unsafeHttpWhitelist: [ourRegistry, otherRegistry].map((url) => new URL(url).hostname),
      // Yarn holds new releases back, and ours is seconds old.
      npmPreapprovedPackages: ['@dendrolog/*'],
      // The machine's cache may hold an earlier run's release under the same version.
      globalFolder: join(tools, 'yarn4'),
      nodeLinker: 'node-modules',
      enableTelemetry: false,
    }),
  };
  return (manager, folder, specs) => {
    writeFiles(folder, settings);
    run(folder, ...commands[manager], ...specs);
  };
}
