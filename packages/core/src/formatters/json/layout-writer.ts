// Writes a record in one JSON layout, with no key twice.
import { asRecord, type Fields, type Formatter, type LogRecord } from '../../kernel/index.js';
import {
  ByteBuilder,
  cutMember,
  encloseMembers,
  Encoded,
  jsonStyle,
  KeyTable,
  limits,
  quote,
  toText,
  ValueWriter,
  visibleError,
} from '../../render/index.js';
import type { MemberStyle } from '../../render/index.js';
import { AccessDetails } from '../access-message.js';
import { fieldOf, hasField } from '../attributes.js';
import { isoTime, printable, timeWriter } from '../clock.js';
import { LabelCache } from '../label-cache.js';
import { DEFAULT_LAYOUT, MOVED, movedKeys, ownKeys, topLevelMappings } from './layouts.js';
import type { Layout, Mapping, PartKeys } from './layouts.js';

/** What a formatter's options add before a record's fields. */
export interface Extras {
  /** How to get the value of each key. */
  included?: ReadonlyMap<string, (record: LogRecord) => unknown>;
  /** Written with every record that has no field of that name. */
  constants?: Fields | undefined;
}

/** The budget is an estimate, so a line that is too long for its target is written again with a smaller one. */
const BUDGET_SHARES = [0.9, 0.5, 0.1];
const CLOSE_BRACE = 125;
const writeIsoTime = timeWriter(isoTime);

class RecordWriter extends ValueWriter {
  constructor(readonly record: LogRecord) {
    super(AccessDetails.plainFactsOf(record));
  }
}

export class LayoutWriter {
  readonly #layout: Layout;
  readonly #heads: LabelCache<Encoded[]>;
  readonly #errorKey: Encoded;
  readonly #included: { key: Encoded; get(record: LogRecord): unknown }[];
  readonly #constants: Fields | undefined;
  readonly #style: MemberStyle;
  /** For an access record, and for constants, which are written with those too. */
  readonly #accessStyle: MemberStyle;
  /** For the object that `layout.access.under` names. */
  readonly #nested: { field: string; write: MappedWriter }[];

