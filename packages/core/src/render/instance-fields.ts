import { copyFields, isError, isPlainObject, type Fields } from '../kernel/index.js';
import { simplify } from './simplify.js';
import { summarize } from './summaries.js';

/** The fields of a class's instance: what is shown for it as a value. Undefined where that is no plain object. */
export function instanceFields(value: object): Fields | undefined {
  try {
    if (Array.isArray(value) || isError(value)) return undefined;
    if (summarize(value, Object.prototype.toString.call(value).slice(8, -1)) !== undefined) return undefined;
    const shown = simplify(value);
    if (shown === value) return copyFields({}, value);
    return isPlainObject(shown) ? shown : undefined;
  } catch {
    // The value then goes into the message, which shows what it threw.
    return undefined;
  }
}
