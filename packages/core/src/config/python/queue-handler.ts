import { Handler } from '../../handlers/index.js';
import type { HandlerLike, LogRecord } from '../../kernel/index.js';

/** What Python's `QueueHandler` and its listener do together, without the thread: passes records on at once. */
export class QueueHandler extends Handler {
  readonly #targets: readonly HandlerLike[];
  readonly #respectsLevels: boolean;

  constructor(targets: readonly HandlerLike[], respectsLevels: boolean) {
    super();
    this.#targets = [...new Set(targets)];
    this.#respectsLevels = respectsLevels;
  }

  /** That of a console target which takes all that this does, so that the default handler does not repeat it. */
  override get destination(): string | undefined {
    return this.forwardsTo(this.level)
      .map((target) => target.destination)
      .find((destination) => destination === 'stderr' || destination === 'stdout');
  }

  forwardsTo(level = Infinity): readonly HandlerLike[] {
    return this.#respectsLevels ? this.#targets.filter((target) => level >= target.level) : this.#targets;
  }

  emit(record: LogRecord): void {
    for (const target of this.forwardsTo(record.level)) target.handle(record);
  }

  override describe(): string {
    return `Queue to ${this.#targets.map((target) => target.name).join(', ') || 'no handler'}`;
  }
}
