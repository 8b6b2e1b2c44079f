/**
 * `text` in one piece. V8 keeps a string that was built with + as a tree, and walks a cached one again for
 * every line that it is part of.
 */
export function flat(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
