// Takes docs/devtools.png of the example's real page. It needs a build, and `chromium` on the PATH:
// node scripts/devtools-screenshot.js
import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { launchChromium } from '../test/devtools/chromium.js';

const root = join(import.meta.dirname, '..');
const REQUESTS = [
  'GET /',
  'GET /items/7',
  'GET /events',
  'GET /items/12',
  'GET /reports/sales?year=2025',
  'GET /items/404',
  'GET /orders?status=open',
  'POST /orders',
  'GET /items/12',
  'POST /orders/1042/pay',
  'GET /items/7',
];

const POSTED = {
  headers: { 'content-type': 'application/json', authorization: 'Bearer not-for-the-page' },
  body: JSON.stringify({ amount: 59.9, card: { holder: 'Ann', cvv: '123' } }),
};

function firstAddress(input) {
  return new Promise((resolve, reject) => {
    const lines = createInterface({ input }).on('close', () => reject(new Error('The example has ended.')));
    lines.on('line', (line) => /http:\S+/.test(line) && resolve(/http:\S+/.exec(line)[0]));
  });
}

const browser = await launchChromium(execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim());
const app = spawn(process.execPath, ['examples/devtools/server.js'], { cwd: root, env: { PORT: '0' } });
try {
  const [page, shop] = await Promise.all([firstAddress(app.stdout), firstAddress(app.stderr)]);
  // Held on to, because a response that is collected closes its stream.
  const responses = [];
  for (const [method, path] of REQUESTS.map((request) => request.split(' '))) {
    responses.push(await fetch(new URL(path, shop), { method, ...(method === 'POST' && POSTED) }));
  }
  const tab = await browser.newPage({ viewport: { width: 1400, height: 800 }, deviceScaleFactor: 1.5 });
  await tab.goto(page);
  await tab.locator('.is-failed').click();
  await tab.locator('.error').first().waitFor();
  await tab.mouse.move(0, 0);
  await tab.screenshot({ path: join(root, 'docs/devtools.png') });
} finally {
  app.kill();
  await browser.close();
}
