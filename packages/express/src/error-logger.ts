import { exchangeOf } from '@dendrolog/core/http';
import type { ErrorRequestHandler } from 'express';

/**
 * Middleware that logs an error and passes it on. It is needed only where a notice asks for it: put it before your
 * own error handlers. Elsewhere it doubles nothing.
 *
 * @example
 * import express from 'express';
 *
 * const app = express();
 * setupLogging(app);
 * app.use(errorLogger());
 */
export function errorLogger(): ErrorRequestHandler {
  return function logError(error, req, _res, next) {
    exchangeOf(req)?.fail(error);
    next(error);
  };
}
