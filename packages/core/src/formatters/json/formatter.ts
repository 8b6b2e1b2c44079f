import {
  anyOptions,
  asRecord,
  brand,
  check,
  copyFields,
  didYouMean,
  show,
  validateOptions,
} from '../../kernel/index.js';
import type { Fields, LogRecord, OptionTable } from '../../kernel/index.js';
import { ByteBuilder, toText, type ByteSink } from '../../render/index.js';
import { formatBytes, type ByteFormatter } from '../bytes.js';
import { hostname, INCLUDE_OPTION, type Included } from '../include.js';
import { LayoutWriter } from './layout-writer.js';
import { DEFAULT_LAYOUT, ownKeys, PRESETS, topLevelMappings } from './layouts.js';
import type { JsonPreset, Layout } from './layouts.js';

export type { JsonPreset };

/** The values that `LOG_FORMAT` and `JsonFormatter`'s `preset` take beside the default. */
export const PRESET_NAMES: readonly string[] = Object.keys(PRESETS);

/** The settings of a `JsonFormatter`. */
export interface JsonFormatterOptions {
  /** Names the keys as that family of tools expects them. */
  preset?: JsonPreset | undefined;
  /** Other keys for the parts of a record, such as `{ msg: 'message' }`. Use these five names with a preset too. */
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

/**
 * One JSON object on one line: `time`, `level`, `logger`, `msg`, the fields and `err`, or a preset's keys.
 *
 * `err` has `type`, `message`, `stack`, `cause`, `errors` and the error's own properties. An own `type` is written as
 * `own.type`, and something thrown that is no error as `err.value`. A field whose key the format uses gets `fields.` in
 * front, so no key comes twice.
 *
 * @env GOOGLE_CLOUD_PROJECT makes the `gcp` preset write a trace as `projects/PROJECT/traces/ID`, not as the bare id.
 *
 * @example
 * defaultHandler.setFormatter(new JsonFormatter({ preset: 'ecs', fields: { build: '1.4' } }));
 */
export class JsonFormatter implements ByteFormatter {
  /** True if `include` has `'site'`. */
  readonly needsSite: boolean;
  readonly #preset: JsonPreset | undefined;
  readonly #writer: LayoutWriter;

  constructor(options: JsonFormatterOptions = {}) {
    validateOptions(options, anyOptions(Object.keys(JSON_FORMATTER_OPTIONS)), 'JsonFormatter');
    const { rename = {}, fields, include = [] } = options;
    const preset = toPreset(options.preset);
    validateOptions({ preset, rename, fields, include }, JSON_FORMATTER_OPTIONS, 'JsonFormatter');
    const base = preset === undefined ? DEFAULT_LAYOUT : PRESETS[preset];
    const included = includedMembers(base, include);
    const layout = renamed({ ...base, reserved: [...base.reserved, ...included.keys()] }, rename);
    this.needsSite = include.includes('site');
    this.#preset = preset;
    this.#writer = new LayoutWriter(layout, { included, constants: fields && copyFields({}, fields) });
  }

  format(record: LogRecord): string {
    return toText((out) => this.#writer.write(out, asRecord(record)));
  }

  [formatBytes](record: LogRecord, sink: ByteSink): void {
    if (this.format !== OWN_FORMAT) return sink.text(this.format(record));
    const out = ByteBuilder.for(sink);
    this.#writer.write(out, asRecord(record));
    out.flushTo(sink);
  }

  describe(): string {
    return this.#preset === undefined ? 'Json' : `Json preset='${this.#preset}'`;
  }
}
brand(JsonFormatter, 'JsonFormatter');

/** To tell whether `format` has been overridden or patched. */
const OWN_FORMAT = JsonFormatter.prototype.format;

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
