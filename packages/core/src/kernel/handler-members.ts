// Reads the optional members of a handler, which may be a user's.
import { isConsoleName } from './delivery.js';
import { hooks } from './hooks.js';
import { DISCARDS, type HandlerConventions, type HandlerLike } from './types.js';

export function conventionsOf(handler: HandlerLike): HandlerConventions {
  return handler as HandlerConventions;
}

/** The handlers directly behind this one; with `level`, those that get a record of that level. */
export function targetsOf(handler: HandlerLike, level?: number): readonly HandlerLike[] {
  try {
    const targets =
      handler.forwardsTo === undefined ? [conventionsOf(handler).target] : handler.forwardsTo(level);
    return [...targets].filter(
      (each): each is HandlerLike => typeof (each as HandlerLike)?.handle === 'function',
    );
  } catch {
    // Routing and shutdown must go on. `checkHandler` reports a `forwardsTo` that throws.
    return [];
  }
}

/** The handler and all behind it, each once: users' handlers may lead in a circle. */
export function withTargets(handler: HandlerLike): HandlerLike[] {
  const found = new Set([handler]);
  for (const each of found) for (const target of targetsOf(each)) found.add(target);
  return [...found];
}

export function isConsole(handler: HandlerLike): boolean {
  return isConsoleName(handler.destination);
}

/** False for a handler of alerts, which the rules for the console overlook. */
export function keepsLogs(handler: HandlerLike): boolean {
  return handler.replacesDefault !== false;
}

/** True for a `NullHandler`. */
export function discards(handler: HandlerLike): boolean {
  return handler[DISCARDS] === true;
}

/** True if a record that this handler takes counts as logged, and so need not wait for set-up. */
export function isWriter(handler: HandlerLike): boolean {
  return handler !== hooks.lastResort && keepsLogs(handler) && !discards(handler);
}
