// Makes a config's formatters, filters and handlers, each when it is first asked for.
import { resolve } from 'node:path';
import { formatterNamed } from '../handlers/index.js';
import { callSafely, hooks, messageOf, show, type Filter, type HandlerLike } from '../kernel/index.js';
import type { ConfigClass, Parts } from './classes/class.js';
import { findClass } from './classes/lookup.js';
import { Placeholder } from './classes/placeholder.js';
import { callFactory, type ClassFactory } from './classes/registry.js';
import { PART_REFERENCE } from './expand.js';
import { MAX_DEPTH } from './limits.js';
import type { LogFile } from './log-files.js';
import { anything, flag, level, list, mapping, readSettings, refuse } from './parsers.js';
import type { Parser, Parsers } from './parsers.js';
import { listOf, type Place } from './place.js';
import { assignAttributes, settingsFor } from './python/attributes.js';
import { readPositional } from './python/positional.js';
import { QueueHandler } from './python/queue-handler.js';

type Role = keyof Parts;
type Entry = Record<string, unknown>;

/** How the parts are to be made. */
export interface BuildOptions {
  ini: boolean;
  /** False to put placeholders where users' factories would be called. */
  factories: boolean;
  /** Files that must not be emptied, whatever their mode says. */
  keep: ReadonlySet<string>;
}

const CLASS_KEYS = { class: anything, '()': anything, '.': anything };

const IS: Record<Role, (made: Entry | undefined) => boolean> = {
  formatter: (made) => typeof made?.format === 'function',
  filter: (made) =>
    typeof made === 'function' || (typeof made?.filter === 'function' && !Array.isArray(made)),
  handler: (made) => typeof made?.handle === 'function' && Array.isArray(made.filters),
};

export class PartBuilder {
  /** In the order of making, so a target comes before the handler that feeds it. */
  readonly handlers: HandlerLike[] = [];
  readonly files: LogFile[] = [];
  /** The filters that apply to a logger's whole subtree. */
  readonly inherited = new Set<Filter>();
  hasPlaceholders = false;

  readonly #entries: Record<Role, Map<string, unknown>>;
  readonly #top: Place;
  readonly #options: BuildOptions;
  readonly #made = new Map<string, unknown>();
  readonly #inProgress = new Set<string>();

  constructor(sections: Partial<Record<`${Role}s`, Entry>>, top: Place, options: BuildOptions) {
    const entries = (section: Entry = {}) => new Map(Object.entries(section));
    const { formatters, filters, handlers } = sections;
    this.#entries = { formatter: entries(formatters), filter: entries(filters), handler: entries(handlers) };
    this.#top = top;
    this.#options = options;
  }

