/** A first-in, first-out queue with limits on its length and bytes. Its owner decides what happens past them. */
export class BoundedQueue<T extends { readonly bytes: number }> {
  bytes = 0;
  readonly #capacity: number;
  readonly #maxBytes: number;
  /** The slots before `#head` are spent. `Array.shift` would copy a long queue on every call. */
  #items: (T | undefined)[] = [];
  #head = 0;

  constructor(capacity: number, maxBytes: number) {
    this.#capacity = capacity;
    this.#maxBytes = maxBytes;
  }

  get length(): number {
    return this.#items.length - this.#head;
  }

  /** Whether one more item of this size would be within the limits. */
  hasRoom(bytes: number): boolean {
    return this.length < this.#capacity && this.bytes + bytes <= this.#maxBytes;
  }

  /** Always adds the item. Call `hasRoom` first to refuse new items, or `trim` afterwards to drop old ones. */
  push(item: T): void {
    this.#items.push(item);
    this.bytes += item.bytes;
  }

  /** Removes the oldest items until the rest are within the limits, and returns them. */
  trim(): T[] {
    const dropped: T[] = [];
    while (this.length > this.#capacity || this.bytes > this.#maxBytes) dropped.push(...this.take(1));
    return dropped;
  }

  /** The oldest items, which stay in the queue. */
  peek(count: number): T[] {
    return this.#items.slice(this.#head, this.#head + count) as T[];
  }

  /** Removes and returns the oldest items, by default all. */
  take(count = Infinity): T[] {
    const taken = this.peek(count);
    for (const item of taken) {
      this.#items[this.#head++] = undefined;
      this.bytes -= item.bytes;
    }
    if (this.#head >= this.length) [this.#items, this.#head] = [this.#items.slice(this.#head), 0];
    return taken;
  }

  /** Puts items back, ahead of all others. */
  restore(items: readonly T[]): void {
    for (const item of [...items, ...this.take()]) this.push(item);
  }
}
