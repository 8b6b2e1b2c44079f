// The one safe renderer. It walks a value once, straight into JSON text: masking, escaping and cutting as it goes.
// Imported, because the global is a getter.
import { Buffer } from 'node:buffer';
import {
  firstFrameAt,
  ignoreGetterRejection,
  isError,
  isPlainObject,
  read,
  unreadable,
  type Fields,
} from '../kernel/index.js';
import { ByteBuilder, Encoded } from './byte-builder.js';
import { cutAt, cutMark, cutMember, withoutLastWord } from './cuts.js';
import { CLASHING_KEY, errorParts } from './error-parts.js';
import { quote } from './escape.js';
import { KeyTable } from './key-table.js';
import { limits } from './limits.js';
import { originalOf } from './mask-paths.js';
import { isPlainStack, isPlainText, writePlainJson, writePlainStack } from './plain-text.js';
import { maskText } from './redaction/mask-text.js';
import { followsSecretName } from './redaction/neighbours.js';
import { REDACTED, redaction } from './redaction/redaction.js';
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

/** An object that is being written, and the one that it is in. */
interface Open {
  readonly value: object;
  readonly parent: Open | undefined;
}

const memberKeys = new KeyTable((key) => `,${quote(key)}:`, secrecyOfName);
// An error's own `type` must not repeat the key of its class.
const errorKeys = new KeyTable(
  (key) => `,${quote(CLASHING_KEY.test(key) ? `own.${key}` : key)}:`,
  secrecyOfName,
);

/** Renders the values of one record, within one line's budget. It never throws. */
export class ValueWriter {
  /** About how many more bytes the line may take. */
  budget = limits.lineLength;
  #open: Open | undefined = undefined;

  /** True, and counted against the budget, if `text` can be written as it is. */
  takesPlain(text: string): boolean {
    if (!this.#mayBePlain(text) || !isPlainText(text)) return false;
    this.budget -= text.length + 2;
    return true;
  }

  /** False if `text` might be cut, or masked by a pattern of the user's. */
  #mayBePlain({ length }: string): boolean {
    return (
      2 * length <= this.budget && length <= limits.stringLength && redaction.rules.textPatterns.length === 0
    );
  }

  /** `text` masked, cut to fit, and put through `escape`. */
  text(text: string, escape: (text: string) => string): string {
    // A mask is never cut or masked.
    if (text === REDACTED) {
      this.budget -= REDACTED.length;
      return escape(text);
    }
    // Half of what is left, so that one long string does not crowd out the fields after it.
    const budget = Math.max(Math.floor(this.budget / 2), 64);
    let keep = Math.min(limits.stringLength, budget);
    const isRead = text.length <= keep + MASK_OVERLAP;
    const masked = isRead ? maskText(text) : withoutLastWord(maskText(text.slice(0, keep + MASK_OVERLAP)));
    for (;;) {
      const whole = isRead && masked.length <= keep;
      const escaped = escape(
        whole ? masked : `${cutAt(masked, keep)}… [cut: ${text.length} characters in all]`,
      );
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
    return this.#takesPlainStack(stack) ? escape(stack) : this.#maskedStack(stack, escape);
  }

  #maskedStack(stack: string, escape: (text: string) => string): string {
    const isLong = stack.length > Math.min(limits.stringLength, this.budget / 8);
    const frames = isLong ? firstFrameAt(stack, stack.length - MAX_FRAMES_LENGTH) : -1;
    if (frames < 0) return this.text(stack, escape);
    return this.text(stack.slice(0, frames), escape) + this.text(stack.slice(frames), escape);
  }

