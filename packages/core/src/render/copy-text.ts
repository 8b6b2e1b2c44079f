/**
 * A copy of `text` that is cheap to keep. V8 stores a slice as a view, which keeps the whole original alive, and a
 * string built with + as a tree of its parts. It does neither under 13 characters.
 */
export function copyText(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
