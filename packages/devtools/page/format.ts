// Numbers, levels and headers, as the page words them.
import type { HeaderData } from '../src/shared/protocol.js';

export const LEVELS = { TRACE: 5, DEBUG: 10, INFO: 20, WARNING: 30, ERROR: 40, CRITICAL: 50 };

/** The class that colours a level, an app's own levels included. */
export function toneOf(level: number): string {
  if (level >= LEVELS.ERROR) return 'bad';
  if (level >= LEVELS.WARNING) return 'warn';
  return level >= LEVELS.INFO ? 'info' : 'quiet';
}

export function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}

/** Joins the class names that are not false. */
export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

/** One pair for each value of a header. */
export function headerPairs(headers: HeaderData = {}): [string, string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  );
}
