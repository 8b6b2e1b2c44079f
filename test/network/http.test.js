import { once } from 'node:events';
import { inspect } from 'node:util';
import { PatternFormatter, shutdown } from '@dendrolog/core';
import { HttpHandler } from '@dendrolog/core/network';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { HOST, httpReceiver, loggerWith, range, reservePort, SECRET, until } from './receivers.js';

function logTo(url, options, messages = ['one']) {
  const handler = new HttpHandler({ url, intervalMs: 5, ...options });
  const log = loggerWith(handler);
  for (const message of messages) log.info(message);
  return { handler, log };
}

const numbered = (length) => range(length).map((n) => `line ${n}.`);

test('records go as masked JSON lines, in order and in batches, with the headers', async () => {
  const receiver = await httpReceiver();
  const { log } = logTo(`${receiver.url}/in?a=1`, { batchSize: 10, headers: { 'X-Key': 'k' } }, numbered(24));
  log.error(`password=${SECRET}`, { token: SECRET }, new Error(`Bearer ${SECRET}`));
  await shutdown();
  expect(receiver.messages).toEqual([...numbered(24), 'password=[redacted]']);
  expect(receiver.requests).toHaveLength(3);
  expect(receiver.requests[0]).toMatchObject({
    method: 'POST',
    url: '/in?a=1',
    headers: { 'x-key': 'k', 'content-type': 'application/x-ndjson' },
  });
  expect(JSON.stringify(receiver.requests)).not.toContain(SECRET);
});

test.for([
  ['an object', (records) => ({ n: records.length }), 'application/json', '{"n":1}'],
  ['JSON text', async ([{ message }]) => JSON.stringify([message]), 'application/json', '["one"]'],
  ['other text', ([record], format) => `> ${format(record)}`, 'text/plain; charset=utf-8', '> INFO one'],
  ['bytes', () => Buffer.from('raw'), 'application/octet-stream', 'raw'],
  ['a form', () => new URLSearchParams({ a: 'b c' }), 'application/x-www-form-urlencoded', 'a=b+c'],
])('body may return %s', async ([, body, type, sent]) => {
  const receiver = await httpReceiver();
  await logTo(receiver.url, {
    body,
    formatter: new PatternFormatter('%(levelname)s %(message)s'),
  }).handler.flush();
  expect(receiver.requests).toMatchObject([{ body: sent, headers: { 'content-type': type } }]);
});

test('body gets masked records, and what it logs is not sent', async () => {
  const [receiver, stderr] = [await httpReceiver(), captureStream()];
  const body = (records) => {
    log.info('making a body');
    return records.map(({ message, fields, error }) => [message, fields, error.stack]);
  };
  const { log, handler } = logTo(receiver.url, { body }, []);
  log.error(`token=${SECRET}`, { password: SECRET }, new Error(`secret=${SECRET}`));
  await handler.flush();
  await handler.flush();
  expect(receiver.requests).toHaveLength(1);
  expect(receiver.requests[0].body).not.toContain(SECRET);
  expect(stderr.count('making a body')).toBe(1);
});

test.for([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject('no')],
  ['returns nothing', () => {}],
])('where body %s, the records go to stderr', async ([, body]) => {
  const [receiver, stderr] = [await httpReceiver(), captureStream()];
  await logTo(receiver.url, { body }, ['kept']).handler.flush();
  expect(stderr.text).toMatch(/the body could not be made/);
  expect([stderr.count('kept'), receiver.requests]).toEqual([1, []]);
});

test.for([408, 429, 500, 503])('a batch is tried again after %i, and arrives once', async (status) => {
  const receiver = await httpReceiver(({ index }) => (index === 0 ? status : 200));
  logTo(receiver.url, {}, ['one', 'two']);
  await until(() => expect(receiver.messages).toEqual(['one', 'two']));
  expect(receiver.requests).toHaveLength(2);
});

