// Builds a SvelteKit app and a Nitro app around their recipes in docs/recipes.md, and runs their Node servers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { client, eventually } from '../support/http.js';
import { runNode, start } from '../support/processes.js';
import { appFolder, freePort } from './support.js';

const page = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8');
/** The code block whose first line names this file. */
const recipe = (file) => ({ [file]: page.slice(page.indexOf(`// ${file}\n`)).split('```')[0] });

const lookUp = `
  import { currentLogger } from '@dendrolog/core';
  async function lookUp(id) {
    await new Promise(setImmediate);
    if (id === 'broken') throw new Error('no ledger at postgres://shop:fake-secret@db/shop');
    currentLogger.info('looking up');
    return new Response('ok');
  }`;

test.for([
  {
    name: 'SvelteKit',
    route: '/items/[id]',
    errors: [{ logger: 'shop', route: '/items/[id]' }],
    build: 'vite',
    server: 'build/index.js',
    files: {
      ...recipe('src/hooks.server.js'),
      'src/app.html': '%sveltekit.head%%sveltekit.body%',
      'src/routes/items/[id]/+server.js': `${lookUp}\nexport const GET = ({ params }) => lookUp(params.id);`,
      'vite.config.js': `
        import adapter from '@sveltejs/adapter-node';
        import { sveltekit } from '@sveltejs/kit/vite';
        export default { plugins: [sveltekit({ adapter: adapter({ precompress: false }) })] };`,
    },
  },
  {
    name: 'Nitro',
    route: '/items/:id',
    // Nitro prints it twice.
    errors: [{ logger: 'console' }, { logger: 'console' }],
    build: 'nitro',
    server: '.output/server/index.mjs',
    files: {
      ...recipe('plugins/logging.js'),
      'routes/items/[id].js': `${lookUp}\nexport default ({ context }) => lookUp(context.params.id);`,
      'nitro.config.js': "export default { serverDir: './', preset: 'node-server' };",
    },
  },
])('$name logs ids, routes and masked errors', async ({ route, errors, build, server, files }) => {
  const cwd = appFolder({ 'package.json': '{ "name": "shop", "type": "module" }', ...files });
  const built = await runNode([join(REPOSITORY, 'node_modules/.bin', build), 'build'], { cwd });
  expect(built.code, built.stderr).toBe(0);
  const port = await freePort();
  const env = { NODE_ENV: 'production', HOST: '127.0.0.1', PORT: String(port) };
  const running = start(process.execPath, [server], { cwd, env });
  await eventually(() => expect(running.stderr).toContain(`Running on http://127.0.0.1:${port}`));
  const ids = [];
  for (const path of ['/items/7', '/items/broken', '/nowhere'])
    ids.push((await client(port).request(path)).headers['x-request-id']);
  await eventually(() => expect(running.stderr).toContain('"status":404'));

  expect(running.stderr + running.stdout).not.toContain('fake-secret');
  const records = running.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const err = { message: expect.stringContaining('no ledger') };
  expect(records.filter(({ requestId }) => requestId !== undefined)).toMatchObject([
    { msg: 'looking up', requestId: ids[0] },
    { logger: 'http.access', status: 200, route, requestId: ids[0] },
    ...errors.map((each) => ({ ...each, level: 'ERROR', err, requestId: ids[1] })),
    { logger: 'http.access', status: 500, route, requestId: ids[1] },
    { logger: 'http.access', status: 404, requestId: ids[2] },
  ]);
  expect(new Set(ids).size).toBe(3);
});
