// The strings of JSON, or of a printed object, that stands in a piece of text.
import { endOfQuoted, slashesBefore } from './extent.js';

/** The content of a string, between its quotes. */
export interface Content {
  readonly start: number;
  readonly end: number;
}

/** A quote where a key, an entry of a list or a member's value begins. */
const OPENING = /["'`](?<=(?:[{[,]\s{0,64}(?:[\w$]{1,64}: )?|["'] {0,8}(?::|=>) {0,8}).)/g;
const AFTER_STRING = /\s{0,64}(?:[:\]}]|=>|,[\s"'`[{\dtfn-]|,?$)/y;
/** Only `util.inspect` breaks a line inside a string, after a `+`. */
const LINE_BREAK = /\n(?<! \+\n)/;

/** The first string that opens at or after `from`. A string of JSON may have been cut off by the end of the text. */
export function nextString(text: string, from: number): Content | undefined {
  OPENING.lastIndex = from;
  while (OPENING.test(text)) {
    const start = OPENING.lastIndex;
    const after = endOfQuoted(text, start - 1, text[start - 1]!);
    const isClosed =
      after < text.length ||
      (after > start && `"'\``.includes(text[after - 1]!) && slashesBefore(text, after - 1) % 2 === 0);
    const end = isClosed ? after - 1 : after;
    AFTER_STRING.lastIndex = after;
    const isString = isClosed ? AFTER_STRING.test(text) : text.endsWith('":"', start);
    const content = text.slice(start, end);
    if (isString && !LINE_BREAK.test(content)) return { start, end };
    // A sum of strings may hide many other openings, from each of which it would be read again.
    if (content.includes(' +\n')) OPENING.lastIndex = after;
  }
  return undefined;
}
