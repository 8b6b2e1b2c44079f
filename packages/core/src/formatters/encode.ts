// How a handler that writes bytes gets them straight from a built-in formatter, with no string in between.
import type { Formatter, LogRecord } from '../kernel/index.js';
import { ByteBuilder } from '../render/index.js';

/** Writes to `out`, which is empty, what the formatter's `format` would return. */
export type Encoder<Owner> = (formatter: Owner, out: ByteBuilder, record: LogRecord, color?: boolean) => void;

// Not a registered symbol, because another copy of the package has another `ByteBuilder`.
const ENCODER = Symbol('encoder');
type Format = Formatter['format'] & { [ENCODER]?: Encoder<never> };

/** It is kept on the method, so that a user's override of `format` has none. */
export function setEncoder<Owner extends Formatter>(format: Format, encoder: Encoder<Owner>): void {
  format[ENCODER] = encoder;
}

export function encoderOf(formatter: Formatter | undefined): Encoder<Formatter> | undefined {
  return (formatter?.format as Format | undefined)?.[ENCODER] as Encoder<Formatter> | undefined;
}

/** What `write` writes, as text. */
export function toText(write: (out: ByteBuilder) => void): string {
  const out = ByteBuilder.acquire();
  write(out);
  const text = out.toString();
  out.release();
  return text;
}
