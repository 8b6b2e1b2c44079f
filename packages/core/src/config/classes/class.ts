import type { Filter, Formatter, HandlerLike, Option, OptionTable } from '../../kernel/index.js';
import {
  anything,
  decimal,
  flag,
  level,
  list,
  mapping,
  oneOf,
  parser,
  refuse,
  size,
  text,
  wholeNumber,
  type Parser,
  type Parsers,
  type Settings,
} from '../parsers.js';
import type { Place } from '../place.js';

/** What each section of a config makes. */
export interface Parts {
  formatter: Formatter;
  filter: Filter;
  handler: HandlerLike;
}

/** What a class may ask of the config around it. */
export interface CreateContext {
  place: Place;
  /** Another handler of the config, by name. */
  handler(name: unknown, place: Place): HandlerLike | undefined;
  /** Notes a file that is to be opened, and returns the mode to open it in. */
  file(path: string, mode: 'a' | 'w', delay: boolean): 'a' | 'w';
}

/** A built-in class as a config sees it. Making one touches no file and opens no connection. */
export interface ConfigClass<T, S extends Parsers = Parsers> {
  /** Our name first, then those that Python configs use. */
  names: readonly string[];
  /** The class itself, which an object can give in place of a name. An outside class has none. */
  made?: unknown;
  keys: S;
  /** The attributes of the Python class that `.` can set, each read as the settings that it amounts to. */
  attributes?: Record<string, Parser<object>>;
  required?: readonly string[];
  /** The keys that an INI file's `args` stand for, in the order of Python's constructor. */
  positional?: readonly string[];
  /** May throw; the message becomes a problem. Undefined if it has reported one itself. */
  create(settings: Settings<S>, context: CreateContext): T | undefined;
}

/** Only there to infer the type of `settings` from `keys`. */
export function configClass<T, S extends Parsers>(definition: ConfigClass<T, S>): ConfigClass<T> {
  return definition;
}

type KeysOf<Options> = { [Key in keyof Options]-?: Parser<Exclude<Options[Key], undefined>> };

/**
 * The keys of a class in a config: the options of its table, and `own`, which are those that only a config has or
 * that it writes in another way. A file cannot hold a function, so such options are for objects alone.
 */
export function keysOf<Options, Own extends Parsers = Record<never, never>>(
  table: OptionTable<Options>,
  own?: Own,
): Omit<KeysOf<Options>, keyof Own> & Own {
  const derived = Object.entries<Option>(table).map(([key, option]) => [key, parserFor(option)]);
  return { ...Object.fromEntries(derived), ...own };
}

export function requiredOf(table: OptionTable): string[] {
  return Object.keys(table).filter((key) => table[key]!.required);
}

function parserFor({ type, min = 0, max, values }: Option): Parser {
  const word = values === undefined ? text : oneOf(values);
  const parsers: Record<Option['type'], Parser> = {
    string: word,
    boolean: flag,
    integer: wholeNumber(min, max),
    number: decimal(min, max),
    bytes: size,
    level,
    list: list(word),
    object: mapping,
    function: callback,
    any: values === undefined ? anything : word,
  };
  return parsers[type];
}

const callback = parser(
  { description: 'A function, so only for a config that is an object.', type: 'null' },
  (value, place) =>
    typeof value === 'function'
      ? value
      : refuse(value, place, 'a function, which only a config given to dictConfig can hold'),
);
