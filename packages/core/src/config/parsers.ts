// Parsers for the values of settings. Each accepts text too, because INI files and variables have nothing else.
import { findLevel, isPlainObject, show, unknownLevel } from '../kernel/index.js';
import { listOf, type Place } from './place.js';

export interface Parser<T = unknown> {
  /** Returns the value as the code wants it, or reports it and returns undefined. */
  (value: unknown, place: Place): T | undefined;
  /** What schema.json says of the value. Without it, any value is valid there. */
  schema?: object | undefined;
}
export type Parsers = Record<string, Parser>;
export type Settings<S extends Parsers> = { [Key in keyof S]?: Exclude<ReturnType<S[Key]>, undefined> };

export function parser<T>(schema: object | undefined, read: Parser<T>): Parser<T> {
  return Object.assign(read, { schema });
}

/** One of the definitions that scripts/schema.js writes. `later` is a variable, a reference or null. */
export function ref(
  name: 'text' | 'object' | 'level' | 'flag' | 'count' | 'number' | 'size' | 'names' | 'later',
) {
  return { $ref: `#/definitions/${name}` };
}

export function refuse(value: unknown, place: Place, expected: string): undefined {
  return place.fail(`It must be ${expected}, not ${show(value)}.`);
}

export const anything: Parser = (value) => value;

/** Keys of a Python class that have nothing to do here. */
export function ignored<Key extends string>(...keys: Key[]): Record<Key, Parser<never>> {
  const read = parser<never>({ description: 'Accepted, and has no effect.' }, () => undefined);
  return Object.fromEntries(keys.map((key) => [key, read])) as Record<Key, Parser<never>>;
}

/** A key of a Python class whose effect would be missed. */
export function noEffect(instead: string): Parser<never> {
  const description = `It has no effect. ${instead}`;
  return parser<never>({ description }, (_, place) => void place.warn(description));
}

export const text = parser<string>(ref('text'), (value, place) => {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  // YAML reads an unquoted `{message}` or `[x]` as data.
  return refuse(
    value,
    place,
    typeof value === 'object' && place.line !== undefined ? 'text in quotes' : 'text',
  );
});

export const mapping = parser<Record<string, unknown>>(ref('object'), (value, place) =>
  isPlainObject(value) ? value : refuse(value, place, 'an object of keys and values'),
);

export const level = parser<number>(
  ref('level'),
  (value, place) => findLevel(value) ?? place.fail(unknownLevel(value)),
);

export const flag = parser<boolean>(ref('flag'), (value, place) => {
  const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  if (['false', 'no', 'off', '0'].includes(word)) return false;
  return refuse(value, place, 'true or false (or yes, no, on, off, 1, 0)');
});

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): Parser<number> {
  const range = max === Number.MAX_SAFE_INTEGER ? `, ${min} or more` : ` from ${min} to ${max}`;
  return parser(ref('count'), (value, place) => {
    const number =
      typeof value === 'string' && /^\s*\d[\d_]*\s*$/.test(value) ? Number(value.replaceAll('_', '')) : value;
    const valid = typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max;
    return valid ? number : refuse(value, place, `a whole number${range}`);
  });
}

export function decimal(min: number, max = Infinity): Parser<number> {
  const range = max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`;
  return parser(ref('number'), (value, place) => {
    const number = typeof value === 'string' && /^\s*\d+(?:\.\d+)?\s*$/.test(value) ? Number(value) : value;
    const valid = typeof number === 'number' && number >= min && number <= max;
    return valid ? number : refuse(value, place, `a number${range}`);
  });
}

/** Bytes. A kilobyte is 1024 of them, as in logrotate. */
export const size = parser<number>(ref('size'), (value, place) => {
  const written = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  const [, digits = '', unit] = /^(\d[\d_]*(?:\.\d+)?)\s*(?:([kmgt])(?:i?b)?|b)?$/i.exec(written) ?? [];
  const scale = unit === undefined ? 1 : 1024 ** ('kmgt'.indexOf(unit.toLowerCase()) + 1);
  const bytes = Math.floor(Number(digits.replaceAll('_', '')) * scale);
  // Without a unit, "10.000" may well mean ten thousand.
  const valid = digits !== '' && Number.isSafeInteger(bytes) && (unit !== undefined || !digits.includes('.'));
  return valid ? bytes : refuse(value, place, 'a number of bytes, or a size such as 500KB, 10MB or 1.5GB');
});

/** One of these words, in any letter case. */
export function oneOf<const T extends string>(words: readonly T[]): Parser<T> {
  const anyCase = (word: string) =>
    word.replace(/[a-z]|\W/gi, (char) =>
      /\w/.test(char) ? `[${char.toUpperCase()}${char.toLowerCase()}]` : `[${char}]`,
    );
  const pattern = `^(${words.map(anyCase).join('|')})$`;
  return parser({ anyOf: [{ enum: words }, { type: 'string', pattern }, ref('later')] }, (value, place) => {
    const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
    return (
      words.find((each) => each.toLowerCase() === word) ??
      place.fail(`It must be one of ${listOf(words)}, not ${show(value)}.${word && place.hint(word, words)}`)
    );
  });
}

/** A list, or text with commas between the items. Bad items are reported and left out. */
export function list<T>(item: Parser<T>): Parser<T[]> {
  return parser(ref('names'), (value, place) => {
    const items = typeof value === 'string' ? value.split(/[,\n]/).map((each) => each.trim()) : value;
    if (!Array.isArray(items)) return refuse(value, place, 'a list');
    const read = items.map((each, at) => (each === '' ? undefined : item(each, place.at(at))));
    return read.filter((each) => each !== undefined);
  });
}

/** A logger's name. Flask's server logs as `werkzeug`, and ours as `http`. */
export const loggerName = parser<string>(ref('text'), (value, place) =>
  value === 'werkzeug' ? 'http' : text(value, place),
);

/** An object with the keys of `parsers`. */
export function objectOf<S extends Parsers>(parsers: S): Parser<Settings<S>> {
  const properties = Object.fromEntries(
    Object.entries(parsers).map(([key, { schema = {} }]) => [key, schema]),
  );
  const schema = { anyOf: [{ type: 'object', additionalProperties: false, properties }, ref('later')] };
  return parser(schema, (value, place) => {
    const given = mapping(value, place);
    return given && readSettings(given, parsers, place);
  });
}

/** Reads the keys of `parsers`, and reports every other. A null is the same as no value. */
export function readSettings<S extends Parsers>(
  given: object,
  parsers: S,
  place: Place,
  anyCase = false,
): Settings<S> {
  const known = Object.keys(parsers);
  const settings: Record<string, unknown> = {};
  for (const [written, value] of Object.entries(given)) {
    const key = known.find((each) => each === written || (anyCase && each.toLowerCase() === written));
    if (key === undefined) {
      const hint = place.hint(written, known);
      place.at(written).fail(`${show(written)} is not a key here.${hint} The keys are: ${listOf(known)}.`);
    } else if (value !== null && value !== undefined) {
      const read = parsers[key]!(value, place.at(written));
      if (read !== undefined) settings[key] = read;
    }
  }
  return settings as Settings<S>;
}
