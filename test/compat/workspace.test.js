// A pnpm workspace, in which an app and the libraries that it shares are packages of their own.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { PNPM, run } from '../install/support.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runNode } from '../support/processes.js';

test("an app's lines and those of its workspace packages are written, and an installed library's are not", async () => {
  const { dependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  const core = `file:${resolve(REPOSITORY, dependencies['@dendrolog/core'].replace('file:', ''))}`;
  const manifest = (name, more) =>
    JSON.stringify({
      name,
      version: '1.0.0',
      type: 'module',
      dependencies: { '@dendrolog/core': core, ...more },
    });
  const module = (message) =>
    `import { getLogger } from '@dendrolog/core'; const log = getLogger(import.meta); export default () => log.info('${message}');`;
  const folder = tempDir({
    'package.json': '{ "name": "acme", "private": true }',
    'pnpm-workspace.yaml': 'packages: [apps/*, packages/*]',
    'packages/billing/package.json': manifest('@acme/billing'),
    'packages/billing/src/charge.js': module('charged'),
    'packages/http/package.json': manifest('@acme/http'),
    'packages/http/src/server.js': module('proxying'),
    // pnpm copies a `file:` dependency into node_modules, as it does one from a registry.
    'vendor/chatty/package.json': manifest('chatty'),
    'vendor/chatty/index.js': module('chatter'),
    'apps/api/package.json': manifest('@acme/api', {
      '@acme/billing': 'workspace:*',
      '@acme/http': 'workspace:*',
      chatty: 'file:../../vendor/chatty',
    }),
    'apps/api/src/main.js': `
      import { createAppLogger } from '@dendrolog/core';
      import charge from '@acme/billing/src/charge.js';
      import proxy from '@acme/http/src/server.js';
      import chatter from 'chatty/index.js';
      createAppLogger().info('started');
      charge(), proxy(), chatter();`,
  });
  run(folder, 'npx', ...PNPM, 'install', '--prefer-offline');

  const linesUnder = async (LOG_LEVEL) => {
    const { stderr } = await runNode(['apps/api/src/main.js'], { cwd: folder, env: { LOG_LEVEL } });
    return stderr
      .replace(/^\[.*?] /gm, '')
      .trimEnd()
      .split('\n');
  };
  const all = [
    'INFO in api: started',
    'INFO in billing.charge: charged',
    'INFO in acme.http.server: proxying',
  ];
  expect(await linesUnder(undefined)).toEqual(all);
  expect(await linesUnder('http=silent')).toEqual(all);
  expect(await linesUnder('billing=warning')).toEqual([all[0], all[2]]);
});
