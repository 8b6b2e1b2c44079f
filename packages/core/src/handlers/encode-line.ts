import { encoderOf } from '../formatters/index.js';
import type { LogRecord } from '../kernel/index.js';
import { ByteBuilder } from '../render/index.js';
import { Handler } from './handler.js';

const NEWLINE = 10;

/** What `handler.format` gives and a newline, as bytes. The caller releases them once they are written. */
export function encodeLine(handler: Handler, record: LogRecord, color?: boolean): ByteBuilder {
  const line = ByteBuilder.acquire();
  const formatter = handler.format === Handler.prototype.format ? handler.formatter : undefined;
  const encode = encoderOf(formatter);
  if (encode === undefined) line.text(`${handler.format(record, color)}`);
  else encode(formatter!, line, record, color);
  line.byte(NEWLINE);
  return line;
}
