// When a logger has the default handler. Derived from the tree as it is, so the order of set-up cannot matter.
import { effectiveLevel } from './effective-level.js';
import { keepsLogs } from './handler-members.js';
import { hooks } from './hooks.js';
import { state } from './state.js';
import { chainOf } from './tree.js';
import type { HandlerLike, LoggerNode } from './types.js';

/** True if a NameFilter keeps every record of this logger from the handler. */
export function shutsOut(handler: HandlerLike, name: string): boolean {
  return handler.filters.some((filter) => typeof filter === 'object' && filter.shutsOut?.(name) === true);
}

/** The logger at or above `node` on which someone removed the default handler. */
export function optedOutAt(node: LoggerNode): LoggerNode | undefined {
  let at: LoggerNode | undefined = node;
  while (at !== undefined && at.defaultHandler !== 'off') at = at.parent;
  return at;
}

/** The first handler on the chain that accepts the logger's effective level, and so replaces the default. */
export function replacementFor(node: LoggerNode): HandlerLike | undefined {
  const { level } = effectiveLevel(node);
  for (const at of chainOf(node)) {
    const gated = at !== node && state.propagation === 'checked';
    if (gated && (at.disabled || effectiveLevel(at).level > level)) return undefined;
    const handler = at.handlers.find(
      (each) => keepsLogs(each) && each.level <= level && !shutsOut(each, node.name),
    );
    if (handler !== undefined) return handler;
  }
  return undefined;
}

export function hasDefaultHandler(node: LoggerNode): boolean {
  if (node.defaultHandler !== 'auto') return node.defaultHandler === 'pinned';
  return optedOutAt(node) === undefined && replacementFor(node) === undefined;
}

/** A logger's handlers as users see them: its own, then the default handler if it has that. */
export function handlersOf(node: LoggerNode): HandlerLike[] {
  return hasDefaultHandler(node) ? [...node.handlers, hooks.defaultHandler] : [...node.handlers];
}
