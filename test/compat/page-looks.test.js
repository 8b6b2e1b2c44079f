// In Chromium: every view, full and empty, has all its text in sight and passes axe-core.
import { join } from 'node:path';
import { addLevelRule, FileHandler, getLogger, withTask } from '@dendrolog/core';
import { timeCall } from '@dendrolog/core/calls';
import axe from 'axe-core';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { rawGet } from '../support/http.js';
import { startPage, startShop } from '../devtools/support.js';
import { openTab } from '../devtools/tab.js';

const LONG_LOGGER = 'shop.payments.providers.international_card_gateway_with_retries';
const LONG_PATH = `/customers/${'0123456789abcdef'.repeat(6)}/orders`;

/** Calls `check(view)` in each view of the page. */
async function visitViews(context, check) {
  captureStream();
  const page = await startPage();
  const tab = await openTab(context, page.url, 1280, { bypassCSP: true });
  await tab.evaluate(() => {
    document.documentElement.style.setProperty('--sans', '"DejaVu Sans", Verdana');
    document.documentElement.style.setProperty('--mono', '"DejaVu Sans Mono", monospace');
  });
  const visit = async (view, selector) => {
    await tab.locator(selector).first().waitFor();
    await check(tab, view);
  };
  await visit('no requests', '.empty');

  const shop = await startShop((app) => {
    app.get('/hang', () => {});
    app.propfind('/customers/:id/orders', express.json(), async () => {
      for (let i = 0; i < 2; i++)
        await timeCall(
          'db',
          { system: 'postgresql', query: 'SELECT name FROM customers WHERE id = $1' },
          () => {},
        );
      await timeCall('http', { method: 'POST', url: `http://127.0.0.1${LONG_PATH}` }, () =>
        Promise.reject(new Error('no')),
      ).catch(() => {});
      for (const level of ['debug', 'warning', 'critical'])
        getLogger(`${LONG_LOGGER}_eu`)[level]('charging', { a: 1, card: { brand: 'oak' } });
      withTask('send-receipt', () => {});
      throw new Error('The order could not be charged', { cause: new RangeError('over the limit') });
    });
  });
  const file = new FileHandler(join(tempDir(), 'errors-of-the-payment-providers.log'), { level: 'critical' });
  onTestFinished(() => file.close());
  getLogger(`${LONG_LOGGER}_eu`).addHandler(file);
  getLogger(`${LONG_LOGGER}_us`).disabled = true;
  addLevelRule({ where: { userId: 42 }, level: 'debug', until: new Date(Date.now() + 600_000) });
  shop.logger.critical('outside any request');
  await shop.connect(rawGet('/hang'));
  const body = JSON.stringify({ note: 'x'.repeat(200), lines: [1, 2], a: 1, b: 2, c: 3, d: 4, e: 5 });
  const headers = { 'content-type': 'application/json', 'content-length': body.length };
  await shop.request(`${LONG_PATH}?year=2025`, { method: 'PROPFIND', headers, body });
  await visit('the list', '.is-failed');

  await tab.locator('.is-failed').click();
  for (const fold of ['.repeated > summary', '.side summary:has-text("headers")', '.unseen > summary'])
    await tab.locator(fold).first().click();
  await visit('a request', '.repeated .call');
  await tab.keyboard.press('2');
  await tab.getByLabel('Level of shop', { exact: true }).selectOption('CRITICAL');
  await tab.locator('.name').last().click();
  await visit('the loggers', '[aria-label^="Put back"]');

  await tab.keyboard.press('/');
  await tab.getByLabel('Filter by status').selectOption('Other lines');
  await tab.getByLabel('Filter by level').selectOption('CRITICAL+');
  await tab.expectTexts('.row .note', ['outside any request']);
  await tab.locator('.row').click();
  await visit('a line', '.timeline.alone');
  await tab.getByLabel('Filter by logger').selectOption(`${LONG_LOGGER}_eu`);
  await tab.keyboard.press('p');
  await visit('no match, paused', '.list .empty');
  await tab.keyboard.press('p');
  await page.close();
  await visit('stale', '.request .stale');
}

/** Runs in the page. Gives each text that has less room than it needs. */
function cutTexts() {
  const range = document.createRange();
  const pen = document.createElement('canvas').getContext('2d');
  const cut = [];
  for (const control of document.querySelectorAll('select, input')) {
    const { font, paddingLeft, paddingRight, visibility } = getComputedStyle(control);
    const text = control.selectedOptions?.[0].text ?? control.placeholder;
    pen.font = font;
    const room = control.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (visibility === 'visible' && pen.measureText(text).width > room + 1) cut.push(text);
  }
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement, data } = texts.currentNode;
    if (!parentElement.checkVisibility({ visibilityProperty: true }) || data.trim() === '') continue;
    range.selectNodeContents(texts.currentNode);
    const { left, right } = range.getBoundingClientRect();
    // Whether a box clips it or it spills over a neighbour, a text must stay within every box around it.
    for (let box = parentElement; box !== null; box = box.parentElement) {
      const bounds = box.getBoundingClientRect();
      if (bounds.width > 0 && (right > bounds.right + 1 || left < bounds.left - 21)) cut.push(data);
    }
  }
  return [...new Set(cut)];
}

test('no text is cut off in any view, at 700 and 1,280 pixels, in a wide font', async (context) => {
  await visitViews(context, async (tab, view) => {
    for (const width of [700, 1280]) {
      await tab.setViewportSize({ width, height: 1400 });
      expect.soft(await tab.evaluate(cutTexts), `${view} at ${width}`).toEqual([]);
    }
    if (view !== 'the list') return;
    // The check itself sees a squeezed menu and a squeezed cell.
    const squeeze = (style) =>
      document
        .querySelectorAll('[aria-label="Filter by status"], .is-line .level')
        .forEach((each) => (each.style = style));
    await tab.evaluate(squeeze, 'width: 40px');
    expect(await tab.evaluate(cutTexts)).toEqual(['Any status', 'CRITICAL']);
    await tab.evaluate(squeeze, '');
  });
});

test('axe-core finds no serious problem in any view, light or dark', async (context) => {
  await visitViews(context, async (tab, view) => {
    if (!(await tab.evaluate(() => 'axe' in window))) await tab.evaluate(axe.source);
    // Only colours differ in the dark.
    for (const [colorScheme, runOnly] of [['light'], ['dark', ['color-contrast', 'link-in-text-block']]]) {
      await tab.emulateMedia({ colorScheme });
      const found = await tab.evaluate(async (options) => {
        const { violations } = await window.axe.run({ ...options, resultTypes: ['violations'] });
        return violations.flatMap(({ id, impact, nodes }) =>
          nodes.map(({ html, failureSummary }) => ({ id, impact, html, failureSummary })),
        );
      }, runOnly && { runOnly });
      expect
        .soft(
          found.filter(({ impact }) => impact === 'serious' || impact === 'critical'),
          `${view}, ${colorScheme}`,
        )
        .toEqual([]);
    }
  });
});
