// The top-level key `redaction`.
import { isPlainObject, messageOf, type Option } from '../kernel/index.js';
import { parseRedactionConfig, type Additions } from '../render/index.js';
import { list, mapping, parser, readSettings, text, type Parser } from './parsers.js';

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

export const REDACTION_KEYS = { keys: entries('keys'), paths: entries('paths'), allow: entries('allow') };

export function hasRedactionKey(value: unknown): boolean {
  return isPlainObject(value) && Object.keys(REDACTION_KEYS).some((key) => key in value);
}

const NAMES: Option = { type: 'list' };

export const redaction = parser<Additions>(
  { type: 'object', members: { keys: NAMES, paths: NAMES, allow: NAMES } },
  (value, place) =>
    parseRedactionConfig(readSettings(mapping(value, place) ?? {}, REDACTION_KEYS, place), place.path),
);
