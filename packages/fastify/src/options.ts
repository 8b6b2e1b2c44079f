import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { createHttpLogging } from '@dendrolog/core/http';
import type { PinoLogger } from '@dendrolog/core/pino';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { serverOptions, setRequestIdLabel } from './internals.js';
import { createLog } from './log.js';
import { connect, FASTIFY, isConnected, OUR_IDS, type LoggingOptions } from './setup.js';

/** What `loggingOptions` returns, to be spread into Fastify's options. */
export interface FastifyLoggingOptions {
  /** The app's logger with pino's interface. A spread leaves it out, so that it cannot clash with a `logger` option. */
  loggerInstance: FastifyBaseLogger;
  /** Absent: Fastify accepts only a controller of its own copy. */
  logController?: never;
  genReqId(req: object): string;
}

type Connect = (app: FastifyInstance) => void;

// A string, because tools that merge Fastify's options drop symbols.
const CONNECT = 'dendrolog';

let subscribed = false;

/** Fastify announces each new instance, before any route or plugin can be added. */
function connectNewInstances(): void {
  if (subscribed) return;
  subscribed = true;
  subscribe('fastify.initialization', (message) => {
    const { fastify: app } = message as { fastify: FastifyInstance };
    const options = serverOptions(app);
    const found: unknown = options[CONNECT] ?? Reflect.get(options.loggerInstance ?? app.log, CONNECT);
    if (typeof found === 'function' && !isConnected(app)) (found as Connect)(app);
  });
}

/**
 * An `app.log` with all that the user has set on `loggerInstance`, or on a child that they pass in its place.
 * Undefined if the instance has another logger, which is then the one to take settings from.
 */
function inheritedLog(app: FastifyInstance, loggerInstance: PinoLogger): PinoLogger | undefined {
  const given = serverOptions(app).loggerInstance as PinoLogger | undefined;
  const source = given?.[CONNECT] !== undefined ? given : 'level' in app.log ? undefined : loggerInstance;
  // A copy, because one set of options may make several apps.
  return source && Object.create(Object.getPrototypeOf(source), Object.getOwnPropertyDescriptors(source));
}

/**
 * Gives a Fastify app `app.logger`, `request.logger`, access records, error records and a banner, and puts
 * `app.log` and `request.log` on the same logger: `Fastify({ ...loggingOptions() })`.
 *
 * | Fastify's | Here |
 * | --- | --- |
 * | `child` with `level`, `serializers`, `msgPrefix`, `redact`, `customLevels` | works |
 * | a route's or plugin's `logLevel` | sets the threshold of `request.log`; a raised one also drops the route's access and error records below it |
 * | `logSerializers`, and the `req` and `res` serializers | apply to `request.log` |
 * | `genReqId` | gives the id; put it after the spread |
 * | `app.log.level = 'debug'` | is `app.logger.setLevel('debug')` |
 * | `inject()` | is logged like any request |
 * | `logger` | may stay, and that pino falls silent |
 * | `disableRequestLogging`, `logController` | leave them out, and use `access: false` |
 *
 * @example
 * import Fastify from 'fastify';
 *
 * const app = Fastify({ ...loggingOptions({ name: 'shop' }) });
 * app.logger.info('ready');
 */
export function loggingOptions(options: LoggingOptions = {}): FastifyLoggingOptions {
  const logging = createHttpLogging(options, FASTIFY, loggingOptions);
  connectNewInstances();
  const connectApp: Connect = (app) => {
    setRequestIdLabel(app, 'requestId');
    connect(app, options, logging, inheritedLog(app, loggerInstance));
  };
  const marker = { [CONNECT]: connectApp };
  const genReqId = Object.assign((req: object) => logging.requestId(req as IncomingMessage), {
    [OUR_IDS]: true,
  });
  const loggerInstance = Object.assign(createLog(logging.logger), marker);
  return Object.defineProperty({ ...marker, genReqId, loggerInstance }, 'loggerInstance', {
    enumerable: false,
  });
}
