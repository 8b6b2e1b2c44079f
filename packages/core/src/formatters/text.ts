import {
  asRecord,
  brand,
  validateOptions,
  type Formatter,
  type LogRecord,
  type OptionTable,
} from '../kernel/index.js';
import { escapeInline, type ByteBuilder } from '../render/index.js';
import { localClock } from './clock.js';
import { DIM, levelColor, noPaint, paint, paintErrors, type Paint } from './color.js';
import { compactLine } from './compact.js';
import { setEncoder, toText } from './encode.js';
import { projectPath } from './frames.js';
import { hostname, INCLUDE_OPTION, type Included } from './include.js';
import { lineHead, type HeadWriter } from './line-head.js';
import { fieldValue, TextWriter } from './text-parts.js';

/** The settings of a `TextFormatter`. */
export interface TextFormatterOptions {
  /** Unset: colour where the handler writes to a terminal, or by `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean | undefined;
  /** The `dev` format: the time of day, the request's id in a column, and short stacks. */
  compact?: boolean | undefined;
  /** Adds these after the fields. `'site'` costs a stack trace for each call. */
  include?: readonly ('pid' | 'hostname' | 'site')[] | undefined;
}

export const TEXT_FORMATTER_OPTIONS: OptionTable<TextFormatterOptions> = {
  color: { type: 'boolean' },
  compact: { type: 'boolean' },
  include: INCLUDE_OPTION,
};

/** `[2026-12-24 09:30:04,310] INFO in shop: looking up id=7`, in local time, with errors indented below. */
export class TextFormatter implements Formatter {
  /** True if `include` has `'site'`. */
  readonly needsSite: boolean;
  readonly #color: boolean | undefined;
  readonly #compact: boolean;
  readonly #included: ((record: LogRecord) => string) | undefined;
  readonly #plainHead = head(noPaint);
  readonly #coloredHead = head(paint);

  static {
    setEncoder<TextFormatter>(this.prototype.format, (formatter, out, record, color) =>
      formatter.#encode(out, record, color),
    );
  }

  constructor(options: TextFormatterOptions = {}) {
    validateOptions(options, TEXT_FORMATTER_OPTIONS, 'TextFormatter');
    const { color, compact = false, include = [] } = options;
    this.needsSite = include.includes('site');
    this.#color = color;
    this.#compact = compact;
    this.#included = include.length === 0 ? undefined : includedFields(include, compact);
  }

  format(record: LogRecord, color = false): string {
    return toText((out) => this.#encode(out, record, color));
  }

  describe(): string {
    return `Text${this.#compact ? ' compact' : ''}${this.#color === undefined ? '' : ` color=${this.#color}`}`;
  }

  #encode(out: ByteBuilder, record: LogRecord, color = false): void {
    const colored = this.#color ?? color;
    const included = this.#included?.(record) ?? '';
    if (this.#compact) return out.text(compactLine(asRecord(record), colored, included));
    const writer = new TextWriter();
    const message = writer.message(record.message);
    (colored ? this.#coloredHead : this.#plainHead)(out, record);
    out.text(message);
    const start = out.length;
    writer.writeFields(out, asRecord(record));
    out.text(included);
    if (colored || message === '') {
      const fields = out.take(start).slice(message === '' ? 1 : 0);
      out.text(colored ? paint(DIM, fields) : fields);
    }
    const errors = writer.errors(record.error);
    out.text(colored ? paintErrors(errors) : errors);
  }
}
brand(TextFormatter, 'TextFormatter');

/** Writes the line as far as the message. A record that another program wrote may have no time, and is given none. */
function head(style: Paint): HeadWriter {
  const [before, after] = style(DIM, '[\0]').split('\0');
  const clock = localClock(before, `${after} `);
  return lineHead(
    { write: (out, time) => void (Number.isNaN(time) || clock.write(out, time)) },
    ({ level, levelName, name }) =>
      `${style(levelColor(level), escapeInline(levelName))} in ${escapeInline(name)}: `,
  );
}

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
