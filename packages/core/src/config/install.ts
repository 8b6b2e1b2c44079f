// Puts a checked plan on the tree. Nothing here can fail, and nothing runs in between, so no line is lost or doubled.
import {
  assignLevel,
  attachHandler,
  callSafely,
  getNode,
  hooks,
  nodes,
  NOTSET,
  root,
  updateNode,
} from '../kernel/index.js';
import type { HandlerLike, LevelSource, LoggerFilter, LoggerNode } from '../kernel/index.js';
import { disableAsExisting, enableAsExisting } from './python/disable-existing.js';
import { tellOfLosses } from './losses.js';
import type { LoggerPlan, Plan } from './plan.js';
import { resettable } from './resettable.js';

/** What configs have put on the tree. The next full config takes it all off. */
export const installed = resettable('config.installed', () => ({
  /** In the order of making. */
  handlers: new Set<HandlerLike>(),
  filters: new Set<LoggerFilter>(),
  /** The loggers on which a config pinned the default handler, and what they had before. */
  pins: new Map<LoggerNode, LoggerNode['defaultHandler']>(),
}));

/**
 * The tree as a config found it, and how to undo what the config did. A watcher keeps one for all versions of its
 * file, so that a reload changes only what the file sets or had set.
 */
export class History {
  readonly found = new Map(
    [...nodes.values()].filter((node) => node.exists).map((node) => [node, { ...node }]),
  );
  /** Files that an earlier version opened. */
  readonly files = new Set<string>();
  /** An incremental version builds on the last full one, so each kind has its own list. */
  readonly undos = { full: [] as (() => void)[], incremental: [] as (() => void)[] };
  readonly watched: boolean;
  /** Whether the last version had `levelRules`. */
  hasRules = false;
  /** The loggers that the first version named. Only they lose, by Python's rule, what the file does not mention. */
  namedFirst: ReadonlySet<LoggerNode> | undefined;

  constructor(watched: boolean) {
    this.watched = watched;
  }
}

/** Changes the tree. Returns the function that closes the handlers which have left it. */
export function install(plan: Plan, history: History): () => void {
  const { undos } = history;
  const toUndo = [...(plan.incremental ? [] : undos.full.splice(0)), ...undos.incremental.splice(0)];
  for (const undo of toUndo.reverse()) undo();
  const named = new Set(plan.loggers.map(({ name }) => getNode(name)));
  const isReload = history.namedFirst !== undefined;
  const namedFirst = (history.namedFirst ??= plan.incremental ? new Set() : named);
  const edit = new Edit(history, plan.incremental ? undos.incremental : undos.full);
  if (plan.incremental) {
    for (const [handler, level] of plan.handlerLevels) edit.setHandlerLevel(handler, level);
    for (const logger of plan.loggers) edit.setLogger(logger);
    return () => {};
  }

  const old = takeOffInstalled();
  for (const handler of plan.parts.handlers) installed().handlers.add(handler);
  const resetting = new Set([...named].filter((node) => namedFirst.has(node)));
  for (const node of history.found.keys()) {
    if (node === root || named.has(node)) continue;
    if (isBelow(node, resetting)) edit.reset(node);
    else if (plan.disableExisting && !isBelow(node, named)) disableAsExisting(node);
    else enableAsExisting(node);
  }
  for (const logger of plan.loggers) {
    const node = edit.setLogger(logger);
    if (logger.handlers !== undefined || resetting.has(node)) edit.clearHandlers(node);
    attachAll(node, logger, plan);
  }
  if (!isReload) tellOfLosses(history.found, old, plan);
  return () => retire(old, edit.displaced, history.watched);
}

function isBelow(node: LoggerNode, named: ReadonlySet<LoggerNode>): boolean {
  for (let at = node.parent; at !== undefined && at !== root; at = at.parent) if (named.has(at)) return true;
  return false;
}

/** Takes earlier configs' handlers and filters off every logger, and returns the handlers. */
function takeOffInstalled(): HandlerLike[] {
  const { handlers, filters, pins } = installed();
  for (const node of nodes.values()) {
    const kept = {
      handlers: node.handlers.filter((handler) => !handlers.has(handler)),
      filters: node.filters.filter((entry) => !filters.has(entry)),
    };
    if (kept.handlers.length < node.handlers.length || kept.filters.length < node.filters.length)
      updateNode(node, kept);
  }
  for (const node of pins.keys()) unpin(node);
  const old = [...handlers];
  handlers.clear();
  filters.clear();
  return old;
}

