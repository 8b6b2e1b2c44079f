import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApp } from '../support/apps.js';
import { REPOSITORY } from '../support/files.js';
import { eventually } from '../support/http.js';

/** Without what changes from run to run. */
const steady = (text) =>
  text
    .replace(/^\[.*?\] /gm, '')
    .replace(/(requestId=|Ms=|127\.0\.0\.1:)[^\s/]+/g, '$1')
    .replace(/[\d.]+ms/g, 'ms');

/** The page's block of output that has `word`. */
const shownIn = (page, word) =>
  [...readFileSync(join(REPOSITORY, page), 'utf8').matchAll(/```text\n([^]*?)```/g)]
    .map((match) => steady(match[1]))
    .find((block) => block.includes(word));

test('checkout.js prints what the docs show', async () => {
  const app = await startApp(process.execPath, [join(REPOSITORY, 'examples/checkout.js')]);
  const linesOf = async (path, cart) => {
    const body = cart && JSON.stringify({ cart, cardToken: `tok_${cart}` });
    const headers = { 'content-type': 'application/json' };
    const id = (await app.request(path, cart && { method: 'POST', headers, body })).headers['x-request-id'];
    await eventually(() => expect(app.stderr).toMatch(new RegExp(`http.access: .*requestId=${id}.*\n`)));
    return app.stderr.split(/^/m).filter((line) => line.includes(`requestId=${id}`));
  };
  expect(await linesOf('/checkout', 1)).toEqual([expect.stringMatching(/ 200 .* dbCalls=1 .* httpCalls=1 /)]);
  expect(steady((await linesOf('/checkout', 2)).join(''))).toBe(shownIn('README.md', 'shop.calls.http'));
  expect(steady((await linesOf('/carts'))[0])).toBe(shownIn('docs/calls.md', 'Repeated query'));
});
