// Splits a stream of bytes into lines, holding no more than one line at a time.
import { StringDecoder } from 'node:string_decoder';

/** Characters. Far above the longest line that a formatter writes by default. */
const MAX_LINE = 16 * 1024 * 1024;

/** Takes whole lines, or the pieces of one that is too long to hold. */
export interface LineSink {
  line(text: string): void;
  piece(text: string, isLast: boolean): void;
}

export class LineDecoder {
  readonly #sink: LineSink;
  #decoder: StringDecoder | undefined;
  #begun = '';
  #isTooLong = false;

  constructor(sink: LineSink) {
    this.#sink = sink;
  }

  /** True between the first and the last piece of a long line. */
  get isInLongLine(): boolean {
    return this.#isTooLong;
  }

  write(chunk: Buffer): void {
    // Windows PowerShell's `>` writes UTF-16.
    this.#decoder ??= new StringDecoder(chunk[0] === 0xff && chunk[1] === 0xfe ? 'utf16le' : 'utf8');
    const parts = this.#decoder.write(chunk).split('\n');
    const unfinished = parts.pop()!;
    for (const part of parts) this.#endLine(part);
    this.#begun += unfinished;
    if (this.#isTooLong || this.#begun.length > MAX_LINE) {
      this.#sink.piece(this.#begun, false);
      this.#begun = '';
      this.#isTooLong = true;
    }
  }

  /** Ends a file, whose last line may have no newline. Another file may follow. */
  end(): void {
    this.#begun += this.#decoder?.end() ?? '';
    this.#decoder = undefined;
    if (this.#begun !== '' || this.#isTooLong) this.#endLine('');
  }

  #endLine(end: string): void {
    const whole = this.#begun + end;
    const text = whole.endsWith('\r') ? whole.slice(0, -1) : whole;
    if (this.#isTooLong) this.#sink.piece(text, true);
    // Files that were joined have a byte order mark in the middle too.
    else this.#sink.line(text[0] === '\ufeff' ? text.slice(1) : text);
    this.#begun = '';
    this.#isTooLong = false;
  }
}
