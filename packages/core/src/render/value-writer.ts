// Walks a value once, straight into JSON: masking, escaping and cutting as it goes.
// Buffer is imported because the global is a getter.
import { Buffer } from 'node:buffer';
import {
  firstFrameAt,
  ignoreGetterRejection,
  isError,
  isPlainObject,
  keysOf,
  read,
  requireStack,
  unreadable,
} from '../kernel/index.js';
import type { Fields } from '../kernel/index.js';
import { Encoded, toText, type ByteBuilder } from './byte-builder.js';
import { cutMark, cutMember, cutText, withoutLastWord } from './cuts.js';
import { CLASHING_KEY, errorParts, type ErrorParts } from './error-parts.js';
import { quote } from './escape.js';
import { KeyTable, type Key } from './key-table.js';
import { limits } from './limits.js';
import { originalOf } from './mask-paths.js';
import { plainStacks, plainTexts } from './plain-text.js';
import { censorText, isMaskedNumber, maskText } from './redaction/mask-text.js';
import { REDACTED } from './redaction/masks.js';
import { followsSecretName } from './redaction/neighbours.js';
import { redaction } from './redaction/redaction.js';
import { secrecyOfName } from './redaction/secret-keys.js';
import { Excerpt, hasToJson, simplify } from './simplify.js';
import { visible } from './visible.js';

/** How far past a cut a secret is looked for, so that the cut does not leave the first half of one. */
const MASK_OVERLAP = 4096;
/** How much of the end of a stack is searched for its frames. */
const MAX_FRAMES_LENGTH = 16_384;

const COMMA = 44;
const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const TRUE = new Encoded('true');
const FALSE = new Encoded('false');
const TYPE = new Encoded('{"type":');
const MESSAGE = new Encoded(',"message":');
const STACK = new Encoded(',"stack":');

/** How a format writes the members of an object, each with a separator in front. */
export interface MemberStyle {
  /** `value` is `source[name]`. */
  member(out: ByteBuilder, writer: ValueWriter, source: object, name: string, value: unknown): void;
  /** The text that ends the members if some did not fit. */
  cut(mark: string, written: readonly string[]): string;
}

/** Writes `,"key":value`, with the keys as `keys` renders them. */
export function jsonStyle(keys: KeyTable): MemberStyle {
  return {
    member: (out, writer, source, name, value) =>
      writer.writeMember(out, keys.get(name), value, source, name),
    cut: cutMember,
  };
}

const objectStyle = jsonStyle(new KeyTable((key) => `,${quote(key)}:`, secrecyOfName));
// An error's own `type` must not repeat the key of its class.
const errorStyle = jsonStyle(
  new KeyTable((key) => `,${quote(CLASHING_KEY.test(key) ? `own.${key}` : key)}:`, secrecyOfName),
);

/** An object that is being written, and the one that it is in. */
interface Open {
  readonly value: object;
  readonly parent: Open | undefined;
}

/** Texts of a record that need no masking under `rules`, and no escaping. */
export interface PlainFacts {
  readonly message: string;
  readonly url: string;
  /** The client's address is the exception: `shownAddress` is written in its place. */
  readonly address: string;
  readonly shownAddress: string;
  readonly rules: unknown;
}

/** Renders the values of one record, within one line's budget. No value makes it throw. */
export class ValueWriter {
  /** About how many more bytes the line may take. */
  budget = limits.lineLength;
  #open: Open | undefined = undefined;
  readonly #facts: PlainFacts | undefined;

  constructor(facts?: PlainFacts) {
    this.#facts = facts !== undefined && facts.rules === redaction.rules ? facts : undefined;
  }

  /** True, and counted against the budget, if `text` needs no masking, cutting or escaping. */
  takesPlain(text: string): boolean {
    if (!this.#mayBePlain(text, 2) || !(text === this.#facts?.message || plainTexts.has(text))) return false;
    this.budget -= text.length + 2;
    return true;
  }

  /** False if a pattern of the user's might mask `text`, or if it is too long for 1/`parts` of the budget. */
  #mayBePlain({ length }: string, parts: number): boolean {
    return (
      parts * length <= this.budget &&
      length <= limits.stringLength &&
      redaction.rules.textPatterns.length === 0
    );
  }

  /** `text` masked, cut to fit, and put through `escape`. */
  text(text: string, escape: (text: string) => string): string {
    requireStack();
    // A mask is never cut or masked.
    if (text === REDACTED) {
      this.budget -= censorText().length;
      return escape(censorText());
    }
    // Half of what is left, so that one long string does not crowd out the fields after it.
    const budget = Math.max(Math.floor(this.budget / 2), 64);
    let keep = Math.min(limits.stringLength, budget);
    const isRead = text.length <= keep + MASK_OVERLAP;
    const masked = isRead ? maskText(text) : withoutLastWord(maskText(text.slice(0, keep + MASK_OVERLAP)));
    for (;;) {
      const escaped = escape(isRead && masked.length <= keep ? masked : cutText(masked, keep, text));
      const bytes = Buffer.byteLength(escaped);
      if (bytes <= budget + 64 || keep <= 8) {
        this.budget -= bytes;
        return escaped;
      }
      keep = Math.floor((Math.min(keep, masked.length) * budget * 0.9) / bytes);
    }
  }

