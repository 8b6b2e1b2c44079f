// Reads the numbers and times of a JSON line without changing or inventing any.
import type { Fields } from '../../kernel/index.js';
import { isPrintable } from '../clock.js';

// Spelt out, V8 skips ahead in its search, which is nine times as fast as with `{16}`.
const MANY_DIGITS = new RegExp(`${String.raw`[\d.]`.repeat(8)}[\\d.]{8,}`, 'g');
const EXPONENT = /\d[eE][+-]?\d+[,}\]\s]/;
/** A string, so that the digits in it are skipped, or a number. */
// regexp-ok: it meets only valid JSON, in which every string is closed.
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** Python's `json` writes these bare. */
const NOT_FINITE = /(?<=[:,] |\[)(?:NaN|-?Infinity)(?=[,}\]])/g;

/** Undefined if `text` is no JSON object. */
export function parseObject(text: string): Fields | undefined {
  // Checked first, because a parse that fails is slow.
  if (text.charCodeAt(0) !== 0x7b) return undefined;
  try {
    return parseExactly(text) as Fields;
  } catch {
    const quoted = text.replace(NOT_FINITE, '"$&"');
    return quoted === text ? undefined : parseObject(quoted);
  }
}

/** `JSON.parse`, but a number whose digits a double would change becomes a string. */
function parseExactly(json: string): unknown {
  const data: unknown = JSON.parse(json);
  if (!EXPONENT.test(json) && (json.match(MANY_DIGITS)?.every(survives) ?? true)) return data;
  const quoted = json.replace(TOKEN, (token) => (token[0] === '"' || survives(token) ? token : `"${token}"`));
  return quoted.length === json.length ? data : JSON.parse(quoted);
}

function survives(number: string): boolean {
  return String(Number(number)) === number || (number.replace('-', '').length < 16 && !/e/i.test(number));
}

// `Date.parse` finds a date in almost any text, so it is given only ISO 8601 and the HTTP form.
const DATE = /^(?:\d{4}-\d\d-\d\d[T ]\d\d:\d\d|\w{3}, \d\d \w{3} \d{4} \d\d:\d\d)/;

/** Milliseconds since the epoch, or NaN if `time` is no time. */
export function toEpochMs(time: unknown): number {
  let ms = NaN;
  if (typeof time === 'number') ms = inMilliseconds(time);
  else if (typeof time !== 'string') return NaN;
  else if (UTC_TIME.test(time)) ms = fromUtc(time);
  else if (DATE.test(time) && isRealDay(time))
    ms = Date.parse(time[19] === ',' ? time.replace(',', '.') : time);
  else if (/^\d{10,}(?:\.\d+)?$/.test(time)) ms = inMilliseconds(Number(time));
  return isPrintable(ms) ? ms : NaN;
}

const UTC_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:[0-5]\d\.\d{3}Z$/;
/** Lines in a row mostly share their minute, and `Date.parse` is slow. */
let minute = { text: '', start: NaN };

function fromUtc(time: string): number {
  const text = time.slice(0, 16);
  if (text !== minute.text) minute = { text, start: isRealDay(time) ? Date.parse(`${text}Z`) : NaN };
  const digit = (at: number): number => time.charCodeAt(at) - 0x30;
  return minute.start + digit(17) * 10_000 + digit(18) * 1000 + digit(20) * 100 + digit(21) * 10 + digit(22);
}

/** Other loggers count in seconds, microseconds or nanoseconds. Between 2001 and 2286 the size tells which. */
function inMilliseconds(count: number): number {
  if (count >= 1e9 && count < 1e10) return Math.round(count * 1e6) / 1e3;
  if (count >= 1e15 && count < 1e16) return count / 1e3;
  return count >= 1e18 && count < 1e19 ? count / 1e6 : count;
}

/** `Date.parse` takes 30 February for a day in March. */
function isRealDay(time: string): boolean {
  const day = Number(time.slice(8, 10));
  return !(day > 28) || time[4] !== '-' || new Date(time.slice(0, 10)).getUTCDate() === day;
}
