import { asRecord, brand, check, copyFields, isPlainObject, validateOptions } from '../kernel/index.js';
import type { Fields, Formatter, LogRecord, OptionTable } from '../kernel/index.js';
import { escapeBlock, escapeInline, isMaskedNumber, REDACTED } from '../render/index.js';
import { impliedKeys, union } from './access-message.js';
import { ATTRIBUTES, fieldGetter, SITE_ATTRIBUTES, type Getter } from './attributes.js';
import { firstPoints, formatNumber, padText, reprOf, type Spec } from './format-spec.js';
import { MESSAGE_ONLY, parsePattern, type Placeholder } from './pattern-syntax.js';
import { strftime } from './strftime.js';
import { TextWriter } from './text-parts.js';
import { TimeZone } from './time-zone.js';

/** The settings of a `PatternFormatter`. */
export interface PatternFormatterOptions {
  /** A strftime format for `asctime`. By default `%Y-%m-%d %H:%M:%S,%3f`. */
  datefmt?: string | undefined;
  /** How the format names a field: `%(name)s` (the default), `{name}` or `$name`. */
  style?: '%' | '{' | '$' | undefined;
  /** Values for fields that a record lacks. */
  defaults?: Record<string, unknown> | undefined;
  /** An IANA name such as `UTC`. By default, local time. */
  timeZone?: string | undefined;
}

export const PATTERN_FORMATTER_OPTIONS: OptionTable<PatternFormatterOptions> = {
  datefmt: { type: 'string' },
  style: { type: 'string', values: ['%', '{', '$'], expected: '"%", "{" or "$"' },
  defaults: { type: 'object', expected: 'an object of values by field name' },
  timeZone: { type: 'string' },
};

/** Returns `line` with one more piece. */
type Step = (line: string, record: LogRecord, writer: TextWriter) => string;

/**
 * Lays a record out by a Python format string, such as `%(asctime)s %(levelname)-8s %(message)s`.
 *
 * | Name | Value |
 * | --- | --- |
 * | `message` (or `msg`), `name`, `levelname`, `levelno` | the message, the logger and the level |
 * | `asctime`, `created`, `msecs` | the time by `datefmt`, in epoch seconds, and its milliseconds |
 * | `relativeCreated` | milliseconds since the process started |
 * | `pathname`, `filename`, `module`, `lineno`, `funcName` | the call site, which costs a stack trace for each call |
 * | `process`, `processName` | the pid; `MainProcess`, `Worker-1` in a cluster, or `Process-PID` after `fork` |
 * | `thread`, `threadName` | the worker thread's id, or 0; `MainThread` or `Thread-1` |
 * | `taskName` | the request's id |
 * | `fields` | `key=value` for each field not named elsewhere; if there are none, the blanks before it go too |
 * | any other | that field, or `-` if it is missing; `user.id` reaches inside one |
 *
 * An error follows the line. A value that is no number prints as text under a number's conversion. A width over 1000, a
 * width of `*` and a nested `{}` are refused.
 *
 * `datefmt` takes `%a %A %b %B %c %C %d %D %e %F %g %G %h %H %I %j %k %l %m %M` and
 * `%n %p %P %r %R %s %S %t %T %u %U %V %w %W %x %X %y %Y %z %:z %Z %%` in the C locale, with the flags `-`, `_`, `0`
 * and `^`. `%f` is microseconds and `%3f` milliseconds. `%Z` is the offset where Node knows no English abbreviation for
 * the zone.
 *
 * @example
 * defaultHandler.setFormatter(
 *   new PatternFormatter('%(asctime)s %(levelname)-8s %(name)s: %(message)s %(fields)s', { datefmt: '%H:%M:%S' }),
 * );
 */
export class PatternFormatter implements Formatter {
  /** True if the format names the file, line or function of the call. */
  readonly needsSite: boolean;
  readonly #steps: Step[];
  readonly #description: string;

