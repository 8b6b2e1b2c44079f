// Fails if Fastify drops a private part that internals.ts reads.
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import {
  hasSharedLogger,
  prependRequestHook,
  routeContext,
  secondaryServers,
  serverOptions,
  skipRequestLines,
} from './internals.js';

test('an instance keeps the options that it was made with', () => {
  const genReqId = () => 'id';
  expect(serverOptions(Fastify({ genReqId, unknown: 1 }))).toMatchObject({ genReqId, unknown: 1 });
});

test('a hook can be put before the others, in plugins too', async () => {
  const [app, order] = [Fastify(), []];
  app.addHook('onRequest', async () => void order.push('earlier'));
  await app.register(async (plugin) => void plugin.get('/', async () => 'ok'));
  prependRequestHook(app, (_request, _reply, done) => (order.push('ours'), done()));
  await app.inject('/');
  expect(order).toEqual(['ours', 'earlier']);
});

test("a request leads to its route's settings", async () => {
  const settings = { logLevel: 'warn', logSerializers: { a: String }, childLoggerFactory: (log) => log };
  let context;
  await Fastify()
    .get('/:id', settings, async (request) => ((context = routeContext(request)), 'ok'))
    .inject('/7');
  expect(context).toMatchObject({ ...settings, config: { url: '/:id' } });
});

test('the servers of further addresses can be found', async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  expect(secondaryServers(app), 'the list itself, not a stand-in').toBe(secondaryServers(app));
  await app.listen({ port: 0, host: 'localhost' });
  expect(secondaryServers(app)).toHaveLength(app.addresses().length - 1);
});

test('it is known whether instances with no logger share one', () => {
  const [first, second] = [Fastify(), Fastify()];
  expect(hasSharedLogger(first)).toBe(first.log === second.log);
});

test.runIf('LogController' in Fastify)("Fastify's two lines for a request can be left unbuilt", async () => {
  const lines: string[] = [];
  const app = Fastify({
    logger: { stream: { write: (line: string) => void lines.push(JSON.parse(line).msg) } },
  });
  skipRequestLines(app);
  await app.get('/', async (request) => (request.log.info('own'), 'ok')).inject('/');
  expect(lines).toEqual(['own']);
});