  /** As `text`, but a huge message at the head of a stack does not cost the frames. `escape` must add no quotes. */
  stack(stack: string, escape: (text: string) => string): string {
    if (this.#mayBePlain(stack, 8) && plainStacks.has(stack)) {
      this.budget -= stack.length + 2;
      return escape(stack);
    }
    const isLong = stack.length > Math.min(limits.stringLength, this.budget / 8);
    const frames = isLong ? firstFrameAt(stack, stack.length - MAX_FRAMES_LENGTH) : -1;
    if (frames < 0) return this.text(stack, escape);
    return this.text(stack.slice(0, frames), escape) + this.text(stack.slice(frames), escape);
  }

  /** What `write` writes, as a string. */
  json(value: unknown): string {
    return toText((out) => this.write(out, value));
  }

  /** Writes any value as JSON. If it was read from `source[key]`, a getter's rejected promise is handled. */
  write(out: ByteBuilder, value: unknown, source?: object, key: string | number = ''): void {
    if (typeof value === 'string') return this.writeString(out, value);
    if (typeof value === 'object' && value !== null) return this.#container(out, value, source, key);
    // A BigInt goes as a string, because most parsers would round it as a number.
    if (typeof value === 'bigint' || typeof value === 'symbol')
      return this.writeString(out, value.toString());
    if (typeof value === 'function') {
      const name = read(value, 'name');
      return this.writeString(out, `[Function: ${(typeof name === 'string' && name) || 'anonymous'}]`);
    }
    if (isMaskedNumber(value)) return this.writeString(out, REDACTED);
    const start = out.length;
    if (typeof value === 'boolean') out.encoded(value ? TRUE : FALSE);
    else if (typeof value !== 'number') out.text('null');
    else if (Number.isFinite(value)) out.number(value);
    else out.quoted(`${value}`);
    this.budget -= out.length - start;
  }

  writeString(out: ByteBuilder, text: string): void {
    if (this.#mayBePlain(text, 2) && this.#writePlain(out, text)) this.budget -= text.length + 2;
    else out.text(this.text(text, quote));
  }

  #writePlain(out: ByteBuilder, text: string): boolean {
    const facts = this.#facts;
    if (facts === undefined) return plainTexts.writeJson(out, text);
    if (text === facts.message || text === facts.url) out.quoted(text);
    else if (text === facts.address) out.quoted(facts.shownAddress);
    else return plainTexts.writeJson(out, text);
    return true;
  }

  writeStack(out: ByteBuilder, stack: string): void {
    if (this.#mayBePlain(stack, 8) && plainStacks.writeJson(out, stack)) this.budget -= stack.length + 2;
    else out.quoted(this.stack(stack, (text) => quote(text).slice(1, -1)));
  }

  /** Writes `key` and what may be shown of `value`, which is `source[name]`; nothing if that is undefined. */
  writeMember(out: ByteBuilder, { encoded, secrecy }: Key, value: unknown, source?: object, name = ''): void {
    const shown = secrecy === 'none' ? value : visible(value, secrecy, source, name);
    this.budget -= encoded.length;
    if (shown === undefined) return;
    out.encoded(encoded);
    this.write(out, shown, source, name);
  }

  /** Writes the members of `source` that are not in `omit`. `more` counts those that it has lost already. */
  writeMembers(
    out: ByteBuilder,
    source: Fields,
    style: MemberStyle,
    omit?: ReadonlySet<string>,
    more = 0,
  ): void {
    let count = 0;
    let isCut = more > 0;
    // In a for-in loop V8 reads each value by its position. Calling `read` would lose that.
    for (const name in source) {
      if (!Object.prototype.hasOwnProperty.call(source, name) || omit?.has(name)) continue;
      if (this.isFull(count)) {
        isCut = true;
        break;
      }
      count++;
      let value: unknown;
      try {
        value = source[name];
      } catch (error) {
        value = unreadable(error);
      }
      style.member(out, this, source, name, value);
    }
    if (isCut) writeCut(out, source, style, namesOf(source, omit), count, more);
  }

  /** Writes an error's own properties. */
  writeProperties(out: ByteBuilder, { properties, keys }: ErrorParts, style: MemberStyle): void {
    for (let i = 0; i < keys.length; i++) {
      if (this.isFull(i)) return writeCut(out, properties, style, keys, i);
      style.member(out, this, properties, keys[i]!, read(properties, keys[i]!));
    }
  }

  /** Writes a record's error as a JSON object, for a format that may keep its stack elsewhere. */
  writeError(out: ByteBuilder, error: Error, withStack: boolean): void {
    this.#container(out, error, undefined, '', withStack);
  }

  /** Whether entry number `index` of a container is past a limit. */
  isFull(index: number): boolean {
    return this.budget <= 0 || index >= limits.entries;
  }

  #container(
    out: ByteBuilder,
    value: object,
    source: object | undefined,
    key: string | number,
    withStack = true,
  ): void {
    const identity = originalOf(value);
    const parent = this.#open;
    let depth = 0;
    this.budget -= 12;
    for (let open = parent; open !== undefined; open = open.parent, depth++)
      if (open.value === identity) return out.quoted('[Circular]');
    if (depth >= limits.depth) {
      ignoreGetterRejection(value, source, key);
      return out.quoted('[cut: too deep]');
    }
    const start = out.length;
    this.#open = { value: identity, parent };
    try {
      if (Array.isArray(value)) return this.#array(out, value, 0);
      if (isPlainObject(value) && !hasToJson(value)) return this.#object(out, value, 0);
      if (isError(value)) return this.error(out, value, withStack);
      ignoreGetterRejection(value, source, key);
      this.#instance(out, value);
    } catch (error) {
      out.length = start;
      this.writeString(out, unreadable(error));
    } finally {
      this.#open = parent;
    }
  }

