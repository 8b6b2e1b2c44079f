// The message, fields and errors of a record as text, for every formatter that people read.
import { isError, read, requireStack, unreadable, type LogRecord } from '../kernel/index.js';
import {
  cutMark,
  errorHeading,
  errorParts,
  escapeBlock,
  escapeInline,
  KeyTable,
  limits,
  quote,
  toText,
  ValueWriter,
  visible,
  visibleError,
} from '../render/index.js';
import type { ByteBuilder, ErrorParts, MemberStyle } from '../render/index.js';

const BARE = /^[^\s"=\\]+$/;

/** As it is where that is unambiguous, else in quotes. */
function quoteIfNeeded(text: string): string {
  return BARE.test(text) && escapeInline(text) === text ? text : quote(text);
}

const keys = new KeyTable((key) => ` ${quoteIfNeeded(key)}=`);

/** Writes ` key=value`, and like JSON nothing for a value that is undefined. */
export const textStyle: MemberStyle = {
  member(out, writer, source, name, value) {
    const { encoded, secrecy } = keys.get(name);
    const shown = visible(value, secrecy, source, name);
    writer.budget -= encoded.length;
    if (shown === undefined) return;
    out.encoded(encoded);
    if (Number.isFinite(shown)) writer.write(out, shown);
    else out.text(fieldValue(writer, shown));
  },
  cut: (mark) => ` ${mark}`,
};

export function fieldValue(writer: ValueWriter, value: unknown): string {
  if (typeof value === 'string') {
    if (!writer.takesPlain(value)) return writer.text(value, quoteIfNeeded);
    return value === '' || value.includes(' ') ? `"${value}"` : value;
  }
  const json = writer.json(value);
  return json[0] === '"' && BARE.test(json.slice(1, -1)) ? json.slice(1, -1) : json;
}

/** The errors that have been written. The value is true while an error's causes and members are being written. */
type Shown = Map<unknown, boolean>;

/** Renders one record. Errors met among the fields are collected, to follow the line with their stacks. */
export class TextWriter extends ValueWriter {
  #nested: Set<Error> | undefined = undefined;

  protected override error(out: ByteBuilder, error: Error): void {
    (this.#nested ??= new Set()).add(error);
    this.writeString(out, `[${errorHeading(errorParts(error))}]`);
  }

  message(message: string): string {
    return this.takesPlain(message) ? message : this.text(message, escapeBlock);
  }

  /** A value that stands alone: JSON, but with no quotes around a Date, an error or the like. */
  bare(value: unknown): string {
    const json = this.json(value);
    return json[0] === '"' ? escapeInline(JSON.parse(json) as string) : json;
  }

  /** ` key=value` for each field that is not in `omit`. */
  fields(record: LogRecord, omit?: ReadonlySet<string>): string {
    return toText((out) => this.writeMembers(out, record.fields, textStyle, omit));
  }

  /** The record's error and those met so far, each on indented lines of its own. */
  errors(thrown: unknown): string {
    if (thrown === undefined && this.#nested === undefined) return '';
    requireStack();
    const error = visibleError(thrown);
    // Errors get a budget of their own, so that huge fields cannot crowd the stack out.
    this.budget = Math.max(this.budget, Math.floor(limits.lineLength / 16));
    const shown: Shown = new Map();
    let text = error === undefined ? '' : this.#block(error, isError(error) ? '' : 'Thrown: ', 1, shown);
    for (const nested of this.#nested ?? []) {
      if (this.budget <= 0) return `${text}\n  ${cutMark(1)}`;
      if (!shown.has(nested)) text += this.#block(nested, '', 1, shown);
    }
    return text;
  }

  #block(error: unknown, label: string, depth: number, shown: Shown): string {
    const indent = '  '.repeat(Math.min(depth, 8));
    const start = `\n${indent}${label}`;
    this.budget -= start.length;
    if (!isError(error)) return start + this.json(error);
    const parts = errorParts(error);
    if (shown.has(error)) {
      const heading = this.text(errorHeading(parts), escapeInline);
      return `${start}[${shown.get(error) ? 'Circular' : 'Shown above'}: ${heading}]`;
    }
    if (this.budget <= 0 || depth > limits.depth) return start + cutMark(1);
    shown.set(error, true);
    let text = start + this.stack(fullStack(parts), (stack) => escapeBlock(stack, indent));
    try {
      const members = membersOf(parts.errors);
      let own = toText((out) => this.writeProperties(out, parts, textStyle));
      if (parts.errors !== undefined && members.length === 0) own += ` errors=${this.json(parts.errors)}`;
      if (own !== '') text += `\n${indent}   ${own}`;
      let i = 0;
      for (; i < members.length && !this.isFull(i); i++)
        text += this.#block(read(members, i), `[${i}] `, depth + 1, shown);
      if (i < members.length) text += `\n${indent}  ${cutMark(members.length - i, members.at(-1))}`;
      if (parts.cause !== undefined) text += this.#block(parts.cause, 'Caused by: ', depth + 1, shown);
    } catch (failure) {
      text += `\n${indent}  ${this.text(unreadable(failure), escapeInline)}`;
    }
    shown.set(error, false);
    return text;
  }
}

/** The entries of `errors` if they are errors; anything else there is written as a value. */
function membersOf(errors: unknown): unknown[] {
  return Array.isArray(errors) && errors.slice(0, limits.entries).every(isError) ? errors : [];
}

/** The stack, headed by the error's type and message as they are now: code often changes them after the fact. */
function fullStack(parts: ErrorParts): string {
  const { stack = '', type, message } = parts;
  // Node puts a code between the two: `TypeError [ERR_INVALID_URL]: message`.
  const afterType = stack.startsWith(type)
    ? /^(?: \[\w+])?(?:: |$)/m.exec(stack.slice(type.length, type.length + 80))
    : null;
  if (afterType?.index === 0 && stack.startsWith(message, type.length + afterType[0].length)) return stack;
  const sameMessage = `Error: ${message}\n`;
  if (stack.startsWith(sameMessage)) return type + stack.slice('Error'.length);
  return stack === '' ? errorHeading(parts) : `${errorHeading(parts)}\n${stack}`;
}
