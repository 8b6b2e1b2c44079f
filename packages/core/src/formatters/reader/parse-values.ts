// Reads the numbers and times of a JSON line without changing or inventing any.
import { isPrintable } from '../clock.js';

const MAY_LOSE_DIGITS = /[:,[]\s*-?\d(?:[\d.]{15}|[\d.]*[eE])/;
/** A string, so that the digits in it are skipped, or a number. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** `JSON.parse`, but a number whose digits a double would change becomes a string. */
export function parseExactly(json: string): unknown {
  const data: unknown = JSON.parse(json);
  if (!MAY_LOSE_DIGITS.test(json)) return data;
  const quoted = json.replace(TOKEN, (token) => (token[0] === '"' || survives(token) ? token : `"${token}"`));
  return quoted.length === json.length ? data : JSON.parse(quoted);
}

function survives(number: string): boolean {
  return String(Number(number)) === number || (number.length < 16 && !/e/i.test(number));
}

// `Date.parse` finds a date in almost any text, so it is given only ISO 8601 and the HTTP form.
const DATE = /^(?:\d{4}-\d\d-\d\d[T ]\d\d:\d\d|\w{3}, \d\d \w{3} \d{4} \d\d:\d\d)/;

/** Milliseconds since the epoch, or NaN if `time` is no time. */
export function toEpochMs(time: unknown): number {
  let ms = NaN;
  if (typeof time === 'number') ms = inMilliseconds(time);
  else if (typeof time !== 'string') return NaN;
  else if (DATE.test(time) && isRealDay(time)) ms = Date.parse(time.replace(/(?<=:\d\d),/, '.'));
  else if (/^\d{10,}(?:\.\d+)?$/.test(time)) ms = inMilliseconds(Number(time));
  return isPrintable(ms) ? ms : NaN;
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
