import { sharedV1 } from './shared.js';
import { undoable } from './state.js';

const installed = sharedV1('bridges', () => new Map<unknown, { users: number; remove: () => void }>());

/** Calls `install` once for a key, however many ask. What it returns is called when all of them have undone it. */
export function installOnce(key: unknown, install: () => () => void): () => void {
  const entry = installed.get(key) ?? { users: 0, remove: install() };
  installed.set(key, entry);
  entry.users++;
  return undoable(() => {
    if (--entry.users > 0) return;
    installed.delete(key);
    entry.remove();
  });
}

export function isInstalled(key: unknown): boolean {
  return installed.has(key);
}
