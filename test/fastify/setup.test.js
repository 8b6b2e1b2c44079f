// setupLogging, and loggingOptions among the options of other tools. These hold on every version of Fastify.
import { getLogger } from '@dendrolog/core';
import { loggingOptions, setupLogging } from '@dendrolog/fastify';
import Fastify from 'fastify';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { captureStream } from '../support/capture.js';
import { client } from '../support/http.js';

const OPTIONS = { name: 'shop', banner: false };
const messages = (records) => records.map((record) => record.message);

function create(options) {
  const app = Fastify(options);
  onTestFinished(() => app.close());
  return app;
}

async function listen(app) {
  await app.listen({ port: 0, host: '127.0.0.1' });
  return client(app.server.address().port);
}

/** Fastify's `logger` option, and the lines that its pino writes. */
function ownPino(options) {
  const lines = [];
  return { lines, logger: { level: 'trace', stream: { write: (line) => lines.push(line) }, ...options } };
}

const setUp = (app) => (setupLogging(app, OPTIONS), app);

const WAYS = {
  loggingOptions: () => create({ ...loggingOptions(OPTIONS) }),
  'loggingOptions, then a logger option': (logger) => create({ ...loggingOptions(OPTIONS), logger }),
  'a logger option, then loggingOptions': (logger) => create({ logger, ...loggingOptions(OPTIONS) }),
  'the members of loggingOptions, by name': () => {
    const { loggerInstance, logController, genReqId } = loggingOptions(OPTIONS);
    return create({ loggerInstance, logController, genReqId });
  },
  setupLogging: () => setUp(create()),
  'setupLogging on an instance with a pino': (logger) => setUp(create({ logger })),
  'both forms': () => setUp(create(loggingOptions(OPTIONS))),
  'setupLogging twice': (logger) => setUp(setUp(create({ logger }))),
};

describe.for(Object.keys(WAYS))('%s', (way) => {
  function shop() {
    const { lines, logger } = ownPino();
    return { log: watchRoot(), lines, app: WAYS[way](logger) };
  }

  test("gives each line once, none of Fastify's own and no warning", async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    const { app, log, lines } = shop();
    app.logger.setLevel('trace');
    app.addHook('onResponse', async () => {});
    app.get('/items/:id', async (request) => (request.log.info('found'), request.id));
    app.get('/bug', async () => Promise.reject(new Error('bug')));
    const { request, connect } = await listen(app);
    const { body } = await request('/items/7', { headers: { 'x-request-id': 'abc' } });
    await request('/bug');
    await request('/missing');
    await log.access(3);
    await connect('nonsense\r\n\r\n');
    await vi.waitFor(() => expect(log.from('http.server')).toHaveLength(1));
    expect(body).toBe('abc');
    expect(log.from('shop').map(({ message, fields }) => [message, fields])).toEqual([
      ['found', { requestId: 'abc' }],
      ['Exception on /bug [GET]', { requestId: expect.any(String), route: '/bug' }],
    ]);
    expect(log.from('http.access').map(({ fields }) => [fields.route, fields.status])).toEqual([
      ['/items/:id', 200],
      ['/bug', 500],
      [undefined, 404],
    ]);
    expect(lines).toEqual([]);
    expect(warn).not.toHaveBeenCalled();
  });

  test('logs what a route throws after it has answered, whatever the level hides', async () => {
    const { app, log } = shop();
    app.logger.setLevel('error');
    app.get('/late', async (_request, reply) => {
      await reply.send('ok');
      throw new Error('late');
    });
    app.get('/stream', (_request, reply) => {
      const stream = new Readable({ read() {} });
      reply.send(stream);
      stream.push('start');
      stream.once('data', () => setImmediate(() => stream.destroy(new Error('dried up'))));
    });
    const { request } = await listen(app);
    await request('/late');
    await request('/stream');
    await log.access(2);
    expect(log.from('shop').map(({ message, error }) => [message, error.message])).toEqual([
      ['Exception on /late [GET]', 'late'],
      ['Exception on /stream [GET]', 'dried up'],
    ]);
  });

  test('times the reply, and logs an error event of the response', async () => {
    const { app, log } = shop();
    let elapsed;
    app.get('/', (_request, reply) => {
      elapsed = reply.elapsedTime;
      reply.raw.emit('error', new Error('broken'));
      reply.code(500).send();
    });
    await (await listen(app)).request('/');
    await log.access();
    expect(elapsed).toBeGreaterThan(0);
    expect(log.from('shop').map(({ error }) => error.message)).toEqual(['broken']);
  });
});

