// pino's `redact` option, which belongs to one logger. `setRedaction` is for the whole process.
import { check, synchronous } from '../../kernel/index.js';
import { maskPaths, parsePath, type Censor } from '../../render/index.js';
import type { RedactOptions } from './types.js';

const CENSOR = '[Redacted]';

/** Returns a masked copy of a value, or the value itself if no path leads into it. */
export type Redactor = <T>(value: T) => T;

export function createRedactor(option: readonly string[] | RedactOptions): Redactor {
  const options = (Array.isArray(option) ? { paths: option } : option) as RedactOptions;
  const { censor = CENSOR, remove } = options;
  check(Array.isArray(options.paths), 'redact', option, 'an array of paths, or { paths, censor, remove }');
  const paths = options.paths.map((path) => parsePath(path, 'redact: each path'));
  const replace: Censor = (value, path) => {
    if (remove === true) return undefined;
    try {
      return typeof censor === 'function' ? synchronous(censor(value, path)) : censor;
    } catch {
      return CENSOR;
    }
  };
  return <T>(value: T) => maskPaths(value, paths, replace) as T;
}
