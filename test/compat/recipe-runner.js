// Takes the code blocks out of docs/recipes.md, and runs them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { client, eventually } from '../support/http.js';
import { start } from '../support/processes.js';
import { appFolder } from './support.js';

const blocks = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8')
  // `npm test` runs the test runners' set-up files.
  .replace(/^## Test runners\n[^]*?(?=^## )/m, '')
  .split(/^#+ /m)
  .flatMap((section) =>
    [...section.matchAll(/^```[cm]js\n([^]*?)^```/gm)].map(([, code]) => ({
      heading: section.split('\n')[0],
      code,
    })),
  );
const unused = new Set(blocks);

/** These have a target of their own, which compiles nothing. */
export const API_HEADINGS = ['GraphQL Yoga', 'Apollo Server', 'tRPC'];

/** The heading of each code block that `recipe` has not been asked for. */
export const unusedHeadings = () => [...unused].map(({ heading }) => heading);

/** A code block, with `routes` where it says that they go, and a free loopback port for port 3000. */
export function recipe(heading, { index = 0, routes = '' } = {}) {
  const block = blocks.filter((each) => each.heading === heading)[index];
  unused.delete(block);
  return block.code
    .replace('// Your routes go here.', routes)
    .replace('listen(3000', "listen(0, '127.0.0.1'")
    .replace('port: 3000', "port: 0, hostname: '127.0.0.1'");
}

export const MANIFEST = { 'package.json': '{ "name": "shop", "type": "module" }' };
export const parse = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** Starts a server, and resolves to a client of it and its records so far, less the banner. */
export async function serve(code, files) {
  const cwd = appFolder({
    ...MANIFEST,
    ...files,
    'server.js': `import { currentLogger } from '@dendrolog/core';\n${code}`,
  });
  const running = start(process.execPath, ['server.js'], { cwd, env: { LOG_FORMAT: 'json' } });
  const banner = /Running on http:\/\/127\.0\.0\.1:(\d+)/;
  await eventually(() => expect(banner.test(running.stderr) || running.child.exitCode !== null).toBe(true));
  expect(running.stderr).toMatch(banner);
  return {
    ...client(Number(banner.exec(running.stderr)[1])),
    /** Waits for the access records, then stops the server, so that a late second copy of anything is seen too. */
    async records(requests = 1) {
      await eventually(() => expect(running.stderr.split('"http.access"').length).toBeGreaterThan(requests));
      running.child.kill();
      const { stdout, stderr } = await running.done;
      expect(stdout).toBe('');
      return parse(stderr).filter(({ logger }) => logger !== 'http.server');
    },
  };
}
