// What is particular to `captureRequests`. test:compat also holds it to the adapters' contract.
import { addContext, currentLogger, failRequest, getContext, getLogger } from '@dendrolog/core';
import { captureRequests, ignoreServer } from '@dendrolog/core/http';
import { setupLogging } from '@dendrolog/express';
import { loggingOptions } from '@dendrolog/fastify';
import express from 'express';
import Fastify from 'fastify';
import { hasSubscribers } from 'node:diagnostics_channel';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { createRequire } from 'node:module';
import net from 'node:net';
import { PassThrough, pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { observe } from '../contract/channels.js';
import { watchRoot } from '../contract/support.js';
import { certificate } from '../network/peers.js';
import { serving } from '../support/frameworks.js';
import { eventually, rawGet } from '../support/http.js';

const db = getLogger('shop.db');
const hello = (req, res) => (currentLogger.info('hello'), res.end('ok'));

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return serving(server);
}

const banners = (log) => log.from('http.server').filter(({ message }) => message.startsWith('Serving'));

test.for(['before', 'after'])(
  'a server that listens %s the call has a banner, ids and access records',
  async (when) => {
    const log = watchRoot();
    if (when === 'after') captureRequests({ name: 'shop' });
    const { request, port } = await listen(http.createServer(hello));
    if (when === 'before') captureRequests({ name: 'shop' });
    const requestId = (await request('/a?token=fake-token')).headers['x-request-id'];
    await log.access();
    expect(log.handler.records).toMatchObject([
      { message: "Serving app 'shop'" },
      { message: 'Debug mode: off' },
      { message: `Running on http://127.0.0.1:${port}` },
      { name: 'shop', message: 'hello', fields: { requestId } },
      { name: 'http.access', fields: { requestId, url: '/a?token=[redacted]', status: 200, bytes: 2 } },
    ]);
    expect(log.handler.records[0].fields?.requestId).toBeUndefined();
  },
);

test('the undo leaves no subscriber, and its servers log nothing more', async () => {
  const log = watchRoot();
  const undo = captureRequests({ name: 'shop', banner: false });
  const { request, connect } = await listen(http.createServer((req, res) => res.end()));
  undo();
  expect((await request('/')).headers).not.toHaveProperty('x-request-id');
  await once(await connect('not HTTP\r\n\r\n'), 'close');
  expect(log.handler.records).toEqual([]);
  expect(hasSubscribers('http.server.request.start')).toBe(false);
});

test('the latest call holds until it is undone, whichever build made it, and nothing is doubled', async () => {
  const log = watchRoot();
  captureRequests({ name: 'first' });
  const { request } = await listen(http.createServer(hello));
  const undo = createRequire(import.meta.url)('@dendrolog/core/http').captureRequests({ name: 'second' });
  await request('/');
  undo();
  await request('/');
  expect(await log.access(2)).toHaveLength(2);
  expect(log.handler.records.filter(({ message }) => message === 'hello')).toMatchObject([
    { name: 'second' },
    { name: 'first' },
  ]);
  expect(banners(log)).toHaveLength(1);
});

test('a server that is not HTTP, or is ignored, is left out', async () => {
  const log = watchRoot();
  captureRequests({ name: 'shop' });
  await listen(net.createServer());
  const answer = () => (req, res) => res.end();
  for (const server of [ignoreServer(http.createServer(answer())), http.createServer(ignoreServer(answer()))])
    expect((await (await listen(server)).request('/')).headers).not.toHaveProperty('x-request-id');
  expect(log.handler.records).toEqual([]);
  expect(() => ignoreServer(3000)).toThrow(/^ignoreServer: the argument must be a server.* not 3000/);
});

test("good requests for a framework's own paths drop to DEBUG, beside those of access.skip", async () => {
  const log = watchRoot();
  getLogger('http').setLevel('debug');
  captureRequests({ name: 'shop', access: { skip: '/health' } }, { isInternal: (path) => path === '/_own' });
  const server = http.createServer((req, res) => res.writeHead(req.url.endsWith('gone') ? 404 : 200).end());
  const { request } = await listen(server);
  for (const path of ['/_own?v=1', '/health', '/_own?gone', '/']) await request(path);
  expect((await log.access(4)).map(({ levelName }) => levelName)).toEqual([
    'DEBUG',
    'DEBUG',
    'WARNING',
    'INFO',
  ]);
});

test('a bad option throws, and captures nothing', () => {
  expect(() => captureRequests({ acess: false })).toThrow(/^captureRequests.*Did you mean "access"/);
  expect(hasSubscribers('http.server.request.start')).toBe(false);
});

