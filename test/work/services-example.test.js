import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApp } from '../support/apps.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { serving } from '../support/frameworks.js';
import { eventually } from '../support/http.js';
import { COMMAND, runNode, start } from '../support/processes.js';

const program = (name) => [join(REPOSITORY, 'examples/services', name)];

test("one id finds a request's whole story in the rotated files of two services and a worker", async () => {
  const cwd = tempDir();
  const seenByAnalytics = [];
  const analytics = http.createServer((req, res) => (seenByAnalytics.push(req.rawHeaders.join()), res.end()));
  await once(analytics.listen(0, '127.0.0.1'), 'listening');
  const worker = start(process.execPath, program('worker.js'), { cwd });
  const stock = await startApp(process.execPath, program('stock.js'), { cwd });
  const env = {
    STOCK_URL: `http://127.0.0.1:${stock.port}`,
    ANALYTICS_URL: `http://127.0.0.1:${serving(analytics).port}`,
  };
  const shop = await startApp(process.execPath, program('shop.js'), { cwd, env });

  const order = async (item) =>
    (await shop.request(`/orders/${item}`, { method: 'POST' })).headers['x-request-id'];
  const goodId = await order('book');
  const id = await order('lamp');
  for (let i = 0; i < 20; i++) await order('book');
  const files = () => readdirSync(join(cwd, 'logs')).sort();
  await eventually(() => {
    expect(readdirSync(join(cwd, 'queue'))).toEqual([]);
    expect(files().filter((name) => !/\.(log|1|gz)$/.test(name))).toEqual([]);
  });
  for (const each of [worker, stock, shop]) each.child.kill();
  await Promise.all([worker.done, stock.done, shop.done]);
  expect(files()).toEqual(expect.arrayContaining(['shop.log.2.gz', 'stock.log.2.gz', 'worker.log.2.gz']));

  const pretty = async (request) =>
    (await runNode([COMMAND, 'pretty', ...files(), '--request', request], { cwd: join(cwd, 'logs') })).stdout;
  const story = await pretty(id);
  const lines = story.match(/^\[.*/gm);
  const times = lines.map((line) => line.slice(0, line.indexOf(']')));
  const events = lines.map((line) => /] (.*?)(?: [\d.]+ms)? \w+=/.exec(line)[1]);
  expect(times).toEqual(times.toSorted());
  expect(events[0]).toBe('INFO in shop: ordering');
  // The job runs beside the two responses, so only its own order is fixed.
  expect(events.filter((event) => event.includes('in worker'))).toEqual([
    'DEBUG in worker: looking for a box',
    'DEBUG in worker: searched the shelf',
    'ERROR in worker: Task ship failed',
  ]);
  expect(events.filter((event) => !event.includes('in worker')).toSorted()).toEqual([
    'INFO in http.access: 127.0.0.1 POST /orders/lamp 202',
    'INFO in http.access: 127.0.0.1 POST /reservations/lamp 202',
    'INFO in shop: ordering',
    'INFO in stock: reserving',
  ]);
  expect(story).toMatch(/Error: no box fits a lamp\n +at /);
  expect(await pretty(goodId)).toMatch(/^(?![^]*DEBUG)[^]*Task ship finished/);
  expect(seenByAnalytics).toHaveLength(22);
  expect(seenByAnalytics.join()).not.toMatch(new RegExp(`x-request-id|${id}`, 'i'));
});
