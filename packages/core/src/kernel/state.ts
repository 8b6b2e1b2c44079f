import { AsyncLocalStorage } from 'node:async_hooks';
import { sharedV1 } from './shared.js';
import type { LoggerNode, Probe, Scope } from './types.js';

/** Above every level, and still a small integer, which compares faster than Infinity. */
export const SILENT = 2 ** 30 - 1;

/** The tree-wide settings as they are at import. */
export function initialSettings() {
  return {
    /** Set by `disable()`. */
    disabledUpTo: 0,
    propagation: 'standard' as 'standard' | 'checked',
    /** The lowest level that any scope has asked for. Until one does, a disabled call reads no context. */
    lowestScopeLevel: SILENT,
    /** The latest app's logger. */
    app: undefined as LoggerNode | undefined,
    /** Set while `traceRouting` is on. */
    probe: undefined as Probe | undefined,
  };
}

export const state = sharedV1('state', () => ({
  ...initialSettings(),
  /** The nodes that have a cached route. */
  cached: [] as LoggerNode[],
  scopes: new AsyncLocalStorage<Scope>(),
  /** How deep logging calls are nested now, and how many the outermost one has caused. */
  depth: 0,
  nestedCalls: 0,
  /** What `resetLogging` must undo: bridges, watchers, captures. Each removes itself when it has run. */
  undos: new Set<() => void>(),
}));

/** Drops every cached route. The cost is that of the loggers used since the last change, not of all. */
export function treeChanged(): void {
  for (const node of state.cached) {
    node.route = undefined;
    node.threshold = 0;
  }
  state.cached.length = 0;
}

/** Returns `undo` as a function that runs at most once, and that `resetLogging` runs if nobody has. */
export function undoable(undo: () => void): () => void {
  const once = (): void => {
    if (state.undos.delete(once)) undo();
  };
  state.undos.add(once);
  return once;
}