test.for([
  ['seconds', { 'retry-after': '1' }],
  [
    "a date by the receiver's clock",
    { date: 'Mon, 01 Jan 2001 00:00:00 GMT', 'retry-after': 'Mon, 01 Jan 2001 00:00:01 GMT' },
  ],
])('Retry-After is obeyed, given as %s', async ([, headers]) => {
  const receiver = await httpReceiver(({ index }, response) =>
    index > 0 ? 200 : void response.writeHead(429, headers).end(),
  );
  logTo(receiver.url);
  await until(() => expect(receiver.messages).toEqual(['one']));
  expect(receiver.requests[1].time - receiver.requests[0].time).toBeGreaterThan(990);
});

test('Retry-After holds for the next batch, when the refused one is given up', async () => {
  const receiver = await httpReceiver(({ index }, response) =>
    index > 0 ? 200 : void response.writeHead(429, { 'retry-after': '0.3' }).end(),
  );
  captureStream();
  logTo(receiver.url, { retries: 0, batchSize: 1 }, ['one', 'two']);
  await until(() => expect(receiver.messages).toEqual(['two']));
  expect(receiver.requests[1].time - receiver.requests[0].time).toBeGreaterThan(290);
});

test('a size that drew 413 is not tried again with later batches', async () => {
  const receiver = await httpReceiver(({ body }) => (body.length > 1000 ? 413 : 200));
  await logTo(receiver.url, { batchSize: 16 }, numbered(160)).handler.flush();
  expect(receiver.messages).toEqual(numbered(160));
  expect(receiver.requests.filter(({ status }) => status === 413)).toHaveLength(1);
});

test.for([400, 401, 404])(
  'after %i the batch goes to stderr at once, and the next is sent',
  async (status) => {
    const [receiver, stderr] = [
      await httpReceiver(({ index }) => (index === 0 ? status : 200)),
      captureStream(),
    ];
    const { log, handler } = logTo(receiver.url, {}, ['turned away']);
    await handler.flush();
    log.info('next');
    await handler.flush();
    expect(stderr.text).toContain(`the receiver answered ${status}`);
    expect([stderr.count('turned away'), receiver.messages]).toEqual([1, ['next']]);
  },
);

test('after 413 the batch is split, and only a record that is too large by itself goes to stderr', async () => {
  const [receiver, stderr] = [
    await httpReceiver(({ body }) => (body.length > 500 ? 413 : 200)),
    captureStream(),
  ];
  const large = 'x'.repeat(600);
  await logTo(receiver.url, {}, numbered(20).toSpliced(7, 0, large)).handler.flush();
  expect(receiver.messages).toEqual(numbered(20));
  expect([stderr.count(large), stderr.count('line ')]).toEqual([1, 0]);
});

test.for([500, 400])('a %i in the middle of a split batch repeats no record', async (status) => {
  const [receiver, stderr] = [
    await httpReceiver(({ index }) => (index === 1 ? status : 200)),
    captureStream(),
  ];
  logTo(receiver.url, { maxBodyBytes: 500 }, numbered(20));
  await until(() =>
    expect([...receiver.messages, ...(stderr.text.match(/line \d+\./g) ?? [])]).toEqual(numbered(20)),
  );
  expect(Math.max(...receiver.requests.map(({ body }) => body.length))).toBeLessThanOrEqual(500);
});

test('records wait for a receiver that is down, and arrive when it is back', async () => {
  const port = await reservePort();
  let attempts = 0;
  const body = (records, format) => (attempts++, records.map(format).join('\n'));
  logTo(`http://${HOST}:${port}`, { body }, numbered(5));
  await until(() => expect(attempts).toBeGreaterThan(1));
  const receiver = await httpReceiver(undefined, port);
  await until(() => expect(receiver.messages).toEqual(numbered(5)));
});

test('a request that hangs is given up after timeoutMs, and tried again', async () => {
  const receiver = await httpReceiver(({ index }) => (index === 0 ? undefined : 200));
  logTo(receiver.url, { timeoutMs: 500 });
  await until(() => expect(receiver.messages).toContain('one'));
});

