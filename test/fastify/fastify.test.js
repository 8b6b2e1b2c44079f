import { getLogger } from '@dendrolog/core';
import { loggingOptions } from '@dendrolog/fastify';
import cors from '@fastify/cors';
import sensible from '@fastify/sensible';
import websocket from '@fastify/websocket';
import Fastify from 'fastify';
import { once } from 'node:events';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { watchRoot } from '../contract/support.js';
import { client } from '../support/http.js';

function shop(options, fastifyOptions) {
  const app = Fastify({ ...loggingOptions({ name: 'shop', ...options }), ...fastifyOptions });
  onTestFinished(() => app.close());
  return { app, log: watchRoot() };
}

async function listen(app, options) {
  await app.listen({ port: 0, host: '127.0.0.1', ...options });
  return client(app.server.address().port);
}

const messages = (records) => records.map((record) => record.message);

test('inject gives one access line, with the id of the response and of request.id', async () => {
  const { app, log } = shop();
  app.get('/', async (request) => request.id);
  const { body, headers } = await app.inject('/');
  expect(headers['x-request-id']).toBe(body);
  expect(await log.access()).toMatchObject([
    { levelName: 'INFO', fields: { requestId: body, bytes: body.length, route: '/' } },
  ]);
});

test('a request injected by another has an id of its own', async () => {
  const { app, log } = shop();
  app.get('/inner', async () => 'ok');
  app.get('/outer', async () => (await app.inject('/inner'), app.logger.info('after'), 'ok'));
  await app.inject('/outer');
  const [inner, outer] = (await log.access(2)).map(({ fields }) => fields.requestId);
  expect(inner).not.toBe(outer);
  expect(log.from('shop')[0].fields.requestId).toBe(outer);
});

test("app.log, request.log and reply.log write to the app's logger, in pino's argument order", async () => {
  const { app, log } = shop();
  const error = new Error('failed');
  app.log.warn({ a: 1 }, 'from %s', 'app');
  app.get('/', async (request, reply) => {
    request.log.error({ err: error }, 'from request');
    reply.log.fatal(error);
    request.log.debug('under the threshold');
    return 'ok';
  });
  const requestId = (await app.inject('/')).headers['x-request-id'];
  expect(
    log.from('shop').map(({ levelName, message, fields, error }) => [levelName, message, fields, error]),
  ).toEqual([
    ['WARNING', 'from app', { a: 1 }, undefined],
    ['ERROR', 'from request', { requestId }, error],
    ['CRITICAL', 'failed', { requestId }, error],
  ]);
});

test('a child has bindings, serializers, a prefix and a level of its own', () => {
  const { app, log } = shop();
  const user = { id: 7, name: 'private' };
  const serializers = { user: ({ id }) => id, broken: () => user.a.b };
  const child = app.log.child({ part: 'cart', user }, { serializers, level: 'debug', msgPrefix: '[cart] ' });
  const fields = { user: { id: 8 }, broken: 'private' };
  child.child({ deep: true }).debug(fields, 'hello');
  app.log.debug('still under the threshold');
  expect(log.from('shop')).toMatchObject([
    {
      message: '[cart] hello',
      fields: { part: 'cart', deep: true, user: 8, broken: expect.stringContaining('serializer failed') },
    },
  ]);
  expect([child.level, app.log.level, child.bindings()]).toEqual([
    'debug',
    'info',
    { part: 'cart', user: 7 },
  ]);
  expect(fields.user).toEqual({ id: 8 });
});

test("assigning app.log.level sets the app logger's level", () => {
  const { app } = shop();
  app.log.level = 'warn';
  expect([app.logger.level, app.log.isLevelEnabled('info')]).toEqual([30, false]);
  expect(() => (app.log.level = 'inof')).toThrow('"inof" is not a level');
});

test("Fastify's own req and res serializers and a route's logSerializers apply", async () => {
  const { app, log } = shop();
  const logSerializers = { cart: (cart) => cart.length, err: (error) => error.message };
  app.get('/', { logSerializers }, async (request, reply) => {
    request.log.info({ req: request, res: reply, cart: [1, 2] });
    request.log.warn(new Error('short'));
    return 'ok';
  });
  await app.inject('/');
  expect(log.from('shop')).toMatchObject([
    { fields: { req: { method: 'GET', url: '/' }, res: { statusCode: 200 }, cart: 2 } },
    { message: 'short', fields: { err: 'short' } },
  ]);
});

