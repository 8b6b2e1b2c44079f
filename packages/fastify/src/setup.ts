import type { IncomingMessage } from 'node:http';
import { NOTSET, type Logger } from '@dendrolog/core';
import { createHttpLogging, mergeHttpOptions, type Framework, type HttpOptions } from '@dendrolog/core/http';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { hookRequests, hookServers, type Current, type Logging } from './hooks.js';
import { hasSharedLogger, routeContext, serverOptions, skipRequestLines } from './internals.js';
import { createLog, redirect } from './log.js';
import { notice } from './notice.js';
import { takeOver } from './replaced.js';

declare module 'fastify' {
  interface FastifyInstance {
    /** The app's logger. */
    logger: Logger;
  }
  interface FastifyRequest {
    /** The app's logger, with this request's id bound. */
    readonly logger: Logger;
  }
}

/** What `loggingOptions` and `setupLogging` take. `requestId.generate` runs before Fastify has made its request, so it gets Node's. */
export type LoggingOptions = HttpOptions<FastifyRequest, FastifyReply, IncomingMessage>;

/** A Fastify instance with any kind of server, logger and type provider. */
// oxlint-disable-next-line typescript/no-explicit-any
type AnyInstance = FastifyInstance<any, any, any, any, any>;

interface Setup extends Current {
  options: LoggingOptions;
}

// Registered symbols, so that a second copy of this package finds the first one's work.
const SETUP = Symbol.for('dendrolog.fastify');
/** Marks the `genReqId` of `loggingOptions`, to tell it from a user's. */
export const OUR_IDS = Symbol.for('dendrolog.fastify.ids');

type App = FastifyInstance & { [SETUP]?: Setup };

export const FASTIFY: Framework<FastifyRequest, FastifyReply> = {
  // With no such header, and no `ip` of the app's own, Fastify would work out the socket's peer.
  remoteAddress: (request) =>
    request.raw.headers['x-forwarded-for'] === undefined && !Object.hasOwn(request, 'ip')
      ? undefined
      : request.ip,
  route: (request) => routeContext(request).config.url,
  isSecure: (request) => request.protocol === 'https',
  parsedBody: (request) => request.body,
  setHeader: (reply, name, value) => void reply.header(name, value),
};

/**
 * Does what `loggingOptions` does, for an instance that something else made. Call it before the instance is ready,
 * and best before routes and plugins are added. A second call adds its options to those of the first. Returns `app.logger`.
 *
 * The instance keeps its own `genReqId` and `requestIdHeader`.
 *
 * @example
 * import Fastify from 'fastify';
 *
 * const app = Fastify();
 * setupLogging(app, { name: 'shop' });
 */
export function setupLogging(app: AnyInstance, options: LoggingOptions = {}): Logger {
  if (typeof app?.addHook !== 'function' || typeof app.inject !== 'function') {
    throw new TypeError(
      'setupLogging: the first argument must be a Fastify instance, as Fastify() returns it. ' +
        'For Express use @dendrolog/express, and for NestJS @dendrolog/nestjs.',
    );
  }
  const earlier = (app as FastifyInstance as App)[SETUP];
  const merged = earlier === undefined ? options : mergeHttpOptions(earlier.options, options);
  connect(app as FastifyInstance, merged, createHttpLogging(merged, FASTIFY, setupLogging));
  return app.logger;
}

export function isConnected(app: App): boolean {
  return app[SETUP] !== undefined;
}

export function connect(
  app: App,
  options: LoggingOptions,
  logging: Logging,
  log = createLog(logging.logger, app.log, serverOptions(app).logger),
): void {
  const setup = { options, logging, log };
  if (doubtsIds(options) && !doubtsIds(app[SETUP]?.options)) checkIdHeader(app);
  if (app[SETUP] === undefined) install(app, setup);
  else Object.assign(app[SETUP], setup);
  app.logger = logging.logger;
  app.log = setup.log;
  logging.watchServer(app.server);
}

function install(app: App, setup: Setup): void {
  try {
    app.decorate('logger', setup.logging.logger);
  } catch (cause) {
    const fix = app.hasDecorator('logger')
      ? 'already has a decorator named "logger". Remove it: setupLogging provides app.logger'
      : 'has started. Call setupLogging before ready(), listen() or inject()';
    throw new Error(`setupLogging: the instance ${fix}.`, { cause });
  }
  app[SETUP] = setup;
  takeOver(app.log, setup.log, setup.logging.logger.level !== NOTSET);
  hookRequests(app, setup);
  hookServers(app, setup);
  skipRequestLines(app);
  if (!hasSharedLogger(app)) redirect(app.log, () => setup.log);
  if (!hasOwnIds(app)) app.setGenReqId((req) => setup.logging.requestId(req));
}

const doubtsIds = (options: LoggingOptions | undefined): boolean =>
  (options?.requestId?.trust ?? true) !== true;

/** Fastify reads its own header before it asks us for an id. Version 4 has one by default. */
function checkIdHeader(app: FastifyInstance): void {
  const { requestIdHeader } = serverOptions(app);
  if (!requestIdHeader) return;
  notice(
    `Fastify takes a request's id from the header ${String(requestIdHeader)}, whatever requestId.trust says. ` +
      'Make the app with requestIdHeader: false, and name the header in requestId.header.',
  );
}

/** Whether the user chose how ids are made, by the option `genReqId` or by `setGenReqId`. */
function hasOwnIds(app: FastifyInstance): boolean {
  const { genReqId, requestIdHeader } = serverOptions(app);
  if (typeof genReqId === 'function') return !(OUR_IDS in genReqId);
  // Fastify wraps its generator where there is a header to read, as there is by default in version 4.
  if (requestIdHeader) return !(requestIdHeader === 'request-id' && app.version.startsWith('4.'));
  return (app as unknown as { genReqId: () => string }).genReqId.name !== 'defaultGenReqId';
}
