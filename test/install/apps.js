// The main job, as a user's own program.
import { expect } from 'vitest';

export const CORE_ENTRIES = ['config', 'http', 'inspect', 'network', 'otel', 'pino', 'sentry', 'testing'];

const ROUTE = `(req, res) => { app.logger.info('looking up'); req.logger.info('found'); res.send('ok'); }`;

const expressBody = `
const app = express();
setupLogging(app);
app.get('/items/:id', ${ROUTE});
const server = app.listen(0, '127.0.0.1', async () => {
  await fetch('http://127.0.0.1:' + server.address().port + '/items/7', { headers: { connection: 'close' } });
  server.close();
});`;

const fastifyBody = `
const app = Fastify({ ...loggingOptions() });
app.get('/items/:id', ${ROUTE});
app.listen({ port: 0, host: '127.0.0.1' }).then(async (url) => {
  await fetch(url + '/items/7', { headers: { connection: 'close' } });
  await app.close();
});`;

// Decorators are plain functions, so this needs no compiler.
const nestOn = (adapter) => `
const { Controller, Get, Logger, Module } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { setupLogging } = require('@dendrolog/nestjs');
class Items { find() { new Logger('Items').log('looking up'); return 'ok'; } }
Get('items/:id')(Items.prototype, 'find', Object.getOwnPropertyDescriptor(Items.prototype, 'find'));
Controller()(Items);
class Shop {}
Module({ controllers: [Items] })(Shop);
NestFactory.create(Shop, ${adapter}, { bufferLogs: true }).then(async (app) => {
  setupLogging(app);
  await app.listen(0, '127.0.0.1');
  await fetch(await app.getUrl() + '/items/7', { headers: { connection: 'close' } });
  await app.close();
});`;

export const programs = {
  'package.json': '{ "name": "my-shop", "private": true, "type": "module" }',
  'express.mjs': `import express from 'express';\nimport { setupLogging } from '@dendrolog/express';${expressBody}`,
  'express.cjs': `const express = require('express');\nconst { setupLogging } = require('@dendrolog/express');${expressBody}`,
  'fastify.mjs': `import Fastify from 'fastify';\nimport { loggingOptions } from '@dendrolog/fastify';${fastifyBody}`,
  'fastify.cjs': `const Fastify = require('fastify');\nconst { loggingOptions } = require('@dendrolog/fastify');${fastifyBody}`,
  'nest-express.cjs': nestOn("new (require('@nestjs/platform-express').ExpressAdapter)()"),
  'nest-fastify.cjs': nestOn("new (require('@nestjs/platform-fastify').FastifyAdapter)()"),
  'nest.cts': `
    import type { Logger } from '@dendrolog/core';
    import { setupLogging } from '@dendrolog/nestjs';
    import type { INestApplication } from '@nestjs/common';
    export const start = (app: INestApplication): Logger => setupLogging(app, { name: 'shop' });`,
  'devtools.cjs': `
    require('@dendrolog/devtools').startDevtools().then(async ({ url, close }) => {
      const response = await fetch(url);
      console.log(response.status, response.headers.get('content-type'));
      await close();
    });`,
  // Next.js itself is in test:compat. Its server is a plain one, and this is all that instrumentation.ts does.
  'next.mjs': `
    import { createServer } from 'node:http';
    import { setupLogging } from '@dendrolog/next';
    setupLogging();
    const server = createServer((req, res) => res.end('ok')).listen(0, '127.0.0.1', async () => {
      await fetch('http://127.0.0.1:' + server.address().port + '/items/7', { headers: { connection: 'close' } });
      server.close();
    });`,
  'logging.yaml':
    'version: 1\nhandlers:\n  out: { class: StreamHandler }\nroot: { level: info, handlers: [out] }\n',
  'express.ts': `
    import { getLogger, type Logger } from '@dendrolog/core';
    import { setupLogging } from '@dendrolog/express';
    import express from 'express';
    const app = express();
    setupLogging(app, { requestLevel: (req) => req.get('x-level'), access: { fields: (_req, res) => ({ type: res.get('a') }) } });
    const loggers: Logger[] = [app.logger, getLogger('a')];
    app.get('/', (req) => void loggers.push(req.logger, req.app.logger));
    // @ts-expect-error A logger is not \`any\`.
    app.logger.shout('no');
    // @ts-expect-error Nor is the request's.
    app.get('/', (req) => req.logger.shout('no'));`,
  'fastify.ts': `
    import type { Logger } from '@dendrolog/core';
    import { loggingOptions } from '@dendrolog/fastify';
    import Fastify, { type FastifyInstance } from 'fastify';
    const app: FastifyInstance = Fastify({ ...loggingOptions({ requestLevel: (request) => request.hostname }) });
    Fastify({ http2: true, ...loggingOptions() }).logger.info('typed');
    const loggers: Logger[] = [app.logger];
    app.get('/', async (request) => loggers.push(request.logger));
    // @ts-expect-error A logger is not \`any\`.
    app.logger.shout('no');
    // @ts-expect-error Nor is the request's.
    app.get('/', async (request) => request.logger.shout('no'));`,
  'entries.ts': CORE_ENTRIES.map((entry) => `export * as ${entry} from '@dendrolog/core/${entry}';`).join(
    '\n',
  ),
  'one-line.js': `import { createAppLogger } from '@dendrolog/core';\ncreateAppLogger().info('bundled');`,
  'everything.js': `
    import { getLogger } from '@dendrolog/core';
    import { fileConfig } from '@dendrolog/core/config';
    import * as entries from './entries.ts';
    fileConfig('logging.yaml');
    getLogger(import.meta).info('bundled', { entries: Object.keys(entries).length });`,
};

for (const name of ['express', 'fastify', 'entries']) programs[`${name}.cts`] = programs[`${name}.ts`];

export const NEST_LINES =
  /INFO in my-shop.Items: looking up requestId=(\S+)\n.* GET \/items\/7 200 .* requestId=\1\n$/;

export function expectMainJob(output, name = 'my-shop') {
  expect(
    output
      .trimEnd()
      .split('\n')
      .map((line) => line.replace(/^\[.*?] INFO in |(?: requestId=|:\d| [\d.]+ms).*/g, '')),
  ).toEqual([
    `http.server: Serving app '${name}'`,
    'http.server: Debug mode: off',
    'http.server: Running on http://127.0.0.1',
    `${name}: looking up`,
    `${name}: found`,
    'http.access: 127.0.0.1 GET /items/7 200',
  ]);
}
