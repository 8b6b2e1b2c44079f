// Where a value in text ends, and whether it is a word of a sentence. In doubt, it goes on and it is not.
import { PSEUDONYM } from './masks.js';

const OPENING_QUOTE = /\\{0,7}["'`]/y;
/** A quote that is followed by what follows a string in JSON, a printed object or a sentence. */
const CLOSING_QUOTE = String.raw`\\{0,7}["'\`](?=[)\]}>]{0,8}(?:[,;.:]?(?:\s|$)|,\\{0,7}["'[{]|\\{0,7}"[,}\]]|\\n))`;
const AFTER_STRING = /^(?:[\]}]*(?:$|,?\s|,\\*["'[{]|\\*["'`]|\\n))/;
/** `util.inspect` prints a string of several lines as a sum. */
const NEXT_LINE_OF_STRING = / \+(?:\n|\\n) {0,256}(\\{0,7}["'`])/y;
/** How far back the quote is looked for that has opened the string in which a value stands. */
const MAX_QUOTED_PREFIX = 2048;

/** Finds where an unquoted value ends: at `pattern`, or where a string that holds it is closed. */
export class Ending {
  readonly #pattern: RegExp;

  constructor(pattern: string) {
    this.#pattern = new RegExp(`${pattern}|(${CLOSING_QUOTE})`, 'g');
  }

  find(text: string, start: number): number {
    const pattern = this.#pattern;
    let before: string | undefined;
    pattern.lastIndex = start;
    for (let end = pattern.exec(text); end !== null; end = pattern.exec(text)) {
      const quote = end[1]?.at(-1);
      if (quote === undefined) return end.index;
      before ??= text.slice(Math.max(start - MAX_QUOTED_PREFIX, 0), start);
      if (before.includes(quote) && !isEscaped(text, end.index, end[1]!, before)) return end.index;
    }
    return text.length;
  }
}

/** Whether `quote` has more backslashes than the last one before the value, and so is part of the value. */
function isEscaped(text: string, at: number, quote: string, before: string): boolean {
  const last = before.lastIndexOf(quote.at(-1)!);
  return quote.length - 1 + slashesBefore(text, at) > slashesBefore(before, last);
}

export function slashesBefore(text: string, at: number): number {
  let slashes = 0;
  while (text[at - 1 - slashes] === '\\') slashes++;
  return slashes;
}

export const END_OF_WORD = new Ending(String.raw`\s`);
export const END_OF_LINE = new Ending(String.raw`[\r\n]|\\r\\n`);

/** The end of the word at `start`, before the punctuation of the sentence or list that it stands in. */
export function endOfWord(text: string, start: number, ending = END_OF_WORD): number {
  let end = ending.find(text, start);
  for (let count = 0; count < 3 && end > start && ',;.)]}'.includes(text[end - 1]!); count++) end--;
  return end;
}

/** The quote at `at`, with the backslashes that JSON inside JSON gives it. */
export function quoteAt(text: string, at: number): string | undefined {
  OPENING_QUOTE.lastIndex = at;
  return OPENING_QUOTE.exec(text)?.[0];
}

/** Past the quote that closes the one at `start`; the end of the text if it was cut off before that. */
export function endOfQuoted(text: string, start: number, opening: string): number {
  let quote = opening;
  for (let at = start + quote.length; (at = text.indexOf(quote.at(-1)!, at)) >= 0;) {
    // Each round of encoding doubles the backslashes that belong to the value.
    const slashes = slashesBefore(text, at++);
    if (slashes % (2 * quote.length) !== quote.length - 1) continue;
    // `util.inspect` doubles them too, but leaves the quotes of JSON in a string as they are.
    if (slashes >= quote.length && !AFTER_STRING.test(text.slice(at, at + 16))) continue;
    NEXT_LINE_OF_STRING.lastIndex = at;
    const next = NEXT_LINE_OF_STRING.exec(text)?.[1];
    if (next === undefined) return at;
    quote = next;
    at = NEXT_LINE_OF_STRING.lastIndex;
  }
  return text.length;
}

/** As `endOfQuoted`, where a shell or SQL would go on past the quote: `'it''s'`, `'it'\''s'`. */
export function endOfLiteral(text: string, start: number, quote: string): number {
  let end = endOfQuoted(text, start, quote);
  for (;;) {
    const next = text.startsWith("\\''", end) ? end + 2 : end;
    if (quote.length > 1 || text[next] !== quote) return end;
    end = endOfQuoted(text, next, quote);
  }
}

/** Past the bracket that closes the one at `start`. */
export function endOfNested(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at]!;
    if (character === '[' || character === '{') depth++;
    else if ((character === ']' || character === '}') && --depth === 0) return at + 1;
    else if (character === '"' || character === "'" || character === '`' || character === '\\') {
      const quote = quoteAt(text, at);
      if (quote !== undefined) at = endOfQuoted(text, at, quote) - 1;
    }
  }
  return text.length;
}

/** Enough of a word to tell whether it is one of a sentence. */
const WORD_SAMPLE = 64;
const OPENING_PUNCTUATION = /^(?:[("'`[{<]|\$\{){1,3}/;
const CLOSING_PUNCTUATION = ')"\'`]}>.,;:!?…';
/** `expired`, `TokenExpiredError`, `ENOENT`, `échoué`. It uses no Unicode property, which would slow the import. */
const PLAIN_WORD = /^(?:[A-Z]{0,16}|[a-z\xa0-\uffff]{0,16}(?:[A-Z]{1,4}[a-z\xa0-\uffff]{2,16}){0,4})$/;
/** Most words have none of this, and need not be split. */
const BEYOND_SMALL_WORDS = /[^a-z_./:-]|[a-z]{17}/;
const ADDRESS = new RegExp(
  String.raw`^(?:[a-z][a-z\d+]{1,15}://|[a-z.+_-]+@[a-z.-]+\.[a-z]{2,8}$|${PSEUDONYM}$)`,
);

/** The start of the word at `start`. Bounded, so that words which turn out harmless are not read again and again. */
export function wordAt(text: string, start: number): string {
  const sample = text.slice(start, start + WORD_SAMPLE);
  const space = sample.search(/\s/);
  return space < 0 ? sample : sample.slice(0, space);
}

/** `word` without the punctuation around it, or the JSON that follows it. */
export function withoutPunctuation(word: string): string {
  const own = word.includes('",') ? word.split(/\\?",\\?"/, 1)[0]! : word;
  const start = OPENING_PUNCTUATION.exec(own)?.[0].length ?? 0;
  let end = own.length;
  while (end > Math.max(start, own.length - 4) && CLOSING_PUNCTUATION.includes(own[end - 1]!)) end--;
  return own.slice(start, end);
}

/** Too mixed to be a word, a name in code, a path or an address. */
export function looksSecret(word: string): boolean {
  const bare = withoutPunctuation(word);
  if (bare.length < 6 || !BEYOND_SMALL_WORDS.test(bare) || ADDRESS.test(bare)) return false;
  return !bare.split(/[-_./:'’]/).every((part) => PLAIN_WORD.test(part));
}
