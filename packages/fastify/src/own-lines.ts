// The lines that Fastify logs itself. Those that our records replace are dropped, and its errors become route
// errors. They are told by their words and fields, which are the same from 4.28 on; a LogController could do
// this only from 5.10, and only for the copy of Fastify that it came from.
import { getLogger, INFO, type Fields } from '@dendrolog/core';
import { exchangeOf, type Exchange } from '@dendrolog/core/http';
import type { FastifyBaseLogger, FastifyListenOptions, FastifyRequest } from 'fastify';
import { reportError } from './report-error.js';

/** On `request.log`, and so on its children: the request that it belongs to. Set by our first hook. */
const EXCHANGE = Symbol('exchange');
const HAS_ROUTE = Symbol('hasRoute');

export interface RequestLog {
  [EXCHANGE]?: Exchange;
  [HAS_ROUTE]?: boolean;
}

/** Ties a request's logger to its exchange. A `childLoggerFactory` may return a foreign logger, or one for many requests. */
export function withExchange(
  log: FastifyBaseLogger,
  appLog: object,
  exchange: Exchange,
  hasRoute: boolean,
): FastifyBaseLogger {
  if (log !== appLog && !appLog.isPrototypeOf(log)) return log;
  const own = (log === appLog || EXCHANGE in log ? Object.create(log) : log) as FastifyBaseLogger &
    RequestLog;
  own[EXCHANGE] = exchange;
  own[HAS_ROUTE] = hasRoute;
  return own;
}

/** By message, the keys that Fastify logs with it. */
const KNOWN_LINES = new Map<unknown, string[]>([
  ['request completed', ['res', 'responseTime']],
  ['request errored', ['res', 'err', 'responseTime']],
  ['request aborted - invalid HTTP version', ['res']],
  ['request aborted - refusing to accept new requests as server is closing', ['res']],
  ['stream closed prematurely', ['res']],
  ['response terminated with an error with headers already sent', ['err']],
  ['Promise errored, but reply.sent = true was set', ['err']],
  ['The serializer for the given status code failed', ['err', 'statusCode']],
]);
const CLIENT_ERRORS = new Set<unknown>(['client error', 'client timeout', 'client header_overflow']);
const NOT_FOUND = /^Route [A-Z-]+:\S+ not found$/;

/** The listening text that Fastify is about to log. Many apps log the same words themselves. */
let listeningText: string | undefined;

/** True if a call is a line of Fastify's that needs no record of its own. */
export function takeOwnLine(this: RequestLog, args: readonly unknown[], level: number): boolean {
  const first = args[0];
  if (typeof first === 'string') return args.length === 1 && level === INFO && takeText(first, this);
  if (args.length !== 2 || typeof first !== 'object' || first === null) return false;
  try {
    return takeLine(first as Fields, args[1], this);
  } catch {
    // A getter or proxy that throws is not Fastify's.
    return false;
  }
}

function takeText(text: string, log: RequestLog): boolean {
  if (text !== listeningText) return log[HAS_ROUTE] !== true && NOT_FOUND.test(text);
  listeningText = undefined;
  return true;
}

function takeLine(fields: Fields, message: unknown, log: RequestLog): boolean {
  if (message === 'incoming request') return isBeforeHooks(fields.req as FastifyRequest);
  if (fields.res === undefined && fields.err === undefined) return false;
  // `http.server` says these.
  if (CLIENT_ERRORS.has(message)) return !(EXCHANGE in log) && 'code' in (fields.err as Error);
  const error = fields.err as NodeJS.ErrnoException | undefined;
  const keys = KNOWN_LINES.get(message);
  if (keys === undefined ? !isDefaultErrorLine(fields, message) : !hasOnly(fields, keys)) return false;
  // The second only says that the answer to an earlier error came too late.
  if (error === undefined || (keys === undefined && error?.code === 'ERR_HTTP_HEADERS_SENT')) return true;
  reportError(log[EXCHANGE], error);
  return EXCHANGE in log;
}

/** Fastify announces a request before any hook runs, so the same words in a hook are the app's own. */
function isBeforeHooks(request: FastifyRequest): boolean {
  const exchange = (request.log as RequestLog)[EXCHANGE];
  return exchange === undefined || exchange !== exchangeOf(request.raw);
}

/** The default error handler logs the reply and the error, under the error's own message. */
function isDefaultErrorLine(fields: Fields, message: unknown): boolean {
  return (
    (fields.res as Fields | undefined)?.raw !== undefined &&
    message === (fields.err as Error | undefined)?.message &&
    (hasOnly(fields, ['res', 'err']) || hasOnly(fields, ['req', 'res', 'err']))
  );
}

function hasOnly(fields: Fields, keys: string[]): boolean {
  let count = 0;
  for (const key in fields) if (key !== keys[count++]) return false;
  return count === keys.length;
}

/** The banner replaces Fastify's stock listening text, but a user's own goes beside it on `http.server`. */
export function withListeningText(options: FastifyListenOptions): FastifyListenOptions {
  const listenTextResolver = (address: string): string => {
    const stock = `Server listening at ${address}`;
    const text = options.listenTextResolver?.(address) ?? stock;
    if (text !== stock) getLogger('http.server').info(text);
    return (listeningText = stock);
  };
  return { ...options, listenTextResolver };
}
