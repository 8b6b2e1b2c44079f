/* oxlint-disable typescript/no-explicit-any */
import { errorMonitor } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { captureProcessErrors, flush, shutdown, type Logger } from '@dendrolog/core';
import { createHttpLogging, type HttpOptions } from '@dendrolog/core/http';
import { logServer, setupLogging as setupExpress } from '@dendrolog/express';
import { setupLogging as setupFastify } from '@dendrolog/fastify';
import { reportException, reportResolverException } from './exceptions.js';
import {
  afterShutdownHooks,
  loggerOption,
  onFailedInit,
  watchExternalExceptions,
  watchMessages,
  watchRouteExceptions,
  wrapMethod,
  type GivenLogger,
} from './internals.js';
import { NEST_LEVELS, withNestLevel } from './levels.js';
import { APP_LOGGER, createLoggerService } from './logger-service.js';
import { asTask, reportMessageException } from './messages.js';
import { markReported } from './reported.js';

/** The options of the Express and Fastify adapters. Their functions get the platform's request and response. */
export type LoggingOptions<Request = any, Response = any> = HttpOptions<Request, Response, IncomingMessage>;

/** What is used of a Nest application, spelled out so that the types of neither platform are needed. */
interface NestApp {
  useLogger(logger: any): void;
  flushLogs(): void;
  getHttpAdapter?(): { getType(): string; getInstance(): any };
  getHttpServer?(): any;
  getMicroservices?(): object[];
}

/** What an app's messages are logged with now. A later `setupLogging` replaces the members. */
interface Setup {
  logger: Logger;
  debugOnError: LoggingOptions['debugOnError'];
}

// A registered symbol, so that a second copy of this package finds the first one's work.
const SETUP = Symbol.for('dendrolog.nestjs');

/**
 * Sends Nest's loggers to the tree. An HTTP app gets request ids, access records, error records and a banner, and
 * each message of a microservice runs as a task. The end of Nest's shutdown flushes the handlers.
 * Call it before `init` or `listen`. Returns the app's logger.
 *
 * `new Logger('Orders')` logs on `shop.Orders`. Nest's `verbose` is TRACE, `log` is INFO and `fatal` is CRITICAL. A
 * message's task is named after its pattern, and an `RpcException` that answers it is in the field `refused`.
 *
 * @example
 * import { NestFactory } from '@nestjs/core';
 *
 * export async function start(AppModule) {
 *   const app = await NestFactory.create(AppModule, { logger: nestLogger({ name: 'shop' }) });
 *   setupLogging(app, { debugOnError: true });
 *   await app.listen(3000);
 * }
 */
export function setupLogging<Request = any, Response = any>(
  app: NestApp,
  options: LoggingOptions<Request, Response> = {},
): Logger {
  if (typeof app?.useLogger !== 'function') {
    throw new TypeError(
      'setupLogging: the first argument must be a Nest application, as in setupLogging(await NestFactory.create(AppModule)).',
    );
  }
  const adapter = app.getHttpAdapter?.();
  const platform = adapter?.getType();
  if (platform !== undefined && platform !== 'express' && platform !== 'fastify') {
    throw new TypeError(`setupLogging: the platform must be Express or Fastify, not "${platform}".`);
  }
  const instance = adapter?.getInstance();
  const earlier = Reflect.get(app, SETUP) as Setup | undefined;
  const replaced = loggerOption(app);
  const ours = earlier?.logger ?? (Reflect.get(replaced ?? {}, APP_LOGGER) as Logger | undefined);
  const given = ours === undefined ? withNestLevel(options, levelsOf(replaced)) : options;
  // The name is settled here, because an adapter would take it from the package that calls it, which is this one.
  const name = given?.name ?? (ours ?? (instance?.logger as Logger | undefined))?.name;
  const { logger } = createHttpLogging(name === undefined ? given : { ...given, name }, {}, setupLogging);
  const named = { ...(given as LoggingOptions), name: logger.name };
  if (platform === 'fastify') setupFastify(instance, named);
  if (platform === 'express') {
    setupExpress(instance, named);
    logServer(app.getHttpServer!(), instance);
  }
  const setup = { logger, debugOnError: named.debugOnError ?? earlier?.debugOnError };
  if (earlier === undefined) install(app, setup);
  else Object.assign(earlier, setup);
  app.useLogger(createLoggerService(logger, (replaced as GivenLogger | undefined)?.redactor));
  // With `bufferLogs` Nest would wait for `listen`, which a test or a failed start never reaches.
  app.flushLogs();
  return logger;
}

function levelsOf(replaced: GivenLogger | string[] | undefined): string[] | undefined {
  if (Array.isArray(replaced)) return replaced;
  const names = replaced?.options?.logLevels;
  // A ConsoleLogger that was given no levels has them all.
  return Array.isArray(names) && names.length < NEST_LEVELS.length ? names : undefined;
}

function install(app: NestApp, setup: Setup): void {
  Object.defineProperty(app, SETUP, { value: setup, configurable: true });
  // After a signal Nest kills the process, so no `exit` event will put on stderr what could not be sent.
  afterShutdownHooks(app, (signal) => (signal === undefined ? flush() : shutdown()));
  // Nest leaves a hook's error to the caller of `listen`. If nobody catches it, Node prints it unmasked in this same turn.
  onFailedInit(app, () => setImmediate(captureProcessErrors()));

  const runMessagesAsTasks = (microservice: object): object => {
    watchMessages(
      microservice,
      (pattern, handler) => asTask(pattern, handler, setup),
      reportMessageException,
    );
    return microservice;
  };
  if (app.getHttpServer === undefined) return void runMessagesAsTasks(app);
  app.getMicroservices?.().forEach(runMessagesAsTasks);
  wrapMethod(app, 'connectMicroservice', (call) => runMessagesAsTasks(call() as object));

  watchRouteExceptions(app, reportException);
  watchExternalExceptions(app, reportResolverException);
  // `http.server` has logged it, and Nest prints it as text if `listen` fails.
  app.getHttpServer().on(errorMonitor, (error: unknown) => markReported(String(error)));
}
