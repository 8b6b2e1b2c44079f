// The LOG_LEVEL variable.
import {
  assignLevel,
  findLevel,
  getNode,
  noticeOnce,
  offerDefaultHandler,
  root,
  sharedV1,
  show,
  unknownLevel,
  type LoggerNode,
} from '../kernel/index.js';

/** The loggers beside the root that a bare level sets: the apps', their packages' and the HTTP loggers. */
export const bareLevelTargets = sharedV1('bareLevelTargets', () => new Set<LoggerNode>());

/** Applies LOG_LEVEL. Whatever sets levels from options or a file calls this last. */
export function applyLogLevel(): void {
  const named = new Map<LoggerNode, number>();
  let bare: number | undefined;
  for (const entry of (process.env.LOG_LEVEL ?? '').split(',').map((each) => each.trim())) {
    if (entry === '') continue;
    const at = entry.lastIndexOf('=');
    const text = entry.slice(at + 1);
    const level = findLevel(text);
    const name = at < 0 ? undefined : entry.slice(0, at).trim();
    if (level === undefined || name === '') {
      const cause = level === undefined ? unknownLevel(text) : 'It names no logger.';
      noticeOnce(`LOG_LEVEL: skipped ${show(entry)}. ${cause} Write it as in LOG_LEVEL=info,shop.db=debug.`);
    } else if (name === undefined) {
      bare = level;
    } else {
      named.set(getNode(name), level);
    }
  }
  if (bare !== undefined) for (const node of [root, ...bareLevelTargets]) apply(node, bare);
  for (const [node, level] of named) {
    apply(node, level);
    offerDefaultHandler(node);
  }
}

function apply(node: LoggerNode, level: number): void {
  if (node.levelOverEnv === undefined) assignLevel(node, level, 'LOG_LEVEL');
  else assignLevel(node, node.levelOverEnv, 'setLevel');
  node.envApplied = true;
}
