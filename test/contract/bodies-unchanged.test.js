// With `bodies` on, an app reads and sends exactly what it does without it.
import compression from 'compression';
import multer from 'multer';
import { createHash, createHmac } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { createGunzip, gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { eventually } from '../support/http.js';
import { runScript } from '../support/processes.js';
import { bodiesOf, post, watchRoot } from './support.js';

// A gigabyte takes seconds, so test:compat asks for it on the newest release of each line.
const LARGE_MIB = Number(process.env.LARGE_BODY_MIB ?? 64);
const SECRET = 'Zq8xw3Lk9Rt2';
const FORM = 'application/x-www-form-urlencoded';
const BYTES = Buffer.from(Array.from({ length: 200_000 }, (_, i) => (i * i) % 251));
const LINES = Array.from({ length: 5000 }, (_, i) => `línea ${i}\n`);
const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');
const sign = (bytes) => createHmac('sha256', 'k').update(bytes).digest('hex');

const UPLOAD = Buffer.concat([
  Buffer.from('--b\r\nContent-Disposition: form-data; name="title"\r\n\r\ncat\r\n'),
  Buffer.from(`--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n${SECRET}\r\n`),
  Buffer.from('--b\r\nContent-Disposition: form-data; name="photo"; filename="a.png"\r\n\r\n'),
  BYTES,
  Buffer.from('\r\n--b--\r\n'),
]);

function addExpressParsers(app, express) {
  app.use(express.urlencoded({ extended: false }), express.raw({ type: 'application/webhook+json' }));
  app.use(multer().single('photo'), compression({ threshold: 0 }));
}

/** What Fastify's plugins for forms, uploads and compression do, through the same hooks. */
function addFastifyParsers(app) {
  app.addContentTypeParser(FORM, { parseAs: 'string' }, async (_, body) =>
    Object.fromEntries(new URLSearchParams(body)),
  );
  app.addContentTypeParser('application/webhook+json', { parseAs: 'buffer' }, async (_, body) => body);
  app.addContentTypeParser(['text/csv', 'application/octet-stream'], async () => undefined);
  app.addContentTypeParser('multipart/form-data', async (request, stream) => {
    const form = await new Response(await buffer(stream), { headers: request.headers }).formData();
    request.file = { buffer: Buffer.from(await form.get('photo').arrayBuffer()) };
    return { title: form.get('title'), password: form.get('password') };
  });
  app.addHook('preParsing', async ({ headers }, _, stream) =>
    headers['content-encoding'] === 'gzip'
      ? Object.assign(stream.pipe(createGunzip()), { receivedEncodedLength: +headers['content-length'] })
      : stream,
  );
  app.addHook('onSend', async ({ headers }, reply, payload) => {
    if (headers['accept-encoding'] !== 'gzip') return payload;
    reply.header('content-encoding', 'gzip');
    return gzipSync(payload);
  });
}

/** Each route's result is what the app has read, and is its answer too. */
const ROUTES = {
  parsed: (request) => ({ ...request.body }),
  signed: (request) => ({ signature: sign(request.body) }),
  upload: (request) => ({ title: request.body.title, photo: digest(request.file.buffer) }),
  iterated: async (_, req) => ({ sum: digest(await buffer(req)) }),
  late: async (_, req) => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    return { isFlowing: req.readableFlowing, sum: digest(await text(req.setEncoding('utf8'))) };
  },
  unread: () => ({ ok: true }),
};

const json = JSON.stringify({ name: 'Zoë', password: SECRET });
const shownJson = { name: 'Zoë', password: '[redacted]' };
const webhook = '{ "id": 12345678901234567890,\r\n  "paid": 1.0 }';
const csv = LINES.join('');
const cutCsv = expect.stringMatching(/^línea 0\nlínea 1\n[^]{12000,16384}… \[cut: 58890 bytes in all]$/);

/** The route, the request, what the app must read, and the bodies that must be logged. */
const CASES = {
  JSON: ['parsed', post('application/json', json), JSON.parse(json), { requestBody: shownJson }],
  'a form': [
    'parsed',
    post(FORM, `q=a+b%26c&code=${SECRET.repeat(2)}&sig=${SECRET}`),
    { q: 'a b&c', code: SECRET.repeat(2), sig: SECRET },
    { requestBody: { q: 'a b&c', code: '[redacted]', sig: '[redacted]' } },
  ],
  'an upload': [
    'upload',
    post('multipart/form-data; boundary=b', UPLOAD),
    { title: 'cat', photo: digest(BYTES) },
    { requestBody: { title: 'cat', password: '[redacted]' } },
  ],
  'a signed webhook': [
    'signed',
    post('application/webhook+json', webhook),
    { signature: sign(webhook) },
    { requestBody: { id: '12345678901234567890', paid: 1 } },
  ],
  'a compressed request': [
    'parsed',
    post('application/json', gzipSync(json), { 'content-encoding': 'gzip' }),
    JSON.parse(json),
    { requestBody: shownJson, responseBody: shownJson },
  ],
  'a compressed response': [
    'parsed',
    post('application/json', json, { 'accept-encoding': 'gzip' }),
    JSON.parse(json),
    { responseBody: expect.stringMatching(/^\[application\/json, gzip, \d+ bytes]$/) },
  ],
  'a stream of bytes': [
    'iterated',
    post('application/octet-stream', BYTES, { 'transfer-encoding': 'chunked' }),
    { sum: digest(BYTES) },
    { requestBody: '[application/octet-stream, 200000 bytes]' },
  ],
  'a stream of text that is read late': [
    'late',
    post('text/csv', csv),
    { isFlowing: null, sum: digest(csv) },
    { requestBody: cutCsv },
  ],
  'a body that is never read': ['unread', post('text/csv', 'a,b'), { ok: true }, {}],
};

