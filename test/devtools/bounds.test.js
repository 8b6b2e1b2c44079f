import http from 'node:http';
import { createAppLogger, withTask } from '@dendrolog/core';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/apps.js';
import { eventually } from '../support/http.js';
import { pageClient, savedAddress, startPage, tempProject } from './support.js';

const MIB = 1024 * 1024;
const MEMORY_ROUTE = `
      app.get('/memory', (req, res) => {
        gc();
        setImmediate(() => {
          gc();
          const { heapUsed, external } = process.memoryUsage();
          res.json(heapUsed + external);
        });
      });`;

async function startMeasured(cwd) {
  const app = await startApp(
    process.execPath,
    ['--expose-gc', '--import', '@dendrolog/devtools/start', 'app.js'],
    { cwd },
  );
  const page = pageClient((await eventually(() => savedAddress(cwd))).url);
  const memory = async () => Number((await app.request('/memory')).body);
  return { app, page, memory };
}

test('it keeps 2,000 requests and tasks, the open ones first, and 1,000 other lines', async () => {
  const page = await startPage();
  const logger = createAppLogger({ name: 'shop', level: 'error' });
  void withTask('hangs', () => new Promise(() => {}));
  for (let i = 0; i < 2100; i++) withTask(`task-${i}`, () => {});
  for (let i = 0; i < 1100; i++) logger.debug('tick');
  const names = (await page.api('requests')).map(({ name }) => name);
  expect([names.length, names[0], ...names.slice(-2)]).toEqual([2000, 'task-2099', 'task-101', 'hangs']);
  expect((await page.api('page/feed')).total).toBe(3000);
});

test('one request keeps its latest 1,000 lines, and says how many went', async () => {
  const page = await startPage();
  const logger = createAppLogger({ name: 'shop', level: 'error' });
  const chatter = () => Array.from({ length: 1200 }, (_, i) => logger.debug(`line ${i}`));
  withTask('chatty', chatter, { fields: { requestId: 'chatty' } });
  const { records, droppedCount } = await page.api('requests/chatty');
  expect([records.length, records[0].message, droppedCount]).toEqual([1000, 'line 201', 201]);
});

test("the app's memory stays within the bound, also when clients stop reading", async () => {
  const cwd = tempProject({
    'app.js': `
      import { setupLogging } from '@dendrolog/express';
      import express from 'express';
      const app = express();
      setupLogging(app, { name: 'shop', access: false });
      app.get('/big', (req, res) => {
        // Two bytes a character, and a slice that must not keep its whole string alive.
        const text = '€'.repeat(200_000) + Math.random();
        for (let i = 0; i < 10; i++) req.logger.debug(text.slice(i, 80), { text: text.slice(0, 50_000) });
        res.end();
      });
      ${MEMORY_ROUTE}
      app.listen(0, '127.0.0.1');`,
  });
  const { app, page, memory } = await startMeasured(cwd);
  const before = await memory();
  let id;
  for (let i = 0; i < 60; i++) id = (await app.request('/big')).headers['x-request-id'];
  const full = await memory();
  expect(full - before).toBeGreaterThan(20 * MIB);
  expect(full - before).toBeLessThan(36 * MIB);

  // 60 replies of 1.5 MB each, far more than the kernel's buffers take.
  const ask = `GET /api/requests/${id}?token=${page.token} HTTP/1.1\r\nHost: 127.0.0.1:${page.port}\r\n\r\n`;
  const stalled = await Promise.all([1, 2, 3].map(async () => (await page.connect(ask.repeat(20))).pause()));
  expect((await page.api(`requests/${id}`)).records).toHaveLength(10);
  expect((await memory()) - full).toBeLessThan(12 * MIB);
  for (const socket of stalled) socket.destroy();
});

test('the bound holds with large bodies, of requests that have ended and of those that hang', async () => {
  const cwd = tempProject({
    'app.js': `
      import { setupLogging } from '@dendrolog/express';
      import express from 'express';
      const app = express();
      setupLogging(app, { name: 'shop', access: false });
      app.post('/echo', (req, res) => req.pipe(res.type('text')));
      app.post('/hang', (req, res) => req.resume().on('end', () => res.write('read')));
      ${MEMORY_ROUTE}
      app.listen(0, '127.0.0.1');`,
  });
  const { app, page, memory } = await startMeasured(cwd);
  const before = await memory();
  const headers = { 'content-type': 'text/plain' };
  const agent = new http.Agent({ keepAlive: true });
  const post = (path, size) =>
    app.request(path, { method: 'POST', headers, agent, body: `€${'word '.repeat(size / 5)}` });
  // The first kind is kept whole, and takes the most room. The second must not be held at all.
  for (let i = 0; i < 360; i++) await post('/echo', 16_000);
  for (let i = 0; i < 2; i++) await post('/echo', 20 * MIB);
  const head = `POST /hang HTTP/1.1\r\nHost: test\r\nContent-Type: text/plain\r\nContent-Length: ${20 * MIB}\r\n\r\n`;
  for (let i = 0; i < 2; i++) {
    const socket = await app.connect(head + 'x'.repeat(20 * MIB));
    onTestFinished(() => socket.destroy());
    await eventually(() => expect(socket.received).toContain('read'));
  }
  agent.destroy();
  expect((await memory()) - before).toBeLessThan(36 * MIB);
  const requests = await page.api('requests');
  expect(requests.length).toBeLessThan(360);
  const { requestBody } = await page.api(`requests/${requests.find(({ url }) => url === '/echo').id}`);
  expect([requestBody.slice(0, 5), requestBody.length < 17_000]).toEqual(['€word', true]);
});
