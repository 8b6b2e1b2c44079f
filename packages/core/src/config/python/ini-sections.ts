// INI as Python's configparser reads it. The npm parsers differ from it in ways that change a config: they
// cut a format at `;` or `#`, split section names at dots, and know no `key: value` or continued lines.
import { show } from '../../kernel/index.js';
import { MAX_CHARACTERS, MAX_DEPTH, MAX_VALUES } from '../limits.js';
import type { Place, Report } from '../place.js';

export interface Entry {
  value: string;
  line: number;
}

export interface Section {
  name: string;
  line: number;
  /** By key in lower case. */
  entries: Map<string, Entry>;
}

export function readSections(text: string, report: Report): Map<string, Section> {
  const sections = new Map<string, Section>();
  let section: Section | undefined;
  let last: { entry: Entry; indent: number } | undefined;
  for (const [at, raw] of text.split('\n').entries()) {
    const line = at + 1;
    const content = raw.trim();
    if (content === '' || content[0] === '#' || content[0] === ';') continue;
    const indent = raw.length - raw.trimStart().length;
    if (last !== undefined && indent > last.indent) {
      last.entry.value += last.entry.value === '' ? content : `\n${content}`;
      continue;
    }
    const header = /^\[([^\]]+)\]/.exec(content)?.[1]?.trim();
    if (header !== undefined) {
      // Only the kind is read in any letter case: the name after it is the user's.
      const name = header.replace(/^[a-z]+/i, (kind) => kind.toLowerCase());
      refuseSecond(`[${header.slice(0, 80)}]`, sections.get(name), line, report);
      sections.set(name, (section = { name, line, entries: new Map() }));
      last = undefined;
      continue;
    }
    const split = content.search(/[=:]/);
    if (section === undefined) report.abort(`${show(content)} comes before the first [section].`, line);
    if (split <= 0) report.abort(`${show(content)} is neither a [section] nor a "key = value".`, line);
    const key = content.slice(0, split).trim().toLowerCase();
    refuseSecond(show(key), section.entries.get(key), line, report);
    last = { entry: { value: content.slice(split + 1).trim(), line }, indent };
    section.entries.set(key, last.entry);
  }
  return sections;
}

function refuseSecond(what: string, first: { line: number } | undefined, line: number, report: Report): void {
  if (first === undefined) return;
  report.abort(`${what} is given twice, first on line ${first.line}. Remove or rename one.`, line);
}

/** Returns a function that fills in `%(key)s` and `%%`. `%(here)s` is the file's folder, as in Alembic and Pyramid. */
export function interpolator(defaults: Section | undefined, here: string) {
  let references = 0;
  let characters = 0;
  return function fill(text: string, section: Section, place: Place, depth = 0): string {
    characters += text.length;
    if (depth > MAX_DEPTH || characters > MAX_CHARACTERS || references > MAX_VALUES) {
      place.abort('Its %(…)s references go in a circle, or expand too far.');
    }
    return text.replace(/%%|%\(([^()]*)\)s/g, (whole, name?: string) => {
      if (name === undefined) return '%';
      references++;
      const key = name.toLowerCase();
      const entry = section.entries.get(key) ?? defaults?.entries.get(key);
      if (entry !== undefined) return fill(entry.value, section, place, depth + 1);
      if (key === 'here') return here.replaceAll('\\', '/');
      return place.fail(`${show(whole)} has no value. Set it in [DEFAULT], or write %% for a %.`) ?? '';
    });
  };
}
