// Reads a config's values by the option schema. INI files and variables hold only text, so text is converted first.
import { findLevel, isPlainObject, optionProblems, show } from '../kernel/index.js';
import type { Option, OptionTable } from '../kernel/index.js';
import { listOf, type Place } from './place.js';

export interface Parser<T = unknown> {
  /** Returns the value as the code wants it, or reports it and returns undefined. */
  (value: unknown, place: Place): T | undefined;
  /** What a file may hold, for schema.json. Without it, any value is valid there. */
  option?: Option;
}
export type Parsers = Record<string, Parser>;
export type Settings<S extends Parsers> = { [Key in keyof S]?: Exclude<ReturnType<S[Key]>, undefined> };
type KeysOf<Options> = { [Key in keyof Options]-?: Parser<Exclude<Options[Key], undefined>> };

/** The parser of an option. Give `read` only for a value that a config writes in a form of its own. */
export function parser<T>(option: Option, read?: Parser<T>): Parser<T> {
  return Object.assign(read ?? ((value: unknown, place: Place) => readOption(option, value, place) as T), {
    option,
  });
}

/** The parsers of a table's options, and `own`: the keys that only a config has, or writes in another form. */
export function keysOf<Options, Own extends Parsers = Record<never, never>>(
  table: OptionTable<Options>,
  own?: Own,
): Omit<KeysOf<Options>, keyof Own> & Own {
  const derived = Object.entries<Option>(table).map(([key, option]) => [key, parser(option)]);
  return { ...Object.fromEntries(derived), ...own };
}

function readOption(option: Option, value: unknown, place: Place): unknown {
  const { type, values, items = { type: 'string', values } } = option;
  const members = option.members ?? option.or?.members;
  if (members !== undefined && isPlainObject(value)) return readSettings(value, keysOf(members), place);
  if (type === 'list') return list(parser(items))(value, place);
  if (values !== undefined) return readWord(values, value, place);
  const given = convert(type, value);
  const form = given === undefined ? { ...option, expected: expectedInConfig(type, value, place) } : option;
  const [problem] = optionProblems(given ?? value, type === 'object' ? { ...PLAIN_OBJECT, ...option } : form);
  if (problem === undefined) return given ?? value;
  return place.fail(problem.kind === 'value' ? `It ${problem.message}` : problem.message);
}

const PLAIN_OBJECT = { test: isPlainObject, expected: 'an object of keys and values' };

/** A number or text as a value of `type`, or undefined if it is none. */
function convert(type: Option['type'], value: unknown): unknown {
  if (type === 'any') return value;
  if (type === 'level') return findLevel(value);
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const word = String(value).trim().toLowerCase();
  if (type === 'string') return String(value);
  if (type === 'bytes') return toBytes(word);
  if (type === 'integer' && /^\d[\d_]*$/.test(word)) return Number(word.replaceAll('_', ''));
  if (type === 'number' && /^\d+(?:\.\d+)?$/.test(word)) return Number(word);
  if (type === 'boolean' && ['true', 'yes', 'on', '1'].includes(word)) return true;
  return type === 'boolean' && ['false', 'no', 'off', '0'].includes(word) ? false : undefined;
}

/** A kilobyte is 1024 bytes, as in logrotate. */
function toBytes(size: string): number | undefined {
  const [, digits = '', unit] = /^(\d[\d_]*(?:\.\d+)?)\s*(?:([kmgt])(?:i?b)?|b)?$/.exec(size) ?? [];
  const scale = unit === undefined ? 1 : 1024 ** ('kmgt'.indexOf(unit) + 1);
  const bytes = Math.floor(Number(digits.replaceAll('_', '')) * scale);
  // Without a unit, "10.000" may well mean ten thousand.
  const valid = digits !== '' && Number.isSafeInteger(bytes) && (unit !== undefined || !digits.includes('.'));
  return valid ? bytes : undefined;
}

function expectedInConfig(type: Option['type'], value: unknown, place: Place): string | undefined {
  // YAML reads an unquoted `{message}` or `[x]` as data.
  if (type === 'string')
    return typeof value === 'object' && place.line !== undefined ? 'text in quotes' : 'text';
  if (type === 'boolean') return 'true or false (or yes, no, on, off, 1, 0)';
  if (type === 'bytes') return 'a number of bytes, or a size such as 500KB, 10MB or 1.5GB';
  return type === 'function' ? 'a function, which only a config given to dictConfig can hold' : undefined;
}

/** One of `words`, in any letter case. */
function readWord(words: readonly string[], value: unknown, place: Place): string | undefined {
  const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
  return (
    words.find((each) => each.toLowerCase() === word) ??
    place.fail(`It must be one of ${listOf(words)}, not ${show(value)}.${word && place.hint(word, words)}`)
  );
}

export function refuse(value: unknown, place: Place, expected: string): undefined {
  return place.fail(`It must be ${expected}, not ${show(value)}.`);
}

export const anything: Parser = (value) => value;
export const text = parser<string>({ type: 'string' });
export const flag = parser<boolean>({ type: 'boolean' });
export const level = parser<number>({ type: 'level' });
export const mapping = parser<Record<string, unknown>>({ type: 'object' });
export const port = parser<number>({ type: 'integer', min: 1, max: 65_535 });
export const oneOf = <const T extends string>(values: readonly T[]) => parser<T>({ type: 'string', values });

/** A logger's name. Flask's server logs as `werkzeug`, and ours as `http`. */
export const loggerName = parser({ type: 'string' }, (value, place) =>
  value === 'werkzeug' ? 'http' : text(value, place),
);

/** Keys of a Python class that have nothing to do here. */
export function ignored<Key extends string>(...keys: Key[]): Record<Key, Parser<never>> {
  const read = parser<never>({ type: 'any', description: 'Accepted, and has no effect.' }, () => undefined);
  return Object.fromEntries(keys.map((key) => [key, read])) as Record<Key, Parser<never>>;
}

/** A key of a Python class whose effect would be missed. Turned off or empty, it would have none. */
export function noEffect(instead: string): Parser<never> {
  const description = `It has no effect. ${instead}`;
  return parser<never>({ type: 'any', description }, (value, place) => {
    const isOff = Array.isArray(value)
      ? value.length === 0
      : typeof value !== 'object' && /^(?:|false|no|off|0)$/i.test(String(value));
    if (!isOff) place.warn(description);
    return undefined;
  });
}

/** A list, or text with commas between the items. Bad items are reported and left out. */
export function list<T>(item: Parser<T>): Parser<T[]> {
  return parser({ type: 'list' }, (value, place) => {
    const items = typeof value === 'string' ? value.split(/[,\n]/).map((each) => each.trim()) : value;
    if (!Array.isArray(items)) return refuse(value, place, 'a list');
    const read = items.map((each, at) => (each === '' ? undefined : item(each, place.at(at))));
    return read.filter((each) => each !== undefined);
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