describe.for(frameworks)('$name', ({ name, create, module, isCaptured }) => {
  beforeEach(({ skip }) => skip(isCaptured === true, "these need an adapter's framework and its parsers"));

  /** Runs `scenario` against an app without `bodies` and one with, and returns the second one's access record. */
  async function compare(addRoutes, scenario) {
    const log = watchRoot();
    const outcomes = [];
    for (const bodies of [false, { when: 'always' }]) {
      const made = create({ bodies });
      if (name === 'Fastify') addFastifyParsers(made.app);
      else addExpressParsers(made.app, (await import(module)).default);
      const seen = [];
      addRoutes(made, seen);
      const answer = await scenario(await made.listen(), seen);
      const { status, bytes, aborted } = (await log.access(outcomes.length + 1)).at(-1).fields;
      const headers = { ...answer?.headers, date: undefined, 'x-request-id': undefined };
      outcomes.push({
        seen,
        ...answer,
        bytes: answer && digest(answer.bytes),
        headers,
        access: { status, bytes, aborted },
      });
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
    return { ...outcomes[1], logged: bodiesOf(log.from('http.access')[1]) };
  }

  test.for(Object.keys(CASES))('%s', async (title) => {
    const [route, options, read, logged] = CASES[title];
    const outcome = await compare(
      (made, seen) =>
        made.post('/', async ({ request }) => {
          seen.push(await ROUTES[route](request, request.raw ?? request));
          return seen[0];
        }),
      ({ request }) => request('/', options),
    );
    expect(outcome).toMatchObject({ status: 200, seen: [read], logged });
  });

  test('a streamed response', async () => {
    const outcome = await compare(
      (made) =>
        made.get('/', ({ raw }) => Readable.from(LINES).pipe(raw().setHeader('content-type', 'text/csv'))),
      ({ request }) => request('/'),
    );
    expect(outcome).toMatchObject({ body: csv, logged: { responseBody: cutCsv } });
  });

  test('a request that is aborted', async () => {
    const outcome = await compare(
      (made, seen) =>
        made.post('/', ({ request, raw }) => {
          raw();
          for (const event of ['data', 'end', 'error', 'close'])
            (request.raw ?? request).on(event, (value) => seen.push(`${event} ${value ?? ''}`));
        }),
      async ({ connect }, seen) => {
        const head = 'POST / HTTP/1.1\r\nHost: test\r\nContent-Type: text/csv\r\nContent-Length: 90\r\n\r\n';
        const socket = await connect(`${head}db redis://:${SECRET}`);
        await eventually(() => expect(seen).toHaveLength(1));
        socket.destroy();
        await eventually(() => expect(seen).toContain('close '));
      },
    );
    expect(outcome).toMatchObject({
      seen: [`data db redis://:${SECRET}`, 'error Error: aborted', 'close '],
      access: { aborted: true },
      logged: { requestBody: 'db … [cut: 90 bytes in all]' },
    });
  });

  test(`${LARGE_MIB} MiB go up and down in flat memory`, { timeout: 120_000 }, async () => {
    const { code, stdout, stderr } = await runScript(
      `import framework from '${module}';
      import { setupLogging } from '@dendrolog/${name === 'Fastify' ? 'fastify' : 'express'}';
      import { once } from 'node:events';
      import http from 'node:http';
      import { Readable } from 'node:stream';
      const app = framework();
      setupLogging(app, { name: 'shop', banner: false, bodies: true });
      app.addContentTypeParser?.('text/csv', async () => undefined);
      const inUse = () => (gc(), gc(), process.memoryUsage().arrayBuffers + process.memoryUsage().heapUsed);
      let heldMiB;
      app.post('/', (request, response) => {
        const atStart = inUse();
        (request.raw ?? request).on('end', () => (heldMiB = (inUse() - atStart) / 2 ** 20));
        response.hijack?.();
        (request.raw ?? request).pipe((response.raw ?? response).writeHead(400, { 'content-type': 'text/csv' }));
      });
      await app.ready?.();
      const server = app.server ?? http.createServer(app);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const before = process.memoryUsage.rss();
      const headers = { 'content-type': 'text/csv' };
      const req = http.request({ host: '127.0.0.1', port: server.address().port, method: 'POST', headers, agent: false });
      Readable.from(Array(${LARGE_MIB}).fill(Buffer.alloc(2 ** 20, 'a,b\\n'))).pipe(req);
      let bytes = 0;
      for await (const chunk of (await once(req, 'response'))[0]) bytes += chunk.length;
      console.log(JSON.stringify({ bytes, heldMiB, grownMiB: (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20 }));
      server.close();`,
      { env: { LOG_FORMAT: 'json', NODE_OPTIONS: '--expose-gc' } },
    );
    expect(code, stderr).toBe(0);
    const { bytes, heldMiB, grownMiB } = JSON.parse(stdout);
    expect(bytes).toBe(LARGE_MIB * 2 ** 20);
    expect(heldMiB).toBeLessThan(16);
    // What it does grow by is chunks that wait for the garbage collector.
    expect(grownMiB).toBeLessThan(200);
    const cut = `${'a,b\n'.repeat(4096)}… [cut: ${bytes} bytes in all]`;
    expect(JSON.parse(stderr)).toMatchObject({ requestBody: cut, responseBody: cut });
  });
});
