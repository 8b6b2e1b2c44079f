import { withTask } from '@dendrolog/core';
import { once } from 'node:events';
import http from 'node:http';
import { describe, expect, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { frameworks, serving } from '../support/frameworks.js';
import { watchRoot } from './support.js';

const [major, minor] = process.versions.node.split('.').map(Number);
const PUBLISHES_HTTP_REQUESTS = major > 22 || (major === 22 && minor >= 12);

/** A server that notes the id of each request, and redirects to `?to=`. */
async function peer() {
  const ids = [];
  const server = http.createServer((req, res) => {
    ids.push(req.headers['x-request-id']);
    const location = new URL(req.url, 'http://peer.test').searchParams.get('to');
    res.writeHead(location === null ? 200 : 302, location === null ? {} : { location }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { ids, origin: `http://127.0.0.1:${serving(server).port}` };
}

const get = (url, options) =>
  new Promise((resolve, reject) =>
    http.get(url, options, (res) => resolve(res.resume())).on('error', reject),
  );

describe.for(frameworks)('$name', ({ create }) => {
  /** Makes `calls` while serving a request of each id. */
  async function during(forward, calls, ids = ['id-1']) {
    watchRoot();
    const made = create({ requestId: { forward } });
    made.get('/', async () => (await calls(), 'ok'));
    const { request } = await made.listen();
    for (const id of ids) expect((await request('/', { headers: { 'x-request-id': id } })).status).toBe(200);
  }

  test('fetch carries the id to a listed origin and to no other, also after a redirect', async () => {
    const [listed, other] = [await peer(), await peer()];
    const calls = async () => {
      await fetch(`${listed.origin}/?to=${other.origin}`);
      await fetch(`${other.origin}/?to=${listed.origin}`);
    };
    await during([`${listed.origin.toUpperCase()}/`], calls, ['id-1', 'id-2']);
    await fetch(listed.origin);
    expect(listed.ids).toEqual(['id-1', 'id-1', 'id-2', 'id-2', undefined]);
    expect(other.ids).toEqual(Array(4).fill(undefined));
  });

  test("a RegExp must match the whole origin, and the caller's own header stays", async () => {
    const [whole, part] = [await peer(), await peer()];
    await during(
      [/http:\/\/127\.0\.0\.1/, new RegExp(`http://[\\d.]+:${new URL(whole.origin).port}`, 'g')],
      async () => {
        for (const { origin } of [whole, whole, part]) await fetch(origin);
        await fetch(whole.origin, { headers: { 'X-Request-ID': 'theirs' } });
      },
    );
    expect([whole.ids, part.ids]).toEqual([['id-1', 'id-1', 'theirs'], [undefined]]);
  });

  test('node:http carries it where Node publishes the request with its headers open', async () => {
    const [listed, other] = [await peer(), await peer()];
    await during([listed.origin, 'http://stock.test'], async () => {
      await get(listed.origin, {});
      await get(listed.origin, { headers: { 'X-Request-Id': 'theirs' } });
      await get(listed.origin, { headers: ['Host', new URL(listed.origin).host] });
      await get(other.origin, {});
      await get(other.origin, { headers: { host: 'stock.test' } });
    });
    expect(listed.ids).toEqual([PUBLISHES_HTTP_REQUESTS ? 'id-1' : undefined, 'theirs', undefined]);
    expect(other.ids).toEqual([undefined, undefined]);
  });

  test('where Node publishes it too late, the first request to a listed origin that lacks the id gives a notice', async () => {
    const [listed, other, stderr] = [await peer(), await peer(), captureStream()];
    const notices = () => stderr.lines.filter((line) => line.includes('before Node 22.12')).length;
    await during([listed.origin], async () => {
      await get(other.origin, {});
      await get(listed.origin, { headers: { 'X-Request-Id': 'theirs' } });
      expect(notices()).toBe(0);
      await get(listed.origin, {});
      await get(listed.origin, {});
    });
    expect(notices()).toBe(PUBLISHES_HTTP_REQUESTS ? 0 : 1);
  });

  test('a task forwards its own id, inside a request or not', async () => {
    const listed = await peer();
    const job = (requestId) => withTask('job', () => fetch(listed.origin), { fields: { requestId } });
    await during([listed.origin], () => job('inside'));
    await job('outside');
    await job('no\nheader');
    expect(listed.ids).toEqual(['inside', 'outside', undefined]);
  });
});
