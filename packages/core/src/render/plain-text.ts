// Most text has nothing to mask or escape, and programs repeat it. The caller checks the user's own patterns.
import { requireStack } from '../kernel/index.js';
import { Encoded, type ByteBuilder } from './byte-builder.js';
import { maskText, ruleTable } from './redaction/mask-text.js';
import { redaction } from './redaction/redaction.js';
import type { RuleTable } from './redaction/rule-table.js';

/** Storing a text costs a copy, which text that never repeats should seldom pay for. */
const MISSES_BEFORE_EVICTION = 64;
const SLOTS = 256;
const EMPTY = new Encoded('""');

/** Recognizes plain text. Texts seen before are indexed by length and one character, so a repeat costs one comparison and no hash. */
export class PlainTexts {
  readonly #slots = Array.from({ length: SLOTS }, () => ({
    text: '',
    json: EMPTY,
    rules: redaction.rules,
    missesLeft: 0,
  }));
  readonly #unsafeClass: string;
  readonly #unsafe: RegExp;
  readonly #maxStored: number;
  /** Finds an unsafe character, or what may be a secret. */
  #suspect: { table: RuleTable; search: RegExp } | undefined = undefined;

  /** `unsafe` is the content of a character class. */
  constructor(unsafe: string, maxStored: number) {
    this.#unsafeClass = unsafe;
    this.#unsafe = new RegExp(`[${unsafe}]`);
    this.#maxStored = maxStored;
  }

  has(text: string): boolean {
    const slot = this.#slots[slotOf(text)]!;
    return (
      (slot.text === text && slot.rules === redaction.rules) ||
      ruleTable().isPlainWord(text) ||
      this.#search(text)
    );
  }

  /** Writes `text` as a JSON string if it is plain, and says whether it did. */
  writeJson(out: ByteBuilder, text: string): boolean {
    const slot = this.#slots[slotOf(text)]!;
    if (slot.text === text && slot.rules === redaction.rules) {
      out.encoded(slot.json);
      return true;
    }
    const allowed = ruleTable().wordCharacters(text.length);
    if (allowed !== undefined && out.tryQuoted(text, allowed)) return true;
    if (!this.#search(text)) return false;
    out.quoted(text.includes('\n') ? text.replaceAll('\n', '\\n') : text);
    return true;
  }

  #search(text: string): boolean {
    const table = ruleTable();
    if (this.#suspect?.table !== table)
      this.#suspect = { table, search: compiled(table.secretOr(this.#unsafeClass)) };
    const isSuspect = this.#suspect.search.test(text);
    const index = slotOf(text);
    if (text.length > this.#maxStored || this.#slots[index]!.missesLeft-- > 0) return !isSuspect;
    this.#slots[index]!.missesLeft = MISSES_BEFORE_EVICTION;
    // A browser's user agent, for one, looks suspect and has nothing to mask.
    requireStack();
    if (isSuspect && (this.#unsafe.test(text) || maskText(text) !== text)) return false;
    // A property key is an interned copy: it keeps no larger string alive, and compares with a literal by address.
    const copy = Object.keys({ __proto__: null, [text]: true })[0]!;
    const json = new Encoded(JSON.stringify(text));
    // One assignment, so that a stack overflow cannot pair one text with the JSON of another.
    this.#slots[index] = { text: copy, json, rules: redaction.rules, missesLeft: MISSES_BEFORE_EVICTION };
    return true;
  }
}

/** The second character keeps two routes of one length apart, and leaves ids with a common prefix in one slot. */
function slotOf(text: string): number {
  return (text.length + (text.length < 2 ? 0 : 31 * text.charCodeAt(1))) % SLOTS;
}

/** V8 compiles a RegExp on its first two runs, and again for two-byte text. Later runs need no `requireStack`. */
function compiled(pattern: RegExp): RegExp {
  requireStack();
  for (const sample of ['a', 'a', '€']) pattern.test(sample);
  return pattern;
}

/** Printable ASCII with no secret and no `"`, `\` or `=`, which text output would have to quote. */
export const plainTexts = new PlainTexts(String.raw`\0-\x1f"\\=\x7f-\uffff`, 256);
/** The same for stacks, which may have `=` and line breaks. */
export const plainStacks = new PlainTexts(String.raw`\0-\t\v-\x1f"\\\x7f-\uffff`, 8192);
