// In Chromium: the page says only what is so, and keeps what the user has made.
import {
  addLevelRule,
  getLogger,
  Handler,
  MemoryHandler,
  NullHandler,
  StreamHandler,
  withTask,
} from '@dendrolog/core';
import { expect, test } from 'vitest';
import { startApp } from '../support/apps.js';
import { captureStream, ListHandler } from '../support/capture.js';
import { eventually, rawGet } from '../support/http.js';
import { needProgram } from '../support/processes.js';
import { savedAddress, startPage, startShop, tempProject } from './support.js';
import { openTab } from './tab.js';

const containing = (...texts) => texts.map((text) => expect.stringContaining(text));

async function startAll(context, addRoutes, { width = 1280, ...options } = {}) {
  const stderr = captureStream();
  const page = await startPage();
  const shop = await startShop(addRoutes, options);
  await page.api('requests', { method: 'DELETE' });
  return { page, shop, stderr, tab: await openTab(context, page.url, width) };
}

/** An app in a process of its own. */
async function startProcess(context) {
  needProgram(context, 'chromium');
  const cwd = tempProject({
    'app.js': `
      import { setupLogging } from '@dendrolog/express';
      import express from 'express';
      const app = express();
      setupLogging(app, { name: 'shop' });
      app.get('/:word', (req, res) => res.send(req.logger.debug('heard', { word: 'the-' + req.params.word })));
      app.listen(0, '127.0.0.1');`,
  });
  const app = await startApp(process.execPath, ['--import', '@dendrolog/devtools/start', 'app.js'], { cwd });
  return { app, tab: await openTab(context, (await eventually(() => savedAddress(cwd))).url, 1280) };
}

test('each of five tasks names the order that started it, and the order names its task', async (context) => {
  const waiting = [];
  const { shop, tab } = await startAll(context, (app) =>
    app.post('/orders', async (req, res) => {
      // The tasks start in the opposite order.
      await new Promise((go) => waiting.unshift(go) === 5 && waiting.forEach((each) => each()));
      withTask('send-receipt', () => app.logger.info(`receipt for ${req.headers['x-request-id']}`));
      res.end();
    }),
  );
  const ids = ['a', 'b', 'c', 'd', 'e'].map((letter) => `order-${letter}`);
  await Promise.all(
    ids.map((id) => shop.request('/orders', { method: 'POST', headers: { 'x-request-id': id } })),
  );
  await eventually(async () =>
    expect((await tab.locator('.kin').allTextContents()).sort()).toEqual([
      ...ids.map((id) => `${id} started send-receipt`),
      ...ids.map((id) => `started by POST /orders ${id}`),
    ]),
  );
  await tab.locator('.is-request', { hasText: 'order-b' }).click();
  await tab.expectTexts('.is-related .kin', ['started by POST /orders order-b']);
  await tab.locator('.facts').getByRole('link', { name: 'send-receipt' }).click();
  await tab.expectTexts('.line .message', ['receipt for order-b', 'Task send-receipt finished']);
  await tab.locator('.facts').getByRole('link', { name: 'POST /orders order-b' }).click();
  await tab.expectTexts('.row[aria-current] .kin', ['order-b started send-receipt']);
});

test('what the page shows can be searched, live and paused, and filters survive a reload', async (context) => {
  const { shop, tab } = await startAll(context, (app) => {
    app.get('/pay', (req) => {
      req.logger.info('charging', { orderId: 1042, card: { brand: 'oak' } });
      throw new RangeError('declined');
    });
    app.get('/ok', (req, res) => res.send(req.logger.debug('charging', { orderId: 7, file: 'C:\\tmp' })));
  });
  for (const path of ['/pay', '/ok', '/caf%C3%A9?to=a%40b']) await shop.request(path);
  const all = ['/café?to=a%40b', '/ok', '/pay'];
  const [cafe, ok, pay] = all;
  // No two neighbours find the same row, so each search must change the list.
  const searches = {
    'orderId=1042': [pay],
    CAFÉ: [cafe],
    'card={"brand":"oak"}': [pay],
    'caf%C3 to=a@b': [cafe],
    'C:\\tmp': [ok],
    'brand=oak RangeError:': [pay],
    'WARNING http.access': [cafe],
    'not enabled orderId': [ok],
  };
  const search = tab.getByLabel('Filter by text');
  for (const mode of ['live', 'paused']) {
    await search.fill('');
    await tab.expectTexts('.row .path', all);
    if (mode === 'paused') await tab.getByLabel('Pause').click();
    for (const [text, paths] of Object.entries(searches)) {
      await search.fill(text);
      await tab.expectTexts('.row .path', paths);
    }
  }
  await search.fill('charging');
  await tab.getByLabel('Filter by level').selectOption('ERROR+');
  await tab.expectTexts('.row .path', ['/pay']);
  await tab.locator('.row').click();
  await tab.reload();
  await tab.expectTexts('.path', ['/pay', '/pay']);
  expect([await search.inputValue(), await tab.getByLabel('Filter by level').inputValue()]).toEqual([
    'charging',
    '40',
  ]);
});

