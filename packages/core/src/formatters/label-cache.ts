import { requireStack, type LogRecord } from '../kernel/index.js';

const MAX_LOGGERS = 1024;
const MAX_PER_LOGGER = 32;
const MAX_NAME_LENGTH = 256;

/** A bounded cache of the parts of a line that depend only on the logger, the level and the process. */
export class LabelCache<Label> {
  readonly #entries = new Map<string, { level: number; levelName: string; pid: number; label: Label }[]>();
  readonly #render: (record: LogRecord) => Label;

  constructor(render: (record: LogRecord) => Label) {
    this.#render = render;
  }

  get(record: LogRecord): Label {
    const { name, level, levelName, pid } = record;
    let entries = this.#entries.get(name);
    for (const entry of entries ?? [])
      if (entry.level === level && entry.levelName === levelName && entry.pid === pid) return entry.label;
    requireStack();
    const label = this.#render(record);
    if (name.length + levelName.length > MAX_NAME_LENGTH) return label;
    if (this.#entries.size >= MAX_LOGGERS) this.#entries.clear();
    if (entries === undefined || entries.length >= MAX_PER_LOGGER) this.#entries.set(name, (entries = []));
    entries.push({ level, levelName, pid, label });
    return label;
  }
}
