import { Encoded } from './byte-builder.js';
import { maskText } from './redaction/mask-text.js';
import { redaction } from './redaction/redaction.js';
import { secrecyOf, type Secrecy } from './redaction/secret-keys.js';

/** What a formatter needs to know of a key. */
export interface Key {
  readonly name: string;
  /** The key as it is written, with its separators. */
  readonly text: string;
  readonly encoded: Encoded;
  readonly secrecy: Secrecy;
  /** The key that came after this one last time. */
  next: Key | undefined;
}

const MAX_KEYS = 2048;
const MAX_KEY_LENGTH = 256;
let serial = 0;

/** A bounded cache: programs log the same few keys, so each is escaped and judged once. */
export class KeyTable {
  readonly #keys = new Map<string, Key>();
  readonly #render: (key: string) => string;
  readonly #secrecyOf: (key: string) => Secrecy;
  #rules = redaction.rules;
  #last: Key | undefined = undefined;

  /** The keys are those of a record's fields, unless `secrecy` judges them otherwise. */
  constructor(render: (key: string) => string, secrecy = secrecyOf) {
    this.#secrecyOf = secrecy;
    this.#render = render;
  }

  get(name: string): Key {
    // Keys mostly come in the order that they came in before, and a right guess saves the look-up.
    const guess = this.#last?.next;
    const isRight = guess !== undefined && guess.name === name && this.#rules === redaction.rules;
    return (this.#last = isRight ? guess : this.#find(name));
  }

  #find(name: string): Key {
    if (this.#rules !== redaction.rules || this.#keys.size >= MAX_KEYS) {
      this.#keys.clear();
      this.#rules = redaction.rules;
      this.#last = undefined;
    }
    if (name.length > MAX_KEY_LENGTH) return this.#make(name);
    let key = this.#keys.get(name);
    if (key === undefined) this.#keys.set(name, (key = this.#make(name)));
    if (this.#last !== undefined) this.#last.next = key;
    return key;
  }

  #make(name: string): Key {
    const shown = maskText(name.slice(0, 4 * MAX_KEY_LENGTH)).slice(0, MAX_KEY_LENGTH);
    // Two keys may mask or cut to the same text; the number keeps them apart.
    const text = this.#render(shown === name ? name : `${shown}…#${++serial}`);
    return { name, text, encoded: new Encoded(text), secrecy: this.#secrecyOf(name), next: undefined };
  }
}
