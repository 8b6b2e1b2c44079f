import type { Exchange } from '@dendrolog/core/http';

const lastErrors = new WeakMap<Exchange, Error>();

/**
 * Reports a route's error. Fastify retries a response that failed, and the same hook or header then throws anew,
 * so an error that equals the one before it in class, message and properties is left out.
 */
export function reportError(exchange: Exchange | undefined, error: unknown): void {
  if (exchange === undefined) return;
  if (error instanceof Error) {
    const last = lastErrors.get(exchange);
    const keys = ['constructor', 'message', 'cause', ...Object.keys(error)];
    if (last !== undefined && keys.every((key) => Reflect.get(error, key) === Reflect.get(last, key))) return;
    lastErrors.set(exchange, error);
  }
  exchange.fail(error);
}
