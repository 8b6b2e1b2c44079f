import { shorten } from './shared/wording.js';

/** A generous guess at what an object with these strings takes: V8 may use two bytes for each character. */
export function sizeOf(...values: unknown[]): number {
  return values.reduce<number>(
    (sum, value) => sum + (typeof value === 'string' ? 32 + 2 * value.length : 8),
    256,
  );
}

/** The start of a text, marked if there was more. It goes through a buffer, because a slice keeps the whole string alive. */
export function startOf(text: string, length: number): string {
  return Buffer.from(shorten(text, length)).toString();
}
