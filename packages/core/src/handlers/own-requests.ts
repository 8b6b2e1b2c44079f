// A handler may post to the very app that it logs for. It knows those requests by their X-Request-Id, or it would feed itself.
import { shared } from '../kernel/index.js';

const ownIds = shared('ownRequestIds', () => ({
  prefix: `dendrolog-${Math.random().toString(36).slice(2, 10)}-`,
  senders: 0,
}));

/** A start for the ids of one handler's requests. */
export function newOwnIdPrefix(): string {
  return `${ownIds.prefix}${++ownIds.senders}-`;
}

/** True for an id that a handler of this process has made. */
export function isOwnId(id: unknown): id is string {
  return typeof id === 'string' && id.startsWith(ownIds.prefix);
}
