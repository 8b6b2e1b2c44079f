import { getLogger, JsonFormatter, makeRecord, StreamHandler } from '@dendrolog/core';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import fc from 'fast-check';
import Fastify from 'fastify';
import { Writable } from 'node:stream';
import pinoHttp from 'pino-http';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { tempDir } from '../support/files.js';
import { COMMAND, needProgram, runNode, start } from '../support/processes.js';
import { dendrolog } from './command.js';

const T0 = Date.UTC(2026, 0, 2, 3);
const FORMATTERS = [undefined, 'pino', 'ecs', 'logstash', 'gcp'].map(
  (preset) => new JsonFormatter({ preset }),
);
const line = (parts, formatter = FORMATTERS[0]) =>
  `${formatter.format(makeRecord({ name: 'shop', time: T0, ...parts }))}\n`;
const access = (fields, parts, formatter) => {
  const all = { method: 'GET', url: '/', status: 200, durationMs: 1, bytes: 0, ...fields };
  return line({ name: 'http.access', kind: 'access', message: 'served', fields: all, ...parts }, formatter);
};
const failure = (error, fields, parts, formatter) =>
  line({ level: 'error', message: 'failed', error, fields, ...parts }, formatter);
const stats = (input, ...args) => dendrolog(['stats', ...args], { input, env: { TZ: 'UTC' } });
const statsJson = async (input, ...args) => JSON.parse((await stats(input, '--json', ...args)).stdout);
const counts = ({ routes }) =>
  Object.fromEntries(
    routes.map(({ method, route, count, failed }) => [`${method} ${route}`, [count, failed]]),
  );

test('it agrees with an exact computation, on all our presets and with sampled records', async () => {
  const generated = fc.record({
    method: fc.constantFrom('GET', 'POST'),
    route: fc.constantFrom('/items/:id', '/cart', '/pay'),
    status: fc.constantFrom(200, 200, 200, 404, 500),
    exponent: fc.integer({ min: -1000, max: 4000 }),
    sampleRate: fc.constantFrom(undefined, 0.25, 0.1),
  });
  const exact = new Map();
  const errors = new Map();
  const lines = fc
    .sample(generated, { numRuns: 4000, seed: 5, unbiased: true })
    .map(({ exponent, ...fields }, i) => {
      const { method, route, status } = fields;
      const [time, requestId, formatter] = [T0 + i * 1000, `r-${i}`, FORMATTERS[i % 5]];
      const durationMs = Number((10 ** (exponent / 1000)).toFixed(3));
      const sampleRate = status === 200 ? fields.sampleRate : undefined;
      const key = `${method} ${route}`;
      if (!exact.has(key)) exact.set(key, { failed: 0, durations: [] });
      exact.get(key).durations.push(...Array(1 / (sampleRate ?? 1)).fill(durationMs));
      const ended = access({ ...fields, sampleRate, durationMs, requestId }, { time }, formatter);
      if (status !== 500) return ended;
      exact.get(key).failed++;
      const last = new Date(time).toISOString();
      const kind = errors.get(route) ?? { type: 'RangeError', route, count: 0, first: last };
      errors.set(route, {
        ...kind,
        message: `no order ${i}`,
        count: kind.count + 1,
        last,
        requestId,
        new: false,
      });
      return failure(new RangeError(`no order ${i}`), { requestId }, { time }, formatter) + ended;
    });
  const found = await statsJson(lines.join(''));
  const total = (key) => exact.get(key).durations.reduce((sum, ms) => sum + ms);
  expect(Object.keys(counts(found))).toEqual([...exact.keys()].sort((a, b) => total(b) - total(a)));
  expect(found.requests).toBe([...exact.values()].flatMap(({ durations }) => durations).length);
  for (const row of found.routes) {
    const { failed, durations } = exact.get(`${row.method} ${row.route}`);
    durations.sort((a, b) => a - b);
    expect(row).toMatchObject({ count: durations.length, failed, max: durations.at(-1) });
    for (const percent of [50, 95, 99]) {
      const ms = durations[Math.ceil((percent * durations.length) / 100) - 1];
      expect(Math.abs(row[`p${percent}`] / ms - 1)).toBeLessThan(0.01);
    }
  }
  expect(found.errors).toEqual([...errors.values()].sort((a, b) => b.count - a.count));
});

