// In text, the values that are secret for a name beside them: `{ name: 'password', value: … }`.
import { endOfQuoted, quoteAt } from './extent.js';
import { secrecyNamedBy } from './neighbours.js';
import type { Secrecy } from './secret-keys.js';
import { NAMED_BY } from './words.js';

/** The members of one object, XML tag or entry of a YAML list. */
interface Group {
  readonly parent: Group | undefined;
  readonly names: Map<string, string[]>;
  /** Where the key of each value is. */
  readonly values: Map<string, number>;
}

const KEYS = [...new Set([...NAMED_BY].flat(2))].join('|');
const MEMBER = new RegExp(String.raw`[{}<]|(?<![^\s"'])- |\b(${KEYS})[\\"']{0,8} {0,32}[:=]\s{0,256}`, 'g');
/** A name, or a path as a list. */
const NAME = /\[([^[\]{}]{0,256})\]|[\\"']{0,8}([\w./[\]-]{1,64})/y;

/** The secrecy of each such value, by the place of its key. */
export function findNamedValues(text: string): Map<number, Secrecy> {
  const found = new Map<number, Secrecy>();
  const open = (parent: Group | undefined): Group => ({ parent, names: new Map(), values: new Map() });
  const close = ({ names, values }: Group): void => {
    if (names.size === 0) return;
    for (const [key, at] of values)
      found.set(
        at,
        secrecyNamedBy((naming) => names.get(naming), key),
      );
  };
  let group = open(undefined);
  MEMBER.lastIndex = 0;
  for (let match; (match = MEMBER.exec(text)) !== null;) {
    const { 0: token, 1: key } = match;
    if (token === '{') group = open(group);
    else if (token === '}') {
      close(group);
      group = group.parent ?? open(undefined);
    } else if (key === undefined ? group.parent === undefined : isRepeated(group, key)) {
      close(group);
      group = open(group.parent);
    }
    if (key === undefined) continue;
    const start = MEMBER.lastIndex;
    if (NAMED_BY.has(key)) {
      group.values.set(key, match.index);
      // A brace in the value closes nothing.
      const quote = quoteAt(text, start);
      if (quote === undefined) continue;
      // An attribute of XML has no escapes.
      const end = token.endsWith('=') ? text.indexOf(quote, start + 1) + 1 : endOfQuoted(text, start, quote);
      MEMBER.lastIndex = end || text.length;
    } else {
      NAME.lastIndex = start;
      const [, path, name] = NAME.exec(text) ?? [];
      group.names.set(key, path?.match(/[\w-]+/g) ?? (name === undefined ? [] : [name]));
    }
  }
  for (let rest: Group | undefined = group; rest !== undefined; rest = rest.parent) close(rest);
  return found;
}

/** Outside braces, a key that comes again begins the next group. */
function isRepeated({ names, values }: Group, key: string): boolean {
  return names.has(key) || values.has(key);
}
