import { currentLogger, getLogger } from '@dendrolog/core';
import { errorLogger, logServer, setupLogging } from '@dendrolog/express';
import { loggingOptions } from '@dendrolog/fastify';
import compression from 'compression';
import express5 from 'express';
import expressWs from 'express-ws';
import express4 from 'express4';
import Fastify from 'fastify';
import helmet from 'helmet';
import multer from 'multer';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import supertest from 'supertest';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { watchRoot } from '../contract/support.js';
import { tempDir } from '../support/files.js';
import { serving } from '../support/frameworks.js';
import { eventually, rawGet } from '../support/http.js';
import { runScript } from '../support/processes.js';

async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return serving(server);
}

describe.for([
  ['Express 4', express4, 'express4'],
  ['Express 5', express5, 'express'],
])('%s', ([, express, packageName]) => {
  function shop(options) {
    const app = express();
    setupLogging(app, { name: 'shop', ...options });
    return { app, log: watchRoot() };
  }

  test('a second set-up adds to the groups of the first', async () => {
    const { app, log } = shop({ access: { skip: '/health' } });
    setupLogging(app, { access: { slowMs: 60_000, fields: () => ({ second: true }) } });
    app.use((_req, res) => res.end());
    await supertest(app).get('/health');
    await supertest(app).get('/orders');
    expect(await log.access()).toMatchObject([{ fields: { url: '/orders', second: true } }]);
  });

  test('set-up after the routes works as well as before them', async () => {
    const log = watchRoot();
    const app = express().get('/', (req, res) => (req.logger.info('here'), res.send('ok')));
    expect(setupLogging(app, { name: 'shop' })).toBe(app.logger);
    await supertest(app).get('/').expect(200);
    expect(await log.access()).toMatchObject([
      { fields: { requestId: log.from('shop')[0].fields.requestId } },
    ]);
  });

  test('setting logging up twice doubles nothing, and keeps the options of both calls', async () => {
    const { app, log } = shop({ requestId: { header: 'x-id' } });
    const { handle } = app;
    setupLogging(app, { debug: true });
    const { request, server } = await listen(app);
    logServer(server, app);
    expect((await request('/')).headers).toHaveProperty('x-id');
    expect(await log.access()).toHaveLength(1);
    expect(log.from('http.server').map((record) => record.message)).toEqual([
      "Serving app 'shop'",
      'Debug mode: on',
      `Running on http://127.0.0.1:${server.address().port}`,
    ]);
    expect(app.handle).toBe(handle);
  });

  test("a second set-up does not put the first one's level back", () => {
    const { app } = shop({ level: 'error' });
    app.logger.setLevel('debug');
    expect(setupLogging(app, { banner: false }).level).toBe(10);
  });

  test('a request handed on to a Fastify app gives one access line, with one id', async () => {
    const { app, log } = shop();
    const inner = Fastify({ ...loggingOptions({ name: 'inner' }) }).get(
      '/new',
      async (request) => request.id,
    );
    await inner.ready();
    app.get('/new', (req, res) => inner.routing(req, res));
    const { body } = await (await listen(app)).request('/new');
    expect(await log.access()).toMatchObject([{ fields: { status: 200, route: '/new', requestId: body } }]);
  });

  test.for(['before setupLogging', 'before listen', 'just after listen', 'once listening'])(
    'logServer %s gives the banner once',
    async (when) => {
      const [app, log] = [express(), watchRoot()];
      const server = http.createServer(app);
      const logAt = (moment) => moment === when && logServer(server, app);
      logAt('before setupLogging');
      setupLogging(app);
      logAt('before listen');
      server.listen(0, '127.0.0.1');
      logAt('just after listen');
      await once(server, 'listening');
      logAt('once listening');
      await serving(server).request('/');
      await log.access();
      expect(log.from('http.server')).toHaveLength(3);
    },
  );

  test('the route is the whole pattern, through mounts with parameters and past an error', async () => {
    const { app, log } = shop();
    const items = express.Router({ mergeParams: true });
    items.get('/', (_req, res) => res.send('list'));
    items.get('/:id', (_req, _res, next) => next(new Error('failed')));
    app.use('/shops/:shop', express.Router().use('/items', items));
    app.get('/after', (_req, res) => res.send('ok'));
    const { request } = await listen(app);
    for (const path of ['/shops/a%20b/items', '/shops/shops/items/7', '/after', '/shops/1/none'])
      await request(path);
    expect((await log.access(4)).map(({ fields }) => [fields.url, fields.route])).toEqual([
      ['/shops/a%20b/items', '/shops/:shop/items'],
      ['/shops/shops/items/7', '/shops/:shop/items/:id'],
      ['/after', '/after'],
      ['/shops/1/none', undefined],
    ]);
  });

  test('a mounted app with logging of its own gives one access line, and logs under its own name', async () => {
    const { app, log } = shop();
    const admin = express();
    setupLogging(admin, { name: 'admin' });
    admin.get('/boom', () => {
      throw new Error('failed');
    });
    admin.use((_req, _res, next) => (currentLogger.info('passing'), next()));
    app.use('/admin', admin).use((req, res) => (req.logger.info('back'), res.send('ok')));
    const { request } = await listen(app);
    await request('/admin/boom');
    await request('/admin/other');
    expect((await log.access(2)).map(({ fields }) => fields.url)).toEqual(['/admin/boom', '/admin/other']);
    expect(log.from('admin').map((record) => record.message)).toEqual([
      'Exception on /admin/boom [GET]',
      'passing',
    ]);
    expect(log.from('shop').map((record) => record.message)).toEqual(['back']);
  });

  test('errorLogger() doubles nothing, and an error that a handler wraps is logged once', async () => {
    const { app, log } = shop();
    app.get('/', (_req, _res, next) => next(new Error('inner')));
    app.use(errorLogger(), errorLogger(), (cause, _req, _res, next) => next(new Error('outer', { cause })));
    await (await listen(app)).request('/');
    await log.access();
    expect(log.from('shop')).toMatchObject([{ error: { message: 'outer', cause: { message: 'inner' } } }]);
  });

  test("next('route') and next('router') are no errors", async () => {
    const { app, log } = shop();
    app.get('/', (_req, _res, next) => next('route'));
    app.use(express.Router().use((_req, _res, next) => next('router')));
    await (await listen(app)).request('/');
    expect(await log.access()).toMatchObject([{ fields: { status: 404 } }]);
    expect(log.from('shop')).toEqual([]);
  });

  test('an error whose handler ends the process is still logged', async () => {
    const { code, stderr } = await runScript(`
      import express from '${packageName}';
      import { errorLogger, setupLogging } from '@dendrolog/express';
      const app = express();
      setupLogging(app);
      app.get('/', () => { throw new Error('fatal'); });
      app.use(errorLogger(), (error, req, res, next) => process.exit(3));
      const server = app.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port));`);
    expect(code).toBe(3);
    expect(stderr).toMatch(/Exception on \/ \[GET].*\n  Error: fatal/);
  });

  test("a file posted through multer is logged with the access line's id", async () => {
    const { app, log } = shop();
    app.post('/', multer({ dest: tempDir() }).single('file'), (req, res) => {
      getLogger('shop.upload').info('stored', { size: req.file.size });
      res.send('ok');
    });
    await supertest(app).post('/').attach('file', Buffer.alloc(500_000), 'a.bin').expect(200);
    const [access] = await log.access();
    expect(log.from('shop.upload')[0].fields).toEqual({ requestId: access.fields.requestId, size: 500_000 });
  });

  test('compression, helmet and express.static work, and the bytes are those sent', async () => {
    const { app, log } = shop();
    app.use(helmet(), compression(), express.static(tempDir({ 'a.txt': 'x'.repeat(100_000) })));
    const { request } = await listen(app);
    const { headers, bytes } = await request('/a.txt', { headers: { 'accept-encoding': 'gzip' } });
    await request('/a.txt');
    expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'x-content-type-options': 'nosniff' });
    expect((await log.access(2)).map(({ fields }) => fields.bytes)).toEqual([bytes.length, 100_000]);
  });

  test.for(['before', 'after'])(
    'a WebSocket on express-ws, set up %s us, gives one line for the handshake',
    async (when) => {
      const [app, log] = [express(), watchRoot()];
      if (when === 'before') expressWs(app);
      setupLogging(app);
      if (when === 'after') expressWs(app);
      let closed = false;
      app.ws('/echo/:room', (ws) =>
        ws.on('message', (text) => ws.send(text)).on('close', () => (closed = true)),
      );
      const ws = new WebSocket(`ws://127.0.0.1:${(await listen(app)).port}/echo/1?a=1`);
      await once(ws, 'open');
      ws.send('hello');
      expect(String((await once(ws, 'message'))[0])).toBe('hello');
      ws.close();
      await eventually(() => expect(closed).toBe(true));
      expect(await log.access()).toMatchObject([
        { levelName: 'INFO', fields: { status: 101, url: '/echo/1?a=1', route: '/echo/:room' } },
      ]);
      expect(log.from('http.server')).toHaveLength(3);
    },
  );

  test('requestLevel gets a request that has the methods of Express', async () => {
    const { app, log } = shop({ requestLevel: (req) => req.get('x-level') });
    app.get('/', (req, res) => (req.logger.debug('detail'), res.send('ok')));
    await supertest(app).get('/').set('x-level', 'debug');
    expect(log.from('shop')).toMatchObject([{ message: 'detail' }]);
  });

  test.for([
    [undefined, 'undefined'],
    [{ name: 'shop' }, 'an object'],
    [express, 'the express module itself'],
    [express.Router(), 'a router'],
    [Fastify(), 'a Fastify instance (use @dendrolog/fastify)'],
  ])('something that is no app is refused (%#)', ([value, kind]) => {
    expect(() => setupLogging(value)).toThrow(
      `must be an Express app, as express() returns it, not ${kind}.`,
    );
  });
});

