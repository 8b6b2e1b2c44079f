// Connects a Fastify instance's requests and servers to core's `http`.
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { performance } from 'node:perf_hooks';
import type { Logger } from '@dendrolog/core';
import { exchangeOf, ignoreServer, type HttpLogging } from '@dendrolog/core/http';
import type { PinoLogger } from '@dendrolog/core/pino';
import type { FastifyBaseLogger, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import {
  hasSharedLogger,
  prependRequestHook,
  routeContext,
  secondaryServers,
  timedByFastify,
} from './internals.js';
import { routeThreshold } from './log.js';
import { withExchange, withListeningText } from './own-lines.js';
import { reportError } from './report-error.js';

export type Logging = HttpLogging<FastifyRequest, FastifyReply>;

/** What an instance logs with now. A later `setupLogging` replaces the members. */
export interface Current {
  logging: Logging;
  log: PinoLogger;
}

const BOUND = Symbol('logger');
const STARTED = Symbol('started');

type Reply = FastifyReply & { [STARTED]?: number };

/** Call it while `app.log` is still the logger that the instance was made with. */
export function hookRequests(app: FastifyInstance, current: Current): void {
  const original = app.log;
  const isShared = hasSharedLogger(app);
  // A getter, so that a request that never asks pays nothing.
  app.decorateRequest('logger', {
    getter(this: FastifyRequest & { [BOUND]?: Logger }) {
      return (this[BOUND] ??= current.logging.logger.bind({ requestId: String(this.id) }));
    },
  });
  // Fastify times a reply, and listens for its errors, only where it was made with a logger.
  const madeWithLogger = 'level' in original;
  if (!madeWithLogger) app.decorateReply('elapsedTime', { getter: elapsedTime });

  prependRequestHook(app, (request, reply: Reply, done) => {
    const id = String(request.id);
    const exchange = current.logging.track(request.raw, reply.raw, id);
    exchange.attach(request, reply, id);
    const { logLevel } = routeContext(request);
    const log = isShared || request.log === original ? requestLog(request, current.log, id) : request.log;
    request.log = reply.log = withExchange(log, current.log, exchange, !request.is404);
    if (logLevel) exchange.minLevel = routeThreshold(current.log, logLevel);
    if (!madeWithLogger) {
      reply[STARTED] = performance.now();
      reply.raw.on('error', onResponseError);
    }
    reply.send = sendWatched;
    exchange.run(done);
  });
  app.addHook('onError', (request, _reply, error, done) => {
    reportError(exchangeOf(request.raw), error);
    done();
  });
}

/** Makes `request.log` as Fastify does, where Fastify made none from ours. */
function requestLog(request: FastifyRequest, parent: PinoLogger, requestId: string): FastifyBaseLogger {
  const { childLoggerFactory, logLevel: level, logSerializers: serializers } = routeContext(request);
  const options = { level, serializers };
  return (
    childLoggerFactory?.call(request.server, parent, { requestId }, options, request.raw) ??
    parent.child({ requestId }, options)
  );
}

function elapsedTime(this: Reply): number {
  const started = this[STARTED];
  // Fastify does time a route that has an `onResponse` hook, and its figure stops at the end of the response.
  return timedByFastify(this) || (started === undefined ? 0 : performance.now() - started);
}

function onResponseError(this: ServerResponse, error: Error): void {
  reportError(exchangeOf(this.req), error);
}

/** Fastify hands `send` what a route throws after it has answered, and what an error handler throws: no hook sees those. */
function sendWatched(this: FastifyReply, payload?: unknown): FastifyReply {
  if (payload instanceof Error) {
    reportError(exchangeOf(this.request.raw), payload);
    if (this.sent) return this;
  }
  return (Object.getPrototypeOf(this) as FastifyReply).send.call(this, payload);
}

export function hookServers(app: FastifyInstance, current: Current): void {
  // A second address listens before `onListen` runs, and `captureRequests` would give it a banner of its own.
  ignoreServer(app.routing);
  trackRequests(app.server, current);
  app.addHook('onListen', (done) => {
    for (const server of secondaryServers(app)) {
      trackRequests(server, current);
      current.logging.watchServer(server, false);
    }
    done();
  });
  const listen = app.listen as (...args: unknown[]) => never;
  app.listen = function (this: FastifyInstance, options: unknown = { port: 0 }, ...rest: unknown[]) {
    // Fastify 4 still takes a bare port.
    const isObject = typeof options === 'object' && options !== null;
    return listen.call(this, isObject ? withListeningText(options) : options, ...rest);
  };
}

/** Hooks never see a bad URL or a 503 during shutdown; the server does. */
function trackRequests(server: Server, current: Current): void {
  // An instrumentation that starts later replaces `emit` on the prototype, so that one is looked up at each call.
  const inner = (Object.hasOwn(server, 'emit') ? { emit: server.emit } : Object.getPrototypeOf(server)) as {
    emit(...args: unknown[]): boolean;
  };
  // Not a listener, because `frameworkErrors` and `rewriteUrl` must run in the request's context.
  server.emit = function (this: Server, ...args: unknown[]): boolean {
    if (args[0] !== 'request') return inner.emit.apply(this, args);
    const exchange = current.logging.track(args[1] as IncomingMessage, args[2] as ServerResponse);
    return exchange.run(() => inner.emit.apply(this, args));
  };
}
