import { read, unreadable, type Fields, type LayeredRecord } from '../kernel/index.js';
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
    record?: LayeredRecord,
  ): void;
  /** Marks that `count` fields did not fit. */
  cut(count: number): string;
  /** For a style that writes a field the same whatever the record. */
  readonly context?: ContextCache;
}

/** Writes a record's fields from its three layers in place, which saves merging them into one object. */
export function writeFields(
  out: ByteBuilder,
  record: LayeredRecord,
  writer: ValueWriter,
  style: FieldStyle,
  omit?: ReadonlySet<string>,
): void {
  const { contextFields, boundFields, callFields } = record;
  let written = omit === undefined ? writeCachedContext(out, record, writer, style) : 0;
  let left = 0;
  // Counted, which saves making a list of the layers for each record.
  for (let layer = written > 0 ? 1 : 0; layer < 3; layer++) {
    const source = layer === 0 ? contextFields : layer === 1 ? boundFields : callFields;
    if (source === undefined) continue;
    let end = out.length;
    try {
      // for-in, because V8 then reads each value by its position, and builds no list of keys.
      for (const key in source) {
        if (!Object.prototype.hasOwnProperty.call(source, key) || omit?.has(key)) continue;
        if ((layer < 2 && has(callFields, key)) || (layer < 1 && has(boundFields, key))) continue;
        // Not `read`, whose look-up by name would lose what for-in saves.
        let value: unknown;
        try {
          value = source[key];
        } catch (error) {
          value = unreadable(error);
        }
        if (writer.isFull(written++)) left++;
        else style.field(out, writer, source, key, value, record);
        end = out.length;
      }
    } catch {
      // A proxy that will not list its keys has none to show, and a full stack must not leave half a field.
      out.length = end;
    }
  }
  if (left > 0) out.text(style.cut(left));
}

/** Writes the context's fields if the style has them cached and no upper layer replaces one. Returns how many. */
function writeCachedContext(
  out: ByteBuilder,
  record: LayeredRecord,
  writer: ValueWriter,
  style: FieldStyle,
): number {
  const { contextFields, boundFields, callFields } = record;
  const cache = style.context;
  if (cache === undefined || contextFields === undefined) return 0;
  const text = cache.get(contextFields, writer);
  if (text === undefined) {
    if (cache.isDue)
      cache.store(contextFields, writer, (to, key) =>
        style.field(to, writer, contextFields, key, contextFields[key]),
      );
    return 0;
  }
  const { keys } = cache;
  for (let i = 0; i < keys.length; i++) if (has(callFields, keys[i]!) || has(boundFields, keys[i]!)) return 0;
  out.encoded(text);
  writer.budget -= text.length;
  return keys.length;
}

/** One field of a record, from the topmost layer that has it. */
export function fieldOf({ callFields, boundFields, contextFields }: LayeredRecord, key: string): unknown {
  if (has(callFields, key)) return read(callFields!, key);
  if (has(boundFields, key)) return read(boundFields!, key);
  return has(contextFields, key) ? read(contextFields!, key) : undefined;
}

export function hasField({ callFields, boundFields, contextFields }: LayeredRecord, key: string): boolean {
  return has(callFields, key) || has(boundFields, key) || has(contextFields, key);
}

function has(fields: Fields | undefined, key: string): boolean {
  try {
    // V8 has an inline cache for `in`, which mostly says no.
    return fields !== undefined && key in fields && Object.hasOwn(fields, key);
  } catch {
    return false;
  }
}
