import { nextString } from './strings.js';

export type Mask = (text: string) => string;

/** One way to find secrets in text. It must take linear time and no stack. */
export interface Rule {
  /**
   * The rule runs only on text that has one of the characters `at`, in a place where `when` holds. `when` is tried
   * just after that character, and has nothing but lookarounds. The fast paths are derived from these.
   */
  readonly trigger: {
    readonly at: string;
    readonly when?: RegExp;
    /** The length of the shortest single word that it masks, where that is shorter than any real token. */
    readonly minWord?: number;
    /** For what `when` cannot know, such as the user's keys. True where no rule has work at the character at `index`. */
    readonly unless?: (text: string, index: number) => boolean;
  };
  /** `maskAll` applies every rule, to text that this one has decoded. */
  mask(text: string, maskAll: Mask): string;
}

/** No letter or digit comes before, unless it ends an escape such as `\n` or `%2F`. */
export const WORD_START = String.raw`(?<![A-Za-z\d](?<!\\[nrt]|%[\dA-Fa-f]{2}))`;

/** `text` as a pattern for any letter case. Triggers are joined into one RegExp, so they can have no flags. */
export function anyCase(text: string): string {
  return text.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** The first match from `start` on. `ending` is global, and matches at the end of any text. */
export function findEnding(text: string, start: number, ending: RegExp): RegExpExecArray {
  ending.lastIndex = start;
  return ending.exec(text)!;
}

/** What to put in place of the text from `start` to `end`. */
export interface Span {
  start: number;
  end: number;
  mask: string;
}

/**
 * Replaces the span that `find` returns for each match of `pattern`, which is global, and goes on after it.
 * A match inside a string of JSON is skipped: each string is masked alone, so that no mask runs past its end.
 */
export function maskSpans(
  text: string,
  pattern: RegExp,
  find: (match: RegExpExecArray, end: number) => Span | undefined,
): string {
  let masked = '';
  let copied = 0;
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  let string = match === null ? undefined : nextString(text, 0);
  for (; match !== null; match = pattern.exec(text)) {
    const after = pattern.lastIndex;
    while (string !== undefined && string.end < after) string = nextString(text, string.end + 1);
    if (string !== undefined && string.start <= match.index) continue;
    const span = find(match, after);
    // `find` may have used the pattern for other text.
    pattern.lastIndex = Math.max(span?.end ?? 0, after);
    if (span === undefined) continue;
    masked += text.slice(copied, Math.max(span.start, copied)) + span.mask;
    copied = span.end;
  }
  return copied === 0 ? text : masked + text.slice(copied);
}
