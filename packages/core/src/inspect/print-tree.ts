// Draws the tree as Python's logging_tree does.
import { check, effectiveLevel, handlersOf, hooks, nameOf, NOTSET, state } from '../kernel/index.js';
import type { HandlerLike, LoggerNode } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import { filterText, formatterText, handlerText, nextHandlers, rulesOn } from './parts.js';
import { tree, type TreeNode } from './tree.js';

/**
 * The lines that draw `node` and all below it; by default, the whole tree.
 *
 * @example
 * for (const line of describe()) console.error(line);
 */
export function describe(node: TreeNode = tree()): string[] {
  check(
    Array.isArray(node?.children),
    'describe: the node',
    node,
    'what tree() returns, or one of its children',
  );
  const name = escapeInline(node.name);
  const logger = node.logger?.node;
  const lines = [logger === undefined ? `<--[${name}]` : `${logger.propagate ? '<--' : '   '}"${name}"`];
  if (logger !== undefined) for (const line of settingsOf(logger)) lines.push(`   ${escapeInline(line)}`);
  for (const child of node.children) {
    const rail = child === node.children.at(-1) ? '    ' : '   |';
    lines.push('   |');
    for (const [i, line] of describe(child).entries()) lines.push((i === 0 ? '   o' : rail) + line);
  }
  return lines;
}

/**
 * The drawing as one text, with a final newline.
 *
 * @example
 * const drawing = buildDescription();
 */
export function buildDescription(node?: TreeNode): string {
  return `${describe(node).join('\n')}\n`;
}

/**
 * Writes the drawing to stdout.
 *
 * It looks as Python's `logging_tree` does. `[name]` is a placeholder, and a logger with no arrow does not propagate.
 * Handlers, formatters and filters are shown by their `describe()`, or else by their class or function name.
 *
 * @example
 * printout();
 */
export function printout(node?: TreeNode): void {
  process.stdout.write(buildDescription(node));
}

function settingsOf(node: LoggerNode): string[] {
  const lines = [levelLine(node)];
  for (const rule of rulesOn(node)) lines.push(`Rule ${rule}`);
  if (!node.propagate) lines.push('Propagate OFF');
  if (node.disabled) lines.push('Disabled');
  if (node.defaultHandler === 'off') lines.push('Default handler OFF');
  if (node.parent === undefined && state.propagation === 'checked') lines.push('Propagation checked');
  for (const { filter, descendants } of node.filters) {
    lines.push(`Filter ${filterText(filter)}${descendants ? ' (descendants too)' : ''}`);
  }
  return [...lines, ...handlersOf(node).flatMap((handler) => handlerLines(handler, []))];
}

function levelLine(node: LoggerNode): string {
  const { level, from, source } = effectiveLevel(node);
  if (from !== node || level === NOTSET) return `Level NOTSET so inherits level ${nameOf(level)}`;
  // Only what the reader cannot find in their own code or config is pointed out.
  const isHidden = ['LOG_LEVEL', 'debug mode', 'app default', 'http default'].includes(source);
  return `Level ${nameOf(level)}${isHidden ? ` (${source})` : ''}`;
}

function handlerLines(handler: HandlerLike, above: readonly HandlerLike[]): string[] {
  const lines = [`Handler ${handlerText(handler)}${handler === hooks.defaultHandler ? ' (default)' : ''}`];
  if (handler.level !== NOTSET) lines.push(`  Level ${nameOf(handler.level)}`);
  for (const filter of handler.filters) lines.push(`  Filter ${filterText(filter)}`);
  if (handler.formatter !== undefined) lines.push(`  Formatter ${formatterText(handler.formatter)}`);
  const below = nextHandlers(handler, above).flatMap((target) => handlerLines(target, [...above, handler]));
  return [...lines, ...below.map((line) => `  ${line}`)];
}
