import {
  anyOptions,
  asRecord,
  brand,
  check,
  copyFields,
  didYouMean,
  show,
  validateOptions,
  type Fields,
  type Formatter,
  type LogRecord,
  type OptionTable,
} from '../../kernel/index.js';
import { ByteBuilder, flat, limits, quote, ValueWriter, visibleError } from '../../render/index.js';
import { setEncoder, toText } from '../encode.js';
import { hostname, INCLUDE_OPTION, type Included } from '../include.js';
import { constantFields, recordFields, type FieldsWriter } from './fields.js';
import {
  DEFAULT_LAYOUT,
  ownKeys,
  PRESETS,
  topLevelMappings,
  type JsonPreset,
  type Layout,
  type PartKeys,
} from './layouts.js';

export type { JsonPreset };

/** The values that `LOG_FORMAT` and `JsonFormatter`'s `preset` take beside the default. */
export const PRESET_NAMES: readonly string[] = Object.keys(PRESETS);

/** The settings of a `JsonFormatter`. */
export interface JsonFormatterOptions {
  /** Names the keys as that family of tools expects them. */
  preset?: JsonPreset | undefined;
  /** Other keys for the parts of a record, such as `{ msg: 'message' }`. */
  rename?: Partial<Record<'time' | 'level' | 'logger' | 'msg' | 'err', string | undefined>> | undefined;
  /** Written with every record that has no field of that name. */
  fields?: Fields | undefined;
  /** Adds these to each line. `'site'` costs a stack trace for each call. */
  include?: readonly ('pid' | 'hostname' | 'site')[] | undefined;
}

export const JSON_FORMATTER_OPTIONS: OptionTable<JsonFormatterOptions> = {
  preset: { type: 'string', values: PRESET_NAMES },
  rename: { type: 'object', expected: "an object such as { msg: 'message' }" },
  fields: { type: 'object', expected: "an object such as { service: 'shop' }" },
  include: INCLUDE_OPTION,
};

/** The budget is an estimate, so a line that is still too long for its target gets a smaller one. */
const BUDGET_SHARES = [0.9, 0.5, 0.1];
const CLOSE_BRACE = 125;

/** One JSON object on one line: `time`, `level`, `logger`, `msg`, the fields and `err`, or a preset's keys. */
export class JsonFormatter implements Formatter {
  /** True if `include` has `'site'`. */
  readonly needsSite: boolean;
  readonly #preset: JsonPreset | undefined;
  readonly #layout: Layout;
  readonly #errorKey: string;
  readonly #maxBytes: number | undefined;
  readonly #start: ReturnType<Layout['start']>;
  readonly #fields: FieldsWriter;

  static {
    setEncoder<JsonFormatter>(this.prototype.format, (formatter, out, record) =>
      formatter.#encode(out, record),
    );
  }