test.for([
  ['has no Host', 'GET / HTTP/1.1\r\n\r\n', 400],
  ['expects what nobody offers', 'GET / HTTP/1.1\r\nHost: t\r\nExpect: more\r\n\r\n', 417],
])('a request that Node itself refuses, because it %s, has its record', async ([, text, status]) => {
  const log = watchRoot();
  captureRequests({ name: 'shop' });
  await (await listen(http.createServer(hello))).connect(text);
  expect(await log.access()).toMatchObject([{ fields: { status } }]);
});

test('a checkContinue listener runs in the context of its request', async () => {
  const log = watchRoot();
  captureRequests({ name: 'shop' });
  const { connect } = await listen(http.createServer().on('checkContinue', hello));
  await connect('POST / HTTP/1.1\r\nHost: t\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\n');
  const [{ fields }] = await log.access();
  expect(log.from('shop')).toMatchObject([{ fields: { requestId: fields.requestId } }]);
});

test.for(['kept alive', 'pipelined'])('no context outlasts its request on a %s connection', async (how) => {
  const log = watchRoot();
  const undo = captureRequests({ name: 'shop' });
  const [atStart, atClose] = [[], []];
  const server = http.createServer(async (req, res) => {
    atStart.push(getContext());
    if (req.url !== '/last') addContext({ [req.url]: true });
    await sleep(req.url === '/a' ? 10 : 0);
    db.info(req.url);
    res.end(`${req.url}.`);
  });
  server.on('connection', (socket) => socket.on('close', () => atClose.push(getContext())));
  const socket = await (await listen(server)).connect('');
  const paths = ['/a', '/b', '/c'];
  for (const batch of how === 'pipelined' ? [paths] : paths.map((path) => [path])) {
    socket.write(batch.map(rawGet).join(''));
    await eventually(() => expect(socket.received).toContain(`${batch.at(-1)}.`));
  }
  const expected = (await log.access(3)).map(({ fields: { requestId, url } }) => ({
    requestId,
    [url]: true,
  }));
  const lines = log.from('shop.db').sort((a, b) => a.message.localeCompare(b.message));
  expect(lines.map(({ fields }) => fields)).toEqual(expected);
  // With nothing to enter a new context, a leaked one would show.
  undo();
  socket.end(rawGet('/last'));
  await eventually(() => expect(atClose).toEqual([{}]));
  expect(atStart).toEqual([...expected.map(({ requestId }) => ({ requestId })), {}]);
  expect(new Set(expected.map(({ requestId }) => requestId)).size).toBe(3);
});

describe('beside an adapter', () => {
  const OPTIONS = {
    name: 'shop',
    requestId: { header: 'x-shop-id', generate: () => 'by-adapter' },
    access: { fields: (request) => ({ ip: request.ip }) },
    debugOnError: true,
    bodies: true,
  };
  function route() {
    db.debug('held');
    throw new Error('the shelf fell');
  }
  function expressApp(options = OPTIONS) {
    const app = express().get('/items/:id', route);
    setupLogging(app, options);
    return app;
  }
  const fastifyApp = () => Fastify({ ...loggingOptions(OPTIONS) }).get('/items/:id', route);

  // Each sets the adapter up, and returns the function that starts its server.
  const WAYS = {
    "Express's listen": [
      (app = expressApp()) =>
        () =>
          app.listen(0, '127.0.0.1'),
      ['shop'],
    ],
    'Express in createServer': [
      (app = expressApp()) =>
        () =>
          http.createServer(app).listen(0, '127.0.0.1'),
      [],
    ],
    'Express behind a plain listener': [
      (app = expressApp()) =>
        () =>
          http.createServer((req, res) => setImmediate(app, req, res)).listen(0, '127.0.0.1'),
      ['outer'],
    ],
    "Fastify's listen": [
      (app = fastifyApp()) =>
        async () => (await app.listen({ port: 0, host: '127.0.0.1' }), app.server),
      ['shop'],
    ],
    'Fastify behind a plain listener': [
      (app = fastifyApp()) =>
        async () => {
          await app.ready();
          return http.createServer((req, res) => app.routing(req, res)).listen(0, '127.0.0.1');
        },
      ['outer'],
    ],
  };

  describe.for(['before', 'after'])('called %s it', (when) => {
    test.for(Object.keys(WAYS))(
      "%s keeps the adapter's options and route, and doubles nothing",
      async (way) => {
        const [log, events] = [watchRoot(), observe('request')];
        const [setUp, announced] = WAYS[way];
        if (when === 'before') captureRequests({ name: 'outer', access: false });
        const start = setUp();
        if (when === 'after') captureRequests({ name: 'outer', access: false });
        const server = await start();
        if (!server.listening) await once(server, 'listening');
        const { headers } = await serving(server).request('/items/7');
        await log.access();
        const requestId = 'by-adapter';
        expect([headers['x-shop-id'], headers['x-request-id']]).toEqual([requestId, undefined]);
        expect(log.handler.records.filter(({ name }) => name !== 'http.server')).toMatchObject([
          { name: 'shop.db', message: 'held', fields: { requestId } },
          { name: 'shop', error: { message: 'the shelf fell' }, fields: { requestId } },
          { name: 'http.access', fields: { requestId, route: '/items/:id', ip: '127.0.0.1', status: 500 } },
        ]);
        expect(log.from('http.access')[0].fields.bytes).toBeGreaterThan(0);
        expect(log.from('http.access')[0].fields).toHaveProperty('responseBody');
        expect(banners(log).map(({ message }) => message.split("'")[1])).toEqual(announced);
        expect(events).toMatchObject([
          { phase: 'start' },
          { phase: 'end', copy: { id: requestId, app: 'shop' } },
        ]);
      },
    );
  });

  test('a line from before the hand-over has the id that the adapter goes on with', async () => {
    const log = watchRoot();
    captureRequests({ name: 'outer' });
    const app = expressApp({ name: 'shop' });
    const { request } = await listen(http.createServer((req, res) => (db.info('early'), app(req, res))));
    const requestId = (await request('/items/7')).headers['x-request-id'];
    expect([...log.from('shop.db'), ...(await log.access())]).toMatchObject([
      { fields: { requestId } },
      { fields: { requestId } },
    ]);
  });

  test("a second server with Fastify's listener, as it makes for localhost, has no second banner", async () => {
    const log = watchRoot();
    captureRequests({ name: 'outer' });
    await listen(http.createServer(...fastifyApp().server.listeners('request')));
    expect(banners(log)).toEqual([]);
  });
});

