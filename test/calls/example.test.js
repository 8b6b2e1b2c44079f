import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from '../docs/markdown.js';
import { steady } from '../docs/steady.js';
import { startApp } from '../support/apps.js';
import { REPOSITORY } from '../support/files.js';
import { eventually } from '../support/http.js';

const shown = pages
  .find(({ path }) => path === 'README.md')
  .blocks.find(({ language }) => language === 'text');

test('checkout.js prints what the README shows', async () => {
  const app = await startApp(process.execPath, [join(REPOSITORY, 'examples/checkout.js')]);
  const linesOf = async (path, cart) => {
    const body = cart && JSON.stringify({ cart, cardToken: `tok_${cart}` });
    const headers = { 'content-type': 'application/json' };
    const id = (await app.request(path, cart && { method: 'POST', headers, body })).headers['x-request-id'];
    await eventually(() => expect(app.stderr).toMatch(new RegExp(`http.access: .*requestId=${id}.*\n`)));
    return app.stderr.split(/^/m).filter((line) => line.includes(`requestId=${id}`));
  };
  expect(await linesOf('/checkout', 1)).toEqual([expect.stringMatching(/ 200 .* dbCalls=1 .* httpCalls=1 /)]);
  expect(steady((await linesOf('/checkout', 2)).join(''))).toBe(steady(shown.code));
  expect((await linesOf('/carts'))[0]).toMatch(/Repeated query .* route=\/carts .* count=12\n/);
});
