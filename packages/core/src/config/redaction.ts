// The top-level key `redaction`.
import { isPlainObject, messageOf, type Option } from '../kernel/index.js';
import { parseRedactionConfig, PRIVACY_OPTIONS } from '../render/index.js';
import type { ConfigRedaction, PersonalKind } from '../render/index.js';
import { flag, keysOf, list, mapping, parser, readSettings, text, type Parser } from './parsers.js';

/** Each entry is checked alone, so that every mistake is reported, and at its own line. */
function entries(key: 'keys' | 'paths' | 'allow'): Parser<string[]> {
  return list((value, place) => {
    const entry = text(value, place);
    try {
      if (entry !== undefined) parseRedactionConfig({ [key]: [entry] }, 'It');
      return entry;
    } catch (error) {
      return place.fail(messageOf(error).replace(/^It: .*? must /, 'It must '));
    }
  });
}

const kinds = parser<PersonalKind[]>(PRIVACY_OPTIONS.personal.or!);

/** INI files and variables have only text, for a list and for `true` alike. */
const personal: Parser<boolean | PersonalKind[]> = (value, place) =>
  Array.isArray(value) ||
  (typeof value === 'string' && !/^\s*(?:true|false|yes|no|on|off|[01])\s*$/i.test(value))
    ? kinds(value, place)
    : flag(value, place);

const keyText = parser<string>(PRIVACY_OPTIONS.pseudonymKey);

/** YAML reads a key of digits as a number, and rounds it. */
const pseudonymKey: Parser<string> = (value, place) =>
  typeof value === 'number' ? place.fail('It must be text in quotes.') : keyText(value, place);

export const REDACTION_KEYS = {
  keys: entries('keys'),
  paths: entries('paths'),
  allow: entries('allow'),
  ...keysOf(PRIVACY_OPTIONS, { personal, pseudonymKey }),
};

export function hasRedactionKey(value: unknown): boolean {
  return isPlainObject(value) && Object.keys(REDACTION_KEYS).some((key) => key in value);
}

/** The keys in a file's text, less the names of variables. A syntax error may quote one before the file is parsed. */
export function pseudonymKeysIn(file: string): string[] {
  const found = file.matchAll(/pseudonym.?key["']?[\s:=]{1,64}["']?([^\n"',]{1,1024})/gi);
  return Array.from(found, ([, key]) => key!.replace(/\$\{\w+(?:\}|:-)| #.*/g, ''));
}

const NAMES: Option = { type: 'list' };

export const redaction = parser<ConfigRedaction>(
  { type: 'object', members: { keys: NAMES, paths: NAMES, allow: NAMES, ...PRIVACY_OPTIONS } },
  (value, place) =>
    parseRedactionConfig(readSettings(mapping(value, place) ?? {}, REDACTION_KEYS, place), place.path),
);
