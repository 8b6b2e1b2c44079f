import { once } from 'node:events';
import http from 'node:http';
import { createAppLogger, getLogger, Handler, withTask } from '@dendrolog/core';
import { captureCalls } from '@dendrolog/core/calls';
import { HttpHandler } from '@dendrolog/core/network';
import { OpenTelemetryHandler } from '@dendrolog/core/otel';
import axios from 'axios';
import { Client } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ListHandler } from '../support/capture.js';
import { serving } from '../support/frameworks.js';
import { eventually } from '../support/http.js';
import { expectOwnCalls, inTurn, watchCalls } from './support.js';

/** A server with its `origin`, which counts its `connections` and `requests`. */
async function upstream(answer = (_req, res) => res.end('ok')) {
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const seen = { origin: `http://127.0.0.1:${serving(server).port}`, connections: 0, requests: 0 };
  server.on('connection', () => seen.connections++).on('request', () => seen.requests++);
  return seen;
}

const get = (url, options) =>
  new Promise((resolve, reject) =>
    http.get(url, options, (res) => res.resume().on('end', resolve)).on('error', reject),
  );
const oneSocket = () => new http.Agent({ keepAlive: true, maxSockets: 1 });

function oneClient(origin) {
  const client = new Client(origin);
  onTestFinished(() => client.destroy());
  return client;
}

const CLIENTS = {
  'node:http'() {
    const agent = oneSocket();
    return (url) => get(url, { agent });
  },
  axios: () => axios.create({ httpAgent: oneSocket(), proxy: false }).get,
  fetch(origin) {
    const dispatcher = oneClient(origin);
    return async (url) => (await fetch(url, { dispatcher })).text();
  },
  undici(origin) {
    const client = oneClient(origin);
    return async (url) => (await client.request({ method: 'GET', path: new URL(url).pathname })).body.text();
  },
};

describe('with 200 requests on one kept-alive connection, each call is under its own request', () => {
  test.for(Object.keys(CLIENTS))('%s', async (name) => {
    const server = await upstream();
    const send = CLIENTS[name](server.origin);
    captureCalls();
    await expectOwnCalls(
      'http',
      inTurn((tag) => send(`${server.origin}/${tag}`)),
    );
    expect(server.connections).toBe(1);
  });
});

describe.each([
  ['fetch', fetch, { errorType: 'SocketError', errorCode: 'UND_ERR_SOCKET' }],
  ['node:http', (url) => get(url, {}), { errorType: 'Error', errorCode: 'ECONNRESET' }],
])('%s', (_name, send, reset) => {
  test('a record has the method, the masked URL and the status', async () => {
    const { origin } = await upstream((_req, res) => {
      res.writeEarlyHints({ link: '</a.css>; rel=preload' });
      res.writeHead(503).end();
    });
    const log = watchCalls();
    captureCalls();
    await send(`${origin}/pay?token=hunter22&page=2`);
    expect(log.records()).toMatchObject([{ name: 'calls.http', levelName: 'DEBUG', message: 'HTTP call' }]);
    expect(log.calls()).toEqual([
      {
        method: 'GET',
        url: `${origin}/pay?token=[redacted]&page=2`,
        status: 503,
        durationMs: expect.any(Number),
      },
    ]);
  });

  test('a failure has the type and code of its error', async () => {
    const { origin } = await upstream((req) => req.socket.destroy());
    const log = watchCalls();
    captureCalls();
    await expect(send(origin)).rejects.toThrow();
    expect(log.records()).toMatchObject([{ levelName: 'DEBUG', message: 'HTTP call failed', fields: reset }]);
  });
});

test('a call counts though its body is never read', async () => {
  const { origin } = await upstream((_req, res) => res.writeHead(500).write('never ends'));
  const log = watchCalls();
  captureCalls();
  await withTask('charge', () => fetch(origin), { logger: getLogger('calls') });
  expect(log.from('calls')[0].fields.httpCalls).toBe(1);
});

describe("a handler's own requests are not calls", () => {
  class Posting extends Handler {
    constructor(url) {
      super();
      this.url = url;
    }
    emit() {
      setImmediate(() => void fetch(this.url).catch(() => {}));
    }
  }

  test('HttpHandler', async () => {
    const sink = await upstream();
    const log = watchCalls();
    const handler = new HttpHandler({ url: sink.origin });
    getLogger().addHandler(handler);
    captureCalls();
    getLogger().warning('one');
    await handler.flush();
    expect(sink.requests).toBe(1);
    expect(log.calls()).toEqual([]);
  });

  test('OpenTelemetryHandler', async () => {
    const { OTLPLogExporter } = await import('@opentelemetry/exporter-logs-otlp-http');
    const { BatchLogRecordProcessor, LoggerProvider } = await import('@opentelemetry/sdk-logs');
    const sink = await upstream();
    const exporter = new OTLPLogExporter({ url: sink.origin });
    const processors = [new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 1 })];
    const loggerProvider = new LoggerProvider({ processors });
    onTestFinished(() => loggerProvider.shutdown());
    const log = watchCalls();
    const handler = new OpenTelemetryHandler({ loggerProvider });
    getLogger().addHandler(handler);
    captureCalls();
    getLogger().warning('by its timer');
    await eventually(() => expect(sink.requests).toBe(1));
    await handler.flush();
    getLogger().warning('by a flush');
    await handler.flush();
    expect(sink.requests).toBe(2);
    expect(log.calls()).toEqual([]);
  });

  test("a user's handler that posts each record is not fed by its own posts", async () => {
    const [sink, other] = [await upstream(), await upstream()];
    const log = watchCalls();
    getLogger().addHandler(new Posting(sink.origin));
    captureCalls();
    await fetch(other.origin);
    await eventually(() => expect(sink.requests).toBe(1));
    await fetch(other.origin);
    await eventually(() => expect(sink.requests).toBe(2));
    expect(log.calls().map(({ url }) => url)).toEqual(Array(2).fill(`${other.origin}/`));
  });
});

test('nothing is subscribed before captureCalls, or after its undo', async () => {
  const { hasSubscribers } = await import('node:diagnostics_channel');
  const names = ['undici:request:headers', 'http.client.response.finish', 'tracing:mysql2:query:asyncStart'];
  expect(names.filter(hasSubscribers)).toEqual([]);
  const undo = captureCalls();
  expect(names.filter(hasSubscribers)).toEqual(names);
  undo();
  expect(names.filter(hasSubscribers)).toEqual([]);
});

test.for([
  ['failed', true, ['Task pay failed', 'HTTP call']],
  ['good', false, ['Task pay finished']],
])('a call that outlasts its %s task', async ([, fails, expected]) => {
  let arrived;
  const arrival = new Promise((resolve) => (arrived = resolve));
  const { origin } = await upstream((_req, res) => arrived(res));
  const list = new ListHandler();
  createAppLogger({ name: 'shop' }).addHandler(list);
  captureCalls();
  let call;
  const pay = async () => {
    call = fetch(origin);
    await arrival;
    if (fails) throw new Error('timeout');
  };
  await Promise.allSettled([withTask('pay', pay, { debugOnError: true })]);
  (await arrival).end();
  await call;
  expect(list.messages).toEqual(expected);
});
