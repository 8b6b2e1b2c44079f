// Which loggers the app's own code has made, as opposed to an installed library.
import { hooks } from './hooks.js';
import { isLibraryFile, locateModule, type ModuleLike } from './module-name.js';
import { shared } from './shared.js';
import { captureSite, type Boundary } from './site.js';
import { getNode, nodes, root } from './tree.js';
import type { LoggerNode } from './types.js';

/** The loggers that the app's own code made outside any app. For `diagnose`. */
export const appMadeNodes = shared('appMadeNodes', () => new WeakSet<LoggerNode>());

/** The node of a name that the caller of `caller` has asked for. */
export function nodeOfName(name: string, caller: Boundary): LoggerNode {
  const isNew = nodes.get(name)?.exists !== true;
  const node = getNode(name);
  // The highest such logger speaks for its descendants, which saves a stack trace for each.
  if (isNew && node !== root && !highestAppMade(node.parent) && !hasDefaults(node)) {
    const file = captureSite(caller)?.file;
    if (file === undefined || isLibraryFile(file)) appMadeNodes.delete(node);
    else appMadeNodes.add(node);
  }
  return node;
}

/** The node that is named after a module. */
export function nodeOfModule(module: ModuleLike): LoggerNode {
  const { name, ownPackage } = locateModule(module);
  if (ownPackage !== undefined) hooks.addOwnPackage(ownPackage);
  return getNode(name);
}

/** The highest logger at or above `node` that is one of `appMadeNodes`. */
export function highestAppMade(node: LoggerNode | undefined): LoggerNode | undefined {
  let found: LoggerNode | undefined;
  for (let at = node; at !== undefined; at = at.parent) if (at.exists && appMadeNodes.has(at)) found = at;
  return found;
}

/** True at or below a logger with an app's defaults: the app's, its packages', a bridge's or `http`. */
export function hasDefaults(node: LoggerNode | undefined): boolean {
  while (node !== undefined && node.role === undefined) node = node.parent;
  return node !== undefined;
}
