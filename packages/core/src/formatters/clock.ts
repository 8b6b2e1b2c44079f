import { Encoded, type ByteBuilder } from '../render/index.js';

/** Whether `time` is within the years 0 to 9999, the ones that every format can show. */
export function isPrintable(time: number): boolean {
  return time >= -62_167_219_200_000 && time < 253_402_300_800_000;
}

/** `time`, or the epoch in place of one that cannot be shown: a bad time must not cost the line. */
export function printable(time: number): number {
  return isPrintable(time) ? +time : 0;
}

export function pad(number: number, width = 2): string {
  return String(number).padStart(width, '0');
}

/** `2026-12-24T09:30:00.012Z` */
export function isoTime(time: number): string {
  return new Date(Math.floor(printable(time))).toISOString();
}

/** `2026-12-24 09:30:00,012`, in local time. */
export function localTime(time: number): string {
  const date = new Date(Math.floor(printable(time)));
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return `${day} ${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())},${pad(date.getMilliseconds(), 3)}`;
}

/** Remembers what `compute` gives for the latest second, which many lines share. */
export function perSecond<T>(compute: (start: number) => T): (time: number) => { start: number; value: T } {
  let second = { start: NaN, value: undefined as T };
  return (time) => {
    if (time >= second.start && time < second.start + 1000) return second;
    const start = Math.floor(time / 1000) * 1000;
    return (second = { start, value: compute(start) });
  };
}

/** Writes a time as `format` gives it, up to and including the milliseconds. */
export function timeWriter(format: (time: number) => string): (out: ByteBuilder, time: number) => void {
  const secondOf = perSecond((start) => new Encoded(format(start).replace(/000Z?$/, '')));
  return (out, given) => {
    const time = Math.floor(printable(given));
    const { start, value } = secondOf(time);
    out.encoded(value);
    out.digits((time - start) | 0, 3);
  };
}
