// Changes a logger's level for a while. Overrides may overlap, and end in any order.
import {
  effectiveLevel,
  getNode,
  nameOfLogger,
  shared,
  toLevel,
  undoable,
  updateNode,
} from '../kernel/index.js';
import type { Level, Logger, LoggerNode } from '../kernel/index.js';

interface LevelOverride {
  readonly level: number;
  /** True for one that leaves a lower level alone, and that outlasts a change of the level under it. */
  readonly onlyLowers: boolean;
}

interface Overridden {
  original: Pick<LoggerNode, 'level' | 'levelSource'>;
  overrides: LevelOverride[];
}

const overridden = shared('overridden', () => new WeakMap<LoggerNode, Overridden>());

/**
 * Changes a logger's level until the function that it returns is called. Unlike a second `setLevel`, that also
 * puts back who had set the level, or that nobody had. A later override, `setLevel` or config ends this one.
 *
 * @example
 * const restore = overrideLevel('shop.db', 'debug');
 * setTimeout(restore, 60_000);
 */
export function overrideLevel(logger: string | Logger, level: Level): () => void {
  const name = nameOfLogger(logger, 'overrideLevel: the logger');
  const override = { level: toLevel(level, 'overrideLevel'), onlyLowers: false };
  return undoable(addOverride(getNode(name), override));
}

/** Returns the function that removes it. */
export function addOverride(node: LoggerNode, override: LevelOverride): () => void {
  change(node, (all) => [...all.filter((other) => other.onlyLowers || override.onlyLowers), override]);
  return () => change(node, (all) => all.filter((other) => other !== override));
}

function change(node: LoggerNode, edit: (overrides: LevelOverride[]) => LevelOverride[]): void {
  const before = overridden.get(node);
  // Otherwise someone has set the level since, and that is the one to come back to.
  const isInForce = before !== undefined && node.levelSource === 'overrideLevel';
  const original = isInForce ? before.original : { level: node.level, levelSource: node.levelSource };
  const overrides = edit(before?.overrides.filter(({ onlyLowers }) => isInForce || onlyLowers) ?? []);
  overridden.set(node, { original, overrides });
  updateNode(node, original);
  for (const { level, onlyLowers } of overrides.toSorted((a, b) => +a.onlyLowers - +b.onlyLowers)) {
    if (onlyLowers && level >= effectiveLevel(node).level) continue;
    // 1, because NOTSET would mean "inherit".
    updateNode(node, { level: onlyLowers ? level || 1 : level, levelSource: 'overrideLevel' });
  }
}
