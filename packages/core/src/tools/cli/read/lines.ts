// Reads the lines of log files as people save them.
import { StringDecoder } from 'node:string_decoder';
import { LineSplitter } from '../../../kernel/index.js';

/** Far above the longest line that a formatter writes by default. */
export const MAX_LINE_BYTES = 16 * 1024 * 1024;

export interface LineSink {
  line(text: string): void;
  piece(text: string, isLast: boolean): void;
  /** A run of NULs was skipped. */
  hole(bytes: number): void;
}

export class LineDecoder extends LineSplitter {
  readonly #sink: LineSink;
  /** Undefined until a file's first chunk, and false for UTF-8. */
  #utf16: StringDecoder | false | undefined;
  #hole = 0;

  constructor(sink: LineSink) {
    super(MAX_LINE_BYTES, {
      // Files that were joined have a byte order mark in the middle too.
      line: (text) => sink.line(text[0] === '\ufeff' ? text.slice(1) : text),
      piece: (text, isLast) => sink.piece(text, isLast),
    });
    this.#sink = sink;
  }

  override write(chunk: Buffer): void {
    // Windows PowerShell's `>` writes UTF-16.
    this.#utf16 ??= chunk[0] === 0xff && chunk[1] === 0xfe && new StringDecoder('utf16le');
    let rest = this.#utf16 ? Buffer.from(this.#utf16.write(chunk)) : chunk;
    // logrotate's `copytruncate` and a power cut both leave a run of NULs, with a record right after it.
    while (rest.length > 0) {
      const start = this.#hole > 0 ? 0 : rest.indexOf('\0\0');
      if (start < 0) return super.write(rest);
      super.write(rest.subarray(0, start));
      let end = start;
      while (rest[end] === 0) end++;
      this.#hole += end - start;
      rest = rest.subarray(end);
      if (rest.length > 0) this.#endHole();
    }
  }

  /** Ends a file, whose last line may have no newline. Another file may follow. */
  end(): void {
    this.#utf16 = undefined;
    this.#endHole();
  }

  #endHole(): void {
    this.endLine();
    if (this.#hole > 0) this.#sink.hole(this.#hole);
    this.#hole = 0;
  }
}
