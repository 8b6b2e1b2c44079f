import {
  assignLevel,
  check,
  getNode,
  shared,
  toLevel,
  undoable,
  updateNode,
  type Level,
  type Logger,
  type LoggerNode,
} from '../kernel/index.js';

/** The undo of each logger's latest override. */
const undos = shared('levelOverrides', () => new WeakMap<LoggerNode, () => void>());

/**
 * Changes a logger's level until the function that it returns is called. Unlike a second `setLevel`, that also
 * puts back who had set the level, or that nobody had. A later override, `setLevel` or config ends this one.
 */
export function overrideLevel(logger: string | Logger, level: Level): () => void {
  const name = typeof logger === 'string' ? logger : logger?.node?.name;
  check(
    typeof name === 'string',
    'overrideLevel: the logger',
    logger,
    'a logger, or a name such as "shop.db"',
  );
  const number = toLevel(level, 'overrideLevel');
  const node = getNode(name);
  undos.get(node)?.();
  const original = { level: node.level, levelSource: node.levelSource };
  assignLevel(node, number, 'overrideLevel');
  const undo = undoable(() => {
    if (node.levelSource === 'overrideLevel') updateNode(node, original);
  });
  undos.set(node, undo);
  return undo;
}
