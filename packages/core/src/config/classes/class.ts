import type { Filter, Formatter, HandlerLike } from '../../kernel/index.js';
import type { Parser, Parsers, Settings } from '../parsers.js';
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
  /** The keys that it needs. By default those whose option is `required`. */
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
