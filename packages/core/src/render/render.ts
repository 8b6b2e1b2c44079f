import { isError, isPlainObject } from '../kernel/index.js';
import { errorHeading, errorParts } from './error-parts.js';
import { ownText } from './simplify.js';
import { ValueWriter } from './value-writer.js';
import { visibleFields } from './visible.js';

/** A value as part of a message. Objects are JSON; with `json`, so are strings and errors. */
export function render(value: unknown, json: boolean): string {
  if (typeof value === 'string' && !json) return value;
  if (
    typeof value !== 'string' &&
    typeof value !== 'function' &&
    (typeof value !== 'object' || value === null)
  ) {
    return String(value);
  }
  if (!json && isError(value)) return errorHeading(errorParts(value));
  const own = json ? undefined : textOfClass(value);
  if (own !== undefined) return own;
  const text = new ValueWriter().json(visibleFields(value));
  // A Date or a URL is a string in JSON, and needs no quotes in a sentence.
  return !json && text[0] === '"' ? (JSON.parse(text) as string) : text;
}

/** As in `util.format`, an instance is shown by its class's `toString`. Built-in classes and plain data are not. */
function textOfClass(value: unknown): string | undefined {
  try {
    const isInstance = Object.prototype.toString.call(value) === '[object Object]' && !isPlainObject(value);
    // With toJSON it may be a database's document, whose toString prints every field, secret or not.
    return isInstance && !('toJSON' in (value as object)) ? ownText(value as object) : undefined;
  } catch {
    return undefined;
  }
}