test('paused rows outlast the loggers, a flood and a restart, and can be filtered and opened', async (context) => {
  const { shop, page, tab } = await startAll(context, (app) =>
    app.get('/:word', (req, res) => res.send(req.logger.debug('heard', { word: `the-${req.params.word}` }))),
  );
  for (const path of ['/oak', '/elm']) await shop.request(path);
  await tab.expectTexts('.row .path', ['/elm', '/oak']);
  await Promise.all([
    tab.waitForResponse(/history/).then((each) => each.finished()),
    tab.keyboard.press('p'),
  ]);
  for (const key of '21') await tab.keyboard.press(key);
  shop.logger.setLevel('error');
  for (let i = 0; i < 2100; i++) withTask('flood', () => {});
  await tab.getByLabel('Filter by text').fill('the-oak');
  await tab.expectTexts('.row .path', ['/oak']);

  await page.close();
  await startPage();
  await tab.expectTexts('.connection', containing('Restarted at'));
  await tab.getByLabel('Filter by text').fill('the-elm');
  await tab.expectTexts('.foot > :first-child', ['Paused · 1 of 2 entries']);
  await tab.locator('.row').click();
  await tab.expectTexts('.line .pair', [' word="the-elm"']);
  await tab.expectTexts('.notice', containing('no longer has this one'));
});

test('a frozen or stopped app makes the page say that it is stale', async (context) => {
  const { app, tab } = await startProcess(context);
  await app.request('/oak');
  await tab.locator('.is-request').click();
  await tab.locator('.line').first().waitFor();
  app.child.kill('SIGSTOP');
  await tab.getByLabel('Filter by status').selectOption('Failed');
  await tab.expectTexts('.stale', [
    expect.stringMatching(/This list is stale.*filters that you chose have not been applied/),
    expect.stringContaining('This request is stale'),
  ]);
  await tab.expectTexts('.connection', ['Waiting for the app…']);
  app.child.kill('SIGCONT');
  await tab.expectTexts('.list .empty h2, .stale', ['Nothing matches']);

  app.child.kill('SIGKILL');
  await tab.getByLabel('Filter by status').selectOption('2xx');
  await tab.expectTexts('.list .empty h2, .requests .stale', containing('have not been applied'));
  await tab.getByLabel('Clear').click();
  await tab.expectTexts('[role=alert]', containing('The list was not cleared'));
  await tab.keyboard.press('2');
  await tab.expectTexts('.loggers .stale', containing('This tree is stale'));
});

test('after a restart, a row with the id of the open request opens the new one', async (context) => {
  const { shop, page, tab } = await startAll(context, () => {});
  const headers = { 'x-request-id': 'same' };
  await shop.request('/old', { headers });
  await tab.locator('.row').click();
  await tab.expectTexts('.request h2 .path', ['/old']);
  await page.close();
  await startPage();
  await shop.request('/new', { headers });
  await tab.expectTexts('.path', ['/new', '/old']);
  expect(await tab.locator('.row[aria-current]').count()).toBe(0);
  await tab.locator('.row').click();
  await tab.expectTexts('.path', ['/new', '/new']);
  await tab.expectTexts('.notice', []);
});

