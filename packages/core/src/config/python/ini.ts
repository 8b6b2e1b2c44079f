// Turns Python's fileConfig form into the dict form, so that one checker serves every format.
import { isPlainObject, show } from '../../kernel/index.js';
import { Place, type Lines, type Report, type Source } from '../place.js';
import { REDACTION_KEYS } from '../redaction.js';
import { interpolator, readSections, type Entry, type Section } from './ini-sections.js';
import { readLiteral } from './literal.js';

const KINDS = ['formatter', 'filter', 'handler', 'logger'] as const;
type Kind = (typeof KINDS)[number];

/** Taken as written: `%`, `#` and `;` belong to the value. */
const RAW = ['format', 'fmt', 'datefmt', 'style', 'message'];
const LITERAL = ['args', 'kwargs', 'defaults', 'fields', 'tls', 'rename', 'headers', 'auth'];
/** Written by Python's old config editor, and read by nothing. */
const UNUSED = ['channel', 'parent'];
/** What Python would also look for in [DEFAULT]. */
const INHERITED = {
  formatter: ['class', 'format', 'datefmt', 'style', 'defaults'],
  filter: [],
  handler: ['class', 'level', 'formatter', 'args', 'kwargs'],
  logger: ['level', 'handlers', 'propagate'],
};

export function readIni(text: string, folder: string, report: Report): Source {
  const sections = readSections(text, report);
  if (!sections.has('loggers')) {
    report.abort(
      'There is no [loggers] section. An INI config lists its loggers there, as in "keys = root".',
    );
  }
  const reader = new IniReader(sections, folder, report);
  const data: Record<string, unknown> = { version: 1 };
  const below = new Map<string, Lines>();
  for (const kind of KINDS) {
    const lines = new Map<string, Lines>();
    below.set(`${kind}s`, { line: sections.get(`${kind}s`)?.line, below: lines });
    data[`${kind}s`] = Object.fromEntries(reader.parts(kind, lines));
  }
  const redaction = sections.get('redaction');
  if (redaction !== undefined) {
    const lines = { line: redaction.line, below: new Map<string, Lines>() };
    below.set('redaction', lines);
    data.redaction = reader.redaction(redaction, lines.below);
  }
  const rules = sections.get('levelrules');
  if (rules !== undefined)
    new Place(report, { line: rules.line }, 'levelRules').warn(
      'It has no effect. Level rules need a YAML or JSON file.',
    );
  return { data, lines: { below }, ini: true };
}

class IniReader {
  readonly #sections: Map<string, Section>;
  readonly #report: Report;
  readonly #fill: ReturnType<typeof interpolator>;

  constructor(sections: Map<string, Section>, folder: string, report: Report) {
    this.#sections = sections;
    this.#report = report;
    this.#fill = interpolator(sections.get('default'), folder);
  }

