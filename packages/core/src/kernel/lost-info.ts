// Notices the first INFO line that is lost because its logger is outside the app. Later ones cost what any disabled call does.
import { hooks } from './hooks.js';
import { highestAppMade } from './own-code.js';
import { shared } from './shared.js';
import { state, treeChanged } from './state.js';
import { root } from './tree.js';
import type { LoggerNode } from './types.js';

/** A program that makes a logger for each job must not get a notice for each. */
const MAX_LOGGERS = 20;

/** The highest app-made logger above each such line. */
export const lostInfo = shared('lostInfo', () => new Set<LoggerNode>());

const topOf = (node: LoggerNode): LoggerNode | undefined => (node === root ? root : highestAppMade(node));

/** For a logger that goes by the root's level and loses INFO: whether its next such call is of interest. */
export function watchesInfo(node: LoggerNode): boolean {
  const top = state.app !== undefined && lostInfo.size < MAX_LOGGERS ? topOf(node) : undefined;
  return top !== undefined && !lostInfo.has(top);
}

export function loseInfo(node: LoggerNode): void {
  lostInfo.add(highestAppMade(node) ?? node);
  treeChanged();
  hooks.checkSetUp();
}
