import type { StringDecoder } from 'node:string_decoder';
import { loadBuiltin } from './builtins.js';

const NEWLINE = 0x0a;
const RETURN = 0x0d;

/** Takes whole lines without their LF or CRLF, or the pieces of a line that is too long to hold. */
export interface LineSink {
  line(text: string): void;
  piece(text: string, isLast: boolean, isFirst: boolean): void;
}

/** Splits a stream of UTF-8 into lines, and holds at most `maxBytes` of one. */
export class LineSplitter {
  readonly #maxBytes: number;
  readonly #sink: LineSink;
  /** One buffer that grows: a list of chunks would cost far more than its bytes if they came one by one. */
  #held = Buffer.alloc(0);
  #length = 0;
  /** Set during a long line, so that no character is split between two pieces. */
  #decoder: StringDecoder | undefined;

  constructor(maxBytes: number, sink: LineSink) {
    this.#maxBytes = maxBytes;
    this.#sink = sink;
  }

  /** True between the first and the last piece of a long line. */
  get isInLongLine(): boolean {
    return this.#decoder !== undefined;
  }

  get isInLine(): boolean {
    return this.#length > 0 || this.isInLongLine;
  }

  write(chunk: Buffer): void {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      if (this.isInLine || end - start > this.#maxBytes) {
        const isCrLf = this.isInLongLine && chunk[end - 1] === RETURN;
        this.#hold(chunk.subarray(start, isCrLf ? end - 1 : end));
        this.endLine();
      } else this.#sink.line(withoutReturn(chunk.toString('utf8', start, end)));
    }
    this.#hold(chunk.subarray(start));
  }

  /** Ends the line that has no newline yet, if there is one. More input may follow. */
  endLine(): void {
    if (!this.isInLine) return;
    const decoder = this.#decoder;
    this.#decoder = undefined;
    if (decoder === undefined) this.#sink.line(withoutReturn(this.#release().toString()));
    else this.#sink.piece(decoder.end(), true, false);
  }

  #hold(part: Buffer): void {
    const length = this.#length + part.length;
    if (this.isInLongLine || length > this.#maxBytes) {
      const isFirst = !this.isInLongLine;
      this.#decoder ??= new (loadBuiltin('node:string_decoder').StringDecoder)();
      return this.#sink.piece(
        this.#decoder.write(this.#release()) + this.#decoder.write(part),
        false,
        isFirst,
      );
    }
    if (length > this.#held.length)
      this.#held = Buffer.concat([this.#held], Math.min(length * 2, this.#maxBytes));
    this.#length += part.copy(this.#held, this.#length);
  }

  #release(): Buffer {
    const held = this.#held.subarray(0, this.#length);
    [this.#held, this.#length] = [Buffer.alloc(0), 0];
    return held;
  }
}

function withoutReturn(line: string): string {
  return line.endsWith('\r') ? line.slice(0, -1) : line;
}
