// How a handler that writes bytes gets them from a formatter, with no string in between.
import type { Formatter, LogRecord } from '../kernel/index.js';
import type { ByteSink } from '../render/index.js';

/**
 * The key of a formatter's optional method that writes a line as bytes. Stream and file handlers call that in place
 * of `format`.
 *
 * @example
 * const prompt = Buffer.from('> ');
 * const formatter = {
 *   format: (record) => `> ${sanitize(record.message)}`,
 *   [formatBytes](record, sink) {
 *     sink.write(prompt);
 *     sink.text(sanitize(record.message));
 *   },
 * };
 */
export const formatBytes: unique symbol = Symbol.for('dendrolog.formatBytes');

/** A formatter that can also write bytes. */
export interface ByteFormatter extends Formatter {
  /** Adds to `sink`, before it returns, the UTF-8 of what `format` would return. */
  [formatBytes](record: LogRecord, sink: ByteSink, color?: boolean): void;
}

/** False also if a subclass or the instance overrides `format` alone, since the inherited bytes would ignore that. */
export function writesBytes(formatter: Formatter | undefined): formatter is ByteFormatter {
  for (let owner: object | undefined = formatter; owner; owner = Object.getPrototypeOf(owner) as object) {
    if (Object.hasOwn(owner, formatBytes))
      return typeof (formatter as ByteFormatter)[formatBytes] === 'function';
    if (Object.hasOwn(owner, 'format')) break;
  }
  return false;
}
