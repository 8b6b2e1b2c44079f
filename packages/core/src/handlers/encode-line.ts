import { formatBytes, writesBytes } from '../formatters/index.js';
import type { LogRecord } from '../kernel/index.js';
import { ByteBuilder } from '../render/index.js';
import { Handler } from './handler.js';

const NEWLINE = 10;
const BASE_FORMAT = Handler.prototype.format;

/** What `handler.format` gives and a newline, as bytes. The caller releases them once they are written. */
export function encodeLine(handler: Handler, record: LogRecord, color?: boolean): ByteBuilder {
  const line = ByteBuilder.acquire();
  const { formatter } = handler;
  if (handler.format === BASE_FORMAT && writesBytes(formatter)) formatter[formatBytes](record, line, color);
  else line.text(`${handler.format(record, color)}`);
  line.byte(NEWLINE);
  return line;
}
