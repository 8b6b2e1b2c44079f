import { requireStack } from '../kernel/index.js';
import { Encoded } from './byte-builder.js';
import { maskText } from './redaction/mask-text.js';
import { redaction } from './redaction/redaction.js';
import { secrecyOf, type Secrecy } from './redaction/secret-keys.js';

export interface Key {
  /** The key as it is written, with its separators. */
  readonly encoded: Encoded;
  readonly secrecy: Secrecy;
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

  /** The keys are those of a record's fields, unless `secrecy` judges them otherwise. */
  constructor(render: (key: string) => string, secrecy = secrecyOf) {
    this.#secrecyOf = secrecy;
    this.#render = render;
  }

  get(name: string): Key {
    return (this.#rules === redaction.rules && this.#keys.get(name)) || this.#add(name);
  }

  #add(name: string): Key {
    requireStack();
    if (this.#rules !== redaction.rules || this.#keys.size >= MAX_KEYS) this.#keys.clear();
    this.#rules = redaction.rules;
    const shown = maskText(name.slice(0, 4 * MAX_KEY_LENGTH)).slice(0, MAX_KEY_LENGTH);
    // Two keys may mask or cut to the same text; the number keeps them apart.
    const text = this.#render(shown === name ? name : `${shown}…#${++serial}`);
    const key = { encoded: new Encoded(text), secrecy: this.#secrecyOf(name) };
    if (name.length <= MAX_KEY_LENGTH) this.#keys.set(name, key);
    return key;
  }
}
