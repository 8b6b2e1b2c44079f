// The values of --key.
import { hoist, type GivenKeys } from '../../../formatters/reader/index.js';
import { didYouMean, lookUp, put, show, type Fields } from '../../../kernel/index.js';
import { UsageError } from '../command.js';

/** As in `JsonFormatter`'s `rename`. */
const PARTS = ['time', 'level', 'logger', 'msg', 'err'];
/** The fields that --request and `stats` read. */
const FIELDS = ['requestId', 'method', 'url', 'route', 'status', 'durationMs', 'sampleRate'];
const ALIASES = new Map([
  ['message', 'msg'],
  ['error', 'err'],
]);

export class Keys {
  /** Undefined if none was given. */
  readonly parts: GivenKeys | undefined;
  readonly fields = new Map<string, string>();
  /** The options, by their keys, that no line has had yet. */
  readonly #unseen = new Map<string, string>();

  constructor(given: readonly string[] = []) {
    const names = [...PARTS, ...FIELDS];
    for (const option of given) {
      const [, left = '', key = ''] = /^([^=]*)=(.+)$/s.exec(option) ?? [];
      if (key === '') throw new UsageError(`--key: ${show(option)} must be PART=KEY, as in time=ts.`);
      const name = ALIASES.get(left) ?? left;
      if (!names.includes(name)) {
        throw new UsageError(
          `--key: ${show(left)} is not a part of a record.${didYouMean(left, names)} Use one of: ${names.join(', ')}.`,
        );
      }
      if (PARTS.includes(name)) this.parts = { ...this.parts, [name]: key };
      else this.fields.set(name, key);
      this.#unseen.set(key, option);
    }
  }

  /** The line's JSON, with the named fields under our names. */
  apply(data: Fields): Fields {
    if (this.#unseen.size + this.fields.size === 0) return data;
    for (const key of this.#unseen.keys()) if (lookUp(data, key) !== undefined) this.#unseen.delete(key);
    for (const [name, key] of this.fields) {
      const { [key]: value, ...rest } = hoist(data, key);
      if (value !== undefined) put((data = rest), name, value);
    }
    return data;
  }

  caveats(): string[] {
    return [...this.#unseen].map(([key, option]) => `--key ${option}: no line has the key ${show(key)}.`);
  }
}
