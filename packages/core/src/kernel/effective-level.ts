import { DEBUG, INFO, NOTSET } from './levels.js';
import { root } from './tree.js';
import type { LevelSource, LoggerNode } from './types.js';

/** A logger's effective level, with the logger that it comes from and the reason. */
export interface EffectiveLevel {
  level: number;
  from: LoggerNode;
  source: LevelSource | 'debug mode' | 'app default' | 'http default' | 'root default';
}

export function effectiveLevel(node: LoggerNode): EffectiveLevel {
  let app: LoggerNode | undefined;
  for (let at: LoggerNode | undefined = node; at !== undefined; at = at.parent) {
    if (at.levelSource !== undefined && (at.level !== NOTSET || at === root)) {
      return { level: at.level, from: at, source: at.levelSource };
    }
    if (at.role === 'http') return { level: INFO, from: at, source: 'http default' };
    if (at.debug) return { level: DEBUG, from: at, source: 'debug mode' };
    // An app's INFO gives way to a level that someone set further up, so the walk goes on.
    if (at.role !== undefined) app ??= at;
  }
  return app === undefined
    ? { level: root.level, from: root, source: 'root default' }
    : { level: INFO, from: app, source: 'app default' };
}