test("a route's or plugin's logLevel raises or lowers the threshold there alone", async () => {
  const { app, log } = shop();
  const handler = async (request) => (
    request.log.debug(`debug ${request.url}`),
    request.log.info(`info ${request.url}`),
    'ok'
  );
  app.get('/usual', handler).get('/silent', { logLevel: 'silent' }, handler);
  app.register(async (plugin) => void plugin.get('/verbose', handler), { logLevel: 'debug' });
  for (const url of ['/silent', '/verbose', '/usual']) await app.inject(url);
  expect(messages(log.from('shop'))).toEqual(['debug /verbose', 'info /verbose', 'info /usual']);
  expect((await log.access(2)).map(({ fields }) => fields.url)).toEqual(['/verbose', '/usual']);
});

test("the user's genReqId gives the id everywhere", async () => {
  const { app, log } = shop({}, { genReqId: () => 'chosen' });
  app.get('/', async (request) => (request.logger.info('a'), getLogger('shop').info('b'), 'ok'));
  const { headers } = await (await listen(app)).request('/');
  const records = [...(await log.access()), ...log.from('shop')];
  expect([headers['x-request-id'], ...records.map(({ fields }) => fields.requestId)]).toEqual(
    Array(4).fill('chosen'),
  );
});

test("request.log knows the user's call site", async () => {
  const { app, log } = shop();
  log.handler.setFormatter({ needsSite: true, format: () => '' });
  app.get('/', async function lookUp(request) {
    request.log.info('here');
  });
  await app.inject('/');
  expect(log.from('shop')[0].site).toMatchObject({ file: import.meta.filename, function: 'lookUp' });
});

test('one set of options serves several instances, and an instance without them is left alone', async () => {
  const log = watchRoot();
  const options = loggingOptions();
  const apps = [Fastify({ ...options }), Fastify({ ...options }), Fastify()];
  for (const app of apps) await app.inject('/');
  expect(await log.access(2)).toHaveLength(2);
  expect(apps[2].logger).toBeUndefined();
});

test("the banner is not doubled on localhost, and the user's own listening text is kept", async () => {
  const { app, log } = shop();
  await listen(app, { host: 'localhost', listenTextResolver: () => 'ready' });
  const lines = messages(log.from('http.server'));
  expect(lines.filter((line) => line !== 'ready')).toHaveLength(3);
  expect(lines).toContain('ready');
  for (const { address, port } of app.addresses()) await client(port).request('/%c0', { host: address });
  expect(await log.access(app.addresses().length)).toHaveLength(app.addresses().length);
  expect(log.from('shop')).toEqual([]);
});

test('a stream that fails midway is logged once', async () => {
  const { app, log } = shop();
  app.get('/', async () =>
    Readable.from(
      (async function* () {
        yield 'start';
        await new Promise((resolve) => setTimeout(resolve, 10));
        throw new Error('dried up');
      })(),
    ),
  );
  expect((await (await listen(app)).request('/')).complete).toBe(false);
  expect(await log.access()).toMatchObject([{ fields: { status: 200, aborted: true } }]);
  expect(log.from('shop')).toMatchObject([{ levelName: 'ERROR', error: { message: 'dried up' } }]);
});

test('a failed validation is a 400 and no ERROR', async () => {
  const { app, log } = shop();
  app.get('/', { schema: { querystring: { type: 'object', required: ['q'] } } }, async () => 'ok');
  await app.inject('/');
  expect(await log.access()).toMatchObject([{ fields: { status: 400 } }]);
  expect(log.from('shop')).toEqual([]);
});