  /** Used or not, every part is made and so checked. Python takes handlers in the order of their names. */
  makeAll(): void {
    for (const role of ['formatter', 'filter', 'handler'] as const) {
      for (const id of [...this.#entries[role].keys()].sort()) this.#get(role, id, this.#top);
    }
  }

  /** Frees what factories made for a config that is then refused. */
  discard(inUse: ReadonlySet<HandlerLike>): void {
    for (const handler of this.handlers.toReversed())
      if (!inUse.has(handler)) void callSafely(handler, 'close');
  }

  /** Reads the name of a part, or the live object in its place. */
  reference<R extends Role>(role: R): Parser<Parts[R]> {
    return (value, place) => {
      const live = role === 'handler' ? value === hooks.defaultHandler : IS[role](value as Entry);
      if (live) return value as Parts[R];
      if (typeof value !== 'string' && typeof value !== 'number')
        return refuse(value, place, `the name of a ${role}`);
      const [, section, dotted, indexed] = PART_REFERENCE.exec(`${value}`) ?? [];
      const id = section === role ? (dotted ?? indexed!) : `${value}`;
      const defined = this.#entries[role];
      if (defined.has(id)) return this.#get(role, id, place);
      const builtIn = role === 'formatter' ? formatterNamed(id) : undefined;
      if (builtIn !== undefined) return builtIn as Parts[R];
      const others = defined.size === 0 ? '' : `, or use one of: ${listOf(defined.keys())}`;
      const hint = place.hint(id, defined.keys());
      return place.fail(`No ${role} is named ${show(id)}.${hint} Define it under "${role}s"${others}.`);
    };
  }

  #get<R extends Role>(role: R, id: string, from: Place): Parts[R] | undefined {
    const key = `${role} ${id}`;
    if (!this.#made.has(key)) {
      if (this.#inProgress.has(key))
        return from.fail(`${show(id)} leads back to this entry. Break the circle.`);
      if (this.#inProgress.size >= MAX_DEPTH)
        return from.fail(`More than ${MAX_DEPTH} ${role}s lead to one another.`);
      this.#inProgress.add(key);
      const place = this.#top.at(`${role}s`).at(id);
      // A formatter or filter with nothing under it is one with the defaults.
      const entry = mapping(this.#entries[role].get(id) ?? {}, place);
      this.#made.set(key, entry && this.#make(role, id, entry, place));
      this.#inProgress.delete(key);
    }
    return this.#made.get(key) as Parts[R] | undefined;
  }

  #make(role: Role, id: string, entry: Entry, place: Place): unknown {
    if (role === 'formatter') return this.#instance(role, entry, {}, place).made;
    if (role === 'filter') {
      const { made, common } = this.#instance(role, entry, { descendants: flag }, place);
      if (made !== undefined && common.descendants) this.inherited.add(made);
      return made;
    }
    const formatter: Parser<Parts['formatter']> = (value, at) =>
      value === '' ? undefined : this.reference('formatter')(value, at);
    const parsers = { level, formatter, filters: list(this.reference('filter')) };
    const { made, common } = this.#instance(role, entry, parsers, place);
    if (made === undefined) return undefined;
    made.name = id;
    if (common.level !== undefined) made.setLevel(common.level);
    if (common.formatter !== undefined) made.setFormatter(common.formatter);
    if (common.formatter !== undefined && made instanceof QueueHandler)
      place.at('formatter').warn('It has no effect. Give it to the handlers that write the records.');
    for (const filter of common.filters ?? []) made.addFilter(filter);
    this.handlers.push(made);
    return made;
  }

  /** `parsers` has the keys that every class of the role takes. */
  #instance<R extends Role, S extends Parsers>(role: R, entry: Entry, parsers: S, place: Place) {
    const problemsBefore = place.report.problems.length;
    const outer = { ...CLASS_KEYS, ...parsers };
    const pairs = Object.entries(entry);
    const own = Object.fromEntries(pairs.filter(([key]) => !Object.hasOwn(outer, key)));
    const common = readSettings(
      Object.fromEntries(pairs.filter(([key]) => Object.hasOwn(parsers, key))),
      parsers,
      place,
    );
    const attributes = mapping(entry['.'] ?? {}, place.at('.')) ?? {};
    const classKey = '()' in entry ? '()' : 'class';
    if (entry['()'] && entry.class) place.at('class').fail('Give "class" or "()", not both.');
    const classPlace = place.at(classKey);
    const type = classPlace.hasFailed ? undefined : findClass(role, entry[classKey], classPlace);
    let made: Parts[R] | undefined;
    try {
      if (typeof type === 'object') made = this.#builtIn(type, own, outer, attributes, place);
      else if (type !== undefined && place.report.problems.length === problemsBefore) {
        made = this.#custom(role, type, entry[classKey], own, attributes, place);
      }
    } catch (error) {
      place.fail(messageOf(error));
    }
    return { made, common };
  }

  #builtIn<T>(
    type: ConfigClass<T>,
    own: Entry,
    outer: Parsers,
    attributes: Entry,
    place: Place,
  ): T | undefined {
    const { problems } = place.report;
    const { ini, keep } = this.#options;
    const problemsBefore = problems.length;
    const { args, ...named } = own;
    const settings = readSettings(ini ? named : own, { ...type.keys, ...outer }, place, ini);
    if (ini && args !== undefined) readPositional(type, args, settings, place.at('args'));
    const required =
      type.required ?? Object.keys(type.keys).filter((key) => type.keys[key]!.option?.required);
    for (const key of required) {
      // The key may be in `args` that were refused, and then is not missing.
      const refused = ini && (problems.length > problemsBefore || place.at('args').hasFailed);
      if (settings[key] === undefined && !refused) place.at(key).fail(`${type.names[0]} needs ${show(key)}.`);
    }
    if (required.some((key) => settings[key] === undefined)) return undefined;
    let file: Omit<LogFile, 'handler'> | undefined;
    const made = type.create(
      { ...settingsFor(type, attributes, place.at('.')), ...settings },
      {
        place,
        handler: (name, at) =>
          name === hooks.defaultHandler
            ? at.fail('The default handler can only be put on a logger.')
            : this.reference('handler')(name, at),
        file: (given, asked, delay) => {
          const path = resolve(given);
          const mode = keep.has(path) ? 'a' : asked;
          file = { path, mode, delay, place: place.at(args === undefined ? 'filename' : 'args') };
          return mode;
        },
      },
    );
    if (file !== undefined) this.files.push({ ...file, handler: made as LogFile['handler'] });
    return made;
  }

  #custom<R extends Role>(
    role: R,
    factory: ClassFactory,
    name: unknown,
    own: Entry,
    attributes: Entry,
    place: Place,
  ) {
    const live = (value: unknown, at: Place): unknown => {
      if (Array.isArray(value)) return value.map((item, index) => live(item, at.at(index)));
      const section = typeof value === 'string' ? PART_REFERENCE.exec(value)?.[1] : undefined;
      return section === undefined ? value : this.reference(section as Role)(value, at);
    };
    const allLive = (entry: Entry, at: Place): Entry =>
      Object.fromEntries(Object.entries(entry).map(([key, value]) => [key, live(value, at.at(key))]));
    const [options, assigned] = [allLive(own, place), allLive(attributes, place.at('.'))];
    if (!this.#options.factories) {
      this.hasPlaceholders = true;
      return new Placeholder(typeof name === 'string' ? name : factory.name) as unknown as Parts[R];
    }
    if (place.report.problems.length > 0) return undefined;
    const made = callFactory(factory, options);
    if (!IS[role](made as Entry)) {
      // An unhandled rejection would end the process.
      if (made instanceof Promise) made.catch(() => {});
      const what = made instanceof Promise ? 'a promise' : show(made);
      return place.fail(`Its factory returned ${what}, which is no ${role}.`);
    }
    assignAttributes(made as Entry, assigned, place.at('.'));
    return made as Parts[R];
  }
}
