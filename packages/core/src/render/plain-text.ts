// Text with nothing to mask or escape, which most text is. A user's patterns are the caller's to check.
import { Encoded, type ByteBuilder } from './byte-builder.js';
import { isPlainWord, secretOr, wordCharacters } from './redaction/mask-text.js';

// All but printable ASCII is not plain, nor are " and \. Text output quotes a value with =.
const NOT_PLAIN = secretOr(String.raw`\0-\x1f"\\=\x7f-\uffff`);
let notPlainStack: RegExp | undefined;

/** One plain text and its JSON. */
interface Slot {
  text: string;
  json: Encoded;
  /** How many more misses go by before one takes the slot. */
  missesLeft: number;
}

// Programs repeat their messages and stacks. A table is indexed by length, which saves computing a hash, so a
// repeat costs one comparison and a miss next to nothing.
const MAX_TEXT = 256;
const MAX_STACK = 8192;
const STACK_SLOTS = 64;
/** Taking a slot costs a copy, which text that never repeats should seldom pay for. */
const MISSES_BEFORE_EVICTION = 64;
const EMPTY = new Encoded('""');
const table = (length: number): Slot[] =>
  Array.from({ length }, () => ({ text: '', json: EMPTY, missesLeft: 0 }));
const texts = table(MAX_TEXT);
const stacks = table(STACK_SLOTS);

const slotFor = (text: string): Slot => texts[Math.min(text.length, MAX_TEXT - 1)]!;

export function isPlainText(text: string): boolean {
  const slot = slotFor(text);
  return slot.text === text || isPlainWord(text) || search(text, slot);
}

/** Writes `text` as a JSON string if it needs only its quotes, and says whether it did. */
export function writePlainJson(out: ByteBuilder, text: string): boolean {
  const slot = slotFor(text);
  if (slot.text === text) {
    out.encoded(slot.json);
    return true;
  }
  const allowed = wordCharacters(text.length);
  if (allowed !== undefined && out.tryQuoted(text, allowed)) return true;
  if (!search(text, slot)) return false;
  out.quoted(text);
  return true;
}

/** True if a search finds nothing to mask or escape. */
function search(text: string, slot: Slot): boolean {
  if (NOT_PLAIN.test(text)) return false;
  if (text.length < MAX_TEXT && slot.missesLeft-- === 0) store(slot, text, `"${text}"`);
  return true;
}

const stackJson = (stack: string): string => `"${stack.replaceAll('\n', '\\n')}"`;

/** True if a stack has no secret, and its newlines are all that needs escaping. */
export function isPlainStack(stack: string): boolean {
  if (stack.length > MAX_STACK) return false;
  const slot = stacks[stack.length % STACK_SLOTS]!;
  if (slot.text === stack) return true;
  notPlainStack ??= secretOr(String.raw`\0-\t\v-\x1f"\\\x7f-\uffff`);
  if (notPlainStack.test(stack)) return false;
  if (slot.missesLeft-- === 0) store(slot, stack, stackJson(stack));
  return true;
}

/** Writes a stack that is plain as a JSON string. */
export function writePlainStack(out: ByteBuilder, stack: string): void {
  const slot = stacks[stack.length % STACK_SLOTS]!;
  if (slot.text === stack) out.encoded(slot.json);
  else out.text(stackJson(stack));
}

/** Keeps a copy: a slice of a request's body, however short, would keep all of the body alive. */
function store(slot: Slot, text: string, json: string): void {
  // A key is V8's one shared copy of its text, so comparing it with a literal reads no characters.
  slot.text = Object.keys({ __proto__: null, [text]: true })[0]!;
  slot.json = new Encoded(json);
  slot.missesLeft = MISSES_BEFORE_EVICTION;
}
