/** One way to find secrets in text. It must take linear time and no stack. */
export interface Rule {
  /**
   * The rule runs only on text that has one of the characters `at`, in a place where `when` holds. `when` is tried
   * just after that character, and has nothing but lookarounds. The fast paths are derived from these.
   */
  readonly trigger: { readonly at: string; readonly when?: RegExp };
  /** `maskAll` applies every rule, to text that this one has decoded. */
  mask(text: string, maskAll: (text: string) => string): string;
}

/** `text` as a pattern for any letter case. Triggers are joined into one RegExp, so they can have no flags. */
export function anyCase(text: string): string {
  return text.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** What to put in place of the text from `start` to `end`. */
export interface Span {
  start: number;
  end: number;
  mask: string;
}

/** Replaces the span that `find` returns for each match of `pattern`, which is global, and goes on after it. */
export function maskSpans(
  text: string,
  pattern: RegExp,
  find: (match: RegExpExecArray, end: number) => Span | undefined,
): string {
  let masked = '';
  let copied = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    const after = pattern.lastIndex;
    const span = find(match, after);
    if (span === undefined) continue;
    masked += text.slice(copied, span.start) + span.mask;
    copied = span.end;
    pattern.lastIndex = Math.max(span.end, after);
  }
  return copied === 0 ? text : masked + text.slice(copied);
}