describe('HTTP/2', () => {
  async function get(server, path, ca) {
    const session = http2.connect(`${ca ? 'https' : 'http'}://127.0.0.1:${server.address().port}`, { ca });
    onTestFinished(() => session.destroy());
    const stream = session.request({ ':path': path }).resume();
    const [[headers]] = await Promise.all([once(stream, 'response'), once(stream, 'close')]);
    return headers;
  }

  test.for(['plain', 'TLS'])('a request listener on %s is captured', async (kind, context) => {
    const log = watchRoot();
    captureRequests({ name: 'shop' });
    const { key, cert } = kind === 'TLS' ? certificate(context) : {};
    const server = cert
      ? http2.createSecureServer({ key, cert, allowHTTP1: true }, hello)
      : http2.createServer(hello);
    const { request } = await listen(server);
    const ids = [(await get(server, '/', cert))['x-request-id']];
    if (cert) ids.push((await request('/')).headers['x-request-id']);
    const expected = ids.map((requestId) => ({ fields: { requestId } }));
    expect(await log.access(ids.length)).toMatchObject(expected);
    expect(log.from('shop')).toMatchObject(expected);
    expect(banners(log)).toHaveLength(1);
  });

  test('a stream listener, which gets no request or response, has only its banner', async () => {
    const log = watchRoot();
    captureRequests({ name: 'shop' });
    const server = http2.createServer().on('stream', (stream) => stream.respond({}, { endStream: true }));
    await listen(server);
    expect(await get(server, '/')).toMatchObject({ ':status': 200 });
    expect(log.handler.records.map(({ name }) => name)).toEqual(Array(3).fill('http.server'));
  });

  test('a server that listened before the call is not found', async () => {
    const server = http2.createServer((req, res) => res.end());
    await listen(server);
    captureRequests({ name: 'shop' });
    expect(await get(server, '/')).not.toHaveProperty('x-request-id');
  });
});

test('a response that the app destroys is not called a malformed request', async () => {
  const log = watchRoot();
  captureRequests({ name: 'shop', banner: false });
  const { port } = await listen(http.createServer((_req, res) => res.destroy(new Error('no such file'))));
  await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow('fetch failed');
  await log.access();
  expect(log.from('http.server')).toMatchObject([{ message: 'Failed response to 127.0.0.1: no such file' }]);
});

test('a download that the client cancels is no error, though the app passes it to failRequest', async () => {
  const log = watchRoot();
  captureRequests({ name: 'shop', banner: false, level: 'debug' });
  const download = (_req, res) => pipeline(new PassThrough(), res, failRequest).flushHeaders();
  const { port } = await listen(http.createServer(download));
  await (await fetch(`http://127.0.0.1:${port}`)).body.cancel();
  await expect
    .poll(() => log.from('shop'))
    .toMatchObject([{ levelName: 'DEBUG', message: 'Premature close' }]);
});