test('@fastify/cors and @fastify/sensible work unchanged', async () => {
  const { app, log } = shop();
  await app.register(cors).register(sensible);
  app.get('/gone', (_request, reply) => reply.notFound());
  app.get('/down', (_request, reply) => reply.badGateway('upstream'));
  const { request } = await listen(app);
  const headers = { origin: 'http://a.test', 'access-control-request-method': 'GET' };
  expect(
    (await request('/gone', { method: 'OPTIONS', headers })).headers['access-control-allow-origin'],
  ).toBe('*');
  await request('/gone');
  await request('/down');
  expect((await log.access(3)).map(({ fields }) => fields.status)).toEqual([204, 404, 502]);
  expect(log.from('shop')).toMatchObject([
    { message: 'Exception on /down [GET]', error: { message: 'upstream' } },
  ]);
});

test('@fastify/websocket gives one line for a handshake, and one for a refusal', async () => {
  const { app, log } = shop();
  await app.register(websocket);
  const echo = (socket, request) => (
    request.log.info('open'),
    socket.on('message', (text) => socket.send(text))
  );
  app.get('/echo', { websocket: true }, echo);
  app.get(
    '/private',
    { websocket: true, onRequest: async (_request, reply) => reply.code(401).send() },
    echo,
  );
  const { port } = await listen(app);
  const ws = new WebSocket(`ws://127.0.0.1:${port}/echo`);
  await once(ws, 'open');
  ws.send('hello');
  expect(String((await once(ws, 'message'))[0])).toBe('hello');
  ws.close();
  await once(ws, 'close');
  await once(new WebSocket(`ws://127.0.0.1:${port}/private`), 'error');
  const records = await log.access(2);
  expect(records.map(({ fields }) => [fields.status, fields.aborted])).toEqual([
    [101, undefined],
    [401, undefined],
  ]);
  expect(log.from('shop')).toMatchObject([{ fields: { requestId: records[0].fields.requestId } }]);
});

test('over HTTP/2, a finished request and a cancelled one each give one true line', async () => {
  const { app, log } = shop({}, { http2: true });
  app.get('/', async () => 'hello');
  app.get('/slow', () => void slow.close(http2.constants.NGHTTP2_CANCEL));
  const session = http2.connect(`http://127.0.0.1:${(await listen(app)).port}`);
  await once(session.request({ ':path': '/' }).resume(), 'close');
  await log.access();
  const slow = session.request({ ':path': '/slow' });
  const records = await log.access(2);
  session.close();
  expect(
    records.map(({ fields }) => [fields.status, fields.bytes, fields.aborted, fields.remoteAddress]),
  ).toEqual([
    [200, 5, undefined, '127.0.0.1'],
    [undefined, 0, true, '127.0.0.1'],
  ]);
});

test("what frameworkErrors logs carries the request's id", async () => {
  const frameworkErrors = (_error, _request, reply) => (
    getLogger('shop').info('bad'),
    reply.code(400).send()
  );
  const { app, log } = shop({}, { frameworkErrors });
  const { headers } = await (await listen(app)).request('/%c0');
  expect(log.from('shop').map(({ fields }) => fields)).toEqual([{ requestId: headers['x-request-id'] }]);
});

test.for([
  ['an onSend hook', { onSend: async () => Promise.reject(new Error('failed')) }, 'fine'],
  ['a bad header', {}, 'two\nlines'],
])('%s that fails again on the error response is logged once', async ([, options, value]) => {
  const { app, log } = shop();
  app.get('/', options, async (_request, reply) => (reply.header('x-note', value), 'ok'));
  expect((await (await listen(app)).request('/')).status).toBe(500);
  await log.access();
  expect(messages(log.from('shop'))).toEqual(['Exception on / [GET]']);
});

test('null or undefined before the message is no fields, as in pino', () => {
  const { app, log } = shop();
  app.log.info(null, 'took %d ms', 5);
  app.log.info(undefined, 'done');
  expect(messages(log.from('shop'))).toEqual(['took 5 ms', 'done']);
});

test("the app's own line in the words of Fastify's 404 is written, also with no access records", async () => {
  const { app, log } = shop({ access: false });
  app.get('/proxy', async (request) => {
    request.log.error('Route GET:/x not found');
    request.log.info('Route GET:/y not found');
    return 'ok';
  });
  await app.inject('/proxy');
  await app.inject('/missing');
  expect(messages(log.from('shop'))).toEqual(['Route GET:/x not found', 'Route GET:/y not found']);
});
