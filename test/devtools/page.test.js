// The page itself, in Chromium.
import { appendFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { getLogger, withTask } from '@dendrolog/core';
import { expect, onTestFinished, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { eventually, rawGet } from '../support/http.js';
import { needProgram, start } from '../support/processes.js';
import { savedAddress, startPage, startShop, tempProject } from './support.js';
import { openTab } from './tab.js';

async function startAll(context, width) {
  const stderr = captureStream();
  const page = await startPage();
  const shop = await startShop((app) => {
    app.get('/ok', (req, res) => res.send(req.logger.info('fine')));
    app.get('/hang', () => {});
    app.get('/pay', function pay() {
      getLogger('shop.db').debug('loading the order', { order: { lines: [{ sku: 'OAK-1' }] } });
      throw new Error('not charged', { cause: new RangeError('over the limit') });
    });
  });
  await page.api('requests', { method: 'DELETE' });
  return { page, shop, stderr, tab: await openTab(context, page.url, width) };
}

test('the list starts empty, fills live, and can be filtered, paused and cleared', async (context) => {
  const { shop, tab } = await startAll(context);
  await tab.expectTexts('.empty h2', ['No requests yet']);
  await shop.request('/ok');
  await shop.request('/pay');
  withTask('send-receipt', () => {});
  await shop.connect(rawGet('/hang'));
  await tab.expectTexts('.row .outcome', ['open', 'done', '500', '200']);
  await tab.expectTexts('.is-failed .what', ['/paynot charged']);

  await tab.keyboard.press('/');
  await tab.keyboard.type('oak-1');
  await tab.expectTexts('.row .path', ['/pay']);
  await tab.getByLabel('Filter by status').selectOption('2xx');
  await tab.getByText('Reset the filters').click();
  await tab.getByLabel('Filter by level').selectOption('ERROR+');
  await tab.expectTexts('.row .path', ['/pay']);
  await tab.getByLabel('Filter by level').selectOption('');
  await tab.getByLabel('Filter by status').selectOption('Slow');
  await tab.expectTexts('.row:has(.slow) .path', ['/hang']);
  await tab.getByLabel('Filter by status').selectOption('Requests');
  await tab.expectTexts('.row .path', ['/hang', '/pay', '/ok']);

  await tab.getByLabel('Pause').click();
  await shop.request('/ok?again');
  await tab.getByLabel('Filter by status').selectOption('2xx');
  await tab.expectTexts('.row .path', ['/ok']);
  await tab.getByLabel('Pause').click();
  await tab.expectTexts('.row .path', ['/ok?again', '/ok']);
  await tab.getByLabel('Clear').click();
  await tab.expectTexts('.row', []);
});

test('a request opens by keyboard, tells its story, has an address and can be copied', async (context) => {
  const { shop, tab } = await startAll(context);
  const { id } = await shop.request('/pay');
  await shop.request('/ok');
  await tab.expectTexts('.row .path', ['/ok', '/pay']);
  for (const key of ['j', 'ArrowDown', 'Enter']) await tab.keyboard.press(key);
  await tab.expectTexts('.destination', ['not enabled', 'stderr', 'stderr']);
  expect(await tab.getByRole('img', { name: 'Not on the console' }).count()).toBe(1);
  await tab.keyboard.press('Escape');
  await tab.expectTexts('.row:focus .path', ['/pay']);
  await tab.goBack();
  expect(new URL(tab.url()).hash).toBe(`#/requests/${id}`);

  await tab.reload();
  await tab.expectTexts('.error .heading', ['Error: not charged', 'Caused by RangeError: over the limit']);
  expect(await tab.locator('.error .frames li').first().textContent()).toMatch(/page\.test\.js:\d+:\d+ pay/);
  expect(await tab.locator('.library li').first().isVisible()).toBe(false);
  for (const text of ['loading the order', 'order', 'lines', '0'])
    await tab.getByText(text, { exact: true }).first().click();
  await tab.expectTexts('.unseen .fields .fields .value', ['"OAK-1"']);
  await tab.expectTexts('.unseen .steps li', [expect.stringContaining('DEBUG is below INFO')]);
  expect(await tab.evaluate(() => document.querySelector('.scroll').scrollWidth)).toBeLessThanOrEqual(720);

  await tab.keyboard.press('c');
  const copied = await eventually(async () => {
    const text = await tab.evaluate(() => navigator.clipboard.readText());
    expect(text).not.toBe('');
    return text;
  });
  expect(copied).toMatch(
    /^GET \/pay 500 in [^]*DEBUG shop.db: loading the order order=.*OAK-1.* \[not enabled[^]*Caused by: RangeError/,
  );

  await tab.goto(tab.url().replace(id, 'unknown'));
  await tab.expectTexts('.request .empty h2', ['This request is no longer kept']);
});

test('the tree shows findings, and changes a level and puts it back', async (context) => {
  const { shop, stderr, tab } = await startAll(context);
  const db = getLogger('shop.db');
  getLogger('shop.old').disabled = true;
  await shop.request('/pay');
  await tab.keyboard.press('2');
  await tab.expectTexts('.findings strong', ['disabled-logger']);
  const row = tab.getByRole('group', { name: 'shop.db' });
  const chosen = '[aria-label="Level of shop.db"] option:checked';
  await tab.expectTexts(chosen, ['INFO, inherited']);
  await row.getByRole('button', { name: 'db' }).click();
  await tab.expectTexts('.logger-detail p', [expect.stringContaining('DEBUG is below INFO')]);

  await row.getByLabel('Level of shop.db', { exact: true }).selectOption('DEBUG');
  await row.getByLabel('Put back').waitFor();
  db.debug('now shown');
  expect(stderr.count('now shown')).toBe(1);
  await row.getByLabel('Put back').click();
  await tab.expectTexts(chosen, ['INFO, inherited']);
  expect(db.isEnabledFor('debug')).toBe(false);

  await row.getByTitle('Show the lines').click();
  await tab.expectTexts('.row .what', ['shop.dbnow shown', '/paynot charged']);
});

test('logged HTML stays text, and the policy stops a script that is not ours', async (context) => {
  const { tab } = await startAll(context, 1400);
  const html = '</script><img src=x onerror="window.ran=1"><b>bold</b>';
  const error = Object.assign(new Error(html), { name: html, stack: `x\n    at ${html} (${html}:1:1)` });
  withTask(html, () => getLogger(html).error(html, { [html]: html }, error), { fields: { requestId: html } });
  await tab.locator('.row').click();
  await tab.expectTexts('.request h2 .path', [html]);
  await tab.expectTexts('.line[open] .message', [html]);
  expect(await tab.locator('img, b').count()).toBe(0);
  await tab.keyboard.press('2');
  await tab.getByText(html.split('.')[0], { exact: true }).waitFor();
  expect(await tab.locator('img, b').count()).toBe(0);
  expect(tab.problems).toEqual([]);

  await expect(tab.addScriptTag({ content: 'window.ran = 1' })).rejects.toThrow(/Trusted|Content Security/);
  expect(await tab.evaluate(() => window.ran)).toBeUndefined();
  await eventually(() => expect(tab.problems.splice(0)).not.toEqual([]));
});

test('the open page carries on when node --watch restarts the app', async (context) => {
  needProgram(context, 'chromium');
  const cwd = tempProject({
    'app.js': `
      import { withTask } from '@dendrolog/core';
      setInterval(() => {}, 1000);
      let name = 'first-run';
      setTimeout(() => withTask(name, () => {}, { fields: { requestId: 'same' } }));`,
  });
  const { child } = start(process.execPath, ['--watch', '--import', '@dendrolog/devtools/start', 'app.js'], {
    cwd,
    detached: true,
  });
  // The watcher and the app.
  onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));
  const tab = await openTab(context, (await eventually(() => savedAddress(cwd))).url, 1400);
  await tab.locator('.row').click();
  await tab.expectTexts('.path', ['first-run', 'first-run']);
  appendFileSync(join(cwd, 'app.js'), "name = 'second-run';");
  await tab.expectTexts('.connection', [expect.stringContaining('Restarted at')]);
  await tab.expectTexts('.notice', [expect.stringContaining('no longer has this one')]);
  await tab.expectTexts('.path', ['second-run', 'first-run']);
});

test('under a flood of requests the page holds 200 rows, and still answers', async (context) => {
  const { shop, tab } = await startAll(context);
  await shop.connect(rawGet('/hang'));
  const agent = new http.Agent({ keepAlive: true });
  let sent = 0;
  let flooding = true;
  const flood = Array.from({ length: 8 }, async () => {
    while (flooding || sent < 2500) await shop.request(`/ok?${sent++}`, { agent });
  });
  try {
    await eventually(async () => expect(await tab.locator('.row').count()).toBe(200));
    await tab.getByLabel('Filter by text').fill('hang');
    await tab.expectTexts('.row .path', ['/hang']);
  } finally {
    flooding = false;
    await Promise.all(flood);
    agent.destroy();
  }
  await tab.expectTexts('.foot > :first-child', ['1 of 2,000 entries']);
});
