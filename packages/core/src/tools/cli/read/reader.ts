// Turns one input into records and other lines, a chunk at a time. `pretty` and `stats` both read through this.
import { parseObject, readJsonLine } from '../../../formatters/reader/index.js';
import type { JsonLine, ReadOptions } from '../../../formatters/reader/index.js';
import { messageOf } from '../../../kernel/index.js';
import { complain } from '../output.js';
import type { Input } from './input.js';
import type { Keys } from './key-option.js';
import { LineDecoder, MAX_LINE_BYTES, type LineSink } from './lines.js';
import { findPrefix, parsePlatformTime } from './prefix.js';
import { Joiner, unwrapJson, unwrapText, type Wrapped } from './wrappers.js';

export interface Listener {
  /** `time` is the record's own, or else its platform's, or else NaN. `json` is its text, which came after `prefix`. */
  record(line: JsonLine, time: number, json: string, prefix: string): void;
  /** A line that is no record, or a piece of one that is too long to hold. */
  text?(text: string, endsLine: boolean): void;
}

/** What all the inputs of one command held. */
export interface Tally {
  bytes: number;
  records: number;
  /** JSON objects that are no records. */
  otherJson: number;
  /** The keys of the first of those. */
  otherKeys: string[] | undefined;
  text: number;
  unreadable: number;
}

/** For each input. Past these, damage is only counted. */
const MAX_NOTES = 3;

export class LogReader implements LineSink {
  /** `idle` once it has given all that it had for the moment. */
  state: 'reading' | 'idle' | 'ended' = 'reading';
  readonly name: string;
  readonly #chunks: ReturnType<Input[typeof Symbol.asyncIterator]>;
  readonly #keys: Keys;
  readonly #options: ReadOptions;
  readonly #tally: Tally;
  readonly #decoder = new LineDecoder(this);
  readonly #joiner = new Joiner(MAX_LINE_BYTES, (line) => this.#take(line.text, line));
  #listener!: Listener;
  #lineNumber = 0;
  #notes = 0;
  #isInText = false;

  constructor(name: string, input: Input, keys: Keys, tally: Tally, sharesFields: boolean) {
    this.name = name;
    this.#chunks = input[Symbol.asyncIterator]();
    this.#keys = keys;
    this.#options = { keys: keys.parts, sharesFields };
    this.#tally = tally;
  }

  /** True while the last text was an unfinished piece of a line. */
  get isInLongLine(): boolean {
    return this.#decoder.isInLongLine;
  }

  /** Tells `listener` of the lines of the next chunk. An input that fails is named, and ends. */
  async read(listener: Listener): Promise<void> {
    this.#listener = listener;
    const next = await this.#chunks.next().catch((error: unknown) => ({ done: true as const, error }));
    if (next.done) {
      this.state = 'ended';
      this.#decoder.end();
      this.#joiner.flush();
      if (this.#notes > MAX_NOTES)
        complain(`${this.name}: damaged places besides those: ${this.#notes - MAX_NOTES}.`);
      if ('error' in next) cannotRead(this.name, next.error, this.#tally);
    } else if (next.value === 'idle') {
      this.state = 'idle';
    } else if (next.value === 'next-file') {
      this.#decoder.end();
      this.#lineNumber = 0;
    } else {
      this.#tally.bytes += next.value.length;
      this.#decoder.write(next.value);
    }
  }

  line(text: string): void {
    this.#lineNumber++;
    const wrapped = text[0] === '{' ? undefined : unwrapText(text);
    if (wrapped === undefined) this.#take(text);
    else this.#joiner.add(wrapped);
  }

  piece(text: string, isLast: boolean): void {
    this.#listener.text?.(text, isLast);
    if (!isLast) return;
    this.#tally.text++;
    this.#note(
      ++this.#lineNumber,
      `the line is over ${MAX_LINE_BYTES >> 20} MiB, too long to read as a record.`,
    );
  }

  hole(bytes: number): void {
    this.#note(this.#lineNumber + 1, `skipped ${bytes} NUL bytes, such as logrotate's copytruncate leaves.`);
  }

  #take(text: string, wrapper?: Wrapped): void {
    const prefix = text[0] === '{' ? undefined : findPrefix(text);
    const json = prefix === undefined ? text : text.slice(prefix.end);
    const data = parseObject(json);
    if (data === undefined) {
      if (json.startsWith('{"')) this.#takeTorn(text, json, wrapper);
      else this.#passOn(text, wrapper);
      return;
    }
    const line = readJsonLine(this.#keys.apply(data), json, this.#options);
    if (line !== undefined) {
      const own = line.record.time;
      const time = Number.isNaN(own) ? parsePlatformTime(prefix?.time ?? wrapper?.time) : own;
      this.#tally.records++;
      this.#isInText = false;
      return this.#listener.record(line, time, json, (wrapper?.prefix ?? '') + (prefix?.text ?? ''));
    }
    const wrapped = wrapper === undefined ? unwrapJson(data) : undefined;
    if (wrapped !== undefined) return this.#joiner.add(wrapped);
    this.#tally.otherKeys ??= Object.keys(data);
    this.#passOn(text, wrapper, 'otherJson');
  }

  /** A writer that died in the middle of a line leaves its successor's first record on that line. */
  #takeTorn(text: string, json: string, wrapper: Wrapped | undefined): void {
    this.#note(this.#lineNumber, 'the JSON is cut short or damaged.');
    const opening = json.slice(0, json.indexOf('"', 2) + 1);
    const at = opening === '' ? 0 : json.lastIndexOf(opening);
    const rest = json.slice(at);
    const isWhole = at > 0 && parseObject(rest) !== undefined;
    this.#passOn(isWhole ? text.slice(0, -rest.length) : text, wrapper);
    if (isWhole) this.#take(rest, wrapper);
  }

  #passOn(text: string, wrapper: Wrapped | undefined, kind: 'text' | 'otherJson' = 'text'): void {
    // A blank line means something among text, as in a traceback, and nothing among records.
    if (text.trim() !== '') this.#tally[kind]++;
    else if (!this.#isInText) return;
    this.#isInText = true;
    this.#listener.text?.((wrapper?.prefix ?? '') + text, true);
  }

  #note(lineNumber: number, damage: string): void {
    if (++this.#notes <= MAX_NOTES) complain(`${this.name}:${lineNumber}: ${damage}`);
  }
}

export function cannotRead(name: string, error: unknown, tally: Tally): void {
  complain(`cannot read ${name}: ${messageOf(error)}`);
  tally.unreadable++;
}
