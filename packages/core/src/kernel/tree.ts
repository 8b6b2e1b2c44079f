// The nodes of the tree, and the changes that can be made to one.
import { hooks } from './hooks.js';
import { NOTSET, WARNING } from './levels.js';
import { sharedV1 } from './shared.js';
import { treeChanged } from './state.js';
import type { HandlerLike, LevelSource, LoggerNode } from './types.js';

const NONE: readonly never[] = Object.freeze([]);

function newNode(name: string, parent: LoggerNode | undefined): LoggerNode {
  return {
    threshold: 0,
    route: undefined,
    name,
    parent,
    children: undefined,
    logger: undefined,
    exists: parent === undefined,
    level: parent === undefined ? WARNING : NOTSET,
    levelSource: undefined,
    envApplied: false,
    levelOverEnv: undefined,
    underEnv: undefined,
    role: undefined,
    debug: false,
    defaultHandler: undefined,
    handlers: NONE,
    filters: NONE,
    propagate: true,
    disabled: false,
  };
}

export const root = sharedV1('root', () => newNode('root', undefined));

/** Every node by name, the root and placeholders included. */
export const nodes = sharedV1('nodes', () => new Map([['root', root]]));

/** The nearest node at or above `name`, and the names missing below it, from the top down. */
function locate(name: string): { node: LoggerNode; missing: string[] } {
  const missing: string[] = [];
  for (let at = name; at !== ''; at = at.slice(0, Math.max(at.lastIndexOf('.'), 0))) {
    const node = nodes.get(at);
    if (node !== undefined) return { node, missing: missing.reverse() };
    missing.push(at);
  }
  return { node: root, missing: missing.reverse() };
}

/** The node of a logger, made if need be. A new node changes no route, so no cache is dropped. */
export function getNode(name: string): LoggerNode {
  const found = locate(name);
  let node = found.node;
  for (const missing of found.missing) {
    const child = newNode(missing, node);
    (node.children ??= []).push(child);
    nodes.set(missing, child);
    node = child;
  }
  node.exists = true;
  return node;
}

/** The node of a name, leaving the tree as it is: an unknown name gets a node that only knows its parent. */
export function peekNode(name: string): LoggerNode {
  const { node, missing } = locate(name);
  return missing.length === 0 ? node : newNode(name, node);
}

/** Changes settings of a node. */
export function updateNode(node: LoggerNode, changes: Partial<LoggerNode>): void {
  Object.assign(node, changes);
  node.exists = true;
  treeChanged();
}

export function assignLevel(node: LoggerNode, level: number, levelSource: LevelSource): void {
  if (levelSource === 'setLevel' && node.envApplied) node.levelOverEnv = level;
  updateNode(node, { level, levelSource });
}

export function attachHandler(node: LoggerNode, handler: HandlerLike): void {
  if (handler === hooks.defaultHandler) updateNode(node, { defaultHandler: 'pinned' });
  else if (!node.handlers.includes(handler)) updateNode(node, { handlers: [...node.handlers, handler] });
}

export function detachHandler(node: LoggerNode, handler: HandlerLike): void {
  if (handler === hooks.defaultHandler) updateNode(node, { defaultHandler: 'off' });
  else updateNode(node, { handlers: node.handlers.filter((other) => other !== handler) });
}

/** Gives a logger the default handler by the rule, unless someone has pinned it or opted out. */
export function offerDefaultHandler(node: LoggerNode): void {
  updateNode(node, { defaultHandler: node.defaultHandler ?? 'auto' });
}

/** Puts every node back as it was made. The nodes stay, because loggers that people hold point to them. */
export function resetNodes(): void {
  treeChanged();
  for (const node of nodes.values()) {
    Object.assign(node, newNode(node.name, node.parent), { children: node.children, logger: node.logger });
  }
}

/** The node, then its ancestors, ending after the first that does not propagate. */
export function chainOf(node: LoggerNode): LoggerNode[] {
  const chain = [node];
  for (let at = node; at.propagate && at.parent !== undefined; at = at.parent) chain.push(at.parent);
  return chain;
}

/** True if a config's `disable_existing_loggers` decides `disabled`, which is then a getter, and not the user. */
export function isDisabledAsExisting(node: LoggerNode): boolean {
  return Object.getOwnPropertyDescriptor(node, 'disabled')?.get !== undefined;
}