test('on Express 4 a rejection stays unhandled', async () => {
  const { code, stderr } = await runScript(`
    import express from 'express4';
    import { setupLogging } from '@dendrolog/express';
    const app = express();
    setupLogging(app);
    app.get('/', async () => { throw new Error('rejected'); });
    const server = app.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port));`);
  expect(code).toBe(1);
  expect(stderr).toContain('Error: rejected');
  expect(stderr).not.toContain('Exception on');
});

test('an https server says so in its banner, and plain HTTP sent to it is one readable line', async () => {
  const [app, log] = [express5(), watchRoot()];
  setupLogging(app);
  const { connect, port } = await listen(logServer(https.createServer(app), app));
  await once(await connect(rawGet('/')), 'close');
  expect(
    log
      .from('http.server')
      .slice(2)
      .map((record) => record.message),
  ).toEqual([
    `Running on https://127.0.0.1:${port}`,
    'Malformed request from 127.0.0.1: TLS failed: http request',
  ]);
});

test("a getter that replaces `ip` for the whole app gives the client's address", async () => {
  const root = watchRoot();
  const app = express5();
  setupLogging(app, { name: 'shop' });
  Object.defineProperty(app.request, 'ip', {
    get() {
      return this.get('client-ip');
    },
  });
  await supertest(app).get('/').set('client-ip', '203.0.113.9');
  expect((await root.access())[0].fields.remoteAddress).toBe('203.0.113.9');
});
