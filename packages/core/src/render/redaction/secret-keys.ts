// Which keys are secret.
import { pathsBelow, type Path } from './paths.js';
import { redaction, userAdditions, type Additions, type Rules } from './redaction.js';
import {
  KEY_QUALIFIERS,
  NAMED_BY,
  normalize,
  SECRET_WORDS,
  splitWords,
  SUFFIXES,
  TEXT_WORDS,
} from './words.js';

/**
 * What is masked under a key:
 * - `always`: any value. The user has named the key.
 * - `secret`: any value but a boolean or null.
 * - `text`: a string or a list.
 * - `named`: whatever a neighbour makes secret, as in `{ name: 'password', value }`.
 * - `query`: the secret parameters of a URL.
 * - `bound`: the values of a query, in its error. The keys of `named` and `query` may hold those too.
 * - `path`: whatever the user's paths lead to. Only a field of the record has this.
 */
export type Secrecy = 'none' | 'always' | 'secret' | 'text' | 'named' | 'query' | 'bound' | 'path';

const MAX_KEY_LENGTH = 256;
const MAX_KNOWN = 1024;
const MAX_KNOWN_LENGTH = 64;
const MAX_SUFFIXES = 3;
const PAGING_TOKENS = ['pagetoken', 'nextpagetoken', 'nexttoken', 'continuationtoken', 'paginationtoken'];
/** As in `costPerToken` and `timeToFirstToken`. */
const MEASURES = ['pertoken', 'firsttoken', 'lasttoken'];
const BY_CONTENT = new Map<string, Secrecy>([
  ...[...NAMED_BY.keys()].map((key) => [key, 'named'] as const),
  ...['query', 'params', 'searchParams', 'qs'].map((key) => [key, 'query'] as const),
  ...['sql', 'parameters', 'bindings', 'detail', 'where', 'fields', 'instance'].map(
    (key) => [key, 'bound'] as const,
  ),
]);

let cache: (Additions & { rules: Rules; known: Map<string, Secrecy> }) | undefined;

function settings(): NonNullable<typeof cache> {
  const { rules } = redaction;
  if (cache?.rules === rules) return cache;
  const user = userAdditions();
  // A value that a later object of the call has replaced is kept in `shadowed`.
  const paths = rules.enabled ? user.paths.flatMap((path) => [path, ['shadowed', null, ...path]]) : [];
  return (cache = { ...user, paths, rules, known: new Map() });
}

/** The user's paths; none while masking is off. */
export function secretPaths(): readonly Path[] {
  return settings().paths;
}

/** The secrecy of a record's field, where paths begin. */
export function secrecyOf(key: string): Secrecy {
  const below = pathsBelow(secretPaths(), key);
  const byName = secrecyOfName(key);
  if (below.length === 0 || byName === 'always') return byName;
  return below.some((path) => path.length === 0) ? 'always' : 'path';
}

/** The secrecy that a key has at any depth, and in text. */
export function secrecyOfName(key: string): Secrecy {
  const { known } = settings();
  if (key.length > MAX_KNOWN_LENGTH) return judge(key.slice(-MAX_KEY_LENGTH));
  let secrecy = known.get(key);
  if (secrecy === undefined) {
    if (known.size >= MAX_KNOWN) known.clear();
    // A copy, because a slice would keep all of the text that it is from alive.
    known.set(` ${key}`.slice(1), (secrecy = judge(key)));
  }
  return secrecy;
}

function judge(tail: string): Secrecy {
  const { rules, words, keyPatterns, allow } = settings();
  if (!rules.enabled) return 'none';
  if (keyPatterns.some((pattern) => tail.search(pattern) >= 0)) return 'always';
  // An entry of a list in a form or query: `token[0]`.
  const key = tail.endsWith(']') ? tail.replace(/\[\d+]$/, '') : tail;
  const parts = splitWords(key);
  if (endsInAny(parts, words)) return 'always';
  const secrecy = BY_CONTENT.get(key) ?? secrecyByDefault(parts);
  return secrecy !== 'none' && allow.includes(normalize(key)) ? 'none' : secrecy;
}

