// pino's `redact` option, which belongs to one logger. `setRedaction` is for the whole process.
import { check, synchronous, type RedactOptions, type Redactor } from '../kernel/index.js';
import { maskPaths, type Censor } from './mask-paths.js';
import { parsePath } from './redaction/paths.js';
import { REDACTED } from './redaction/masks.js';

/** `mask` is the text for a value where the option has no `censor`. */
export function createRedactor(option: readonly string[] | RedactOptions, mask = REDACTED): Redactor {
  const options = (Array.isArray(option) ? { paths: option } : option) as RedactOptions;
  const { censor = mask, remove } = options;
  check(Array.isArray(options.paths), 'redact', option, 'an array of paths, or { paths, censor, remove }');
  const paths = options.paths.map((path) => parsePath(path, 'redact: each path'));
  const replace: Censor = (value, path) => {
    if (remove === true) return undefined;
    try {
      return typeof censor === 'function' ? synchronous(censor(value, path)) : censor;
    } catch {
      return mask;
    }
  };
  return <T>(value: T) => maskPaths(value, paths, replace) as T;
}
