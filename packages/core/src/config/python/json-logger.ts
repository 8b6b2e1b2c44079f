// What python-json-logger's options do, on top of our own JSON format.
import { ATTRIBUTES, JsonFormatter, SITE_ATTRIBUTES, type Getter } from '../../formatters/index.js';
import { asRecord, versionOf, type Fields, type Formatter, type LogRecord } from '../../kernel/index.js';
import { quote } from '../../render/index.js';

/** The key under which we write each of these attributes of a Python record. */
const OUR_KEYS = new Map([
  ['asctime', 'time'],
  ['timestamp', 'time'],
  ['levelname', 'level'],
  ['name', 'logger'],
  ['message', 'msg'],
  ['msg', 'msg'],
  ['exc_info', 'err'],
]);

/** A string, with the colon if it is a key, or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(:?)|[{}]/g;

export interface PythonJsonOptions {
  /** Names attributes of the record, in any style. */
  format: string;
  /** From Python's name of an attribute, or a field's, to the key to write. */
  renames: Record<string, string>;
  /** Written with every record that has no field of that name. */
  fields: Fields;
}

export class PythonJsonFormatter implements Formatter {
  readonly needsSite: boolean;
  readonly #json = new JsonFormatter();
  readonly #fields: Fields;
  readonly #attributes: [string, Getter][];
  /** Keys as JSON, in their quotes. Ours are all here, renamed or not. */
  readonly #keys = new Map([...OUR_KEYS.values()].map((key) => [quote(key), quote(key)]));
  readonly #claimed: ReadonlySet<string>;
  readonly #renames: boolean;

  constructor({ format, renames, fields }: PythonJsonOptions) {
    const named = new Set(format.match(/\w+/g));
    this.#attributes = [...ATTRIBUTES].filter(([name]) => named.has(name) && !OUR_KEYS.has(name));
    this.needsSite = this.#attributes.some(([name]) => SITE_ATTRIBUTES.has(name));
    this.#fields = fields;
    for (const [from, to] of Object.entries(renames))
      this.#keys.set(quote(OUR_KEYS.get(from) ?? from), quote(to));
    this.#claimed = new Set(this.#keys.values());
    this.#renames = Object.keys(renames).length > 0;
  }

  format(record: LogRecord): string {
    const line = this.#json.format(this.#withFields(record));
    // In the finished line, so that a secret is still masked under the name that it came with.
    return this.#renames ? this.#rename(line) : line;
  }

  describe(): string {
    return this.#json.describe();
  }

  #withFields(record: LogRecord): LogRecord {
    if (this.#attributes.length === 0 && Object.keys(this.#fields).length === 0) return record;
    const version = versionOf(record);
    const attributes = Object.fromEntries(
      this.#attributes.map(([name, get]) => [name, get(asRecord(record))]),
    );
    version.fields = { ...attributes, ...this.#fields, ...version.fields };
    return version;
  }

  /** No key comes twice: a field whose name is taken moves to `fields.NAME`, as in all our JSON. */
  #rename(line: string): string {
    const written = new Set<string>();
    let depth = 0;
    return line.replace(TOKEN, (token, key?: string, colon?: string) => {
      if (key === undefined) depth += token === '{' ? 1 : -1;
      if (key === undefined || colon === '' || depth !== 1) return token;
      let name = this.#keys.get(key) ?? (this.#claimed.has(key) ? moved(key) : key);
      while (written.has(name)) name = moved(name);
      written.add(name);
      return `${name}:`;
    });
  }
}

function moved(key: string): string {
  return `"fields.${key.slice(1)}`;
}
