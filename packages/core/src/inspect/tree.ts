import { loggerOf, root, type Logger, type LoggerNode } from '../kernel/index.js';

/** One name in the tree of loggers. */
export interface TreeNode {
  /** The dotted name; empty for the root. */
  name: string;
  /** Null for a placeholder: a name that has descendants, but no logger. */
  logger: Logger | null;
  /** In code point order. */
  children: TreeNode[];
}

/**
 * The loggers that there are now, from the root down.
 *
 * @example
 * const names = tree().children.map(({ name }) => name); // ['http', 'shop']
 */
export function tree(): TreeNode {
  return branch(root);
}

function branch(node: LoggerNode): TreeNode {
  return {
    name: node === root ? '' : node.name,
    logger: node.exists ? loggerOf(node) : null,
    children: childrenOf(node)
      .map(branch)
      // `resetLogging` leaves names behind that lead to no logger.
      .filter((child) => child.logger !== null || child.children.length > 0),
  };
}

/** The loggers at and below `node`, each before its descendants. */
export function loggersFrom(node: LoggerNode, found: LoggerNode[] = []): LoggerNode[] {
  if (node.exists) found.push(node);
  for (const child of childrenOf(node)) loggersFrom(child, found);
  return found;
}

function childrenOf(node: LoggerNode): LoggerNode[] {
  // UTF-8 sorts by code point; JavaScript's strings do not.
  return (node.children ?? [])
    .map((child) => ({ child, key: Buffer.from(child.name) }))
    .sort((a, b) => a.key.compare(b.key))
    .map(({ child }) => child);
}
