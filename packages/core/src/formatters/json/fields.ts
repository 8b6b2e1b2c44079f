// Puts a record's fields among a JSON layout's own keys, with no key twice.
import type { Fields, LogRecord } from '../../kernel/index.js';
import { cutMark, KeyTable, quote, visible, type ByteBuilder, type ValueWriter } from '../../render/index.js';
import { isAccessRecord } from '../access-message.js';
import { ContextCache } from '../context-cache.js';
import { fieldOf, hasField, writeFields, type FieldStyle } from '../each-field.js';
import { accessStyle } from './access.js';
import { MOVED, movedKeys, ownKeys, topLevelMappings, type Layout, type Mapping } from './layouts.js';

/** Writes `,"key":value` for each of some fields. */
export type FieldsWriter = (out: ByteBuilder, record: LogRecord, writer: ValueWriter) => void;

const cut = (count: number): string => `,"…":"${cutMark(count)}"`;

/** Writes a record's own fields. */
export function recordFields(layout: Layout): FieldsWriter {
  const { access, mapped = [] } = layout;
  const usual = styleFor(layout, mapped);
  if (access?.under === undefined) {
    const forAccess = access === undefined ? usual : styleFor(layout, topLevelMappings(layout));
    const served = accessStyle(forAccess);
    return (out, record, writer) => {
      if (record.details !== undefined) writeFields(out, record, writer, served);
      else
        writeFields(out, record, writer, access !== undefined && isAccessRecord(record) ? forAccess : usual);
    };
  }
  const keys = new KeyTable(String);
  return (out, record, writer) => {
    if (!isAccessRecord(record)) return writeFields(out, record, writer, usual);
    const placed = new Set<string>();
    let members = '';
    for (const mapping of access.mapped) {
      const value = fieldOf(record, mapping.field);
      if (!applies(mapping, value, record)) continue;
      members += writeMapped(writer, mapping, value, record, keys);
      placed.add(mapping.field);
    }
    out.text(`,"${access.under}":{${members.slice(1)}}`);
    writeFields(out, record, writer, usual, placed);
  };
}

/** Writes each of `constants` that the record has no field for. */
export function constantFields(layout: Layout, constants: Fields): FieldsWriter {
  const style = styleFor(layout, topLevelMappings(layout));
  const entries = Object.entries(constants);
  return (out, record, writer) => {
    for (const [key, value] of entries)
      if (!hasField(record, key)) style.field(out, writer, constants, key, value, record);
  };
}

function applies({ type, pattern, optional, key }: Mapping, value: unknown, record: LogRecord): boolean {
  return (
    typeof value === type && pattern?.test(value as string) !== false && !(optional && hasField(record, key))
  );
}

/** The field's own key decides whether it is secret, whatever the target calls it. */
function writeMapped(
  writer: ValueWriter,
  mapping: Mapping,
  value: unknown,
  record: LogRecord,
  keys: KeyTable,
): string {
  const written = mapping.write === undefined ? value : mapping.write(value as never, record);
  return writer.entry(`,"${mapping.key}":`, visible(written, keys.get(mapping.field).secrecy));
}

function styleFor(layout: Layout, mapped: readonly Mapping[]): FieldStyle {
  const taken = new Set(ownKeys(layout, mapped));
  const looksMoved = movedKeys(layout);
  const keys = new KeyTable((key) => `,${quote(taken.has(key) || looksMoved(key) ? MOVED + key : key)}:`);
  const { shapes } = layout;
  if (shapes === undefined && mapped.length === 0)
    return {
      field: (out, writer, source, key, value) => writer.writeMember(out, source, key, value, keys),
      cut,
      context: new ContextCache(),
    };
  const mappings = new Map(mapped.map((mapping) => [mapping.field, mapping]));
  return {
    field(out, writer, source, key, value, record) {
      const mapping = mappings.get(key);
      if (mapping !== undefined && applies(mapping, value, record!)) {
        out.text(writeMapped(writer, mapping, value, record!, keys));
        if (!mapping.copied) return;
      }
      const fits = shapes?.get(key);
      if (fits === undefined) return writer.writeMember(out, source, key, value, keys);
      const { text, secrecy } = keys.get(key);
      const isMisfit = secrecy === 'always' || !fits(value);
      out.text(writer.entry(isMisfit ? `,"${MOVED}${key}":` : text, visible(value, secrecy, source, key)));
    },
    cut,
  };
}