describe('real servers', () => {
  const PATHS = ['/items/7?full=1', '/items/8', '/boom'];
  const ROUTES = { 'GET /items/:id': [2, 0], 'GET /boom': [1, 1] };
  const boom = () => {
    throw new RangeError('far');
  };
  function collect() {
    const log = {
      text: '',
      stream: new Writable({ write: (chunk, _, done) => ((log.text += chunk), done()) }),
    };
    return log;
  }
  async function serve(app, log, lines) {
    app.get('/items/:id', (_, res) => res.send('ok'));
    app.get('/boom', boom);
    app.use((error, _req, res, _next) => Object.assign(res, { err: error }).sendStatus(500));
    for (const path of PATHS) await request(app).get(path);
    await vi.waitFor(() => expect(log.text.match(lines)).toHaveLength(PATHS.length));
  }
  const expectAll = (found, requestId) => {
    expect(counts(found)).toEqual(ROUTES);
    expect(found.errors).toMatchObject([
      { type: 'RangeError', message: 'far', route: '/boom', count: 1, requestId },
    ]);
  };

  test('our Express adapter', async () => {
    const [app, log] = [express(), collect()];
    getLogger().addHandler(new StreamHandler(log.stream, { formatter: FORMATTERS[0] }));
    setupLogging(app, { name: 'shop' });
    await serve(app, log, /"http\.access"/g);
    expectAll(await statsJson(log.text), expect.stringMatching(/^\w+-\w+$/));
  });

  test('pino-http', async () => {
    const [app, log] = [express(), collect()];
    app.use(pinoHttp({}, log.stream));
    await serve(app, log, /responseTime/g);
    expectAll(await statsJson(log.text), '3');
  });

  test("Fastify's own logger, in two processes whose ids are the same", async () => {
    const log = collect();
    const app = Fastify({ logger: { stream: log.stream } });
    app.get('/items/:id', async () => 'ok').get('/boom', boom);
    for (const path of PATHS) await app.inject(path);
    await app.close();
    expectAll(await statsJson(log.text), 'req-3');
    const other = (each) => each.replace(/"pid":\d+/, '"pid":1').replace('/items', '/carts');
    const both = log.text.replace(/.+\n/g, (each) => each + other(each));
    expect(counts(await statsJson(both))).toEqual({
      ...ROUTES,
      'GET /carts/:id': [2, 0],
      'GET /boom': [2, 2],
    });
  });
});

test('a request has failed if its error did not end in a 4xx, and outgoing calls are no requests', async () => {
  const input =
    failure(new Error('a'), { requestId: 'a', route: '/q' }, { message: 'Exception on /q [POST]' }) +
    failure(new Error('handled'), { requestId: 'b' }) +
    line({ name: 'shop.calls.http', fields: { method: 'GET', url: '/q', status: 500, durationMs: 1 } }) +
    ['a', 'b'].map((requestId) => access({ requestId, route: '/q' })).join('');
  expect(counts(await statsJson(input))).toEqual({ 'GET /q': [2, 1] });
});

test("a scanner's URLs stay within the bound, and crowd out no real path", async () => {
  const template = access({ url: '/PATH', status: 404 });
  const lines = Array.from({ length: 100_000 }, (_, i) =>
    i % 5000 === 4999 ? access({ url: `/files/${i}` }) : template.replace('PATH', `x${i.toString(36)}.php`),
  );
  const { stdout } = await runNode(['--max-old-space-size=24', COMMAND, 'stats', '--json'], {
    input: lines.join(''),
  });
  const found = JSON.parse(stdout);
  expect([found.requests, found.routes.length]).toEqual([100_000, 501]);
  expect(counts(found)).toMatchObject({
    'GET /files/:id': [20, 0],
    '* (other paths)': [100_000 - 20 - 499, 0],
  });
});

test('it takes the filters of pretty, and --key names the fields of other request lines', async () => {
  const foreign = (code) =>
    `{"level":"info","ts":1767322800,"msg":"done","r":{"path":"/a"},"code":${code},"took":2}\n`;
  const keys = ['url=r.path', 'status=code', 'durationMs=took'].flatMap((key) => ['--key', key]);
  const found = await statsJson([200, 500, 503].map(foreign).join(''), ...keys, '--where', 'status<503');
  expect(found.routes).toEqual([
    { method: '*', route: '/a', count: 2, failed: 1, p50: 2, p95: 2, p99: 2, max: 2 },
  ]);
});