function secrecyByDefault(all: readonly string[]): Secrecy {
  const parts = withoutSuffixes(all);
  const name = parts.join('');
  if (name === 'accesscontrolallowcredentials' || all.join('').endsWith('auth0')) return 'none';
  if (name.endsWith('token')) {
    // Facebook's page token is an access token.
    if (endsInWholeWord(parts, PAGING_TOKENS) && !/^(?:fb|facebook)/.test(name)) return 'none';
    if (endsInWholeWord(parts, MEASURES)) return 'text';
  }
  if (endsInAny(parts, SECRET_WORDS) || isQualifiedKey(parts)) return 'secret';
  return endsInAny(parts, TEXT_WORDS) ? 'text' : 'none';
}

/** `API_KEY_2`, `tokenV2` and `DB_PASSWORD_PROD`, each without its end. */
function withoutSuffixes(parts: readonly string[]): readonly string[] {
  let end = parts.length;
  for (let count = 0; count < MAX_SUFFIXES && end > 1; count++) {
    const last = parts[end - 1]!;
    const before = parts[end - 2]!;
    if (/^\d/.test(last)) end -= before === 'v' || SUFFIXES.includes(before + last) ? 2 : 1;
    else if (SUFFIXES.includes(last)) end--;
    else break;
  }
  return parts.slice(0, end);
}

/** `STRIPE_KEY` and `STRIPE_LIVE_KEY`, but not `cacheKey` or `STRIPE_PUBLISHABLE_KEY`. */
function isQualifiedKey(parts: readonly string[]): boolean {
  const last = parts.at(-1);
  if (last === undefined || !last.endsWith('key')) return false;
  const rest = last === 'key' ? parts.slice(0, -1) : [...parts.slice(0, -1), last.slice(0, -'key'.length)];
  return endsInWholeWord(withoutSuffixes(rest), KEY_QUALIFIERS);
}

/** A short word must begin where a word of the key does: `userPin` and `PIN`, but not `spin`. */
function endsInAny(parts: readonly string[], words: readonly string[]): boolean {
  const name = parts.join('');
  return words.some((word) => name.endsWith(word) && (word.length > 4 || endsInWholeWord(parts, [word])));
}

function endsInWholeWord(parts: readonly string[], words: readonly string[]): boolean {
  let end = '';
  for (let i = parts.length - 1; i >= 0 && end.length < 32; i--) {
    end = parts[i] + end;
    if (words.includes(end)) return true;
  }
  return false;
}

/** Whether a key of this secrecy is secret whatever kind of text or number it holds. */
export function isSecret(secrecy: Secrecy): boolean {
  return secrecy === 'secret' || secrecy === 'always';
}

export const isSecretName = (name: string): boolean => isSecret(secrecyOfName(name));

/** True if the built-in rules must not mask `key` by its name. */
export function isAllowed(key: string): boolean {
  const { rules, allow } = settings();
  return !rules.enabled || allow.includes(normalize(key));
}

export function mayBeSecretParameter(name: string): boolean {
  return /^(?:sig|hmac|key|code)$|signature$/i.test(name);
}

/** For the names that are secret only in a query: a signed URL's signature, and a long `key` or OAuth `code`. */
export function isSecretParameter(name: string, value: string): boolean {
  if (value === '' || !mayBeSecretParameter(name) || isAllowed(name)) return false;
  return !/^(?:key|code)$/i.test(name) || (value.length >= 20 && !/\.[a-z]{2,4}$/.test(value));
}

/** Whether `value` is masked under a key of this secrecy. */
export function hides(secrecy: Secrecy, value: unknown): boolean {
  if (value === undefined) return false;
  if (secrecy === 'secret') return value !== null && typeof value !== 'boolean';
  return secrecy === 'always' || (secrecy === 'text' && (typeof value === 'string' || isList(value)));
}

function isList(value: unknown): boolean {
  try {
    return Array.isArray(value);
  } catch {
    return true;
  }
}
