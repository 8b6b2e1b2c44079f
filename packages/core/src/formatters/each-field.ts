import { read, type LogRecord } from '../kernel/index.js';
import type { ByteBuilder, ValueWriter } from '../render/index.js';
import type { ContextCache } from './context-cache.js';

/** How a format writes a record's fields. */
export interface FieldStyle {
  /** Writes one more field. `value` is `source[key]`. */
  field(
    out: ByteBuilder,
    writer: ValueWriter,
    source: object,
    key: string,
    value: unknown,
    record?: LogRecord,
  ): void;
  /** Marks that `count` fields did not fit. */
  cut(count: number): string;
  /** For a style that writes a field the same whatever the record. */
  readonly context?: ContextCache;
}

export function writeFields(
  out: ByteBuilder,
  record: LogRecord,
  writer: ValueWriter,
  style: FieldStyle,
  omit?: ReadonlySet<string>,
): void {
  const { fields } = record;
  let written = 0;
  let left = 0;
  let end = out.length;
  try {
    // for-in, because V8 then reads each value by its position, and builds no list of keys.
    for (const key in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, key) || omit?.has(key)) continue;
      if (writer.isFull(written++)) left++;
      else style.field(out, writer, fields, key, fields[key], record);
      end = out.length;
    }
  } catch {
    // A full stack must not leave half a field.
    out.length = end;
  }
  if (left > 0) out.text(style.cut(left));
}

export function fieldOf(record: LogRecord, key: string): unknown {
  return hasField(record, key) ? read(record.fields, key) : undefined;
}

export function hasField({ fields }: LogRecord, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(fields, key);
}