describe('the report', () => {
  const MINUTE = 60_000;
  const input = [
    ...[0, 0, 0, 0, 1, 1, 3].map((at) =>
      access({ route: '/items/:id', durationMs: 12 }, { time: T0 + at * 20 * MINUTE }),
    ),
    failure(new TypeError('no price'), { requestId: 'a-1' }),
    failure(new TypeError('no price'), { requestId: 'a-2' }, { time: T0 + 50 * MINUTE }),
    failure(new RangeError('too far'), { requestId: 'a-3' }, { time: T0 + 40 * MINUTE }),
    access({ requestId: 'a-3', route: '/pay', status: 500, durationMs: 1500 }, { time: T0 + 40 * MINUTE }),
  ].join('');

  test('shows the charts, the routes and the errors, new ones first', async () => {
    expect(await stats(input, '--new-since', '2026-01-02T03:30Z')).toMatchObject({
      code: 0,
      stderr: '',
      stdout: `8 requests, 1 failed (13%); 3 errors of 2 kinds, 1 new

requests ████            ▄▄▄▄            ▂▂▂▂            ▂▂▂▂ max 4
failed                                   ████                 max 1
errors   ████                            ████    ████         max 1
         2026-01-02 03:00:00 to 2026-01-02 04:00:00, 5min a bar

 total  count failed   p50   p95   p99   max  route
  1.5s      1      1  1.5s  1.5s  1.5s  1.5s  GET /pay
  84ms      7      0  12ms  12ms  12ms  12ms  GET /items/:id

 count  error
     1  NEW RangeError: too far
        /pay  01-02 03:40  request a-3
     2  TypeError: no price
        01-02 03:00 to 03:50  request a-2
`,
    });
  });

  test('says so if --new-since has nothing to compare with', async () => {
    const { stderr } = await stats(input, '--new-since', '2026-01-02T03:30Z', '--since', '2026-01-02T03:30Z');
    expect(stderr).toContain('so every kind of error is new');
  });

  test("fits 80 columns, and no log's text drives the terminal or shows a secret", async () => {
    const bad = `\x1b[2J\x9b\r\n\t\u202e password=hunter2hunter2 ${'漢'.repeat(90)}`;
    const err = { type: bad.slice(0, 5), message: bad };
    const hostile = [
      { level: 50, time: T0, msg: bad, err, route: bad, requestId: '\x1b]0;a\x07' },
      { level: 30, time: 4e12, req: { method: bad, url: bad }, res: { statusCode: 200 }, responseTime: 9e10 },
    ];
    const lines = hostile.map((each) => `${JSON.stringify(each)}\n`).join('');
    const [text, json] = [(await stats(lines)).stdout, (await stats(lines, '--json')).stdout];
    expect(text + json).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]|hunter2/);
    expect(text.split('\n').filter((each) => each.replaceAll('漢', '..').length > 80)).toEqual([]);
    expect(text).toMatch(/1 request[^]*漢…/);
  });

  test('on a terminal, a long read shows its progress and then erases it', async (context) => {
    const script = needProgram(context, 'script');
    const cwd = tempDir({ log: input });
    const command = `while [ ! -e seen ]; do cat log; sleep 0.1; done | "${process.execPath}" "${COMMAND}" stats`;
    const running = start(script, ['-qec', command, '/dev/null'], { cwd, env: { TERM: 'xterm' } });
    await vi.waitFor(() => expect(running.stdout).toMatch(/\rReading: \d+ MB, \d+ records/), 30_000);
    await start('touch', ['seen'], { cwd }).done;
    expect((await running.done).stdout).toMatch(/records\x1b\[K\r\x1b\[K.*\d+ requests/);
  });
});

test.each([
  ['', [], 'The input is empty'],
  ['GET / 200\nGET / 500\n', [], 'Lines of text: 2. Have the app write JSON, with LOG_FORMAT=json'],
  ['{"T":1,"L":"INFO","M":"hi"}\n', [], 'The first has: T, L, M. Name the keys, as in --key time=KEY'],
  [
    line({ message: 'hi' }),
    [],
    'no access record among the records read: 1. Name the file that gets "http.access"',
  ],
  [access({ durationMs: 'n/a' }), [], 'left out access records whose durationMs is no number: 1'],
  [access(), ['--since', '1m'], 'the filters left out every record: 1'],
  [access() + failure(), ['--level', 'error'], 'the filters left out every access record: 1'],
])('with no request in %j, it says what it found and what to change', async (input, args, said) => {
  const { code, stdout, stderr } = await stats(input, '--json', ...args);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining(said) });
  expect(JSON.parse(stdout)).toMatchObject({ requests: 0, routes: [] });
});

test('a request that was refused before it was routed is in the row of its route', async () => {
  const lines = [
    access({ url: '/orders', route: '/orders', durationMs: 5 }),
    access({ url: '/orders', status: 400, durationMs: 9 }),
  ];
  expect((await statsJson(lines.join(''))).routes).toMatchObject([{ route: '/orders', count: 2, max: 9 }]);
});

test('a request that answered 200 has failed if its record says so', async () => {
  const lines = FORMATTERS.map((formatter) => access({ failed: true }, {}, formatter));
  expect(counts(await statsJson(lines.join('') + access({})))).toEqual({ 'GET /': [6, 5] });
});