describe.for([
  ['no logger', () => undefined],
  ['a pino', () => ownPino().logger],
])('setupLogging, late, on an instance with %s', ([, logger]) => {
  test('reaches earlier routes, plugins, hooks and the 404 handler', async () => {
    const app = create({ logger: logger() });
    const say = (text) => async (request) => (request.log.info(text), 'ok');
    app.addHook('onRequest', async () => getLogger('shop').info('hook'));
    app.get('/early', say('early'));
    app.setNotFoundHandler(say('missing'));
    await app.register(async (plugin) => {
      plugin.get(
        '/plugin',
        async (request) => (request.logger.info('plugin'), plugin.log.info('its log'), 'ok'),
      );
    });
    const log = watchRoot();
    expect(setupLogging(app, OPTIONS)).toBe(app.logger);
    const ids = [];
    for (const url of ['/early', '/plugin', '/nowhere'])
      ids.push((await app.inject(url)).headers['x-request-id']);
    expect(log.from('shop').map(({ message, fields }) => [message, fields])).toEqual(
      [['early'], ['plugin', 'its log'], ['missing']].flatMap((texts, i) =>
        ['hook', ...texts].map((text) => [text, { requestId: ids[i] }]),
      ),
    );
    expect(await log.access(3)).toHaveLength(3);
  });

  test('logs a request that an earlier hook answers, with its route', async () => {
    const app = create({ logger: logger() });
    app.addHook('onRequest', async (_request, reply) => reply.code(401).send());
    app.get('/private', async () => 'ok');
    const log = watchRoot();
    await setUp(app).inject('/private');
    expect(await log.access()).toMatchObject([{ fields: { route: '/private', status: 401 } }]);
  });

  test("keeps a route's logLevel and logSerializers, and the user's childLoggerFactory", async () => {
    const app = create({ logger: logger() });
    const handler = async (request) => (request.log.debug({ cart: [1, 2] }, request.url), 'ok');
    const options = { logLevel: 'debug', logSerializers: { cart: (cart) => cart.length } };
    const childLoggerFactory = (parent, bindings, rest) => parent.child({ ...bindings, tenant: 'a' }, rest);
    app.get('/plain', options, handler).get('/made', { ...options, childLoggerFactory }, handler);
    const log = watchRoot();
    await setUp(app).inject('/plain');
    await app.inject('/made');
    const requestId = expect.any(String);
    expect(log.from('shop').map(({ fields }) => fields)).toEqual([
      { requestId, cart: 2 },
      { requestId, cart: 2, tenant: 'a' },
    ]);
  });
});

test("the instance's pino hands over its serializers, and loggers taken from it earlier follow", () => {
  const { lines, logger } = ownPino({ serializers: { user: ({ id }) => id } });
  const app = create({ logger });
  const [earlier, child] = [app.log, app.log.child({ part: 'cart' })];
  const log = watchRoot();
  setUp(app).log.info({ user: { id: 7, name: 'private' } }, 'app');
  earlier.info('earlier');
  child.info('child');
  // Some versions of pino give each child logging methods of its own, which go on writing where they did.
  const fromPino = lines.map(JSON.parse).map(({ msg, part }) => [msg, { part }]);
  expect([...log.from('shop').map(({ message, fields }) => [message, fields]), ...fromPino]).toEqual([
    ['app', { user: 7 }],
    ['earlier', {}],
    ['child', { part: 'cart' }],
  ]);
});

