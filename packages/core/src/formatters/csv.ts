import { asRecord, brand, check, validateOptions } from '../kernel/index.js';
import type { Formatter, LogRecord, OptionTable } from '../kernel/index.js';
import { escapeCell } from '../render/index.js';
import { ATTRIBUTES, fieldGetter, SITE_ATTRIBUTES, type Getter } from './attributes.js';
import { isoTime, localTime } from './clock.js';
import { TextWriter } from './text-parts.js';

/** The settings of a `CsvFormatter`. */
export interface CsvFormatterOptions {
  /**
   * `time`, `level`, `logger`, `message`, `fields` and `error` (the default), any attribute that a
   * `PatternFormatter` knows, or the name of a field.
   */
  columns?: readonly string[] | undefined;
}

const COLUMN_LIST = 'a list of one or more names, such as ["time", "message"]';

export const CSV_FORMATTER_OPTIONS: OptionTable<CsvFormatterOptions> = {
  columns: { type: 'list', expected: COLUMN_LIST },
};

type Cell = (record: LogRecord, writer: TextWriter) => string;

const DEFAULT_COLUMNS = ['time', 'level', 'logger', 'message', 'fields', 'error'];
const ALIASES = new Map(
  Object.entries({
    level: 'levelname',
    levelName: 'levelname',
    logger: 'name',
    pid: 'process',
    err: 'error',
  }),
);
// Spreadsheets skip blanks, and some take the full-width signs too.
const FORMULA = /^(?:\t|\r|\s*[=+\-@＝＋－＠])/;
// Where a spreadsheet splits at ; or a tab, an unquoted cell could hide a formula behind one.
const NEEDS_QUOTES = /[",;\t\r\n]/;

/**
 * One RFC 4180 row for each record. A cell that a spreadsheet would run as a formula gets a `'` in front.
 *
 * That is text which starts with `=`, `+`, `-`, `@` or a tab, but not a number. A line break stays in its quoted cell.
 * `time` is ISO 8601 in UTC, and a missing value is an empty cell.
 *
 * @example
 * const formatter = new CsvFormatter({ columns: ['time', 'level', 'message', 'orderId'] });
 * getLogger('shop.orders').addHandler(new FileHandler('orders.csv', { formatter }));
 */
export class CsvFormatter implements Formatter {
  /** The row of column names. No handler writes it for you. */
  readonly header: string;
  /** True if a column is the file, line or function of the call. */
  readonly needsSite: boolean;
  readonly #cells: Cell[];
  /** The error columns come last, because they also show the errors met in the others. */
  readonly #errorColumns: number[];

  constructor(options: CsvFormatterOptions = {}) {
    validateOptions(options, CSV_FORMATTER_OPTIONS, 'CsvFormatter');
    const { columns = DEFAULT_COLUMNS } = options;
    check(columns.length > 0, 'CsvFormatter: columns', columns, COLUMN_LIST);
    for (const column of columns)
      check(typeof column === 'string' && column !== '', 'CsvFormatter: each column', column, 'a name');
    const names = columns.map((column) => ALIASES.get(column) ?? column);
    const named = new Set(names.filter((name) => !ATTRIBUTES.has(name) && !DEFAULT_COLUMNS.includes(name)));
    this.#cells = names.map((name) => cellOf(name, named));
    this.#errorColumns = names.flatMap((name, i) => (name === 'error' ? i : []));
    this.needsSite = names.some((name) => SITE_ATTRIBUTES.has(name));
    this.header = columns.map((column) => toCell(escapeCell(column))).join(',');
  }

  format(record: LogRecord): string {
    const ours = asRecord(record);
    const writer = new TextWriter();
    const cells = this.#cells.map((cell) => cell(ours, writer));
    if (this.#errorColumns.length > 0) {
      const errors = toCell(writer.errors(record.error).replaceAll('\n  ', '\n').slice(1));
      for (const i of this.#errorColumns) cells[i] = errors;
    }
    // Readers skip a blank line, so an empty row is one quoted cell.
    return cells.join(',') || '""';
  }

  describe(): string {
    return `Csv ${this.header}`;
  }
}
brand(CsvFormatter, 'CsvFormatter');

function cellOf(name: string, named: ReadonlySet<string>): Cell {
  if (name === 'error') return () => '';
  if (name === 'fields') return (record, writer) => toCell(writer.fields(record, named).slice(1));
  if (name === 'time') return (record) => isoTime(record.time);
  if (name === 'asctime') return (record) => toCell(localTime(record.time));
  const get: Getter = ATTRIBUTES.get(name) ?? fieldGetter(name);
  return (record, writer) => {
    const value = get(record);
    if (value === undefined || value === null) return '';
    // A negative number is no formula.
    if (Number.isFinite(value) || typeof value === 'bigint') return writer.bare(value);
    return toCell(typeof value === 'string' ? writer.text(value, escapeCell) : writer.bare(value));
  };
}

function toCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
