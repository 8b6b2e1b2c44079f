// Plain `node:http`, `node:https` and Koa under `captureRequests`, in the shape of frameworks.js.
import { currentLogger, failRequest, setRoute } from '@dendrolog/core';
import { captureRequests, ignoreServer } from '@dendrolog/core/http';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { certificate } from '../network/peers.js';

/** `serving` is that of frameworks.js. Koa is installed only by the targets that ask for these. */
export async function capturedServers(serving) {
  const { default: Koa } = await import('koa');
  let credentials;
  return [
    captured('node:http', serving, (app) => http.createServer(plainListener(app))),
    captured('node:https', serving, (app) =>
      https.createServer((credentials ??= certificate()), plainListener(app)),
    ),
    captured('Koa', serving, (app) => http.createServer(koaListener(new Koa(), app))),
  ];
}

function captured(name, serving, createServer) {
  const create = (options = {}, { trustProxy = false } = {}) => {
    const framework = trustProxy ? { remoteAddress: (req) => req.headers['x-forwarded-for'] } : undefined;
    if (options !== null) captureRequests({ name: 'shop', ...options }, framework);
    const app = { logger: currentLogger, routes: [], answerError: undefined };
    const route = (method) => (path, handler) => app.routes.push({ method, path, handler });
    return {
      app,
      get: route('GET'),
      post: route('POST'),
      onError: (answer) => (app.answerError = answer),
      async listen(port = 0) {
        const server = createServer(app);
        if (options === null) ignoreServer(server);
        await once(server.listen(port, '127.0.0.1'), 'listening');
        return serving(server);
      },
    };
  };
  return { name, create, setUp: captureRequests, isCaptured: true };
}

/** Runs the route that matches, and resolves to its body; to undefined if it answers by itself. */
async function runRoute({ routes }, request, res, status, onRaw) {
  const parts = request.url.split('?')[0].split('/');
  const route = routes.find(({ method, path }) => {
    const names = path.split('/');
    if (method !== request.method.replace('HEAD', 'GET') || names.length !== parts.length) return false;
    request.params = Object.fromEntries(names.map((name, i) => [name.slice(1), parts[i]]));
    return names.every((name, i) => name.startsWith(':') || name === parts[i]);
  });
  if (route === undefined) return (status(404), 'not found');
  setRoute(route.path);
  request.logger = currentLogger;
  try {
    decodeURIComponent(parts.join());
    if (request.headers['content-type'] === 'application/json')
      request.body = JSON.parse(await buffer(request));
  } catch {
    return (status(400), 'unreadable');
  }
  let isRaw = false;
  const body = await route.handler({ request, res, status, raw: () => ((isRaw = true), onRaw?.(), res) });
  return isRaw ? undefined : (body ?? '');
}

function plainListener(app) {
  return async (req, res) => {
    const send = (body) => {
      const isJson = typeof body === 'object' && !Buffer.isBuffer(body);
      if (!Buffer.isBuffer(body)) res.setHeader('content-type', isJson ? 'application/json' : 'text/plain');
      res.end(isJson ? JSON.stringify(body) : body);
    };
    const onError = (error, answer) => {
      failRequest(error);
      if (res.headersSent) return void (res.writableEnded || res.destroy());
      try {
        res.statusCode = answer?.(error) ?? error.statusCode ?? 500;
        send(answer ? 'handled' : 'failed');
      } catch (second) {
        onError(second);
      }
    };
    try {
      const body = await runRoute(app, req, res, (code) => (res.statusCode = code));
      if (body !== undefined) send(body);
    } catch (error) {
      onError(error, app.answerError);
    }
  };
}

function koaListener(koa, app) {
  koa.on('error', failRequest);
  koa.use(async (ctx) => {
    const status = (code) => (ctx.status = code);
    try {
      status(200);
      const body = await runRoute(app, ctx.req, ctx.res, status, () => (ctx.respond = false));
      if (body !== undefined) ctx.body = body;
    } catch (error) {
      if (app.answerError === undefined) throw error;
      koa.emit('error', error, ctx);
      status(app.answerError(error));
      ctx.body = 'handled';
    }
  });
  return koa.callback();
}
