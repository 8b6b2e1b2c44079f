// How the library speaks of its own trouble: on stderr, past the tree, which may be what is broken.
import { hooks } from './hooks.js';
import { WARNING } from './levels.js';
import { OwnRecord } from './record.js';
import { sharedV1 } from './shared.js';
import type { HandlerLike } from './types.js';

const MAX_REMEMBERED = 1000;
const said = sharedV1('notices', () => new Set<string>());

export function notice(message: string, level = WARNING): void {
  hooks.print(new OwnRecord('dendrolog', level, message));
}

/** True the first time that it is asked about `key`. */
export function isFirstTime(key: string): boolean {
  if (said.has(key)) return false;
  // Forget the oldest rather than go silent: the next notice may be the one that matters.
  if (said.size >= MAX_REMEMBERED) said.delete(said.values().next().value!);
  said.add(key);
  return true;
}

/** Says `message` unless one with this key has been said. */
export function noticeOnce(message: string, key = message): void {
  if (isFirstTime(key)) notice(message);
}

export function forgetNotices(): void {
  said.clear();
}

/** A handler in a sentence: `Handler "audit" (File '/var/log/audit.log')`. */
export function labelOf(handler: HandlerLike): string {
  let description = 'of your own';
  try {
    description = handler.describe();
  } catch {
    // A broken handler must still be named.
  }
  return handler.name === undefined ? `Handler ${description}` : `Handler "${handler.name}" (${description})`;
}
