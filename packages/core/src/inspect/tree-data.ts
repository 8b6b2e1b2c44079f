// The tree as plain data, for a reader in another process.
import { effectiveLevel, nameOf, type HandlerLike } from '../kernel/index.js';
import { filterText, formatterText, handlerText, nextHandlers, rulesOn } from './parts.js';
import { tree, type TreeNode } from './tree.js';

/** One name in the tree, as plain data. A placeholder has only `name`, `placeholder` and `children`. */
export interface TreeData {
  /** The dotted name; empty for the root. */
  name: string;
  placeholder: boolean;
  level?: string;
  effectiveLevel?: string;
  /** What decides `effectiveLevel`: `setLevel`, `LOG_LEVEL`, `config`, `app default`, `root default` and so on. */
  levelSource?: string;
  propagate?: boolean;
  disabled?: boolean;
  /** The level rules in force that name this logger, in words. Those that name none are the root's. Missing if there are none. */
  rules?: string[];
  filters?: string[];
  handlers?: HandlerData[];
  children: TreeData[];
}

/** A handler, as plain data. */
export interface HandlerData {
  name: string | null;
  description: string;
  destination: string | null;
  level: string;
  filters: string[];
  formatter: string | null;
  /** The handler that it passes records on to, if that is just one. */
  target?: HandlerData | undefined;
  /** The handlers that it passes records on to, if those are several. */
  targets?: HandlerData[];
}

/**
 * The tree as `dendrolog tree --json` prints it.
 *
 * @example
 * console.log(JSON.stringify(treeData()));
 */
export function treeData(): TreeData {
  return branchData(tree());
}

/**
 * A handler as `dendrolog tree --json` prints it.
 *
 * @example
 * handlerData(defaultHandler).destination; // 'stderr'
 */
export function handlerData(handler: HandlerLike): HandlerData {
  return chainData(handler, []);
}

function branchData({ name, logger, children }: TreeNode): TreeData {
  const rules = logger === null ? [] : rulesOn(logger.node);
  const settings = logger && {
    level: nameOf(logger.level),
    effectiveLevel: nameOf(logger.getEffectiveLevel()),
    levelSource: effectiveLevel(logger.node).source,
    propagate: logger.propagate,
    disabled: logger.disabled,
    ...(rules.length > 0 && { rules }),
    filters: logger.filters.map(filterText),
    handlers: logger.handlers.map(handlerData),
  };
  return { name, placeholder: logger === null, ...settings, children: children.map(branchData) };
}

function chainData(handler: HandlerLike, above: readonly HandlerLike[]): HandlerData {
  const targets = nextHandlers(handler, above).map((target) => chainData(target, [...above, handler]));
  return {
    name: handler.name ?? null,
    description: handlerText(handler),
    destination: handler.destination ?? null,
    level: nameOf(handler.level),
    filters: handler.filters.map(filterText),
    formatter: handler.formatter === undefined ? null : formatterText(handler.formatter),
    ...(targets.length > 1 ? { targets } : { target: targets[0] }),
  };
}