  /** True, and counted against the budget, if a stack has nothing to mask and fits. */
  #takesPlainStack(stack: string): boolean {
    if (stack.length > Math.min(limits.stringLength, this.budget / 8)) return false;
    if (redaction.rules.textPatterns.length > 0 || !isPlainStack(stack)) return false;
    this.budget -= stack.length + 2;
    return true;
  }

  /** Writes a stack as a JSON string. */
  writeStack(out: ByteBuilder, stack: string): void {
    if (this.#takesPlainStack(stack)) writePlainStack(out, stack);
    else out.quoted(this.#maskedStack(stack, (text) => quote(text).slice(1, -1)));
  }

  /** A JSON string. */
  string(text: string): string {
    return this.takesPlain(text) ? `"${text}"` : this.text(text, quote);
  }

  /** As `string`, but to `out`. */
  writeString(out: ByteBuilder, text: string): void {
    if (this.#mayBePlain(text) && writePlainJson(out, text)) this.budget -= text.length + 2;
    else out.text(this.text(text, quote));
  }

  /** Any value as JSON. */
  json(value: unknown): string {
    switch (typeof value) {
      case 'string':
        return this.string(value);
      case 'number': {
        const json = Number.isFinite(value) ? `${value}` : `"${value}"`;
        this.budget -= json.length;
        return json;
      }
      case 'boolean':
        this.budget -= 5;
        return value ? 'true' : 'false';
      case 'object':
        if (value !== null) return this.#render(value);
        break;
      case 'function': {
        const name = read(value, 'name');
        return this.string(`[Function: ${(typeof name === 'string' && name) || 'anonymous'}]`);
      }
      // A BigInt goes as a string, because most parsers would round it as a number.
      case 'bigint':
      case 'symbol':
        return this.string(value.toString());
    }
    this.budget -= 4;
    return 'null';
  }

  /** Writes `value`, which is `source[name]`, under the key as `keys` renders it; nothing if it is undefined. */
  writeMember(out: ByteBuilder, source: object, name: string, value: unknown, keys: KeyTable): void {
    const { encoded, secrecy } = keys.get(name);
    const shown = secrecy === 'none' ? value : visible(value, secrecy, source, name);
    this.budget -= encoded.length;
    if (shown === undefined) return;
    out.encoded(encoded);
    this.write(out, shown, source, name);
  }

  /** `text`, which is a rendered key, and then the value; nothing if that is undefined. */
  entry(text: string, value: unknown): string {
    this.budget -= text.length + 1;
    return value === undefined ? '' : text + this.json(value);
  }

  /** Writes an error as a JSON object, for a format that may keep its stack elsewhere. */
  writeError(out: ByteBuilder, error: Error, withStack: boolean): void {
    const json = this.#container(out, error, withStack);
    if (json !== undefined) out.text(json);
  }

  /** Whether entry number `index` of a container is past a limit. */
  isFull(index: number): boolean {
    return this.budget <= 0 || index >= limits.entries;
  }

  /** Writes an error that is met inside a value, or returns the JSON to stand for it. */
  protected nestedError(out: ByteBuilder, error: Error): string | undefined {
    return this.#error(out, error, true);
  }

  /** An object of any kind as JSON. */
  #render(value: object): string {
    const out = ByteBuilder.acquire();
    const json = this.#container(out, value) ?? out.toString();
    out.release();
    return json;
  }

  /** Writes lists, plain data and errors to `out`. Returns the JSON of anything else. */
  #container(out: ByteBuilder, value: object, withStack = true): string | undefined {
    const identity = originalOf(value);
    const parent = this.#open;
    let depth = 0;
    this.budget -= 12;
    for (let open = parent; open !== undefined; open = open.parent, depth++)
      if (open.value === identity) return '"[Circular]"';
    if (depth >= limits.depth) return '"[cut: too deep]"';
    const start = out.length;
    this.#open = { value: identity, parent };
    try {
      if (Array.isArray(value)) return this.#array(out, value, 0);
      if (isPlainObject(value) && !hasToJson(value)) return this.#object(out, value, 0);
      return withStack ? this.#instance(out, value) : this.#error(out, value as Error, false);
    } catch (error) {
      out.length = start;
      return this.string(unreadable(error));
    } finally {
      this.#open = parent;
    }
  }

  #instance(out: ByteBuilder, value: object): string | undefined {
    if (isError(value)) return this.nestedError(out, value);
    const simple = simplify(value);
    if (simple instanceof Excerpt) {
      const { entries, more } = simple;
      return Array.isArray(entries) ? this.#array(out, entries, more) : this.#object(out, entries, more);
    }
    // What toJSON returns is not asked again: it is often a copy that has the method too.
    return simple === value || isPlainObject(simple)
      ? this.#object(out, simple as Fields, 0)
      : this.json(simple);
  }

  /** As `json`, but to `out`. `value` was read from `source[key]`. */
  write(out: ByteBuilder, value: unknown, source: object, key: string | number): void {
    if (typeof value === 'string') {
      this.writeString(out, value);
    } else if (typeof value === 'number' && Number.isFinite(value)) {
      const start = out.length;
      out.number(value);
      this.budget -= out.length - start;
    } else if (typeof value === 'object' && value !== null) {
      const json = this.#container(out, value);
      if (json === undefined) return;
      ignoreGetterRejection(value, source, key);
      out.text(json);
    } else if (typeof value === 'boolean') {
      this.budget -= 5;
      out.encoded(value ? TRUE : FALSE);
    } else {
      out.text(this.json(value));
    }
  }

  /** `more` counts the entries that were left out already. */
  #array(out: ByteBuilder, items: unknown[], more: number): undefined {
    let before: unknown;
    out.byte(OPEN_BRACKET);
    for (let i = 0; i < items.length + more; i++) {
      if (i > 0) out.byte(COMMA);
      if (this.isFull(i)) {
        out.text(`"${cutMark(items.length + more - i)}"`);
        break;
      }
      this.budget--;
      // Not `read`, whose one look-up serves objects of every shape, and so is slow.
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

  #object(out: ByteBuilder, object: Fields, more: number): undefined {
    const start = out.length;
    let count = 0;
    let isCut = more > 0;
    // for-in, because V8 then reads each value by its position, and builds no list of keys.
    for (const name in object) {
      if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
      if (this.isFull(count)) {
        isCut = true;
        break;
      }
      count++;
      // Not `read`, whose look-up by name would lose that.
      let value: unknown;
      try {
        value = object[name];
      } catch (error) {
        value = unreadable(error);
      }
      this.writeMember(out, object, name, value, memberKeys);
    }
    if (isCut) out.text(`,${cutMember(Object.keys(object), count - more)}`);
    // Every member begins with a comma, which saves a step for each. The first one's becomes the brace.
    if (out.length === start) out.byte(OPEN_BRACE);
    else out.bytes[start] = OPEN_BRACE;
    out.byte(CLOSE_BRACE);
  }

  #error(out: ByteBuilder, error: Error, withStack: boolean): undefined {
    const { type, message, stack, properties, keys, cause, errors } = errorParts(error);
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
    for (let i = 0; i < keys.length; i++) {
      if (this.isFull(i)) {
        out.text(`,${cutMember(keys, i)}`);
        break;
      }
      this.writeMember(out, properties, keys[i]!, read(properties, keys[i]!), errorKeys);
    }
    out.byte(CLOSE_BRACE);
  }
}
