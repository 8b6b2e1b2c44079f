// Bodies where the request is not that of an HTTP/1 server, or the adapter sees it late.
import { createHttpLogging } from '@dendrolog/core/http';
import { loggingOptions } from '@dendrolog/fastify';
import Fastify from 'fastify';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serving } from '../support/frameworks.js';
import { bodiesOf, post, watchRoot } from './support.js';

const OPTIONS = { name: 'shop', bodies: { when: 'always' } };

async function http2Request(listener) {
  const server = http2.createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => void (session.destroy(), server.close()));
  return session.request({ ':path': '/', ':method': 'POST', 'content-type': 'text/plain' });
}

test('HTTP/2 has both bodies, each once', async () => {
  const log = watchRoot();
  const logging = createHttpLogging(OPTIONS);
  const stream = await http2Request((req, res) =>
    logging.serve(req, res, async () => {
      const said = await text(req);
      res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ said }));
    }),
  );
  expect(await text(stream.end('one two'))).toBe('{"said":"one two"}');
  expect((await log.access()).map(bodiesOf)).toEqual([
    { requestBody: 'one two', responseBody: { said: 'one two' } },
  ]);
});

test('an HTTP/2 request that is reset shows no half of a secret', async () => {
  const log = watchRoot();
  const logging = createHttpLogging(OPTIONS);
  const stream = await http2Request((req, res) => {
    logging.track(req, res);
    req.on('data', () => stream.destroy());
  });
  stream.write('db redis://:Zq8xw3Lk');
  expect((await log.access())[0].fields.requestBody).toBe('db … [cut: at least 20 bytes in all]');
});

test('of a request whose start has passed, the rest is not shown', async () => {
  const log = watchRoot();
  const logging = createHttpLogging(OPTIONS);
  const server = http.createServer(async (req, res) => {
    await once(req, 'readable');
    logging.track(req, res);
    socket.write('Zq8xw3Lk');
    await text(req);
    res.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const head = 'POST / HTTP/1.1\r\nHost: test\r\nContent-Length: 17\r\n\r\n';
  const socket = await serving(server).connect(`${head}password=`);
  expect((await log.access())[0].fields.requestBody).toBe('[17 bytes, not read]');
});

test("Fastify's inject has both bodies", async () => {
  const log = watchRoot();
  const app = Fastify({ ...loggingOptions(OPTIONS) });
  app.post('/', async ({ body }) => ({ got: body }));
  await app.inject({ url: '/', ...post('application/json', '{"a":1}') });
  expect((await log.access()).map(bodiesOf)).toEqual([
    { requestBody: { a: 1 }, responseBody: { got: { a: 1 } } },
  ]);
});
