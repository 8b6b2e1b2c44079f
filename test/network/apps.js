import { once } from 'node:events';
import { setupLogging as setupExpress } from '@dendrolog/express';
import { loggingOptions } from '@dendrolog/fastify';
import express from 'express';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { HOST } from './receivers.js';

/** Serves `routes`, each `(request, response) => …`, as the app `shop`. Returns a function that GETs a path. */
export async function serve(framework, routes) {
  const options = { name: 'shop', banner: false };
  const app = framework === 'express' ? express() : Fastify(loggingOptions(options));
  if (framework === 'express') setupExpress(app, options);
  for (const [path, route] of Object.entries(routes)) app.get(path, route);
  const server = framework === 'express' ? app.listen(0, HOST) : app.server;
  await (framework === 'express' ? once(server, 'listening') : app.listen({ port: 0, host: HOST }));
  onTestFinished(() => void server.close().closeAllConnections());
  return async (path, headers) =>
    (await fetch(`http://${HOST}:${server.address().port}${path}`, { headers })).text();
}
