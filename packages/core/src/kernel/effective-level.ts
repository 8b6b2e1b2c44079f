import { DEBUG, INFO, NOTSET, WARNING } from './levels.js';
import { shared } from './shared.js';
import { SILENT } from './state.js';
import { root } from './tree.js';
import type { HandlerLike, LevelSource, LoggerNode } from './types.js';

/** A logger's effective level, with the logger that it comes from and the reason. */
export interface EffectiveLevel {
  level: number;
  from: LoggerNode;
  source: LevelSource | 'debug mode' | 'app default' | 'http default' | 'root default';
}

/** While a test captures records, loggers act as if LOG_LEVEL had not silenced them, and write to `sink` alone. */
export const unsilenced = shared('unsilenced', () => ({
  sink: undefined as HandlerLike | undefined,
  users: 0,
}));

export function effectiveLevel(
  node: LoggerNode,
  heedsSilence = unsilenced.sink === undefined,
): EffectiveLevel {
  let app: LoggerNode | undefined;
  for (let at: LoggerNode | undefined = node; at !== undefined; at = at.parent) {
    const isWaived = !heedsSilence && at.levelSource === 'LOG_LEVEL' && at.level >= SILENT;
    const { level, levelSource: source } = (isWaived && at.underEnv) || at;
    if (source !== undefined && (level !== NOTSET || at === root)) return { level, from: at, source };
    if (at.role === 'http') return { level: INFO, from: at, source: 'http default' };
    if (at.debug) return { level: DEBUG, from: at, source: 'debug mode' };
    // An app's INFO gives way to a level that someone set further up, so the walk goes on.
    if (at.role !== undefined) app ??= at;
  }
  return app === undefined
    ? { level: WARNING, from: root, source: 'root default' }
    : { level: INFO, from: app, source: 'app default' };
}
