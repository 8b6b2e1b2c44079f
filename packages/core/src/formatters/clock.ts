import { Encoded, type ByteBuilder } from '../render/index.js';

/** Formats times as `head(second) + milliseconds + tail`. Many lines share a second, so a Date is rarely made. */
export class Clock {
  readonly #head: (date: Date) => string;
  readonly #tail: string;
  #second = { start: NaN, text: '', encoded: new Encoded('') };

  constructor(head: (date: Date) => string, tail: string) {
    this.#head = head;
    this.#tail = tail;
  }

  format(time: number): string {
    const milliseconds = this.#enter(time);
    return this.#second.text + pad(milliseconds, 3) + this.#tail;
  }

  /** As `format`, but to `out`. */
  write(out: ByteBuilder, time: number): void {
    const milliseconds = this.#enter(time);
    out.encoded(this.#second.encoded);
    out.digits(milliseconds, 3);
    out.text(this.#tail);
  }

  /** Makes the second of `given` the current one, and returns the milliseconds since its start. */
  #enter(given: number): number {
    const time = Math.floor(printable(given));
    const since = time - this.#second.start;
    if (since >= 0 && since < 1000) return since | 0;
    const start = Math.floor(time / 1000) * 1000;
    const text = this.#head(new Date(start));
    this.#second = { start, text, encoded: new Encoded(text) };
    return (time - start) | 0;
  }
}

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

/** `2026-12-24T09:30:00.012Z`, after `before`. */
export function isoClock(before = ''): Clock {
  return new Clock((date) => before + date.toISOString().slice(0, -4), 'Z');
}

/** `2026-12-24 09:30:00,012`, in local time, between `before` and `after`. */
export function localClock(before = '', after = ''): Clock {
  return new Clock((date) => {
    const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
    return `${before}${day} ${hoursToSeconds(date)},`;
  }, after);
}

/** `09:30:00.012`, in local time. */
export function timeOfDay(time: number): string {
  const date = new Date(printable(time));
  return `${hoursToSeconds(date)}.${pad(date.getMilliseconds(), 3)}`;
}

function hoursToSeconds(date: Date): string {
  return `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}`;
}
