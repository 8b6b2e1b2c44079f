// Counts by key in bounded memory, however many keys the input has.
import { copyText } from '../../../render/index.js';

/** The start of text that is kept. A copy, since a slice would keep all of a long text alive. */
export function cut(text: string, length: number): string {
  return text.length > length ? copyText(text.slice(0, length)) : text;
}

export interface Group<Self> {
  /** When there are too many groups, those with the least are folded together. */
  readonly importance: number;
  merge(other: Self): void;
}

export class Groups<G extends Group<G>> {
  readonly #groups = new Map<string, G>();
  readonly #limit: number;
  readonly #other: G;
  #hasFolded = false;

  /** `other` is empty, and takes in the groups that are past `limit`. */
  constructor(limit: number, other: G) {
    this.#limit = limit;
    this.#other = other;
  }

  get(key: string): G | undefined {
    return this.#groups.get(key);
  }

  add(key: string, group: G): G {
    // Twice the limit, so that one sort pays for many keys.
    if (this.#groups.size >= 2 * this.#limit) this.#fold();
    this.#groups.set(key, group);
    return group;
  }

  /** At most `limit` groups, and then the one for the rest. */
  finish(): G[] {
    this.#fold();
    return [...this.#groups.values(), ...(this.#hasFolded ? [this.#other] : [])];
  }

  #fold(): void {
    const ranked = [...this.#groups].sort(([, a], [, b]) => b.importance - a.importance);
    for (const [key, group] of ranked.slice(this.#limit)) {
      this.#other.merge(group);
      this.#groups.delete(key);
      this.#hasFolded = true;
    }
  }
}
