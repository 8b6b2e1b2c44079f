import { setUpBridgeLogger } from '../../app/index.js';
import { installOnce, isInstalled, type LoggerNode } from '../../kernel/index.js';

export function isBridged(name: string): boolean {
  return isInstalled(name);
}

/** Installs a bridge to the logger `name`, once however many ask. It is removed when all of them have undone it. */
export function bridge(name: string, install: (node: LoggerNode) => () => void): () => void {
  return installOnce(name, () => install(setUpBridgeLogger(name)));
}