  constructor(options: JsonFormatterOptions = {}) {
    validateOptions(options, anyOptions(Object.keys(JSON_FORMATTER_OPTIONS)), 'JsonFormatter');
    const { rename = {}, fields, include = [] } = options;
    const preset = toPreset(options.preset);
    validateOptions({ preset, rename, fields, include }, JSON_FORMATTER_OPTIONS, 'JsonFormatter');
    const base = preset === undefined ? DEFAULT_LAYOUT : PRESETS[preset];
    const included = includedMembers(base, include);
    const layout = renamed({ ...base, reserved: [...base.reserved, ...included.keys()] }, rename);
    const keys = Object.fromEntries(
      Object.entries(layout.keys).map(([part, key]) => [part, quote(key)]),
    ) as PartKeys;
    const writers = [...included].map(([key, get]): FieldsWriter => {
      const text = `,${quote(key)}:`;
      return (out, record, writer) => out.text(writer.entry(text, get(record)));
    });
    if (fields !== undefined) writers.push(constantFields(layout, copyFields({}, fields)));
    this.needsSite = include.includes('site');
    this.#preset = preset;
    this.#layout = layout;
    this.#errorKey = flat(`,${keys.err}:`);
    this.#maxBytes = layout.maxBytes;
    this.#start = layout.start(keys);
    this.#fields = writers.reduceRight(
      (rest, first) => (out, record, writer) => {
        first(out, record, writer);
        rest(out, record, writer);
      },
      recordFields(layout),
    );
  }

  format(record: LogRecord): string {
    return toText((out) => this.#encode(out, record));
  }

  describe(): string {
    return this.#preset === undefined ? 'Json' : `Json preset='${this.#preset}'`;
  }

  #encode(out: ByteBuilder, record: LogRecord): void {
    this.#write(out, record, limits.lineLength);
    const maxBytes = this.#maxBytes;
    if (maxBytes === undefined) return;
    for (const share of BUDGET_SHARES) {
      if (out.length <= maxBytes) break;
      out.length = 0;
      this.#write(out, record, Math.min(Math.floor(maxBytes * share), limits.lineLength));
    }
  }

  #write(out: ByteBuilder, record: LogRecord, budget: number): void {
    const writer = new ValueWriter();
    writer.budget = budget;
    this.#start(out, record, writer);
    const error = record.error === undefined ? undefined : this.#error(writer, record.error);
    this.#fields(out, asRecord(record), writer);
    if (error !== undefined) {
      out.append(error);
      error.release();
    }
    out.byte(CLOSE_BRACE);
  }

  /** Written before the fields and in half the budget, so that neither can crowd out the other. */
  #error(writer: ValueWriter, error: unknown): ByteBuilder {
    const out = ByteBuilder.acquire();
    const keptBack = Math.floor(writer.budget / 2);
    writer.budget -= keptBack;
    this.#layout.error(out, writer, visibleError(error), this.#errorKey);
    writer.budget += keptBack;
    return out;
  }
}
brand(JsonFormatter, 'JsonFormatter');

function toPreset(given: unknown): JsonPreset | undefined {
  if (given === undefined || given === null) return undefined;
  const name = typeof given === 'string' ? given.trim().toLowerCase() : '';
  if (PRESET_NAMES.includes(name)) return name as JsonPreset;
  throw new TypeError(
    `JsonFormatter: ${show(given)} is not a preset.${didYouMean(name, PRESET_NAMES)} ` +
      `Leave it out, or use one of: ${PRESET_NAMES.join(', ')}.`,
  );
}

/** What `include` adds to this layout: each key, and how to get its value. */
function includedMembers(
  layout: Layout,
  include: readonly Included[],
): Map<string, (record: LogRecord) => unknown> {
  const members = new Map<string, (record: LogRecord) => unknown>();
  if (include.includes('pid') && layout.pid !== null) members.set('pid', ({ pid }) => pid);
  if (include.includes('hostname') && layout.hostname !== null) {
    const name = hostname();
    members.set(layout.hostname ?? 'hostname', () => name);
  }
  if (include.includes('site')) {
    for (const [key, get] of Object.entries(layout.site ?? { site: (site: unknown) => site }))
      members.set(key, ({ site }) => site && get(site));
  }
  return members;
}

function renamed(layout: Layout, rename: NonNullable<JsonFormatterOptions['rename']>): Layout {
  validateOptions(rename, anyOptions(Object.keys(layout.keys)), 'JsonFormatter: rename');
  const changes = Object.entries(rename).filter(([, key]) => key !== undefined);
  const result = { ...layout, keys: { ...layout.keys, ...Object.fromEntries(changes) } };
  const taken = ownKeys(result, topLevelMappings(result));
  for (const [part, key] of changes) {
    const place = `JsonFormatter: rename.${part}`;
    check(typeof key === 'string' && key !== '', place, key, 'the name of a key');
    check(
      taken.indexOf(key) === taken.lastIndexOf(key),
      place,
      key,
      'a key that the line has no other use for',
    );
  }
  return result;
}