  constructor(layout: Layout, { included = new Map(), constants }: Extras = {}) {
    const keys = Object.fromEntries(Object.entries(layout.keys).map(([part, key]) => [part, quote(key)]));
    const { mapped = [], access } = layout;
    this.#layout = layout;
    this.#heads = new LabelCache((record) =>
      layout.head(keys as PartKeys, record).map((text) => new Encoded(text)),
    );
    this.#errorKey = new Encoded(`,${keys.err}:`);
    this.#included = [...included].map(([key, get]) => ({ key: new Encoded(`,${quote(key)}:`), get }));
    this.#constants = constants;
    this.#style = fieldStyle(layout, mapped);
    this.#accessStyle = access === undefined ? this.#style : fieldStyle(layout, topLevelMappings(layout));
    const nested = access?.under === undefined ? [] : access.mapped;
    this.#nested = nested.map((mapping) => ({ field: mapping.field, write: mappedWriter(mapping) }));
  }

  write(out: ByteBuilder, record: LogRecord): void {
    const start = out.length;
    const { maxBytes } = this.#layout;
    this.#write(out, record, limits.lineLength);
    if (maxBytes === undefined) return;
    for (const share of BUDGET_SHARES) {
      if (out.length - start <= maxBytes) break;
      out.length = start;
      this.#write(out, record, Math.min(Math.floor(maxBytes * share), limits.lineLength));
    }
  }

  #write(out: ByteBuilder, record: LogRecord, budget: number): void {
    const layout = this.#layout;
    const writer = new RecordWriter(record);
    writer.budget = budget;
    const head = this.#heads.get(record);
    out.encoded(head[0]!);
    if (layout.epochTime) out.number(printable(record.time));
    else writeIsoTime(out, record.time);
    out.encoded(head[1]!);
    writer.writeString(out, record.message);
    if (head.length > 2) out.encoded(head[2]!);
    const error = record.error === undefined ? undefined : this.#error(writer, record.error);
    this.#fields(out, writer);
    if (error !== undefined) {
      out.append(error);
      error.release();
    }
    if (layout.end !== undefined) out.text(layout.end(record));
    out.byte(CLOSE_BRACE);
  }

  /** The error is rendered before the fields and in half the budget, so that neither can crowd out the other. */
  #error(writer: ValueWriter, error: unknown): ByteBuilder {
    const out = ByteBuilder.acquire();
    const keptBack = Math.floor(writer.budget / 2);
    writer.budget -= keptBack;
    this.#layout.error(out, writer, visibleError(error), this.#errorKey);
    writer.budget += keptBack;
    return out;
  }

  #fields(out: ByteBuilder, writer: RecordWriter): void {
    const { record } = writer;
    for (const { key, get } of this.#included)
      writer.writeMember(out, { encoded: key, secrecy: 'none' }, get(record));
    const constants = this.#constants;
    if (constants !== undefined) {
      for (const key of Object.keys(constants))
        if (!hasField(record, key)) this.#accessStyle.member(out, writer, constants, key, constants[key]);
    }
    if (record.kind !== 'access') return writer.writeMembers(out, record.fields, this.#style);
    const under = this.#layout.access?.under;
    if (under === undefined) return writer.writeMembers(out, record.fields, this.#accessStyle);
    const placed = new Set<string>();
    out.text(`,"${under}":`);
    const start = out.length;
    for (const { field, write } of this.#nested)
      if (write(out, writer, fieldOf(record, field))) placed.add(field);
    encloseMembers(out, start);
    writer.writeMembers(out, record.fields, this.#style, placed);
  }
}

/** A formatter for the default layout with some changes. */
export function jsonVariant(changes: Partial<Layout>): Formatter {
  const line = new LayoutWriter({ ...DEFAULT_LAYOUT, ...changes });
  return { format: (record) => toText((out) => line.write(out, asRecord(record))) };
}

/** Writes a field's value under the target's key if the mapping applies to it, and says whether it did. */
type MappedWriter = (out: ByteBuilder, writer: RecordWriter, value: unknown) => boolean;

function mappedWriter({ field, key, type, pattern, optional, write }: Mapping): MappedWriter {
  // The field's own name decides whether it is secret, whatever the target calls it.
  const keys = new KeyTable(() => `,"${key}":`);
  return (out, writer, value) => {
    const { record } = writer;
    if (typeof value !== type || pattern?.test(value as string) === false) return false;
    if (optional && hasField(record, key)) return false;
    writer.writeMember(out, keys.get(field), write === undefined ? value : write(value as never, record));
    return true;
  };
}

function fieldStyle(layout: Layout, mapped: readonly Mapping[]): MemberStyle {
  const { shapes, renames } = layout;
  const taken = new Set(ownKeys(layout, mapped));
  const looksMoved = movedKeys(layout);
  // A key that the user has renamed may begin with the prefix too, and no field may be moved onto it.
  const prefix = MOVED.repeat(Math.max(...[...taken].map((key) => key.split(MOVED).length)));
  const keys = new KeyTable(
    (key) => `,${quote(renames?.get(key) ?? (taken.has(key) || looksMoved(key) ? prefix + key : key))}:`,
  );
  if (shapes === undefined && mapped.length === 0) return jsonStyle(keys);
  const misfitKeys = new KeyTable((key) => `,"${MOVED}${key}":`);
  const mappings = new Map(
    mapped.map((each) => [each.field, { write: mappedWriter(each), copied: each.copied }]),
  );
  return {
    member(out, writer, source, name, value) {
      const mapping = mappings.get(name);
      if (mapping?.write(out, writer as RecordWriter, value) && !mapping.copied) return;
      const key = keys.get(name);
      const fits = shapes?.get(name);
      const isMisfit = fits !== undefined && (key.secrecy === 'always' || !fits(value));
      writer.writeMember(out, isMisfit ? misfitKeys.get(name) : key, value, source, name);
    },
    cut: cutMember,
  };
}
