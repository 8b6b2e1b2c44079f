// Reads the lines of log files as people save them.
import { StringDecoder } from 'node:string_decoder';
import { LineSplitter } from '../../../kernel/index.js';

/** Far above the longest line that a formatter writes by default. */
const MAX_LINE_BYTES = 16 * 1024 * 1024;

export interface LineSink {
  line(text: string): void;
  piece(text: string, isLast: boolean): void;
}

export class LineDecoder extends LineSplitter {
  /** Undefined until a file's first chunk, and false for UTF-8. */
  #utf16: StringDecoder | false | undefined;

  constructor(sink: LineSink) {
    super(MAX_LINE_BYTES, {
      // Files that were joined have a byte order mark in the middle too.
      line: (text) => sink.line(text[0] === '\ufeff' ? text.slice(1) : text),
      piece: (text, isLast) => sink.piece(text, isLast),
    });
  }

  override write(chunk: Buffer): void {
    // Windows PowerShell's `>` writes UTF-16.
    this.#utf16 ??= chunk[0] === 0xff && chunk[1] === 0xfe && new StringDecoder('utf16le');
    super.write(this.#utf16 ? Buffer.from(this.#utf16.write(chunk)) : chunk);
  }

  /** Ends a file, whose last line may have no newline. Another file may follow. */
  end(): void {
    this.#utf16 = undefined;
    this.endLine();
  }
}
