// How the library speaks of its own trouble: on stderr, past the tree, which may be what is broken.
import { WARNING } from './levels.js';
import { LayeredRecord } from './record.js';
import { shared } from './shared.js';
import { state } from './state.js';
import type { HandlerLike } from './types.js';

const MAX_REMEMBERED = 1000;
const said = shared('notices', () => new Set<string>());

export function notice(message: string, level = WARNING): void {
  const record = new LayeredRecord('dendrolog', level);
  record.message = message;
  state.services.print(record);
}

/** True the first time that it is asked about `key`. */
export function isFirstTime(key: string): boolean {
  if (said.has(key) || said.size >= MAX_REMEMBERED) return false;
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
