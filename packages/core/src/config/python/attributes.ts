// The `.` key, with which a Python config sets attributes on the object that it has made.
import { messageOf, show } from '../../kernel/index.js';
import type { ConfigClass } from '../classes/class.js';
import type { Place } from '../place.js';

type Entry = Record<string, unknown>;

/** Our classes do not have Python's attributes. This gives the settings that do the same. */
export function settingsFor(type: ConfigClass<unknown>, attributes: Entry, place: Place): Entry {
  const known = new Map(Object.entries(type.attributes ?? {}));
  const settings: Entry = {};
  for (const [key, value] of Object.entries(attributes)) {
    const read = known.get(key);
    if (read === undefined)
      place.at(key).warn(`It has no effect. ${type.names[0]} has no such attribute to set.`);
    else if (value !== null && value !== undefined) Object.assign(settings, read(value, place.at(key)));
  }
  return settings;
}

/** Sets them on what a user's factory has made. */
export function assignAttributes(made: Entry, attributes: Entry, place: Place): void {
  for (const [key, value] of Object.entries(attributes)) {
    try {
      if (typeof made[key] === 'function' && typeof value !== 'function')
        place.at(key).fail(`It is a method, and ${show(value)} cannot take its place.`);
      else made[key] = value;
    } catch (error) {
      place.at(key).fail(`It cannot be set: ${messageOf(error)}.`);
    }
  }
}
