import { getLogger } from '@dendrolog/core';
import { once } from 'node:events';
import http from 'node:http';
import { describe, expect, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { frameworks } from '../support/frameworks.js';
import { eventually, rawGet } from '../support/http.js';
import { watchRoot } from './support.js';

describe.for(frameworks)('$name', ({ create, name, isCaptured }) => {
  async function serve(options, routes = {}, settings) {
    const log = watchRoot();
    const made = create(options, settings);
    made.get('/status/:code', ({ request, status }) => (status(Number(request.params.code)), 'héllo'));
    for (const [path, handler] of Object.entries(routes)) made.get(path, handler);
    return { log, ...(await made.listen()) };
  }

  test('a request leaves one record with the documented fields, and no other header', async () => {
    const { log, request } = await serve();
    const headers = { 'user-agent': 'probe/1', cookie: 'a=1', referer: 'http://from.test/' };
    const response = await request('/status/200?page=2&token=fake-token', { headers });
    const records = await log.access();
    expect(records.map((record) => record.fields)).toStrictEqual([
      {
        requestId: response.headers['x-request-id'],
        method: 'GET',
        url: '/status/200?page=2&token=[redacted]',
        route: '/status/:code',
        status: 200,
        durationMs: expect.any(Number),
        bytes: 6,
        remoteAddress: '127.0.0.1',
        userAgent: 'probe/1',
      },
    ]);
    expect(records[0].message).not.toContain('fake-token');
  });

  test('the level is INFO, WARNING for 4xx and ERROR for 5xx', async () => {
    const { log, request } = await serve();
    for (const code of [201, 302, 404, 503]) await request(`/status/${code}`);
    expect((await log.access(4)).map((record) => record.levelName)).toEqual([
      'INFO',
      'INFO',
      'WARNING',
      'ERROR',
    ]);
  });

  test.for([
    [true, '203.0.113.9'],
    [false, '127.0.0.1'],
  ])("remoteAddress follows the framework's proxy setting (%s)", async ([trustProxy, remoteAddress]) => {
    const { log, request } = await serve({}, {}, { trustProxy });
    await request('/status/200', { headers: { 'x-forwarded-for': '203.0.113.9' } });
    expect(await log.access()).toMatchObject([{ fields: { remoteAddress } }]);
  });

  test('a client that leaves before the answer gives one aborted line, with no status', async () => {
    let answered;
    const { log, connect } = await serve(
      {},
      {
        '/slow': async ({ res }) => {
          socket.destroy();
          await once(res, 'close');
          setImmediate(() => (answered = true));
          return 'too late';
        },
      },
    );
    const socket = await connect(rawGet('/slow'));
    await eventually(() => expect(answered).toBe(true));
    const records = await log.access();
    expect(records).toMatchObject([
      { levelName: 'WARNING', fields: { aborted: true, bytes: 0, remoteAddress: '127.0.0.1' } },
    ]);
    expect(records[0].fields).not.toHaveProperty('status');
    expect(records[0].message).toMatch(/^127.0.0.1 GET \/slow aborted [\d.]+ms$/);
  });

  test('a client that leaves in the middle of an event stream gives one aborted line, with the status sent', async () => {
    const { log, connect } = await serve({}, { '/events': ({ raw }) => raw().write('data: 1\n\n') });
    const socket = await connect(rawGet('/events'));
    await once(socket, 'data');
    socket.destroy();
    expect(await log.access()).toMatchObject([
      { levelName: 'WARNING', fields: { aborted: true, status: 200, bytes: 9 } },
    ]);
  });

  test('a client that leaves during a large body is aborted, though the route has ended the response', async () => {
    const { log, connect } = await serve({}, { '/large': () => Buffer.alloc(64 * 1024 * 1024) });
    const socket = await connect(rawGet('/large'));
    await once(socket, 'data');
    socket.destroy();
    expect(await log.access()).toMatchObject([{ fields: { aborted: true, status: 200 } }]);
  });

  test('pipelined requests that the client abandons each give one line', async () => {
    let arrived = 0;
    const warnings = [];
    process.on('warning', (warning) => warnings.push(warning));
    const { log, connect } = await serve({}, { '/hang': ({ raw }) => void (raw(), arrived++) });
    const socket = await connect(rawGet('/hang').repeat(20));
    await eventually(() => expect(arrived).toBe(20));
    socket.destroy();
    expect((await log.access(20)).map(({ fields }) => [fields.aborted, fields.status])).toEqual(
      Array(20).fill([true, undefined]),
    );
    expect(warnings).toEqual([]);
  });

  test('a kept-alive connection gathers no listeners', async () => {
    const counts = new Set();
    const { log, request } = await serve(
      {},
      { '/': ({ res }) => (counts.add(res.socket.listenerCount('close')), 'ok') },
    );
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    for (let i = 0; i < 30; i++) await request('/', { agent });
    agent.destroy();
    expect((await log.access(30)).filter(({ fields }) => !fields.aborted)).toHaveLength(30);
    expect(counts.size).toBe(1);
  });

  test('a body written in parts is counted whole; HEAD and 304 count none', async () => {
    const parts = ({ raw }) => {
      raw().write('{"a":1');
      raw().end('}');
    };
    const { log, request } = await serve({}, { '/parts': parts });
    expect((await request('/parts')).body).toBe('{"a":1}');
    await request('/parts', { method: 'HEAD' });
    await request('/status/304');
    expect((await log.access(3)).map(({ fields }) => fields.bytes)).toEqual([7, 0, 0]);
  });

  test.for(['/%c0', '/status/%c0', '/x%s%d'])(
    '%s gives one line, with the path as sent and the status received',
    async (url) => {
      const { log, request } = await serve();
      const { status, headers } = await request(url);
      expect(await log.access()).toMatchObject([
        {
          message: expect.stringContaining(`GET ${url} ${status}`),
          fields: { url, status, requestId: headers['x-request-id'] },
        },
      ]);
      expect(log.from('shop')).toEqual([]);
    },
  );

  test('access: false and banner: false leave the request id', async () => {
    const { log, request } = await serve({ access: false, banner: false });
    expect((await request('/status/200')).headers).toHaveProperty('x-request-id');
    expect(log.handler.records).toEqual([]);
  });

  test.for([
    ['paths', ['/status/200', /500$/]],
    ['a predicate', (request) => /200|500/.test(request.url)],
  ])('access.skip as %s drops successful requests to DEBUG, and no others', async ([, skip]) => {
    getLogger('http').setLevel('debug');
    const { log, request } = await serve({ access: { skip } });
    for (const path of ['/status/200?probe=1', '/status/500', '/status/201']) await request(path);
    expect((await log.access(3)).map((record) => record.levelName)).toEqual(['DEBUG', 'ERROR', 'INFO']);
  });

  test('access.level chooses the level, and access.fields adds fields', async () => {
    const { log, request } = await serve({
      access: {
        level: (_request, response) => (response.statusCode === 404 ? 'info' : undefined),
        fields: (request, _response, access) => ({
          tenant: request.headers.tenant,
          empty: access.bytes === 0,
        }),
      },
    });
    for (const code of [404, 403]) await request(`/status/${code}`, { headers: { tenant: 'acme' } });
    expect(await log.access(2)).toMatchObject([
      { levelName: 'INFO', fields: { tenant: 'acme', empty: false, status: 404 } },
      { levelName: 'WARNING' },
    ]);
  });

  test('option functions that throw are reported once each, and cost no line', async () => {
    const stderr = captureStream();
    const broken = () => {
      throw new Error('oops');
    };
    const access = { skip: broken, level: () => 'inof', fields: broken };
    const { log, request } = await serve({
      access,
      requestLevel: broken,
      requestId: { generate: () => 'a\nb' },
    });
    for (let i = 0; i < 2; i++) expect((await request('/status/200')).status).toBe(200);
    expect((await log.access(2)).map((record) => record.levelName)).toEqual(['INFO', 'INFO']);
    expect(stderr.lines.map((line) => /The option (\S+) failed/.exec(line)[1]).sort()).toEqual([
      'access.fields',
      'access.level',
      'access.skip',
      'requestId.generate',
      'requestLevel',
    ]);
  });

  test("access.logger names another logger, which has http's defaults", async () => {
    const stderr = captureStream();
    getLogger().setLevel('error');
    const made = create({ access: { logger: 'audit' }, banner: false });
    await (await made.listen()).request('/missing');
    await eventually(() =>
      expect(stderr.lines).toEqual([expect.stringContaining('WARNING in audit: 127.0.0.1 GET /missing 404')]),
    );
  });

  test.for([
    [
      { nmae: 'x' },
      /unknown option "nmae". Did you mean "name"\? The options are: name, debug, level, access/,
    ],
    [{ level: 'inof' }, /level: "inof" is not a level. Did you mean "INFO"\?.*DEBUG, INFO, WARNING/],
    [{ name: 7 }, /name must be a logger name such as "shop", not 7/],
    [{ debug: 'yes' }, /debug must be true or false, not "yes"/],
    [{ access: { skip: 'health' } }, /access.skip must be a path such as "\/health".* not "health"/],
    [{ access: { field: () => ({}) } }, /access: unknown option "field". Did you mean "fields"/],
    [{ requestId: { header: 'x id' } }, /requestId.header must be a header name/],
    [{ debugOnError: { capacity: 0 } }, /debugOnError.capacity must be a whole number, 1 or more, not 0/],
    [{ requestLevel: 'debug' }, /requestLevel must be a function, not "debug"/],
  ])('the bad option %j throws at set-up, and changes nothing', ([options, message]) => {
    expect(() => create(options)).toThrow(message);
    const adapter = name === 'Fastify' ? /^loggingOptions/ : /^setupLogging/;
    expect(() => create(options)).toThrow(isCaptured ? /^captureRequests/ : adapter);
    expect(getLogger('http').handlers).toEqual([]);
  });
});
