// `app.log` and `request.log`.
import { getLevelName, type Fields, type Logger } from '@dendrolog/core';
import { asPino, type AsPinoOptions, type PinoChildOptions, type PinoLogger } from '@dendrolog/core/pino';
import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from 'fastify';
import { takeOwnLine } from './own-lines.js';
import { customLevelsOf, redactOf, STANDARD_LEVELS, type Replaced } from './replaced.js';

/** The keys that Fastify's own serializers give, which it sets up only together with pino. */
const SERIALIZERS = {
  req: (request: FastifyRequest) => ({
    method: request.method,
    url: request.url,
    version: request.headers?.['accept-version'],
    host: request.host ?? request.hostname,
    remoteAddress: request.ip,
    remotePort: request.socket?.remotePort,
  }),
  res: (reply: FastifyReply) => ({ statusCode: reply.statusCode }),
};

/** An `app.log`, with the settings of the logger that it replaces. `option` is Fastify's `logger`. */
export function createLog(logger: Logger, replaced: Replaced = {}, option?: unknown): PinoLogger {
  const serializers: NonNullable<AsPinoOptions['serializers']> = {
    ...SERIALIZERS,
    ...Reflect.get(replaced, Symbol.for('pino.serializers')),
  };
  // pino's stock one would replace the record's error with a copy that has its causes folded in.
  if (serializers.err?.name === 'errSerializer') delete serializers.err;
  const log = asPino(logger, {
    serializers,
    redact: redactOf(replaced, option),
    customLevels: customLevelsOf(replaced),
    msgPrefix: replaced.msgPrefix,
    skip: takeOwnLine as AsPinoOptions['skip'],
  });
  const bindings = replaced.bindings?.() ?? {};
  if (Object.keys(bindings).length > 0) log.setBindings(bindings);
  return log;
}

/** The threshold for a route's access and error records, which are all at standard levels, by its `logLevel`. */
export function routeThreshold({ levels }: PinoLogger, logLevel: string): number {
  const value = levels.values[logLevel];
  if (value === undefined) return getLevelName(logLevel);
  return getLevelName(Object.entries(STANDARD_LEVELS).find(([, each]) => each >= value)?.[0] ?? 'silent');
}

/**
 * Fastify's router keeps the logger that the instance was made with, and derives each request's from it. So that
 * object is made to forward to ours, which reaches earlier routes, 404s and a user's `childLoggerFactory` alike.
 */
export function redirect(original: FastifyBaseLogger, current: () => PinoLogger): void {
  const target = original as PinoLogger;
  // A child that was made earlier inherits these methods, and has bindings of its own.
  const logFor = (self: PinoLogger): PinoLogger =>
    self === target || self?.bindings === undefined ? current() : current().child(self.bindings());
  for (const method of Object.keys(current().levels.values)) {
    target[method] = function (this: PinoLogger, ...args: [unknown]) {
      logFor(this)[method](...args);
    };
  }
  target.child = function (this: PinoLogger, bindings: Fields, options: PinoChildOptions) {
    if (bindings.reqId === undefined) return logFor(this).child(bindings, options);
    const { reqId, ...others } = bindings;
    return logFor(this).child({ requestId: reqId, ...others }, options);
  } as PinoLogger['child'];
  // Fastify checks a route's `logLevel` against this.
  target.levels ??= current().levels;
}
