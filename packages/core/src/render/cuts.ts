// Cuts what is past a limit, and marks the cut. A snapshot or a line that was read back may be cut a second time,
// so a new mark includes what an old one counted.
import { REDACTED } from './redaction/masks.js';

const ENTRIES_MARK = /^\[cut: (\d{1,15}) more]$/;
const TEXT_MARK = /… \[cut: (\d{1,15}) characters in all]$/;

/** Stands for `count` entries, the last of which is `last`. */
export function cutMark(count: number, last?: unknown): string {
  const earlier = typeof last === 'string' ? ENTRIES_MARK.exec(last) : null;
  return `[cut: ${earlier === null ? count : count - 1 + Number(earlier[1])} more]`;
}

/** The last member of a JSON object that was cut: `mark`, under a key that is not among those `written`. */
export function cutMember(mark: string, written: readonly string[]): string {
  let key = '…';
  const taken = new Set(written.filter((each) => each[0] === '…'));
  while (taken.has(key)) key += '…';
  return `,"${key}":"${mark}"`;
}

/** The start of `masked`, not ending in half a surrogate pair, and a mark that gives the length of `original`. */
export function cutText(masked: string, length: number, original: string): string {
  const last = masked.charCodeAt(length - 1);
  const start = masked.slice(0, last >= 0xd800 && last <= 0xdbff ? length - 1 : length);
  return `${start}… [cut: ${TEXT_MARK.exec(original.slice(-64))?.[1] ?? original.length} characters in all]`;
}

/** Drops a final word that was cut short, because half a secret may no longer look like one. */
export function withoutLastWord(text: string): string {
  const end = text.slice(-256);
  // regexp-ok: it meets 256 characters.
  return end.endsWith(REDACTED) ? text : text.slice(0, -256) + end.replace(/\S+$/, '');
}
