const NEWLINE = 0x0a;
const EMPTY = Buffer.alloc(0);

/** Cuts a stream of bytes into lines, and never holds more than `maxBytes` of one. */
export class LineSplitter {
  readonly #maxBytes: number;
  readonly #onLine: (line: string) => void;
  readonly #onTooLong: () => void;
  /** One buffer that grows: a list of chunks would cost far more than its bytes if they came one by one. */
  #held = EMPTY;
  #length = 0;
  #skipping = false;

  constructor(maxBytes: number, onLine: (line: string) => void, onTooLong: () => void) {
    this.#maxBytes = maxBytes;
    this.#onLine = onLine;
    this.#onTooLong = onTooLong;
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      if (this.#length === 0 && !this.#skipping && end - start <= this.#maxBytes) {
        this.#onLine(chunk.toString('utf8', start, end));
      } else {
        this.#hold(chunk.subarray(start, end));
        this.endLine();
      }
      start = end + 1;
    }
    this.#hold(chunk.subarray(start));
  }

  /** Hands on what has come since the last newline, if anything. */
  endLine(): void {
    const line = this.#held.toString('utf8', 0, this.#length);
    this.#release(false);
    if (line !== '') this.#onLine(line);
  }

  #hold(part: Buffer): void {
    if (this.#skipping) return;
    const length = this.#length + part.length;
    if (length > this.#maxBytes) {
      this.#release(true);
      return this.#onTooLong();
    }
    if (length > this.#held.length) {
      this.#held = Buffer.concat([this.#held], Math.min(length * 2, this.#maxBytes));
    }
    this.#length += part.copy(this.#held, this.#length);
  }

  #release(skipping: boolean): void {
    this.#held = EMPTY;
    this.#length = 0;
    this.#skipping = skipping;
  }
}
