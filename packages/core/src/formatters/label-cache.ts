import type { LogRecord } from '../kernel/index.js';
import { Encoded } from '../render/index.js';

const MAX_LOGGERS = 1024;
const MAX_LEVELS = 16;
const MAX_NAME_LENGTH = 256;

/** A bounded cache of the part of a line that depends only on the logger and the level. */
export class LabelCache {
  readonly #labels = new Map<string, { level: number; levelName: string; text: Encoded }[]>();
  readonly #render: (record: LogRecord) => string;

  constructor(render: (record: LogRecord) => string) {
    this.#render = render;
  }

  get(record: LogRecord): Encoded {
    const { name, level, levelName } = record;
    let labels = this.#labels.get(name);
    if (labels !== undefined) {
      for (const label of labels)
        if (label.level === level && label.levelName === levelName) return label.text;
    }
    const text = new Encoded(this.#render(record));
    if (name.length + levelName.length > MAX_NAME_LENGTH) return text;
    if (this.#labels.size >= MAX_LOGGERS) this.#labels.clear();
    if (labels === undefined || labels.length >= MAX_LEVELS) this.#labels.set(name, (labels = []));
    labels.push({ level, levelName, text });
    return text;
  }
}