  /** The settings of every formatter, say, by name. Their lines go into `lines`. */
  parts(kind: Kind, lines: Map<string, Lines>): Map<string, object> {
    const parts = new Map<string, object>();
    for (const [id, section] of this.#listed(kind)) {
      const name = kind === 'logger' ? this.#loggerName(id, section) : id;
      if (name === undefined) continue;
      const own = { line: section.line, below: new Map<string, Lines>() };
      const place = new Place(this.#report, own, `${kind}s.${name.slice(0, 80)}`);
      if (parts.has(name)) place.fail(`Two sections have the qualname ${show(name)}. Merge them.`);
      const settings = this.#settings(kind, section, own.below, place);
      if (kind === 'logger' && !settings.has('propagate')) settings.set('propagate', true);
      lines.set(name, own);
      parts.set(name, Object.fromEntries(settings));
    }
    return parts;
  }

  /** Another program may share the file and have a section of this name, so a strange key is only a warning. */
  redaction(section: Section, lines: Map<string, Lines>): object {
    const settings: Record<string, string> = {};
    for (const [written, entry] of section.entries) {
      const key = Object.keys(REDACTION_KEYS).find((each) => each.toLowerCase() === written) ?? written;
      const place = this.#place(`redaction.${key.slice(0, 80)}`, entry);
      lines.set(key, { line: entry.line });
      if (Object.hasOwn(REDACTION_KEYS, key)) settings[key] = this.#plain(entry, section, place);
      else place.warn(`It has no effect. The keys are: ${Object.keys(REDACTION_KEYS).join(', ')}.`);
    }
    return settings;
  }

  /** The sections that `keys` names. */
  #listed(kind: Kind): Map<string, Section> {
    const list = this.#sections.get(`${kind}s`);
    const keys = list?.entries.get('keys');
    const place = this.#place(`${kind}s.keys`, keys ?? list);
    if (list !== undefined && keys === undefined)
      place.fail(`[${kind}s] needs a line such as "keys = a, b".`);
    const all = [...this.#sections.keys()].filter((name) => name.startsWith(`${kind}_`));
    const listed = new Map<string, Section>();
    const ids = keys === undefined ? [] : this.#plain(keys, list!, place).split(/[,\n]/);
    for (const [at, id] of ids.map((each) => each.trim()).entries()) {
      const name = `${kind}_${id}`;
      const section = this.#sections.get(name);
      if (section !== undefined) listed.set(id, section);
      else if (id !== '') place.at(at).fail(`There is no section ${show(name)}.${place.hint(name, all)}`);
    }
    for (const name of all.filter((each) => !listed.has(each.slice(kind.length + 1)))) {
      const unlisted = this.#place('', this.#sections.get(name));
      unlisted.warn(`[${name}] has no effect, because "keys" in [${kind}s] does not list it.`);
    }
    return listed;
  }

  #loggerName(id: string, section: Section): string | undefined {
    if (id.toLowerCase() === 'root') return 'root';
    const entry = section.entries.get('qualname');
    const place = this.#place(`loggers.${id.slice(0, 80)}.qualname`, entry ?? section);
    const name = entry && this.#plain(entry, section, place);
    return name || place.fail(`The section needs the logger's name, as in "qualname = shop.db".`);
  }

  #settings(kind: Kind, section: Section, lines: Map<string, Lines>, place: Place): Map<string, unknown> {
    const entries = new Map(section.entries);
    for (const key of INHERITED[kind]) {
      const inherited = this.#sections.get('default')?.entries.get(key);
      if (inherited !== undefined && !entries.has(key)) entries.set(key, inherited);
    }
    const settings = new Map<string, unknown>();
    // In a formatter's section, %(name)s is a field of the record.
    const filled = kind === 'formatter' ? [] : [...entries.values()];
    const variables = new Set(filled.flatMap(({ value }) => value.toLowerCase().match(/%\(\w+\)s/g) ?? []));
    for (const [key, entry] of entries) {
      if (entry.value === '' || UNUSED.includes(key)) continue;
      // Skip a user's variable, which exists only for `%(key)s` in another value.
      if (variables.has(`%(${key})s`) && !(INHERITED[kind] as string[]).includes(key)) continue;
      lines.set(key, { line: entry.line });
      const value = this.#value(key, entry, section, place.at(key));
      if (key !== 'kwargs') {
        if (value !== '') settings.set(key, value);
      } else if (isPlainObject(value)) {
        for (const [name, each] of Object.entries(value)) {
          if (entries.get(name.toLowerCase())?.value)
            place.at(key).fail(`${show(name)} is also a key of the section.`);
          settings.set(name, each);
          lines.set(name, { line: entry.line });
        }
      } else {
        place.at(key).fail(`It must be a dict, as in {'delay': True}.`);
      }
    }
    return settings;
  }

  #value(key: string, entry: Entry, section: Section, place: Place): unknown {
    if (RAW.includes(key)) return entry.value;
    // It would pass for one argument, and so name a file.
    if (key === 'args' && /^["'][([]/.test(entry.value))
      return place.fail('Take away the quotes around the tuple.');
    if (LITERAL.includes(key)) return readLiteral(this.#fill(entry.value, section, place), place);
    return this.#plain(entry, section, place);
  }

  /** A name, a number or a list of them, without the comment after it or quotes around it. */
  #plain(entry: Entry, section: Section, place: Place): string {
    const value = entry.value.replace(/(?:^|\s)[#;].*/g, '').trim();
    return this.#fill(/^(?:"[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value, section, place);
  }

  #place(path: string, near: { line: number } | undefined): Place {
    return new Place(this.#report, undefined, path, near?.line);
  }
}
