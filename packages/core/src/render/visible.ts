// What may be shown of a value, going by its key and its path. Text is masked later, as it is written.
import { ignoreGetterRejection } from '../kernel/index.js';
import { maskPaths } from './mask-paths.js';
import { maskQuery, secrecyByNeighbour } from './redaction/neighbours.js';
import { pathsBelow } from './redaction/paths.js';
import { withoutBoundValues } from './redaction/failed-queries.js';
import { REDACTED } from './redaction/masks.js';
import { hides, secrecyOfName, secretPaths, type Secrecy } from './redaction/secret-keys.js';

/** What may be shown of `source[key]`, which is `value`. `secrecy` is that of the key alone. */
export function visible(value: unknown, secrecy: Secrecy, source?: object, key = ''): unknown {
  if (typeof value === 'object') ignoreGetterRejection(value, source, key);
  if (secrecy === 'none') return value;
  if (secrecy === 'path')
    return visible(maskPaths(value, pathsBelow(secretPaths(), key)), secrecyOfName(key), source, key);
  if (secrecy === 'bound') return withoutBoundValues(value, key, source);
  if (secrecy === 'query') return maskQuery(withoutBoundValues(value, key, source));
  if (secrecy !== 'named') return hides(secrecy, value) ? REDACTED : value;
  return hides(secrecyByNeighbour(source, key), value) ? REDACTED : withoutBoundValues(value, key, source);
}

/** A record's fields as one object, or a value that stands alone, with the user's paths masked from its top. */
export function visibleFields(value: unknown): unknown {
  return maskPaths(value, secretPaths());
}

/** A record's error, with the user's paths that begin at `err` or `error` masked. */
export function visibleError(error: unknown): unknown {
  const paths = secretPaths();
  if (paths.length === 0 || error === undefined) return error;
  const below = [...pathsBelow(paths, 'err'), ...pathsBelow(paths, 'error')];
  return below.some((path) => path.length === 0) ? REDACTED : maskPaths(error, below);
}
