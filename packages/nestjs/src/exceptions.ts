// Makes each exception of a request a route error.
import type { IncomingMessage } from 'node:http';
import { failRequest } from '@dendrolog/core';
import { exchangeOf } from '@dendrolog/core/http';
import type { Host } from './internals.js';
import { markReported } from './reported.js';

/** `thrown` is what Nest's filters get, and `original` what went wrong: Nest wraps errors of the platform. */
export function reportException(request: object, thrown: unknown, original: unknown): void {
  // On Fastify a route has Fastify's request, and middleware has Node's.
  const { raw } = request as { raw?: IncomingMessage };
  const exchange = exchangeOf(request as IncomingMessage) ?? (raw && exchangeOf(raw));
  if (!exchange) return;
  exchange.fail(original);
  markReported(thrown);
}

/** GraphQL answers 200 whatever a resolver throws, so only the exception's own status can tell a client's fault. */
export function reportResolverException(thrown: unknown, host: Host): void {
  if (host.getType() !== 'graphql') return;
  const status = (thrown as { getStatus?(): number } | undefined)?.getStatus?.() ?? 500;
  if (status < 500) return;
  failRequest(thrown);
  markReported(thrown);
}
