import { asRecord, brand, validateOptions, type LogRecord, type OptionTable } from '../kernel/index.js';
import { ByteBuilder, Encoded, escapeInline, toText, type ByteSink } from '../render/index.js';
import { AccessDetails, impliedKeys } from './access-message.js';
import { formatBytes, type ByteFormatter } from './bytes.js';
import { localTime, timeWriter } from './clock.js';
import { DIM, levelColor, noPaint, paint, paintErrors, type Paint } from './color.js';
import { compactLine } from './compact.js';
import { projectPath } from './frames.js';
import { hostname, INCLUDE_OPTION, type Included } from './include.js';
import { LabelCache } from './label-cache.js';
import { fieldValue, textStyle, TextWriter } from './text-parts.js';

/** The settings of a `TextFormatter`. */
export interface TextFormatterOptions {
  /** Unset: colour where the handler writes to a terminal, or by `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean | undefined;
  /**
   * The `dev` format: the time of day, the request's id in a column, and short stacks, in which paths are relative and
   * each run of frames from Node and from packages becomes a count. It leaves out `http.access`, a loopback address and
   * `spanId`, and shows a request's `traceId` only on its access line.
   */
  compact?: boolean | undefined;
  /** Adds these after the fields. `'site'` costs a stack trace for each call. */
  include?: readonly ('pid' | 'hostname' | 'site')[] | undefined;
}

export const TEXT_FORMATTER_OPTIONS: OptionTable<TextFormatterOptions> = {
  color: { type: 'boolean' },
  compact: { type: 'boolean' },
  include: INCLUDE_OPTION,
};

/**
 * `[2026-12-24 09:30:04,310] INFO in shop: looking up id=7`, in local time, with errors indented below.
 *
 * An access line is `127.0.0.1 GET /items/7 200 2.1ms`, and leaves out the fields from `method` to `aborted`.
 *
 * @env NO_COLOR turns colour off. Otherwise terminals get it.
 * @env FORCE_COLOR turns colour on, also in a pipe.
 *
 * @example
 * defaultHandler.setFormatter(new TextFormatter({ color: false, include: ['pid'] }));
 */
export class TextFormatter implements ByteFormatter {
  /** True if `include` has `'site'`. */
  readonly needsSite: boolean;
  readonly #color: boolean | undefined;
  readonly #compact: boolean;
  readonly #included: ((record: LogRecord) => string) | undefined;
  readonly #writeTime = timeWriter((time) => `[${localTime(time)}`);

  constructor(options: TextFormatterOptions = {}) {
    validateOptions(options, TEXT_FORMATTER_OPTIONS, 'TextFormatter');
    const { color, compact = false, include = [] } = options;
    this.needsSite = include.includes('site');
    this.#color = color;
    this.#compact = compact;
    this.#included = include.length === 0 ? undefined : includedFields(include, compact);
  }

  format(record: LogRecord, color = false): string {
    return toText((out) => this.#write(out, asRecord(record), color));
  }

  [formatBytes](record: LogRecord, sink: ByteSink, color = false): void {
    if (this.format !== OWN_FORMAT) return sink.text(this.format(record, color));
    const out = ByteBuilder.for(sink);
    this.#write(out, asRecord(record), color);
    out.flushTo(sink);
  }

  describe(): string {
    return `Text${this.#compact ? ' compact' : ''}${this.#color === undefined ? '' : ` color=${this.#color}`}`;
  }

  #write(out: ByteBuilder, record: LogRecord, color: boolean): void {
    const colored = this.#color ?? color;
    const included = this.#included?.(record) ?? '';
    if (this.#compact) return out.text(compactLine(record, colored, included));
    const writer = new TextWriter(AccessDetails.plainFactsOf(record));
    const message = writer.message(record.message);
    const omit = impliedKeys(record);
    // A line that another program wrote may have no time, and is given none.
    if (!Number.isNaN(record.time)) {
      if (!colored) this.#writeTime(out, record.time);
      out.text(colored ? `${paint(DIM, `[${localTime(record.time)}]`)} ` : '] ');
    }
    out.encoded((colored ? coloredLabels : plainLabels).get(record));
    out.text(message);
    if (colored || message === '' || included !== '') {
      const fields = (writer.fields(record, omit) + included).slice(message === '' ? 1 : 0);
      out.text(colored ? paint(DIM, fields) : fields);
    } else {
      writer.writeMembers(out, record.fields, textStyle, omit);
    }
    const errors = writer.errors(record.error);
    out.text(colored ? paintErrors(errors) : errors);
  }
}
brand(TextFormatter, 'TextFormatter');

/** To tell whether `format` has been overridden or patched. */
const OWN_FORMAT = TextFormatter.prototype.format;

const labelsIn = (style: Paint) =>
  new LabelCache(
    ({ level, levelName, name }) =>
      new Encoded(`${style(levelColor(level), escapeInline(levelName))} in ${escapeInline(name)}: `),
  );
const plainLabels = labelsIn(noPaint);
const coloredLabels = labelsIn(paint);

function includedFields(include: readonly Included[], compact: boolean): (record: LogRecord) => string {
  const host = include.includes('hostname') ? hostname() : undefined;
  const getters: Record<Included, (record: LogRecord) => unknown> = {
    pid: ({ pid }) => pid,
    hostname: () => host,
    site: ({ site }) => site && `${compact ? projectPath(site.file) : site.file}:${site.line}`,
  };
  const keys = [...new Set(include)];
  return (record) => {
    const writer = new TextWriter();
    let text = '';
    for (const key of keys) {
      const value = getters[key](record);
      if (value !== undefined) text += ` ${key}=${fieldValue(writer, value)}`;
    }
    return text;
  };
}
