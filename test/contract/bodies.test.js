import {
  failRequest,
  getLogger,
  JsonFormatter,
  setRedaction,
  addContext,
  TextFormatter,
} from '@dendrolog/core';
import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { captureStream } from '../support/capture.js';
import { frameworks } from '../support/frameworks.js';
import { bodiesOf, post, watchRoot } from './support.js';

const SECRET = 'Zq8xw3Lk9Rt2';
const JSON_TYPE = 'application/json';
const order = (body = { sku: 'A7', password: SECRET }) => post(JSON_TYPE, JSON.stringify(body));
const SHOWN = { sku: 'A7', password: '[redacted]' };

describe.for(frameworks)('$name', ({ create, setUp }) => {
  /** An app that answers `/<status>` with that status, after calling `before`. */
  async function serve(options, before = () => {}) {
    const log = watchRoot();
    const made = create({ bodies: true, ...options });
    made.post('/:status', async ({ request, status }) => {
      await before(request);
      status(Number(request.params.status));
      return { error: 'no stock', token: SECRET };
    });
    return { log, ...(await made.listen()) };
  }

  async function serveRaw(handler, options) {
    const log = watchRoot();
    const made = create({ bodies: { when: 'always' }, ...options });
    made.get('/', ({ raw }) => void handler(raw()));
    return { log, ...(await made.listen()) };
  }

  const BOTH = { requestBody: SHOWN, responseBody: { error: 'no stock', token: '[redacted]' } };

  test('a status of 400 or more keeps both bodies, masked, and a lower one keeps neither', async () => {
    const { log, request } = await serve();
    for (const status of [200, 302, 400, 503]) await request(`/${status}`, order());
    expect((await log.access(4)).map(bodiesOf)).toEqual([{}, {}, BOTH, BOTH]);
  });

  test('they show in text and in JSON', async () => {
    const { log, request } = await serve();
    await request('/409', order());
    const [record] = await log.access();
    expect(JSON.parse(new JsonFormatter().format(record))).toMatchObject(BOTH);
    expect(new TextFormatter({ color: false }).format(record)).toContain(
      ' requestBody={"sku":"A7","password":"[redacted]"} responseBody={"error":"no stock","token":"[redacted]"}',
    );
  });

  test.for([
    ['failRequest', {}, () => failRequest(new Error('declined'))],
    ['triggerLevel', { debugOnError: { triggerLevel: 'error' } }, () => getLogger('shop').error('declined')],
    ['slowMs', { access: { slowMs: 1 } }, () => new Promise((resolve) => setTimeout(resolve, 30))],
    ["when: 'always'", { bodies: { when: 'always' } }, undefined],
  ])('%s keeps the bodies of a 200', async ([, options, before]) => {
    const { log, request } = await serve(options, before);
    await request('/200', order());
    expect((await log.access()).map(bodiesOf)).toEqual([BOTH]);
  });

  test("a function decides in place of the usual rule, from the framework's objects", async () => {
    const when = vi.fn((request, response) => request.params.status === '201' && response.statusCode === 201);
    const { log, request } = await serve({ bodies: { when } });
    for (const status of [201, 500]) await request(`/${status}`, order());
    expect((await log.access(2)).map(bodiesOf)).toEqual([BOTH, {}]);
    expect(when.mock.calls.map((args) => args[2])).toEqual([false, true]);
  });

  test('a function that throws is reported, and keeps nothing', async () => {
    const stderr = captureStream();
    const { log, request } = await serve({ bodies: { when: (request) => request.user.id } });
    await request('/500', order());
    expect((await log.access()).map(bodiesOf)).toEqual([{}]);
    expect(stderr.text).toContain('The option bodies.when failed');
  });

  test("the user's own fields win", async () => {
    const access = { fields: () => ({ responseBody: 'mine' }) };
    const { log, request } = await serve({ access }, () => addContext({ requestBody: 'also mine' }));
    await request('/500', order());
    const [record] = await log.access();
    expect(bodiesOf(record)).toEqual({ requestBody: 'also mine', responseBody: 'mine' });
    expect(JSON.stringify(record.fields)).not.toContain('no stock');
  });

  test('the body is what came in, whatever the route made of it', async () => {
    const { log, request } = await serve({}, (request) => (request.body.sku = 'changed'));
    await request('/500', order());
    expect((await log.access()).map(bodiesOf)).toEqual([BOTH]);
  });

  test('JSON that the framework refuses is shown as masked text', async () => {
    const { log, request } = await serve();
    await request('/200', post(JSON_TYPE, `{"password":"${SECRET}",}`));
    expect((await log.access())[0].fields).toMatchObject({
      status: 400,
      requestBody: '{"password":"[redacted]",}',
    });
  });

  test('keys and paths are masked in JSON that was cut', async () => {
    setRedaction({ paths: ['requestBody.user.born'] });
    const { log, request } = await serve({ bodies: { maxBytes: 58 } });
    const sent = order({ user: { born: 1990, name: 'Ana' }, password: SECRET.repeat(3), sku: 'A7' });
    await request('/400', sent);
    expect((await log.access())[0].fields.requestBody).toEqual({
      user: { born: '[redacted]', name: 'Ana' },
      password: '[redacted]',
      '…': `[cut: ${sent.body.length} bytes in all]`,
    });
  });

  test('with the option off, no body is read and nothing is put on the request', async () => {
    let isTapped;
    const { log, request } = await serve({ bodies: undefined }, (request) => {
      isTapped = Object.hasOwn(request.raw ?? request, 'push');
    });
    await request('/500', order());
    expect({ isTapped, ...bodiesOf((await log.access())[0]) }).toEqual({ isTapped: false });
  });

  test('a request that is not kept is not decoded', async () => {
    const { log, request } = await serve();
    const decode = vi.spyOn(TextDecoder.prototype, 'decode');
    await request('/200', order());
    await log.access();
    expect(decode).not.toHaveBeenCalled();
    await request('/400', order());
    await log.access(2);
    expect(decode).toHaveBeenCalled();
  });

  test.for([
    ['an object', { 'Content-Type': JSON_TYPE }],
    ['a flat list', ['Content-Type', JSON_TYPE]],
  ])('a type that is given to writeHead in %s is seen', async ([, headers]) => {
    const { log, request } = await serveRaw((res) => res.writeHead(200, 'Fine', headers).end('{"a":1}'));
    await request('/');
    expect((await log.access()).map(bodiesOf)).toEqual([{ responseBody: { a: 1 } }]);
  });

  test('a buffer that the app reuses, and strings in any encoding, show as they were sent', async () => {
    const { log, request } = await serveRaw(async (res) => {
      const buffer = Buffer.from('one ');
      await new Promise((resolve) => res.setHeader('content-type', 'text/plain').write(buffer, resolve));
      res.write(buffer.fill('two '));
      res.write('c3', 'hex');
      res.write(new Uint8Array([0, 0xa9]).subarray(1));
      res.end('!', () => {});
    });
    const { body } = await request('/');
    expect([body, (await log.access())[0].fields.responseBody]).toEqual(['one two é!', 'one two é!']);
  });

  test.for([
    [{ 'content-type': 'image/png' }, '[image/png, 9 bytes]'],
    [{ 'content-type': 'text/event-stream' }, '[text/event-stream, 9 bytes]'],
    [{ 'content-type': 'text/plain', 'content-range': 'bytes 5-13/20' }, '[text/plain, 9 bytes]'],
    [{ 'content-type': 'text/plain; charset=nonesuch' }, '[text/plain, 9 bytes]'],
    [{ 'content-type': 'application/problem+json' }, { a: 'b' }],
    [{}, '{"a":"b"}'],
  ])('a response with %j shows as %j', async ([headers, responseBody]) => {
    const { log, request } = await serveRaw((res) => res.writeHead(200, headers).end('{"a":"b"}'));
    await request('/');
    expect((await log.access()).map(bodiesOf)).toEqual([{ responseBody }]);
  });

  test.for([
    ['HEAD', 200],
    ['GET', 304],
  ])('the answer to a %s with %i has no body', async ([method, status]) => {
    const { log, request } = await serveRaw((res) =>
      res.writeHead(status, { 'content-length': 2 }).end('ok'),
    );
    await request('/', { method });
    expect((await log.access()).map(bodiesOf)).toEqual([{}]);
  });

  test('a response that the client leaves shows no half of a secret', async () => {
    const { log, connect } = await serveRaw((res) => res.write(`cannot reach postgres://shop:${SECRET}`));
    const socket = await connect('GET / HTTP/1.1\r\nHost: test\r\n\r\n');
    await once(socket, 'data');
    socket.destroy();
    expect((await log.access())[0].fields.responseBody).toBe(
      'cannot reach … [cut: at least 41 bytes in all]',
    );
  });

  test('a body that had not arrived by the answer is said to be unread', async () => {
    const { log, connect } = await serveRaw((res) => res.end());
    await connect('GET / HTTP/1.1\r\nHost: test\r\nContent-Length: 50\r\n\r\n');
    expect((await log.access()).map(bodiesOf)).toEqual([{ requestBody: '[50 bytes, not read]' }]);
  });

  test.for([
    [{ when: 'never' }, /bodies\.when must be "always" or a function/],
    [{ maxBytes: 0 }, /bodies\.maxBytes must be a whole number/],
    [{ maxbytes: 10 }, /maxBytes/],
    ['yes', /bodies must be/],
  ])('bodies: %j is refused', ([bodies, message]) => {
    expect(() => setUp({ bodies })).toThrow(message);
  });

  test('with no access records, it says that it does nothing', () => {
    const stderr = captureStream();
    setUp({ bodies: true, access: false });
    expect(stderr.text).toContain('bodies does nothing with access: false');
  });
});
