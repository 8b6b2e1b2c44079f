import type { Server } from 'node:net';
import type { Logger } from '@dendrolog/core';
import {
  createHttpLogging,
  ignoreServer,
  mergeHttpOptions,
  type HttpLogging,
  type HttpOptions,
} from '@dendrolog/core/http';
import type { Application, Request, Response } from 'express';
import { followRequests, routePattern } from './handle.js';
import { hasStockIp } from './internals.js';

declare global {
  namespace Express {
    interface Application {
      /** The app's logger, once `setupLogging` has run. */
      logger: Logger;
    }
    interface Request {
      /** The app's logger, with this request's id bound. */
      logger: Logger;
    }
  }
}

/** What `setupLogging` takes. */
export type LoggingOptions = HttpOptions<Request, Response>;

interface Setup {
  options: LoggingOptions;
  logging: HttpLogging<Request, Response>;
}

// A registered symbol, so that a second copy of this package finds the first one's work.
const SETUP = Symbol.for('dendrolog.express');
type App = Application & { [SETUP]?: Setup };

/** Servers that `logServer` was given before `setupLogging` had run. */
const earlyServers = new WeakMap<Application, Server[]>();

const express = {
  // With no such header, Express would work out the socket's peer.
  remoteAddress: (req: Request) =>
    req.headers['x-forwarded-for'] === undefined && hasStockIp(req) ? undefined : req.ip,
  isSecure: (req: Request) => req.secure,
  route: routePattern,
  parsedBody: (req: Request): unknown => req.body,
};

/**
 * Gives an Express app `app.logger`, `req.logger`, access records, error records and a banner. Call it before
 * or after the routes. A second call adds its options to those of the first. Returns `app.logger`.
 *
 * A mounted app with a set-up of its own logs under its own name, and the outermost such app writes the access record.
 *
 * @example
 * import express from 'express';
 *
 * const app = express();
 * setupLogging(app, { name: 'shop', access: { skip: ['/health'] } });
 * app.logger.info('ready');
 */
export function setupLogging(app: Application, options: LoggingOptions = {}): Logger {
  checkApp(app, 'setupLogging: the first argument');
  const earlier = (app as App)[SETUP];
  const merged = earlier === undefined ? options : mergeHttpOptions(earlier.options, options);
  const setup = { options: merged, logging: createHttpLogging(merged, express, setupLogging) };
  (app as App)[SETUP] = setup;
  app.logger = setup.logging.logger;
  if (earlier === undefined) {
    const current = (): Setup['logging'] => (app as App)[SETUP]!.logging;
    ignoreServer(app);
    followRequests(app, current);
    wrapListen(app, current);
    for (const server of earlyServers.get(app) ?? []) setup.logging.watchServer(server);
  }
  return app.logger;
}

/**
 * Logs the banner and the errors of a server that `app.listen` did not make, such as `https.createServer(app)`.
 *
 * @example
 * import express from 'express';
 * import { createServer } from 'node:http';
 *
 * const app = express();
 * setupLogging(app);
 * logServer(createServer(app), app).listen(3000);
 */
export function logServer<S extends Server>(server: S, app: Application): S {
  if (!isServer(server)) {
    throw new TypeError(
      `logServer: the first argument must be a server, as in logServer(https.createServer(app), app), not ${kindOf(server)}.`,
    );
  }
  checkApp(app, 'logServer: the second argument');
  const setup = (app as App)[SETUP];
  if (setup !== undefined) setup.logging.watchServer(server);
  else earlyServers.set(app, [...(earlyServers.get(app) ?? []), server]);
  return server;
}

/** An accessor, because express-ws and others replace `app.listen`, before or after us. */
function wrapListen(app: Application, logging: () => Setup['logging']): void {
  const watching = (listen: (...args: unknown[]) => unknown) =>
    function (this: unknown, ...args: unknown[]): unknown {
      const server = listen.apply(this, args);
      if (isServer(server)) logging().watchServer(server);
      return server;
    };
  let listen = watching(app.listen as (...args: unknown[]) => unknown);
  Object.defineProperty(app, 'listen', {
    configurable: true,
    enumerable: true,
    get: () => listen,
    set(replacement) {
      listen = watching(replacement);
    },
  });
}

function isServer(value: unknown): value is Server {
  return typeof (value as Partial<Server> | undefined)?.address === 'function';
}

function checkApp(app: Application, place: string): void {
  if (typeof app === 'function' && typeof app.listen === 'function' && typeof app.set === 'function') return;
  throw new TypeError(`${place} must be an Express app, as express() returns it, not ${kindOf(app)}.`);
}

function kindOf(value: unknown): string {
  if (typeof value === 'function') {
    return 'Router' in value
      ? 'the express module itself'
      : 'listen' in value
        ? 'an app'
        : 'route' in value
          ? 'a router'
          : 'a function';
  }
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return 'inject' in value
    ? 'a Fastify instance (use @dendrolog/fastify)'
    : isServer(value)
      ? 'a server'
      : 'an object';
}
