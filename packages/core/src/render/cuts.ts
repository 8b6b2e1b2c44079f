// Cutting what is past a limit, and marking the cut.
import { REDACTED } from './redaction/redaction.js';

export function cutMark(entries: number): string {
  return `[cut: ${entries} more]`;
}

/** The last member of an object that was cut at `index`. It says so, under a key that the object does not have. */
export function cutMember(keys: readonly string[], index: number): string {
  let key = '…';
  const taken = new Set(keys.filter((each) => each[0] === '…'));
  while (taken.has(key)) key += '…';
  return `"${key}":"${cutMark(keys.length - index)}"`;
}

/** A secret that was cut short may no longer look like one. */
export function withoutLastWord(text: string): string {
  const end = text.slice(-256);
  return end.endsWith(REDACTED) ? text : text.slice(0, -256) + end.replace(/\S+$/, '');
}

/** The start of `text`, not ending in half a surrogate pair. */
export function cutAt(text: string, length: number): string {
  const last = text.charCodeAt(length - 1);
  return text.slice(0, last >= 0xd800 && last <= 0xdbff ? length - 1 : length);
}
