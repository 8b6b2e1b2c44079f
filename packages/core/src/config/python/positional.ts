import { show } from '../../kernel/index.js';
import type { ConfigClass } from '../classes/class.js';
import type { Place } from '../place.js';

/** Adds an INI file's `args` to the settings. */
export function readPositional(
  type: ConfigClass<unknown>,
  args: unknown,
  settings: Record<string, unknown>,
  place: Place,
): void {
  const { positional = [], keys } = type;
  // `('app.log')` lacks its comma, and plainly means one argument.
  const values = Array.isArray(args) ? args : [args];
  if (values.length > positional.length) {
    place.fail(
      `There are ${values.length} arguments, and ${type.names[0]} takes (${positional.join(', ')}).`,
    );
  }
  for (const [at, key] of positional.entries()) {
    const value = values[at] == null ? undefined : keys[key]!(values[at], place.at(at));
    if (value === undefined) continue;
    if ((settings[key] ??= value) !== value)
      place.at(at).fail(`${show(key)} is also given by name. Keep one.`);
  }
}
