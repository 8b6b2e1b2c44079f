import type { IncomingMessage } from 'node:http';
import { isOwnId } from '../handlers/index.js';
import { check, sharedV1 } from '../kernel/index.js';
import { guarded } from './guarded.js';

/** Where a request's id comes from. */
interface IdSettings {
  idHeader: string;
  trustId: boolean | ((request: unknown) => boolean);
  generateId: ((request: unknown) => string) | undefined;
}

const VALID_ID = /^[!-~]{1,128}$/;
// W3C Trace Context. A later version may add parts; version 00 may not.
const TRACEPARENT =
  /^(?!ff|00-.{53})[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:-|$)/;

// A random prefix and a counter tell requests apart at a tenth of a UUID's cost. They are not secret.
const ids = sharedV1('requestIds', () => ({ prefix: Math.random().toString(36).slice(2, 10), count: 0 }));

export function isValidId(id: unknown): id is string {
  return typeof id === 'string' && VALID_ID.test(id);
}

/** The id that the request brings, if it is trusted and safe to repeat, else a new one. */
export function requestIdOf(request: IncomingMessage, { idHeader, trustId, generateId }: IdSettings): string {
  // Whatever the settings, because the handler that sent it must know the records of its request.
  const own = request.headers['x-request-id'];
  if (isOwnId(own) && isValidId(own)) return own;
  const incoming = request.headers[idHeader];
  if (isValidId(incoming) && isTrusted(request, trustId)) return incoming;
  return (generateId && guarded('requestId.generate', () => generateId(request), toId)) ?? newId();
}

function isTrusted(request: IncomingMessage, trust: IdSettings['trustId']): boolean | undefined {
  return typeof trust === 'boolean' ? trust : guarded('requestId.trust', () => trust(request), Boolean);
}

export function choosesIdsAlike(one: IdSettings, other: IdSettings): boolean {
  return (
    one.idHeader === other.idHeader && one.trustId === other.trustId && one.generateId === other.generateId
  );
}

function toId(id: unknown): string {
  check(typeof id === 'number' || isValidId(id), 'the id', id, '1 to 128 visible ASCII characters');
  return String(id);
}

export function newId(): string {
  return `${ids.prefix}-${(++ids.count).toString(36)}`;
}

export function traceIdOf(request: IncomingMessage): string | undefined {
  const { traceparent } = request.headers;
  return typeof traceparent === 'string' ? TRACEPARENT.exec(traceparent)?.[1] : undefined;
}