test('a row names the error that failed its request, and the copy has the errors as they are shown', async (context) => {
  class PaymentError extends Error {}
  // As Sequelize does: the stack is of an earlier, empty error.
  const cause = Object.assign(new Error(), {
    name: 'SequelizeDatabaseError',
    message: 'no such table',
    stack: new Error().stack,
  });
  const { shop, tab } = await startAll(context, (app) => {
    app.get('/throws', (req, res) => {
      req.logger.error('the cache is cold', new Error('harmless'));
      res.on('finish', () => req.logger.error('could not tidy up'));
      throw new PaymentError('declined', { cause });
    });
    app.get('/answers', (req, res) => {
      req.logger.error('the cache is cold', new Error('harmless'));
      req.logger.error('no stock');
      res.sendStatus(500);
    });
  });
  for (const path of ['/answers', '/throws']) await shop.request(path);
  await tab.expectTexts('.row .note', ['declined', 'no stock']);
  await tab.locator('.row').first().click();
  await tab.expectTexts('.error .heading', [
    'Error: harmless',
    'PaymentError: declined',
    'Caused by SequelizeDatabaseError: no such table',
  ]);
  expect(await tab.copyBy('c')).toMatch(
    /\| PaymentError: declined\n +\| +at .*page-state\.test\.js[^]*\| Caused by: SequelizeDatabaseError: no such table\n +\| +at /,
  );
});

test('each line says what really became of it, why, and what to do', async (context) => {
  class Broken extends Handler {
    emit() {
      throw new Error('the disk is full');
    }
  }
  const memory = new MemoryHandler({ target: new StreamHandler() });
  const handlers = {
    memory,
    broken: new Broken({ name: 'audit' }),
    nothing: new NullHandler(),
    list: new ListHandler({ name: 'list' }),
  };
  for (const [name, handler] of Object.entries(handlers)) {
    getLogger(`shop.${name}`).addHandler(handler);
    getLogger(`shop.${name}`).propagate = false;
  }
  const { shop, stderr, tab } = await startAll(
    context,
    (app) =>
      app.get('/', (req, res) => {
        for (const name of Object.keys(handlers)) getLogger(`shop.${name}`).info(`for ${name}`);
        res.send(req.logger.debug('for nobody'));
      }),
    { debugOnError: true, access: false },
  );
  await shop.request('/');
  await tab.locator('.is-request').click();
  await tab.expectTexts('.destination', [
    'waiting',
    'stderr, handler failed',
    'discarded',
    'list',
    'discarded',
  ]);
  expect(['for memory', 'for broken', 'for nothing'].map(stderr.count)).toEqual([0, 1, 0]);
  expect(await tab.locator('.unseen .message').allTextContents()).toEqual([
    'for memory',
    'for nothing',
    'for list',
    'for nobody',
  ]);
  for (const line of await tab.locator('.line > summary').all()) await line.click();
  await tab.expectTexts('.steps', [
    expect.stringMatching(/waits in the Memory handler on shop.memory until it has 100 records.*flush\(\)/),
    expect.stringMatching(/"audit".* failed to write it: the disk is full.*printed on stderr instead/),
    expect.stringMatching(/discarded by .*Null.*Add a handler that writes/),
    expect.stringMatching(/emitted by .*"list".*has propagate off.*propagate = true/),
    expect.stringMatching(
      /discarded by debugOnError, because its request or task ended without failing.*LOG_LEVEL=shop=debug/,
    ),
  ]);
  memory.flush();
  await tab.expectTexts('.line:nth-of-type(1) :is(.destination, .steps)', [
    'stderr',
    expect.stringMatching(/^emitted by .* behind the Memory/),
  ]);
});

test("choosing the root's old level again puts its default back", async (context) => {
  const { shop, tab } = await startAll(context, () => {});
  await tab.keyboard.press('2');
  const menu = tab.getByLabel('Level of root', { exact: true });
  const chosen = '[aria-label="Level of root"] option:checked';
  await tab.expectTexts(chosen, ['WARNING, by default']);
  await menu.selectOption('DEBUG');
  await tab.getByLabel('Put back').waitFor();
  await menu.selectOption('WARNING');
  await tab.expectTexts(chosen, ['WARNING, by default']);
  expect(shop.logger.isEnabledFor('info')).toBe(true);
  getLogger().setLevel('warning');
  await tab.expectTexts(chosen, ['WARNING']);
});

test('the tree shows a level rule for as long as it is in force', async (context) => {
  const { tab } = await startAll(context, () => {});
  const end = addLevelRule({
    logger: 'shop.db',
    where: { userId: 42 },
    level: 'debug',
    until: new Date(Date.now() + 600_000),
  });
  await tab.keyboard.press('2');
  await tab.expectTexts('[aria-label="shop.db"] .rule', [expect.stringMatching(/DEBUG.*userId.*42/)]);
  end();
  await tab.expectTexts('.rule', []);
});

