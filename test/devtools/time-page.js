// Times the page with a full history. It needs a build, and `chromium` on the PATH: node test/devtools/time-page.js
import { execFileSync } from 'node:child_process';
import { createAppLogger, withTask } from '@dendrolog/core';
import { timeCall } from '@dendrolog/core/calls';
import { startDevtools } from '@dendrolog/devtools';
import { launchChromium } from './chromium.js';

const RUNS = 5;

const { url, close } = await startDevtools();
const logger = createAppLogger({ name: 'shop', level: 'error' });
const work = (lines) => () => {
  for (let i = 1; i < lines; i++) {
    if (i % 5 === 0)
      timeCall('db', { system: 'postgresql', query: `SELECT name FROM table_${i} WHERE id = $1` }, () => {});
    else logger.debug('loading the order', { orderId: i, customer: { id: 31, name: 'Ann' }, total: 59.9 });
  }
};
for (let i = 0; i < 2000; i++) withTask('short', work(8));
for (let i = 0; i < RUNS; i++) withTask('long', work(1000));

const browser = await launchChromium(execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim());
try {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await tab.goto(url);
  await tab.locator('.row').first().waitFor();
  const times = [];
  for (let i = 0; i < RUNS; i++) {
    times.push(await tab.evaluate(timeOpening, i));
    await tab.keyboard.press('Escape');
  }
  console.log(`From the click to the paint of 1,000 lines: ${times.join(', ')} ms`);

  const started = performance.now();
  await tab.getByLabel('Filter by text').fill('nowhere');
  await tab.getByText('Nothing matches').waitFor();
  console.log(`A search of the whole history: ${Math.round(performance.now() - started)} ms`);
} finally {
  await browser.close();
  await close();
}

/** Runs in the page. */
async function timeOpening(row) {
  const started = performance.now();
  document.querySelectorAll('.row')[row].click();
  while (document.querySelectorAll('.line').length < 1000) await new Promise(requestAnimationFrame);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return Math.round(performance.now() - started);
}
