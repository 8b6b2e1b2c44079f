// Turns one input into output lines, a chunk at a time, each with the time by which it is merged.
import { parseJsonLine } from '../../../formatters/reader/index.js';
import type { Formatter } from '../../../kernel/index.js';
import { escapeInline } from '../../../render/index.js';
import { complain } from '../output.js';
import type { Input } from './input.js';
import { LineDecoder, type LineSink } from './lines.js';
import { findPrefix } from './prefix.js';
import type { Selection } from './selection.js';

export interface Entry {
  /** With its newline. */
  text: string;
  time: number;
  /** The place of its source among all, which breaks ties. */
  rank: number;
}

export interface SourceOptions {
  rank: number;
  selection: Selection;
  /** Undefined for --json. */
  formatter: Formatter | undefined;
  onError(error: unknown): void;
}

export class Source implements LineSink {
  readonly rank: number;
  /** The time of the last record read, chosen or not. A line with no time of its own takes this one. */
  time = -Infinity;
  /** `idle` once it has given all that it had for the moment. */
  state: 'reading' | 'idle' | 'ended' = 'reading';
  hasLines = false;
  readonly #chunks: ReturnType<Input[typeof Symbol.asyncIterator]>;
  readonly #options: SourceOptions;
  readonly #decoder = new LineDecoder(this);
  #entries: Entry[] = [];

  constructor(input: Input, options: SourceOptions) {
    this.rank = options.rank;
    this.#chunks = input[Symbol.asyncIterator]();
    this.#options = options;
  }

  /** True while its last entry is an unfinished piece of a line, which nothing may come after. */
  get isInLongLine(): boolean {
    return this.#decoder.isInLongLine;
  }

  /** The entries of the next chunk. It never rejects. */
  async read(): Promise<Entry[]> {
    this.#entries = [];
    try {
      const { done, value } = await this.#chunks.next();
      if (done) this.state = 'ended';
      else if (value === 'idle') this.state = 'idle';
      else if (value === 'next-file') this.#decoder.end();
      else this.#decoder.write(value);
    } catch (error) {
      this.#options.onError(error);
      this.state = 'ended';
    }
    if (this.state === 'ended') this.#decoder.end();
    return this.#entries;
  }

  line(text: string): void {
    const { selection, formatter } = this.#options;
    this.hasLines = true;
    const prefix = text[0] === '{' ? undefined : findPrefix(text);
    const json = prefix === undefined ? text : text.slice(prefix.end);
    const line = parseJsonLine(json);
    if (line === undefined) {
      if (formatter !== undefined) this.#add(`${escapeInline(text)}\n`);
      return;
    }
    const time = Number.isNaN(line.record.time) ? (prefix?.time ?? NaN) : line.record.time;
    if (!Number.isNaN(time)) this.#advance(time);
    if (!selection.accepts(line, time)) return;
    // In valid JSON a raw CR is white space, and what else gets escaped is in a string, where it means the same.
    if (formatter === undefined) this.#add(`${escapeInline(json.replaceAll('\r', ''))}\n`);
    else
      this.#add(`${prefix === undefined ? '' : escapeInline(prefix.text)}${formatter.format(line.record)}\n`);
  }

  piece(text: string, isLast: boolean): void {
    if (this.#options.formatter !== undefined) this.#add(escapeInline(text) + (isLast ? '\n' : ''));
    else if (isLast) complain('skipped a line that is too long to read as a record.');
  }

  #advance(time: number): void {
    // The text at the top of a file belongs with its first record.
    if (this.time === -Infinity) for (const entry of this.#entries) entry.time = time;
    this.time = time;
  }

  #add(text: string): void {
    this.#entries.push({ text, time: this.time, rank: this.rank });
  }
}
