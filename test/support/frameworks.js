// One shape for Express 4, Express 5 and Fastify, so that one suite holds all three to the same contract.
import { setupLogging } from '@dendrolog/express';
import { loggingOptions } from '@dendrolog/fastify';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { client } from './http.js';

/**
 * `create(options)` makes an app; with `null`, one without our logging. A route's handler gets
 * `{ request, res, status(code), raw() }`, and what it returns is the body, unless it has called `raw()`.
 */
const adapters = [
  expressFramework('Express 4', express4, { module: 'express4', catchesRejections: false }),
  expressFramework('Express 5', express5, { module: 'express', catchesRejections: true }),
  fastifyFramework(),
];

/** With `CONTRACT=captureRequests`, the servers that have no adapter take their place. */
export const frameworks =
  process.env.CONTRACT === 'captureRequests'
    ? await (await import('./captured-servers.js')).capturedServers(serving)
    : adapters;

function expressFramework(name, express, { module, catchesRejections }) {
  const create = (options = {}, { trustProxy = false } = {}) => {
    const app = express();
    app.set('trust proxy', trustProxy);
    // Express is silent about errors in its "test" environment, which would hide a second copy.
    app.set('env', 'production');
    if (options !== null) setupLogging(app, { name: 'shop', ...options });
    app.use(express.json());
    let answerError;
    const route = (method) => (path, handler) =>
      app[method](path, (request, res, next) => {
        let isRaw = false;
        const raw = () => ((isRaw = true), res);
        const send = (body) => isRaw || res.send(body);
        const body = handler({ request, res, raw, status: (code) => res.status(code) });
        if (!(body instanceof Promise)) return send(body);
        return catchesRejections ? body.then(send) : body.then(send).catch(next);
      });
    return {
      app,
      get: route('get'),
      post: route('post'),
      onError: (answer) => (answerError = answer),
      async listen(port = 0) {
        if (answerError !== undefined) {
          app.use((error, _req, res, _next) => res.status(answerError(error)).send('handled'));
        }
        const server = app.listen(port, '127.0.0.1');
        await once(server, 'listening');
        return serving(server);
      },
    };
  };
  return { name, module, create, setUp: (options) => setupLogging(express(), options) };
}

function fastifyFramework() {
  const create = (options = {}, { trustProxy = false } = {}) => {
    const app = Fastify({ trustProxy, ...(options && loggingOptions({ name: 'shop', ...options })) });
    const route = (method) => (path, handler) =>
      app[method](path, (request, reply) => {
        const raw = () => (reply.hijack(), reply.raw);
        const send = (body) => void (reply.sent || reply.send(body));
        const body = handler({ request, res: reply.raw, raw, status: (code) => reply.code(code) });
        return body instanceof Promise ? body.then(send).then(() => reply) : send(body);
      });
    return {
      app,
      get: route('get'),
      post: route('post'),
      onError: (answer) =>
        app.setErrorHandler((error, _request, reply) => reply.code(answer(error)).send('handled')),
      async listen(port = 0) {
        await app.listen({ port, host: '127.0.0.1' });
        return serving(app.server);
      },
    };
  };
  return { name: 'Fastify', module: 'fastify', create, setUp: loggingOptions };
}

/** A client of a listening server, which is closed after the test. */
export function serving(server) {
  onTestFinished(async () => {
    server.closeAllConnections?.();
    await new Promise((resolve) => server.close(resolve));
  });
  return { server, ...client(server.address().port, server.cert) };
}
