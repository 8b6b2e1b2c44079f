import type { Fields } from '../kernel/index.js';
import { Encoded, limits, redaction, type ByteBuilder, type ValueWriter } from '../render/index.js';
import { toText } from './encode.js';

const MAX_LENGTH = 512;
/** Most requests log a line or two, and would never earn back the copy. */
const SIGHTINGS_BEFORE_STORING = 3;

/** Remembers how the latest context was written. A context's fields are replaced and never changed. */
export class ContextCache {
  /** The keys of the stored text. */
  keys: readonly string[] = [];
  #context: Fields | undefined;
  #rules = redaction.rules;
  #sightings = 0;
  #text: Encoded | undefined;

  /** The stored text, if `writer` would write the same now. */
  get(context: Fields, writer: ValueWriter): Encoded | undefined {
    if (context !== this.#context || redaction.rules !== this.#rules) {
      this.#text = undefined;
      this.#context = context;
      this.#rules = redaction.rules;
      this.#sightings = 0;
    }
    this.#sightings++;
    return isFarFromLimits(writer) ? this.#text : undefined;
  }

  /** True when the text that `get` lacked is worth storing. */
  get isDue(): boolean {
    return this.#sightings === SIGHTINGS_BEFORE_STORING;
  }

  store(context: Fields, writer: ValueWriter, write: (out: ByteBuilder, key: string) => void): void {
    // An object inside it may change.
    if (!isFarFromLimits(writer) || Object.values(context).some((value) => Object(value) === value)) return;
    const { budget } = writer;
    const keys = Object.keys(context);
    const text = toText((out) => keys.forEach((key) => write(out, key)));
    writer.budget = budget;
    if (text.length > MAX_LENGTH) return;
    this.keys = keys;
    this.#text = new Encoded(text);
  }
}

function isFarFromLimits({ budget }: ValueWriter): boolean {
  return Math.min(budget / 4, limits.stringLength, limits.entries) >= MAX_LENGTH;
}
