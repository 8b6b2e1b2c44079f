// One server whose routes each await once and log one line. It answers each message with its CPU time so far.
import './steady-ticks.js';
import { openSync, writeSync } from 'node:fs';
import { currentLog, fastifyWith, useOnExpress } from './same-work.js';

const [framework, name, file, mode] = process.argv.slice(2);
const isOurs = name.startsWith('dendrolog') || ['no access record', 'personal'].includes(name);
const OPTIONS = { name: 'shop', banner: false };
if (name === 'no access record') OPTIONS.access = false;
if (mode === 'debug') OPTIONS.debugOnError = true;
const DEBUG_CALLS = mode === 'debug' ? 10 : 0;
const ROUTES = [
  ['/items/:id', 200],
  ['/users/:id/orders', 200],
  ['/carts/:id', 404],
];

async function logToFile() {
  const { FileHandler, getLogger, JsonFormatter, setRedaction } = await import('@dendrolog/core');
  if (name === 'personal') setRedaction({ personal: true, pseudonymKey: 'a made-up key for the benchmark' });
  getLogger().addHandler(
    new FileHandler(file, { formatter: new JsonFormatter(), buffer: name === 'dendrolog buffered' }),
  );
}

async function pinoDestination() {
  return (await import('pino')).default.destination({ dest: file, sync: true });
}

/** Without this, V8 misses a cache at every match in some processes. That costs 3%, and can hit any contender. */
function matchEachRoute(app) {
  for (const [path] of ROUTES) for (const layer of app.router.stack) layer.match(path);
}

async function serveExpress() {
  const { default: express } = await import('express');
  const app = express();
  if (mode === 'proxied') app.set('trust proxy', true);
  let log = () => {};
  if (isOurs) {
    (await import('@dendrolog/express')).setupLogging(app, OPTIONS);
    await logToFile();
    log = (req) => {
      for (let step = 0; step < DEBUG_CALLS; step++)
        req.logger.debug('checking', { step, id: req.params.id });
      req.logger.info('looking up', { id: req.params.id });
    };
  } else if (name === 'pino-http') {
    const level = mode === 'debug' ? 'debug' : 'info';
    app.use((await import('pino-http')).default({ level }, await pinoDestination()));
    log = (req) => {
      for (let step = 0; step < DEBUG_CALLS; step++) req.log.debug({ step, id: req.params.id }, 'checking');
      req.log.info({ id: req.params.id }, 'looking up');
    };
  } else if (name === 'pino, same work') {
    await useOnExpress(app, await pinoDestination());
    log = (req) => currentLog().info({ id: req.params.id }, 'looking up');
  } else if (name === 'morgan') {
    const fd = openSync(file, 'a');
    app.use(
      (await import('morgan')).default('combined', { stream: { write: (line) => writeSync(fd, line) } }),
    );
    log = (req) => writeSync(fd, `looking up ${req.params.id}\n`);
  }
  const route = (status) => async (req, res) => {
    await Promise.resolve();
    log(req);
    res.status(status).json({ id: req.params.id });
  };
  for (const [path, status] of ROUTES) app.get(path, route(status));
  app.post('/items/:id', express.json(), route(200));
  matchEachRoute(app);
  return new Promise((resolve) => {
    const server = app.listen(0, '127.0.0.1', () => resolve(server));
  });
}

async function serveFastify() {
  let options = {};
  if (isOurs) {
    options = (await import('@dendrolog/fastify')).loggingOptions(OPTIONS);
    await logToFile();
  } else if (name === 'own logger') {
    options = { logger: { stream: await pinoDestination() } };
  }
  if (mode === 'proxied') options.trustProxy = true;
  const fastify = await import('fastify');
  const isSameWork = name === 'pino, same work';
  const app = isSameWork ? fastifyWith(fastify, await pinoDestination()) : fastify.default(options);
  const route = (status) => async (request, reply) => {
    await Promise.resolve();
    (isSameWork ? currentLog() : request.log).info({ id: request.params.id }, 'looking up');
    reply.code(status);
    return { id: request.params.id };
  };
  for (const [path, status] of ROUTES) app.get(path, route(status));
  app.post('/items/:id', route(200));
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}

/** On Express, with Nest's own `Logger` in the controller. The decorators are called by hand. */
async function serveNest() {
  await import('reflect-metadata');
  const { Controller, Get, HttpCode, Logger, Module, Param } = await import('@nestjs/common');
  const { NestFactory } = await import('@nestjs/core');
  const logger = new Logger('Items');
  class Items {}
  for (const [path, status] of ROUTES) {
    Items.prototype[path] = async (id) => {
      await Promise.resolve();
      logger.log(`looking up ${id}`);
      return { id };
    };
    Param('id')(Items.prototype, path, 0);
    for (const decorate of [Get(path), HttpCode(status)])
      decorate(Items.prototype, path, Object.getOwnPropertyDescriptor(Items.prototype, path));
  }
  Controller()(Items);
  const pino = name === 'nestjs-pino' ? await import('nestjs-pino') : undefined;
  const imports = pino ? [pino.LoggerModule.forRoot({ pinoHttp: [{}, await pinoDestination()] })] : [];
  const Shop = class {};
  Module({ imports, controllers: [Items] })(Shop);
  const app = await NestFactory.create(Shop, name === 'bare' ? { logger: false } : { bufferLogs: true });
  if (pino) app.useLogger(app.get(pino.Logger));
  if (isOurs) {
    await logToFile();
    (await import('@dendrolog/nestjs')).setupLogging(app, OPTIONS);
  }
  await app.init();
  matchEachRoute(app.getHttpAdapter().getInstance());
  return app.listen(0, '127.0.0.1');
}

const server = await { Express: serveExpress, Fastify: serveFastify, NestJS: serveNest }[framework]();
process.send(server.address().port);
process.on('message', () => process.send(process.cpuUsage()));
process.on('disconnect', () => process.exit());
