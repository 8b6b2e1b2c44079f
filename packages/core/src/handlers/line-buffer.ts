import { DeferredFlush, deliveryOf, ERROR, fallBackToStderr, noteOutcome, standIn } from '../kernel/index.js';
import type { Delivery, LogRecord } from '../kernel/index.js';
import { ByteBuilder } from '../render/index.js';
import { reportFailure, type Handler } from './handler.js';
import type { WriteError } from './write-fully.js';

const CAPACITY = 64 * 1024;
const FLUSH_MS = 100;

/** Formatted lines, each with its newline. Their records are not kept, because a short line may have large fields. */
export class Batch {
  readonly times: number[] = [];
  readonly #deliveries: Delivery[] = [];
  readonly #ends: number[] = [];
  // With room for the line that fills it.
  readonly #bytes = new ByteBuilder(CAPACITY + 4096);
  /** The record of the last line, which may still be on its way to other handlers. */
  #newest: LogRecord | undefined;

  get count(): number {
    return this.#ends.length;
  }

  /** Returns the size of all the lines. */
  add(line: ByteBuilder, record: LogRecord): number {
    this.#bytes.append(line);
    this.times.push(record.time);
    this.#deliveries.push(deliveryOf(record));
    this.#newest = record;
    this.#ends.push(this.#bytes.length);
    return this.#bytes.length;
  }

  /** The lines from `from` up to `to`. */
  lines(from = 0, to = this.count): ByteBuilder {
    return to - from === this.count ? this.#bytes : this.#bytes.slice(this.#startOf(from), this.#startOf(to));
  }

  sizeOf(index: number): number {
    return this.#startOf(index + 1) - this.#startOf(index);
  }

  /** One line, without its newline. */
  text(index: number): string {
    return this.#bytes.toString(this.#startOf(index), this.#startOf(index + 1) - 1);
  }

  record(index: number): LogRecord {
    return index === this.count - 1 ? this.#newest! : standIn(this.#deliveries[index]!, this.text(index));
  }

  #startOf(index: number): number {
    return index === 0 ? 0 : this.#ends[index - 1]!;
  }
}

/** What `buffer: true` holds: lines until there are 64 KiB, an ERROR comes, 100 ms pass or the process ends. */
export class LineBuffer {
  readonly #write: (batch: Batch) => void;
  readonly #deferred = new DeferredFlush(() => this.#writeBatch());
  #batch = new Batch();

  /** `write` must not throw. */
  constructor(write: (batch: Batch) => void) {
    this.#write = write;
  }

  add(line: ByteBuilder, record: LogRecord): void {
    if (this.#batch.add(line, record) >= CAPACITY || record.level >= ERROR) this.flush();
    else this.#deferred.schedule(FLUSH_MS);
  }

  flush(): void {
    if (this.#batch.count > 0) void this.#deferred.run();
  }

  #writeBatch(): void {
    const batch = this.#batch;
    this.#batch = new Batch();
    this.#write(batch);
  }
}

/** Reports a failed write of the batch's lines `from` on, and puts those that are not out whole on stderr. */
export function printUnwritten(handler: Handler, error: unknown, batch: Batch, from = 0): void {
  reportFailure(handler, error);
  let written = (error as WriteError | undefined)?.bytesWritten ?? 0;
  for (let i = from; i < batch.count; i++) {
    written -= batch.sizeOf(i);
    if (written >= 0) continue;
    const record = batch.record(i);
    noteOutcome('failed', deliveryOf(record), handler, error);
    fallBackToStderr(record, batch.text(i));
  }
}