test('an instance with no logger stays silent beside one that is set up', async () => {
  const [bare, log] = [create(), watchRoot()];
  setUp(create());
  for (const app of [bare, create()]) app.log.error('not ours');
  expect(log.handler.records).toEqual([]);
});

test.for([
  ['the option genReqId', () => create({ genReqId: () => 'chosen' })],
  ['setGenReqId', () => create({ requestIdHeader: false }).setGenReqId(() => 'chosen')],
  ['requestIdHeader', () => create({ requestIdHeader: 'x-chosen' })],
])('setupLogging keeps the ids of %s', async ([, make]) => {
  const log = watchRoot();
  await setUp(make()).inject({ url: '/', headers: { 'x-chosen': 'chosen' } });
  expect(await log.access()).toMatchObject([{ fields: { requestId: 'chosen' } }]);
});

test.for([
  ['x-chosen', false, 1],
  ['x-chosen', () => false, 1],
  ['x-chosen', true, 0],
  [false, false, 0],
])('requestIdHeader %j beside trust %j gives %i notices', ([requestIdHeader, trust, count]) => {
  const stderr = captureStream();
  const app = create({ requestIdHeader });
  for (const options of [{ ...OPTIONS, requestId: { trust } }, OPTIONS]) setupLogging(app, options);
  expect(stderr.lines).toEqual(
    Array(count).fill(expect.stringMatching(/header x-chosen, .* requestIdHeader: false/)),
  );
});

test('a second call adds its options to those of the first', async () => {
  const log = watchRoot();
  const app = create(loggingOptions({ name: 'first', level: 'debug', access: { fields: () => ({ a: 1 }) } }));
  setupLogging(app, { name: 'shop', requestId: { generate: () => 'made' } });
  app.get('/', async (request) => (request.log.debug('hello'), 'ok'));
  await app.inject('/');
  expect(await log.access()).toMatchObject([{ fields: { a: 1, requestId: 'made' } }]);
  expect(messages(log.from('shop'))).toEqual(['hello']);
});

test('a second call adds to the groups of the first', async () => {
  const log = watchRoot();
  const app = create(loggingOptions({ ...OPTIONS, access: { skip: '/health' } }));
  setupLogging(app, { access: { slowMs: 60_000, fields: () => ({ second: true }) } });
  app.get('/:page', async () => 'ok');
  await app.inject('/health');
  await app.inject('/orders');
  expect(await log.access()).toMatchObject([{ fields: { url: '/orders', second: true } }]);
});

test('setupLogging says what is wrong with its instance', async () => {
  expect(() => setupLogging(Fastify)).toThrow('must be a Fastify instance');
  expect(() => setupLogging(create().decorate('logger', {}))).toThrow(
    'already has a decorator named "logger"',
  );
  const started = create();
  await listen(started);
  expect(() => setupLogging(started)).toThrow('Call setupLogging before ready()');
});

test("the app's own lines are kept where they read like Fastify's", async () => {
  const log = watchRoot();
  const app = create(loggingOptions(OPTIONS));
  app.addHook('onRequest', async (request) => request.log.info({ req: request }, 'incoming request'));
  app.addHook('onResponse', async (request, reply) =>
    request.log.info({ res: reply, url: request.url }, 'request completed'),
  );
  const address = await app.listen({ port: 0, host: '127.0.0.1' });
  app.log.info(`Server listening at ${address}`);
  await app.inject('/');
  await log.access();
  expect(messages(log.from('shop'))).toEqual([
    `Server listening at ${address}`,
    'incoming request',
    'request completed',
  ]);
});

test.skipIf(/^(4|5\.0)\./.test(Fastify().version))('request.log works in frameworkErrors', async () => {
  const log = watchRoot();
  const frameworkErrors = (_error, request, reply) => (request.log.warn('bad'), reply.code(400).send());
  const { request } = await listen(
    create({ ...loggingOptions(OPTIONS), frameworkErrors }).get('/', async () => 'ok'),
  );
  const { headers } = await request('/%c0');
  expect(log.from('shop').map(({ message, fields }) => [message, fields])).toEqual([
    ['bad', { requestId: headers['x-request-id'] }],
  ]);
});
