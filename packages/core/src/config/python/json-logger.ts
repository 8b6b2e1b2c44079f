// What python-json-logger's options do, on top of our own JSON format.
import { ATTRIBUTES, DEFAULT_LAYOUT, jsonVariant, MOVED, SITE_ATTRIBUTES } from '../../formatters/index.js';
import type { Getter } from '../../formatters/index.js';
import { asRecord, versionOf, type Fields, type Formatter, type LogRecord } from '../../kernel/index.js';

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
  readonly #json: Formatter;
  readonly #fields: Fields;
  readonly #attributes: [string, Getter][];

  constructor({ format, renames, fields }: PythonJsonOptions) {
    const named = new Set(format.match(/\w+/g));
    this.#attributes = [...ATTRIBUTES].filter(([name]) => named.has(name) && !OUR_KEYS.has(name));
    this.needsSite = this.#attributes.some(([name]) => SITE_ATTRIBUTES.has(name));
    this.#fields = fields;
    this.#json = renaming(renames);
  }

  format(record: LogRecord): string {
    return this.#json.format(this.#withFields(record));
  }

  describe(): string {
    return 'Json';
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
}

/** No key comes twice: one whose name is taken moves to `fields.NAME`, as in all our JSON. */
function renaming(given: Record<string, string>): Formatter {
  const names = new Map(Object.entries(DEFAULT_LAYOUT.keys));
  for (const [from, to] of Object.entries(given)) names.set(OUR_KEYS.get(from) ?? from, to);
  const taken = new Set<string>();
  for (const [from, to] of names) {
    let key = to;
    while (taken.has(key)) key = MOVED + key;
    taken.add(key);
    names.set(from, key);
  }
  const keys = { ...DEFAULT_LAYOUT.keys };
  const parts = Object.keys(keys) as (keyof typeof keys)[];
  for (const part of parts) {
    keys[part] = names.get(part)!;
    names.delete(part);
  }
  return jsonVariant({ keys, renames: names, reserved: [...parts, ...names.values()] });
}