  /** Throws if the format is bad, showing where. */
  constructor(fmt?: string, options: PatternFormatterOptions = {}) {
    check(typeof (fmt ?? '') === 'string', 'PatternFormatter: the format', fmt, 'a string');
    const given = withoutNulls(options);
    validateOptions(given, PATTERN_FORMATTER_OPTIONS, 'PatternFormatter');
    const { datefmt, timeZone, style = '%', defaults = {} } = given;
    const format = fmt || MESSAGE_ONLY[style];
    const pieces = parsePattern(format, style);
    const names = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.name));
    const formatTime = strftime(datefmt || '%Y-%m-%d %H:%M:%S,%3f', new TimeZone(timeZone));
    const fallbacks = copyFields(Object.create(null) as Fields, defaults);
    this.#steps = pieces.map((piece, i): Step => {
      if (typeof piece === 'string') return (line) => line + piece;
      const { name, spec } = piece;
      if (name === 'fields') return fieldsStep(spec, names, pieces[i - 1]);
      if (name === 'asctime')
        return (line, { time }) => line + padText(firstPoints(formatTime(time), spec.precision), spec);
      return valueStep(piece, ATTRIBUTES.get(name) ?? fieldGetter(name), fallbacks[name]);
    });
    this.needsSite = names.some((name) => SITE_ATTRIBUTES.has(name));
    this.#description = escapeInline(
      `fmt=${reprOf(format)} datefmt=${datefmt === undefined ? 'None' : reprOf(datefmt)}`,
    );
  }

  format(record: LogRecord): string {
    const ours = asRecord(record);
    const writer = new TextWriter();
    let line = '';
    for (const step of this.#steps) line = step(line, ours, writer);
    return line + writer.errors(record.error);
  }

  describe(): string {
    return this.#description;
  }
}
brand(PatternFormatter, 'PatternFormatter');

/** Python's None arrives as null, and means that the option is not set. */
function withoutNulls(options: PatternFormatterOptions): PatternFormatterOptions {
  if (!isPlainObject(options)) return options;
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, value ?? undefined]));
}

function valueStep({ name, spec }: Placeholder, get: Getter, fallback: unknown): Step {
  const escape = name === 'message' || name === 'msg' ? escapeBlock : escapeInline;
  const { precision, repr, type } = spec;
  const isText = type === '' || type === 's';
  // Cut first, so that the cut cannot part a newline from its indent.
  const finish = (text: string): string => escape(isText ? firstPoints(text, precision) : text);
  const finishString = repr === undefined ? finish : (text: string) => finish(reprOf(text, repr));
  const isVerbatim = precision === undefined && repr === undefined;
  return (line, record, writer) => {
    let value = get(record);
    if (value === undefined) value = fallback;
    // A number's own format would go past the masking.
    if (isMaskedNumber(value)) value = REDACTED;
    let text: string;
    if (value === undefined) text = '-';
    else if (typeof value === 'string')
      text = isVerbatim && writer.takesPlain(value) ? value : writer.text(value, finishString);
    else if (type !== 's' && (typeof value === 'number' || typeof value === 'bigint'))
      return line + formatNumber(value, spec);
    else text = finish(writer.bare(value));
    return line + padText(text, spec, isText ? '<' : '>');
  };
}

/** The fields that the format does not name. If there are none, the blanks before them go too. */
function fieldsStep(spec: Spec, names: string[], before: string | Placeholder | undefined): Step {
  const named = new Set(names.filter((name) => !ATTRIBUTES.has(name) && !/^(?:fields|asctime)$/.test(name)));
  const hasMessage = names.includes('message') || names.includes('msg');
  const blanks =
    typeof before === 'string' ? before.length - before.replace(/(?<![ \t])[ \t]+$/, '').length : 0;
  const gap = typeof before === 'object' ? ' ' : '';
  return (line, record, writer) => {
    const omit = hasMessage ? union(named, impliedKeys(record)) : named;
    const text = padText(firstPoints(writer.fields(record, omit).slice(1), spec.precision), spec);
    return text === '' ? line.slice(0, line.length - blanks) : line + gap + text;
  };
}
