// The LOG_LEVEL variable, and the `levels` option that shares its syntax.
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
} from '../kernel/index.js';
import type { LoggerNode } from '../kernel/index.js';

/** The loggers beside the root that a bare level sets: the apps', their packages' and the HTTP loggers. */
export const bareLevelTargets = sharedV1('bareLevelTargets', () => new Set<LoggerNode>());

/** A list of levels such as `info,shop.db=debug`, by logger name. The bare level is under `undefined`. */
export type LevelList = Map<string | undefined, number>;

export function parseLevels(text: string, refuse: (entry: string, cause: string) => void): LevelList {
  const levels: LevelList = new Map();
  for (const entry of text.split(',').map((each) => each.trim())) {
    if (entry === '') continue;
    const at = entry.lastIndexOf('=');
    const word = entry.slice(at + 1);
    const level = findLevel(word);
    const name = at < 0 ? undefined : entry.slice(0, at).trim();
    if (level !== undefined && name !== '') levels.set(name, level);
    else refuse(show(entry), level === undefined ? unknownLevel(word) : 'It names no logger.');
  }
  return levels;
}

/** Calls `set` for each logger that the list reaches. A named logger also gets the default handler by the rule. */
export function applyLevels(levels: LevelList, set: (node: LoggerNode, level: number) => void): void {
  const bare = levels.get(undefined);
  if (bare !== undefined) for (const node of [root, ...bareLevelTargets]) set(node, bare);
  for (const [name, level] of levels) {
    if (name === undefined) continue;
    set(getNode(name), level);
    offerDefaultHandler(getNode(name));
  }
}

/** Applies LOG_LEVEL, to all that it reaches or to one logger. Whatever sets levels from options or a file calls this last. */
export function applyLogLevel(only?: LoggerNode): void {
  const levels = parseLevels(process.env.LOG_LEVEL ?? '', (entry, cause) =>
    noticeOnce(`LOG_LEVEL: skipped ${entry}. ${cause} Write it as in LOG_LEVEL=info,shop.db=debug.`),
  );
  applyLevels(levels, (node, level) => (only ?? node) === node && setFromEnv(node, level));
}

function setFromEnv(node: LoggerNode, level: number): void {
  if (node.levelSource !== 'LOG_LEVEL') node.underEnv = { level: node.level, levelSource: node.levelSource };
  if (node.levelOverEnv === undefined) assignLevel(node, level, 'LOG_LEVEL');
  else assignLevel(node, node.levelOverEnv, 'setLevel');
  node.envApplied = true;
}