test('while the receiver is slow, what does not fit goes to stderr, and each record is in one place', async () => {
  const held = [];
  const receiver = await httpReceiver((_, response) => (held.length > 0 ? 200 : void held.push(response)));
  const stderr = captureStream();
  const { log, handler } = logTo(receiver.url, { capacity: 50 }, ['first']);
  await until(() => expect(held).toHaveLength(1));
  for (const message of numbered(500)) log.info(message);
  const overflow = stderr.text.match(/line \d+\./g);
  held[0].end();
  await handler.flush();
  expect(overflow.length).toBeGreaterThanOrEqual(450);
  expect([...receiver.messages, ...overflow].sort()).toEqual(numbered(500).sort());
});

test('a redirect is followed within the origin, but not to another, in a circle, or as a GET', async () => {
  const other = await httpReceiver();
  const moves = {
    '/old': [308, '/new'],
    '/away': [307, other.url],
    '/loop': [307, '/loop'],
    '/login': [302, '/new'],
  };
  const receiver = await httpReceiver(({ url }, response) =>
    url in moves ? void response.writeHead(moves[url][0], { location: moves[url][1] }).end() : 200,
  );
  const stderr = captureStream();
  for (const path of Object.keys(moves)) {
    const { log, handler } = logTo(receiver.url + path, {}, [`to ${path}`]);
    await handler.flush();
    log.removeHandler(handler);
  }
  expect([receiver.messages, other.requests]).toEqual([['to /old'], []]);
  expect(stderr.text.match(/to \/\w+/g)).toEqual(['to /away', 'to /loop', 'to /login']);
});

test("the URL's user and password are sent as Basic authentication", async () => {
  const receiver = await httpReceiver();
  await logTo(`http://bob:p%40ss%@${receiver.host}/`).handler.flush();
  expect(receiver.requests[0].headers.authorization).toBe(`Basic ${btoa('bob:p@ss%')}`);
});

test('no failure, description or mistake shows a secret of the URL or the headers', async () => {
  const echo = await httpReceiver(({ url }, response) => void response.writeHead(404, url).end(url));
  const stderr = captureStream();
  for (const host of [echo.host, `${HOST}:${await reservePort()}`]) {
    const url = `http://u:${SECRET}@${host}/${SECRET}?k=${SECRET}`;
    const { handler } = logTo(url, { headers: { a: SECRET }, retries: 0 });
    await handler.flush();
    expect(handler.describe() + inspect(handler, { depth: 9 })).not.toContain(SECRET);
  }
  expect(stderr.text).toMatch(/answered 404[^]*ECONNREFUSED/);
  expect(stderr.text).not.toContain(SECRET);
  for (const [options, message] of [
    [{ url: `hooks.example.test/${SECRET}` }, /url must be a whole URL/],
    [{ headers: `Authorization: ${SECRET}` }, /headers must be an object/],
    [{ headers: { 'X-Key': `${SECRET}\nb` } }, /"X-Key" has a character/],
    [{ headers: { 'X-Key': undefined } }, /"X-Key" must have text/],
  ]) {
    const make = () => new HttpHandler({ url: echo.url, ...options });
    expect(make).toThrow(message);
    expect(make).not.toThrow(SECRET);
  }
});

test.for([{}, { trust: false }, { header: 'x-correlation-id' }])(
  'a handler that posts to its own app does not feed itself (%j)',
  async (requestId) => {
    captureStream();
    const app = express();
    const log = setupLogging(app, { name: 'shop', banner: false, requestId });
    let posts = 0;
    app.post('/', (_, response) => (log.info('got a post'), posts++, response.end()));
    const server = app.listen(0, HOST);
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const handler = new HttpHandler({ url: `http://${HOST}:${server.address().port}` });
    loggerWith(handler, '');
    log.info('one');
    for (const _ of range(3)) await handler.flush();
    expect(posts).toBe(1);
  },
);
