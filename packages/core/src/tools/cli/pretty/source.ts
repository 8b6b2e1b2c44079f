// Turns one input into output lines, a chunk at a time, each with the time by which it is merged.
import type { JsonLine } from '../../../formatters/reader/index.js';
import type { Formatter } from '../../../kernel/index.js';
import { escapeInline } from '../../../render/index.js';
import type { Listener, LogReader } from '../read/reader.js';
import type { Selection } from '../read/selection.js';

export interface Entry {
  /** With its newline. */
  text: string;
  time: number;
  /** The place of its source among all, which breaks ties. */
  rank: number;
}

export class Source implements Listener {
  readonly reader: LogReader;
  readonly rank: number;
  /** The time of the last record read, chosen or not. A line with no time of its own takes this one. */
  time = -Infinity;
  readonly #selection: Selection;
  /** Undefined for --json. */
  readonly #formatter: Formatter | undefined;
  #entries: Entry[] = [];

  constructor(reader: LogReader, rank: number, selection: Selection, formatter: Formatter | undefined) {
    this.reader = reader;
    this.rank = rank;
    this.#selection = selection;
    this.#formatter = formatter;
  }

  /** The entries of the next chunk. */
  async read(): Promise<Entry[]> {
    this.#entries = [];
    await this.reader.read(this);
    return this.#entries;
  }

  record(line: JsonLine, time: number, json: string, prefix: string): void {
    if (!Number.isNaN(time)) this.#advance(time);
    if (!this.#selection.accepts(line, time)) return;
    // In valid JSON a raw CR is white space, and what else gets escaped is in a string, where it means the same.
    if (this.#formatter === undefined) this.#add(`${escapeInline(json.replaceAll('\r', ''))}\n`);
    else this.#add(`${prefix && escapeInline(prefix)}${this.#formatter.format(line.record)}\n`);
  }

  text(text: string, endsLine: boolean): void {
    if (this.#formatter !== undefined) this.#add(escapeInline(text) + (endsLine ? '\n' : ''));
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
