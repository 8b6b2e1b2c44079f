// Values that are secret not for their own key, but for a name that stands beside them.
import { copyFields, isError, keysOf, put, read } from '../../kernel/index.js';
import { REDACTED } from './masks.js';
import { redaction } from './redaction.js';
import { hides, isSecret, isSecretParameter, mayBeSecretParameter, secrecyOfName } from './secret-keys.js';
import type { Secrecy } from './secret-keys.js';
import { NAMED_BY } from './words.js';

const MAX_PATH_LENGTH = 8;
const REDIS_LOGIN = /^(?:auth|hello)$/i;
const HEADER_NAME = /^(?:[A-Z][a-z]+(?:-[A-Z][A-Za-z]*)*|(?:[Xx]|content|accept)-[A-Za-z-]+|accept|origin)$/;
const USUAL_HEADER = /^(?:host|date|connection|content-type|user-agent|:path|:status)$/i;

/** What is masked in a URL must not show in its parsed form. */
export function maskQuery(query: unknown): unknown {
  if (typeof query !== 'object' || query === null || isError(query)) return query;
  // A database's `params` may be a very long list, and has no names.
  if (typeof read(query, 'length') === 'number') return query;
  const secrets = keysOf(query).filter((key) => {
    if (!mayBeSecretParameter(key)) return false;
    const value = read(query, key);
    // A parameter that is given twice is parsed as a list.
    const first = typeof value === 'object' && value !== null ? read(value, 0) : value;
    return typeof first === 'string' && isSecretParameter(key, first);
  });
  if (secrets.length === 0) return query;
  const masked = copyFields({}, query);
  for (const key of secrets) put(masked, key, REDACTED);
  return masked;
}

/** The secrecy of `value` in `{ name: 'password', value }`, and of a Redis login's `args`. */
export function secrecyByNeighbour(source: object | undefined, key: string): Secrecy {
  return source === undefined ? 'none' : secrecyNamedBy((naming) => read(source, naming), key);
}

/** `source[key]`, for a place where its neighbours cannot say that it is secret. */
export function apartFrom(source: object, key: string): unknown {
  const value = read(source, key);
  return secrecyOfName(key) === 'named' && hides(secrecyByNeighbour(source, key), value) ? REDACTED : value;
}

/** The secrecy of `key` in an object whose other members `member` gives. A name may be a path, as a list. */
export function secrecyNamedBy(member: (naming: string) => unknown, key: string): Secrecy {
  for (const naming of NAMED_BY.get(key) ?? []) {
    const given = member(naming);
    if (given === undefined) continue;
    for (const name of namesIn(given)) {
      if (typeof name !== 'string') continue;
      if (key === 'args') {
        if (REDIS_LOGIN.test(name)) return 'secret';
        continue;
      }
      // Ajv's path to an entry of a list is `/passwords/0`.
      const secrecy = secrecyOfName(name[0] === '/' ? name.replace(/\/\d{1,9}$/, '') : name);
      if (isSecret(secrecy) || secrecy === 'text') return secrecy;
    }
  }
  return 'none';
}

function namesIn(given: unknown): unknown[] {
  try {
    return Array.isArray(given) ? given.slice(-MAX_PATH_LENGTH) : [given];
  } catch {
    return [];
  }
}

/**
 * Whether entry `index` of a list is the value of a secret `name`, the entry before it: in raw headers, in one of
 * a list of pairs, or on a command line. A list of mere names, such as `['password', 'email']`, is left alone.
 */
export function followsSecretName(list: unknown[], index: number, name: string, isPair: boolean): boolean {
  const isOption = name[0] === '-';
  if (name.length > 64 || (!isOption && index % 2 === 0) || !redaction.rules.enabled) return false;
  if (!isOption && (!isSecret(secrecyOfName(name)) || name.includes('='))) return false;
  const value = read(list, index);
  if (!isOption) {
    if (isPair) return hides(secrecyOfName(name), value);
    if (list.length % 2 === 1) return false;
    for (let i = 0; i < Math.min(list.length, 128); i += 2) {
      const other = read(list, i);
      if (list.length > 2 && typeof other === 'string' && USUAL_HEADER.test(other)) return true;
    }
  }
  return typeof value === 'string' && isSecretAfter(name, value);
}

/** Whether `name` is a secret option or header, and `value`, which comes next in a list, is not another name. */
export function isSecretAfter(name: string, value: string): boolean {
  // As curl takes them.
  if (name === '-u' || name === '--user') return /^[^:]*:(?!\d*$)/.test(value);
  if (!isSecret(secrecyOfName(name)) || name.includes('=')) return false;
  if (name[0] === '-') return !value.startsWith('--');
  return /-|^authorization$|^cookie$/i.test(name) && !HEADER_NAME.test(value);
}
