// Builds a line as UTF-8 in a reused buffer. Joining many small strings with + is slower: V8 allocates a node
// for each, and Node then walks, encodes and counts the result.
// Buffer is imported because the global is a getter.
import { Buffer } from 'node:buffer';

const CAPACITY = 4 * 1024;
/** A builder that has grown past this gives its memory back when it is cleared. */
const MAX_KEPT = 256 * 1024;
const MAX_SPARES = 4;
/** Up to these lengths, a loop copies faster than a call into Node does. */
const MAX_LOOPED_TEXT = 80;
const MAX_LOOPED_BYTES = 512;
const MAX_LOOPED_ENCODED = 128;
/**
 * Those loops copy this many bytes at a time, as little-endian doubles. Only a NaN could change in the copy,
 * and UTF-8 never reads as one: that takes a byte from 0xF0 up with 0x7F or 0xFF after it.
 */
const GROUP = 8;

const QUOTE = 34;

/** Text that is encoded once and written often: as doubles if it is short, and else as bytes. */
export class Encoded {
  readonly length: number;
  readonly groups: number[] = [];
  readonly bytes: Uint8Array | undefined = undefined;

  constructor(text: string) {
    const padded = Buffer.from(text + '\0'.repeat(GROUP));
    this.length = padded.length - GROUP;
    // A copy, which keeps none of Node's buffer pool alive.
    if (this.length > MAX_LOOPED_ENCODED) this.bytes = new Uint8Array(padded.subarray(0, this.length));
    else for (let at = 0; at < this.length; at += GROUP) this.groups.push(padded.readDoubleLE(at));
  }
}

/** Where a formatter's `formatBytes` method writes a line. */
export interface ByteSink {
  /** Adds `text` as UTF-8. */
  text(text: string): void;
  /** Adds a copy of `bytes`, which must be UTF-8. */
  write(bytes: Uint8Array): void;
}

const spares: ByteBuilder[] = [];

export class ByteBuilder implements ByteSink {
  /** Set it back to drop what was written since. */
  length = 0;
  /** Only the first `length` count. Any write may replace the buffer. */
  bytes: Buffer;
  /** `bytes.length`, which costs more to read. */
  #capacity: number;
  #view: DataView;

  constructor(capacity = CAPACITY) {
    this.bytes = Buffer.allocUnsafeSlow(capacity);
    this.#capacity = capacity;
    this.#view = new DataView(this.bytes.buffer);
  }

  static of(text: string): ByteBuilder {
    const builder = new ByteBuilder(0);
    builder.text(text);
    return builder;
  }

  /** An empty builder. A getter that logs gets one of its own, and one that is never released is simply collected. */
  static acquire(): ByteBuilder {
    return spares.pop() ?? new ByteBuilder();
  }

  /** `sink` itself if it is one of this copy's builders, else a new one. End with `flushTo(sink)`. */
  static for(sink: ByteSink): ByteBuilder {
    return sink instanceof ByteBuilder ? sink : ByteBuilder.acquire();
  }

  flushTo(sink: ByteSink): void {
    if (sink === this) return;
    sink.write(this.bytes.subarray(0, this.length));
    this.release();
  }

  release(): void {
    this.clear();
    if (spares.length < MAX_SPARES) spares.push(this);
  }

  clear(): void {
    this.length = 0;
    if (this.#capacity > MAX_KEPT) this.#resize(CAPACITY);
  }

  toString(start = 0, end = this.length): string {
    return this.bytes.toString(undefined, start, end);
  }

  /** A copy of some of the bytes. */
  slice(start: number, end = this.length): ByteBuilder {
    const copy = new ByteBuilder(end - start);
    copy.length = this.bytes.copy(copy.bytes, 0, start, end);
    return copy;
  }

  byte(code: number): void {
    this.#reserve(1)[this.length++] = code;
  }

  encoded({ length, groups, bytes }: Encoded): void {
    this.#reserve(length + GROUP);
    const view = this.#view;
    const at = this.length;
    if (bytes !== undefined) this.bytes.set(bytes, at);
    else for (let i = 0; i < groups.length; i++) view.setFloat64(at + GROUP * i, groups[i]!, true);
    this.length = at + length;
  }

  append(other: ByteBuilder): void {
    const { length } = other;
    if (length > MAX_LOOPED_BYTES || length < GROUP) return this.write(other.bytes.subarray(0, length));
    this.#reserve(length);
    const from = other.#view;
    const to = this.#view;
    const at = this.length;
    // The last group overlaps the one before, so that no stale byte is read.
    const last = length - GROUP;
    for (let i = 0; i < last; i += GROUP) to.setFloat64(at + i, from.getFloat64(i, true), true);
    to.setFloat64(at + last, from.getFloat64(last, true), true);
    this.length = at + length;
  }

  write(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  text(text: string): void {
    const { length } = text;
    // A UTF-16 unit is at most three bytes.
    const bytes = this.#reserve(3 * length > MAX_KEPT ? Buffer.byteLength(text) : 3 * length);
    const at = this.length;
    let i = 0;
    if (length <= MAX_LOOPED_TEXT) {
      for (let code; i < length && (code = text.charCodeAt(i)) < 128; i++) bytes[at + i] = code;
    }
    this.length = at + (i === length ? length : bytes.write(text, at));
  }

  /** `text`, which needs no escaping, in double quotes. */
  quoted(text: string): void {
    this.byte(QUOTE);
    this.text(text);
    this.byte(QUOTE);
  }

  /** Writes `text` in double quotes if `allowed` has a 1 for each of its characters. Else it writes nothing. */
  tryQuoted(text: string, allowed: Uint8Array): boolean {
    const { length } = text;
    const bytes = this.#reserve(length + 2);
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || allowed[code] === 0) return false;
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
    return true;
  }

  /** A finite number, as `String` would write it. */
  number(value: number): void {
    if (value >= 0 && value === (value | 0)) return this.digits(value | 0, 1);
    // Prices and durations. A decimal of under 16 digits that reads back as `value` is its shortest form.
    let thousandths = Math.round(value * 1000) | 0;
    if (thousandths <= 0 || thousandths / 1000 !== value) return this.text(`${value}`);
    this.digits((thousandths / 1000) | 0, 1);
    this.byte(46);
    let places = 3;
    for (thousandths %= 1000; thousandths % 10 === 0; thousandths = (thousandths / 10) | 0) places--;
    this.digits(thousandths, places);
  }

  /** An integer from 0 to 2³¹ − 1, with zeros in front if it is shorter than `minDigits`. */
  digits(value: number, minDigits: number): void {
    let count = 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) count++;
    const bytes = this.#reserve(10);
    const start = this.length;
    let at = (this.length += Math.max(count, minDigits));
    for (let rest = value; at > start; rest = (rest / 10) | 0) bytes[--at] = 48 + (rest % 10);
  }

  #reserve(count: number): Buffer {
    if (this.length + count > this.#capacity) this.#resize(2 * this.length + count);
    return this.bytes;
  }

  #resize(capacity: number): void {
    const bytes = Buffer.allocUnsafeSlow(capacity);
    const view = new DataView(bytes.buffer);
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
    this.#view = view;
    this.#capacity = capacity;
  }
}

/** What `write` writes, as text. */
export function toText(write: (out: ByteBuilder) => void): string {
  const out = ByteBuilder.acquire();
  write(out);
  const text = out.toString();
  out.release();
  return text;
}
