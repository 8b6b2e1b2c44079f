import type { Delivery } from '../../kernel/index.js';

/** A record that waits to be sent. It holds none of the caller's objects. */
export interface QueuedRecord {
  readonly line: string;
  readonly bytes: number;
  readonly delivery: Delivery;
}

/** The least that a record counts for, so that tiny ones cannot hold many times the limit in overhead. */
const MIN_BYTES = 64;

/** A first-in, first-out queue that knows its size. `Array.shift` would copy a long one on every call. */
export class RecordQueue {
  bytes = 0;
  /** The older records, oldest last. */
  #front: QueuedRecord[] = [];
  /** The newer records, newest last. */
  #back: QueuedRecord[] = [];

  get length(): number {
    return this.#front.length + this.#back.length;
  }

  push(record: QueuedRecord): void {
    this.#back.push(record);
    this.bytes += Math.max(record.bytes, MIN_BYTES);
  }

  /** Puts records back, ahead of all others. */
  restore(records: readonly QueuedRecord[]): void {
    for (const record of records.toReversed()) {
      this.#front.push(record);
      this.bytes += Math.max(record.bytes, MIN_BYTES);
    }
  }

  /** Empties the queue. */
  takeAll(): QueuedRecord[] {
    return Array.from({ length: this.length }, () => this.shift()!);
  }

  shift(): QueuedRecord | undefined {
    if (this.#front.length === 0) [this.#front, this.#back] = [this.#back.reverse(), this.#front];
    const record = this.#front.pop();
    if (record !== undefined) this.bytes -= Math.max(record.bytes, MIN_BYTES);
    return record;
  }
}
