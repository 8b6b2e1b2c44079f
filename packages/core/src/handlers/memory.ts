// Written on exported names alone, as a user's handler would be. test/api/public-imports.test.js holds that.
import { BoundedQueue, brand, DeferredFlush, ERROR, getLevelName } from '../kernel/index.js';
import type { HandlerLike, Level, LogRecord, OptionTable } from '../kernel/index.js';
import { recordSize, snapshot } from '../render/index.js';
import { Handler, type HandlerOptions } from './handler.js';

/** The settings of a `MemoryHandler`. */
export interface MemoryHandlerOptions extends HandlerOptions {
  /** It flushes when it holds this many records. The default is 100. */
  capacity?: number | undefined;
  /** It flushes when it holds about this many bytes. The default is 64 MiB. */
  maxBytes?: number | undefined;
  /** It flushes at a record of this level or above. The default is ERROR. */
  flushLevel?: Level | undefined;
  /** Gets the records, whatever its own level. With none, records past `capacity` or `maxBytes` go to stderr. */
  target?: HandlerLike | undefined;
  /** With `false`, what it still holds at `close`, `shutdown` or exit is discarded. */
  flushOnClose?: boolean | undefined;
}

export const MEMORY_OPTIONS: OptionTable<Omit<MemoryHandlerOptions, keyof HandlerOptions>> = {
  capacity: { type: 'integer' },
  maxBytes: { type: 'bytes', min: 1 },
  flushLevel: { type: 'level' },
  target: { type: 'any' },
  flushOnClose: { type: 'boolean' },
};

/**
 * Holds records, and passes them to another handler when it is full or a severe one comes.
 *
 * @example
 * const target = new FileHandler('logs/app.log', { formatter: 'text' });
 * getLogger().addHandler(new MemoryHandler({ target, capacity: 500 }));
 */
export class MemoryHandler extends Handler {
  readonly capacity: number;
  readonly flushLevel: number;
  readonly flushOnClose: boolean;
  #target: HandlerLike | undefined;
  readonly #held: BoundedQueue<{ record: LogRecord; bytes: number }>;
  readonly #handOver = new DeferredFlush(() => {
    const target = this.#target;
    for (const { record } of this.#held.take()) {
      if (target === undefined) this.#giveUp(record);
      else target.handle(record);
    }
  });

  constructor(options: MemoryHandlerOptions = {}) {
    super(options, MEMORY_OPTIONS);
    const { capacity = 100, maxBytes = 2 ** 26, flushLevel = ERROR, target, flushOnClose = true } = options;
    this.capacity = capacity;
    this.#held = new BoundedQueue(capacity, maxBytes);
    this.flushLevel = getLevelName(flushLevel === Infinity ? 'silent' : String(flushLevel));
    this.flushOnClose = flushOnClose;
    this.setTarget(target);
  }

  /** Assigning it is `setTarget`. */
  get target(): HandlerLike | undefined {
    return this.#target;
  }
  set target(target: HandlerLike | undefined) {
    this.setTarget(target);
  }

  /** The target's, unless one is set. */
  override get destination(): string | undefined {
    return super.destination ?? this.#target?.destination;
  }
  override set destination(destination: string | undefined) {
    super.destination = destination;
  }

  override get needsSite(): boolean {
    return this.#target?.needsSite === true;
  }

  /** Sets the handler that gets the records, those that are held now too. */
  setTarget(target: HandlerLike | undefined): void {
    if (target !== undefined && typeof target?.handle !== 'function') {
      throw new TypeError('MemoryHandler: target must be a handler, such as new FileHandler("app.log").');
    }
    const behind = new Set(target === undefined ? [] : [target]);
    for (const each of behind) for (const next of each.forwardsTo?.() ?? []) behind.add(next);
    if (behind.has(this)) {
      throw new TypeError('MemoryHandler: the target leads back to this handler. Choose another.');
    }
    this.#target = target;
    // Reassign the destination, which makes the loggers recompute their routes.
    const own = super.destination;
    super.destination = own;
  }

  forwardsTo(): HandlerLike[] {
    return this.#target === undefined ? [] : [this.#target];
  }

  holdsUntil(level: number): string | undefined {
    if (this.capacity <= 1 || level >= this.flushLevel) return undefined;
    return `it has ${this.capacity} records, gets one of ${getLevelName(this.flushLevel)} or above, or is flushed`;
  }

  emit(given: LogRecord): void {
    const record = snapshot(given, { keepPrimitives: true });
    this.#held.push({ record, bytes: recordSize(record) });
    if (!this.#held.hasRoom(1) || record.level >= this.flushLevel) this.flush();
    for (const oldest of this.#held.trim()) this.#giveUp(oldest.record);
    if (this.#held.length > 0 && this.flushOnClose) this.#handOver.schedule();
  }

  /** Passes on what it holds. With no target it goes on holding. */
  override flush(): void {
    if (this.#target !== undefined) void this.#handOver.run();
  }

  /** Flushes, unless `flushOnClose` is false. The target stays open. */
  override close(): void {
    if (this.flushOnClose) void this.#handOver.run();
    else this.#held.take();
  }

  override describe(): string {
    // Only the target's kind: the tree printout has the rest on the next line.
    const target = this.#target?.describe().split(' ', 1)[0] ?? 'none';
    return `Memory capacity=${this.capacity} flushLevel=${getLevelName(this.flushLevel)} target=${target}`;
  }

  #giveUp(record: LogRecord): void {
    this.handleError(new Error('it has no target. Call setTarget'), record);
  }
}
brand(MemoryHandler, 'MemoryHandler');
