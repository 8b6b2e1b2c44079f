// The levels that were changed on the page.
import { getLevelName, getLogger, type Level } from '@dendrolog/core';
import { overrideLevel } from '@dendrolog/core/inspect';
import type { LevelOverride } from './shared/protocol.js';

export class LevelOverrides {
  readonly #byName = new Map<string, LevelOverride & { level: number; undo(): void }>();

  /** Those in force. One ends when the app sets that level itself, by a config reload for example. */
  list(): LevelOverride[] {
    return [...this.#byName.values()]
      .filter(({ name, level }) => getLogger(name).level === level)
      .map(({ name, was }) => ({ name, was }));
  }

  /** Throws, and changes nothing, if `level` is none. */
  set(name: string, level: Level): void {
    const logger = getLogger(name);
    const earlier = this.list().find((each) => each.name === name);
    const was = earlier?.was ?? getLevelName(logger.level);
    const undo = overrideLevel(logger, level);
    this.#byName.set(name, { name, was, level: logger.level, undo });
    // Going back to the old level undoes the change: on the root, a WARNING that is set silences the app's INFO.
    if (earlier !== undefined && getLevelName(logger.level) === was) this.undo(name);
  }

  undo(name: string): void {
    this.#byName.get(name)?.undo();
    this.#byName.delete(name);
  }

  undoAll(): void {
    for (const name of this.#byName.keys()) this.undo(name);
  }
}