function unpin(node: LoggerNode): void {
  const { pins } = installed();
  // The logger may have become an app's while it was pinned.
  const before = pins.get(node) ?? (node.role === undefined ? undefined : 'auto');
  if (pins.delete(node) && node.defaultHandler === 'pinned') updateNode(node, { defaultHandler: before });
}

function attachAll(node: LoggerNode, { handlers = [], filters = [] }: LoggerPlan, plan: Plan): void {
  const { defaultHandler } = hooks;
  if (handlers.includes(defaultHandler) && node.defaultHandler !== 'pinned') {
    installed().pins.set(node, node.defaultHandler);
    attachHandler(node, defaultHandler);
  }
  const present = new Set(node.filters.map((entry) => entry.filter));
  const added = [...new Set(filters)]
    .filter((filter) => !present.has(filter))
    .map((filter) => ({ filter, owner: node, descendants: plan.parts.inherited.has(filter) }));
  for (const entry of added) installed().filters.add(entry);
  updateNode(node, {
    handlers: [...new Set([...handlers, ...node.handlers])].filter((handler) => handler !== defaultHandler),
    filters: [...node.filters, ...added],
  });
}

function retire(old: HandlerLike[], displaced: ReadonlySet<HandlerLike>, watched: boolean): void {
  const inUse = new Set([...installed().handlers, ...[...nodes.values()].flatMap((node) => node.handlers)]);
  // Under a watcher the program's own handlers stay open, because a later version may give them their place back.
  for (const handler of displaced)
    if (!inUse.has(handler)) void callSafely(handler, watched ? 'flush' : 'close');
  // Last made first, so that a handler empties itself into a target that is still open.
  for (const handler of old.reverse()) if (!inUse.has(handler)) void callSafely(handler, 'close');
}

/** Changes the tree and records an undo for each change. An undo skips a value that was changed again since. */
class Edit {
  /** The program's own handlers that lost their place. */
  readonly displaced = new Set<HandlerLike>();
  readonly #history: History;
  readonly #undos: (() => void)[];

  constructor(history: History, undos: (() => void)[]) {
    this.#history = history;
    this.#undos = undos;
  }

  setLogger({ name, level, propagate, disabled }: LoggerPlan): LoggerNode {
    const node = getNode(name);
    if (level !== undefined) this.#setLevel(node, level, 'config');
    if (propagate !== undefined && node !== root) this.#setFlag(node, 'propagate', propagate);
    enableAsExisting(node);
    const { found, namedFirst } = this.#history;
    const staysDisabled = node.disabled && (found.get(node)?.disabled !== true || !namedFirst!.has(node));
    if (disabled !== undefined || !staysDisabled) this.#setFlag(node, 'disabled', disabled ?? false);
    return node;
  }

  /** As in Python, a logger below a named one goes back to inheriting everything. */
  reset(node: LoggerNode): void {
    const found = this.#history.found.get(node)!;
    if (node.level === found.level) this.#setLevel(node, NOTSET, undefined);
    if (node.propagate === found.propagate) this.#setFlag(node, 'propagate', true);
    enableAsExisting(node);
    this.clearHandlers(node);
  }

  clearHandlers(node: LoggerNode): void {
    const found = new Set(this.#history.found.get(node)?.handlers);
    const { handlers: ours } = installed();
    const removed = node.handlers.filter((handler) => found.has(handler) && !ours.has(handler));
    unpin(node);
    updateNode(node, {
      handlers: node.handlers.filter((handler) => !found.has(handler) && !ours.has(handler)),
    });
    for (const handler of removed) {
      this.displaced.add(handler);
      this.#undos.push(() => updateNode(node, { handlers: [...new Set([handler, ...node.handlers])] }));
    }
  }

  setHandlerLevel(handler: HandlerLike, level: number): void {
    const before = handler.level;
    handler.setLevel(level);
    this.#undos.push(() => handler.level === level && handler.setLevel(before));
  }

  #setLevel(node: LoggerNode, level: number, source: LevelSource | undefined): void {
    const before = { level: node.level, levelSource: node.levelSource };
    if (source === undefined) updateNode(node, { level, levelSource: undefined });
    else assignLevel(node, level, source);
    this.#undos.push(() => node.level === level && node.levelSource === source && updateNode(node, before));
  }

  #setFlag(node: LoggerNode, key: 'propagate' | 'disabled', value: boolean): void {
    if (node[key] === value) return;
    updateNode(node, { [key]: value });
    this.#undos.push(() => node[key] === value && updateNode(node, { [key]: !value }));
  }
}
