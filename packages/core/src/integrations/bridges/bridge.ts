import { setUpBridgeLogger } from '../../app/index.js';
import { sharedV1, undoable, type LoggerNode } from '../../kernel/index.js';

const bridges = sharedV1('bridges', () => new Map<string, { users: number; remove: () => void }>());

export function isBridged(name: string): boolean {
  return bridges.has(name);
}

/** Installs a bridge to the logger `name`, once however many ask. It is removed when all of them have undone it. */
export function bridge(name: string, install: (node: LoggerNode) => () => void): () => void {
  const entry = bridges.get(name) ?? { users: 0, remove: install(setUpBridgeLogger(name)) };
  bridges.set(name, entry);
  entry.users++;
  return undoable(() => {
    if (--entry.users > 0) return;
    bridges.delete(name);
    entry.remove();
  });
}
