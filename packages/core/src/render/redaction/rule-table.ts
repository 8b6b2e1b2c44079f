// A list of rules, and the quick tests that are derived from their triggers.
import type { Rule } from './rule.js';

/** No real token that a rule knows is shorter. */
const MIN_TOKEN = 17;
const MAX_WORD = 64;
const WORD_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./+,#-';

const classOf = (characters: string): string => characters.replace(/[-[\\\]^]/g, '\\$&');

/**
 * Finds where any of `rules` is triggered, or any character of the class `also`. One class comes first, so that most
 * characters cost one test however many rules there are.
 */
function searchFor(rules: readonly Rule[], also = '', flags = ''): RegExp {
  const triggers = rules.map(({ trigger }) => trigger);
  const cases = triggers.map(({ at, when }) => `[${classOf(at)}]${when?.source ?? ''}`);
  const first = also + classOf(triggers.map(({ at }) => at).join(''));
  // It steps back to read the character again: V8 picks among plain alternatives faster than among lookbehinds.
  // regexp-ok: it joins the triggers, each of which is checked where it is written.
  return new RegExp(`[${first}](?<=(?=[${also}]|${cases.join('|')})[^])`, flags);
}

const minWord = ({ trigger }: Rule): number => trigger.minWord ?? MIN_TOKEN;

/** For each length of a word, a 1 for each character that triggers none of `rules` in it. */
function wordCharactersFor(rules: readonly Rule[]): Uint8Array[] {
  let allowed = new Uint8Array(128);
  for (let i = 0; i < WORD_CHARACTERS.length; i++) allowed[WORD_CHARACTERS.charCodeAt(i)] = 1;
  const byLength = Array.from({ length: MAX_WORD + 1 }, () => allowed);
  for (const rule of rules.toSorted((a, b) => minWord(a) - minWord(b))) {
    allowed = allowed.slice();
    for (const character of rule.trigger.at) allowed[character.charCodeAt(0)] = 0;
    byLength.fill(allowed, minWord(rule));
  }
  return byLength;
}

export class RuleTable {
  readonly rules: readonly Rule[];
  /** For each character, the rules that it may trigger, as bits. Past 32, rules share a bit. */
  readonly #rulesAt = new Int32Array(128);
  /** For each character, a trigger's `unless`. */
  readonly #unless: Rule['trigger']['unless'][] = [];
  readonly #inWords: readonly Uint8Array[];
  #anyTrigger: RegExp | undefined = undefined;
  /** Each rule's own search, made when it is first needed. */
  readonly #triggers: RegExp[] = [];

  constructor(rules: readonly Rule[]) {
    this.rules = rules;
    for (const [i, { trigger }] of rules.entries()) {
      for (const character of trigger.at) {
        this.#rulesAt[character.charCodeAt(0)]! |= 1 << i;
        this.#unless[character.charCodeAt(0)] ??= trigger.unless;
      }
    }
    this.#inWords = wordCharactersFor(rules);
  }

  /** Finds nothing in text that no rule would change, and that has no character of the class `also`. */
  secretOr(also: string): RegExp {
    return searchFor(this.rules, also);
  }

  /**
   * A 1 for each character that a word of this length may have, if no rule is to look at it and it is to need no
   * escaping. A loop over such a word tells sooner than a RegExp is started.
   */
  wordCharacters(length: number): Uint8Array | undefined {
    return length <= MAX_WORD ? this.#inWords[length] : undefined;
  }

  isPlainWord(text: string): boolean {
    const allowed = this.wordCharacters(text.length);
    if (allowed === undefined) return false;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || allowed[code] === 0) return false;
    }
    return true;
  }

  /** The rules that `text` may trigger, as bits. One pass rules out most, so that few need a search of their own. */
  candidates(text: string): number {
    if (this.isPlainWord(text)) return 0;
    const search = (this.#anyTrigger ??= searchFor(this.rules, '', 'g'));
    let rules = 0;
    search.lastIndex = 0;
    while (search.test(text)) {
      const index = search.lastIndex - 1;
      const code = text.charCodeAt(index);
      if (this.#unless[code]?.(text, index) !== true) rules |= this.#rulesAt[code]!;
    }
    return rules;
  }

  isCandidate(index: number, candidates: number): boolean {
    return (candidates & (1 << index)) !== 0;
  }

  isTriggered(index: number, text: string): boolean {
    return (this.#triggers[index] ??= searchFor([this.rules[index]!])).test(text);
  }
}
