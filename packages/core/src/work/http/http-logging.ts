import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server } from 'node:net';
import { setUpApp } from '../../app/index.js';
import { getNode, logCall, loggerOf, SILENT, type Fields, type Logger } from '../../kernel/index.js';
import { expectServer } from '../../inspect/speak-up/index.js';
import { startForwarding } from '../forwarding.js';
import { requestIdFor, track, type TrackedApp } from './exchange.js';
import { OpenRequests } from './open-requests.js';
import { toSettings, type AnyOptions, type HttpOptions } from './options.js';
import { watchServer } from './server-log.js';
import type { Exchange, Framework } from './types.js';

/** The logging of one app: all that an adapter connects to its framework. */
export interface HttpLogging<Request, Response> {
  /** The app's logger. */
  readonly logger: Logger;
  /** The id that `track` would give a request. */
  requestId(req: IncomingMessage): string;
  /** Follows a request to its end, and writes its access record. Tracking one twice returns the same exchange. */
  track(req: IncomingMessage, res: ServerResponse, id?: string): Exchange<Request, Response>;
  /**
   * Tracks a request, runs `handle` in its context, and reports what that throws before throwing it on. `context` is a
   * framework's one object for both the request and the response, as Koa and Hono have.
   */
  serve<T>(
    req: IncomingMessage,
    res: ServerResponse,
    handle: () => T,
    context?: Request & Response,
  ): Promise<Awaited<T>>;
  /** Logs a server's errors, malformed requests and upgrades, and its banner unless `announces` is false. */
  watchServer(server: Server, announces?: boolean): void;
}

/**
 * Checks the options and sets up the app's logger. `caller` is the adapter's function that the user called:
 * errors name it, and the package that called it names the app.
 *
 * @example
 * export function logged(listener, options) {
 *   const logging = createHttpLogging(options, {}, logged);
 *   return (req, res) => logging.serve(req, res, () => listener(req, res));
 * }
 */
export function createHttpLogging<
  Request = IncomingMessage,
  Response = ServerResponse,
  RawRequest = IncomingMessage,
>(
  options: HttpOptions<Request, Response, RawRequest> = {},
  framework: Framework<Request, Response> = {},
  caller: (...args: never[]) => unknown = createHttpLogging,
): HttpLogging<Request, Response> {
  const tracked = setUpTracking(options, framework, caller);
  return {
    logger: loggerOf(tracked.app),
    requestId: (req) => requestIdFor(tracked, req),
    track: (req, res, id) => track(tracked, req, res, id),
    async serve<T>(
      req: IncomingMessage,
      res: ServerResponse,
      handle: () => T,
      context?: unknown,
    ): Promise<Awaited<T>> {
      const exchange = track(tracked, req, res);
      exchange.attach(context ?? req, context ?? res);
      try {
        return await exchange.run(handle);
      } catch (error) {
        exchange.fail(error);
        throw error;
      }
    },
    watchServer: (server, announces = true) => watchServer(server, tracked, announces),
  };
}

/** The part of set-up that the adapters share with `captureRequests`. */
export function setUpTracking<Request, Response, RawRequest>(
  options: HttpOptions<Request, Response, RawRequest>,
  framework: Framework<Request, Response>,
  caller: (...args: never[]) => unknown,
): TrackedApp {
  const settings = toSettings(options as AnyOptions, caller.name);
  const { access } = settings;
  const app = setUpApp(options, caller, access?.logger);
  const tracked: TrackedApp = {
    settings,
    framework,
    app,
    accessNode: access && getNode(access.logger),
    open: access?.slowMs === undefined ? undefined : new OpenRequests(access.slowMs),
  };
  startForwarding(settings.forwarding);
  expectServer();
  return tracked;
}

/** A call that an adapter's own logger facade passes on. */
export interface ForwardedCall {
  level: number;
  args: readonly unknown[];
  /** Fields to add, as `bind` would. */
  fields: Fields | undefined;
  /** A lower threshold for this call alone, as `withLevel` would set. */
  threshold: number | undefined;
  /** The function that the facade's method called, so that the record's site is the user's line. */
  via: (...args: never[]) => unknown;
}

/**
 * Logs a call for a facade such as Fastify's `request.log`. Never throws.
 *
 * @example
 * function forward(level, args) {
 *   forwardCall(getLogger('shop'), { level, args, fields: undefined, threshold: undefined, via: forward });
 * }
 * const facade = { info: (...args) => forward(INFO, args) };
 */
export function forwardCall(
  logger: Logger,
  { level, args, fields, threshold = SILENT, via }: ForwardedCall,
): void {
  const { node } = logger;
  if (level >= node.threshold || level >= threshold) logCall(node, fields, level, args, via, threshold);
}