test.for([700, 1280])(
  'at %i pixels every key works, and the focus and the scroll position stay',
  async (width, context) => {
    const { shop, tab } = await startAll(
      context,
      (app) =>
        app.get('/long', (req, res) =>
          res.send(Array.from({ length: 90 }, (_, i) => req.logger.debug(`line ${i}`)).length),
        ),
      { width },
    );
    for (let i = 0; i < 60; i++) withTask('early', () => {});
    await shop.request('/long');
    await tab.expectTexts('.is-request .path', ['/long']);
    const press = async (...keys) => {
      for (const key of keys) await tab.keyboard.press(key);
    };
    const scrollOf = (selector) => tab.locator(selector).evaluate((pane) => pane.scrollTop);

    await tab.getByLabel('Filter by level').focus();
    await press('c', 'J');
    await tab.expectTexts('.row:focus .path', ['/long']);
    expect(await tab.getByLabel('Filter by level').inputValue()).toBe('');
    await press('Enter');
    await tab.locator('.line').first().waitFor();
    await press('PageDown', 'PageDown');
    const scrolled = await scrollOf('.scroll');
    expect(scrolled).toBeGreaterThan(800);

    await press('2');
    await tab.getByLabel('Level of shop', { exact: true }).focus();
    await press('c', 'PageDown', 'j');
    await tab.expectTexts('[aria-label="Level of shop"] option:checked', ['INFO, by default']);
    await press('1');
    expect(await scrollOf('.scroll')).toBe(scrolled);
    expect(await tab.evaluate(() => document.activeElement.closest('.panes') !== null)).toBe(true);

    await tab.locator('.line > summary').nth(50).focus();
    for (let i = 0; i < 22; i++) await press('Shift+Tab');
    const gap = () =>
      document.activeElement.getBoundingClientRect().top -
      document.querySelector('.timeline .columns').getBoundingClientRect().bottom;
    expect(await tab.evaluate(gap)).toBeGreaterThanOrEqual(0);

    await press('/', 'e', 'a');
    expect(await tab.getByLabel('Filter by text').inputValue()).toBe('ea');
    await tab.locator('.is-task').nth(50).click();
    const listScroll = await scrollOf('.list');
    await press('Escape');
    // The toolbar is one row lower in the wider list.
    expect(listScroll).toBeGreaterThan(500);
    expect(Math.abs((await scrollOf('.list')) - listScroll)).toBeLessThan(40);
    await tab.expectTexts('.row:focus .path', ['early']);
    await tab.evaluate(() => document.querySelector('[aria-label=Clear]').click());
    await tab.locator('.list:focus').waitFor();
  },
);

test('no field vanishes without a mark, and an event stream is not slow', async (context) => {
  const { shop, tab } = await startAll(context, (app) => {
    app.get('/events', (req, res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).write('\n'));
    app.get('/hang', () => {});
    app.get('/fields', (req, res) => {
      req.logger.info('seven', { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7 });
      res.send(req.logger.info('upstream', { status: 200, method: 'GET' }));
    });
  });
  const sockets = [await shop.connect(rawGet('/events'))];
  await tab.expectTexts('.row .path', ['/events']);
  sockets.push(await shop.connect(rawGet('/hang')));
  await shop.request('/fields');
  await tab.locator('.row', { hasText: '/fields' }).click();
  await tab.expectTexts('.line .text', [
    'shop seven a=1 b=2 c=3 d=4 e=5 f=6 +1 more',
    'shop upstream status=200 method="GET"',
    expect.stringMatching(/^http.access [^=]*$/),
  ]);
  await tab.expectTexts('.row:has(.slow) .path', ['/hang']);
  for (const socket of sockets) socket.destroy();
  await tab.expectTexts('.row .outcome', ['200', 'aborted', 'aborted']);
  await tab.expectTexts('.row:has(.slow) .path', ['/hang']);
});

test('idle connections without the token do not lock the page out', async (context) => {
  const page = await startPage();
  const idle = [];
  for (let i = 0; i < 70; i++) idle.push(await page.connect(''));
  const tab = await openTab(context, page.url);
  await tab.expectTexts('.connection', ['Connected']);
  expect(idle.filter((socket) => !socket.destroyed).length).toBeLessThan(64);
  for (const socket of idle) socket.destroy();
});