  #instance(out: ByteBuilder, value: object): void {
    const simple = simplify(value);
    if (simple instanceof Excerpt) {
      const { entries, more } = simple;
      return Array.isArray(entries) ? this.#array(out, entries, more) : this.#object(out, entries, more);
    }
    // The result of toJSON is often a copy that has the method too, so it is not called again.
    if (simple === value || isPlainObject(simple)) this.#object(out, simple as Fields, 0);
    else this.write(out, simple);
  }

  /** `more` counts the entries that were left out already. */
  #array(out: ByteBuilder, items: unknown[], more: number): void {
    let before: unknown;
    out.byte(OPEN_BRACKET);
    for (let i = 0; i < items.length + more; i++) {
      if (i > 0) out.byte(COMMA);
      if (this.isFull(i)) {
        out.quoted(cutMark(items.length + more - i, read(items, items.length - 1)));
        break;
      }
      this.budget--;
      // `read` would be slow here, because its one look-up sees objects of every shape.
      let item: unknown;
      try {
        item = items[i];
      } catch (error) {
        item = unreadable(error);
      }
      const isSecret =
        typeof before === 'string' &&
        followsSecretName(items, i, before, items.length === 2 && Array.isArray(this.#open!.parent?.value));
      this.write(out, isSecret ? visible(item, 'always', items, `${i}`) : item, items, i);
      before = item;
    }
    out.byte(CLOSE_BRACKET);
  }

  #object(out: ByteBuilder, object: Fields, more: number): void {
    const start = out.length;
    this.writeMembers(out, object, objectStyle, undefined, more);
    encloseMembers(out, start);
  }

  /** A format that shows errors in another way overrides this. */
  protected error(out: ByteBuilder, error: Error, withStack: boolean): void {
    const parts = errorParts(error);
    const { type, message, stack, cause, errors } = parts;
    out.encoded(TYPE);
    this.writeString(out, type);
    out.encoded(MESSAGE);
    this.writeString(out, message);
    if (withStack && stack !== undefined) {
      out.encoded(STACK);
      this.writeStack(out, stack);
    }
    if (cause !== undefined) out.text(`,"cause":${this.budget > 0 ? this.json(cause) : `"${cutMark(1)}"`}`);
    if (errors !== undefined) out.text(`,"errors":${this.json(errors)}`);
    this.writeProperties(out, parts, errorStyle);
    out.byte(CLOSE_BRACE);
  }
}

/** Makes a JSON object of the members written from `start` on. The first one's comma becomes the brace. */
export function encloseMembers(out: ByteBuilder, start: number): void {
  if (out.length === start) out.byte(OPEN_BRACE);
  else out.bytes[start] = OPEN_BRACE;
  out.byte(CLOSE_BRACE);
}

function namesOf(source: object, omit: ReadonlySet<string> | undefined): string[] {
  return keysOf(source).filter((name) => !omit?.has(name));
}

/** Marks that only `count` of `names` were written. */
function writeCut(
  out: ByteBuilder,
  source: object,
  style: MemberStyle,
  names: string[],
  count: number,
  more = 0,
): void {
  const last = names.at(-1);
  const earlierMark = last?.[0] === '…' ? read(source, last) : undefined;
  out.text(style.cut(cutMark(names.length + more - count, earlierMark), names.slice(0, count)));
}
