// From the name under `class` or `()` to something that can be made.
import { show } from '../../kernel/index.js';
import { refuse } from '../parsers.js';
import { listOf, type Place } from '../place.js';
import { PYTHON_FORMATTERS } from '../python/formatters.js';
import { PYTHON_HANDLERS } from '../python/handlers.js';
import type { ConfigClass, Parts } from './class.js';
import { FILTERS } from './filters.js';
import { FORMATTERS } from './formatters.js';
import { HANDLERS } from './handlers.js';
import { registered, type ClassFactory } from './registry.js';

export const BUILT_IN: { [Role in keyof Parts]: ConfigClass<Parts[Role]>[] } = {
  formatter: [...FORMATTERS, ...PYTHON_FORMATTERS],
  filter: FILTERS,
  handler: [...HANDLERS, ...PYTHON_HANDLERS],
};

export function findClass<Role extends keyof Parts>(
  role: Role,
  given: unknown,
  place: Place,
): ConfigClass<Parts[Role]> | ClassFactory | undefined {
  const classes = BUILT_IN[role];
  const ours = () => listOf(classes.filter(({ made }) => made !== undefined).map(({ names }) => names[0]!));
  if (given === undefined || given === null) {
    return role === 'handler' ? place.fail(`A handler needs a class. Use one of: ${ours()}.`) : classes[0];
  }
  if (typeof given === 'function') {
    return classes.find(({ made }) => made === given) ?? (given as ClassFactory);
  }
  if (typeof given !== 'string') return refuse(given, place, 'the name of a class');
  const name = given.trim().replace(/^ext:\/\//, '');
  // An INI file names classes as they are seen from inside Python's `logging`.
  const short = name.replace(/^dendrolog\./, '');
  const found =
    registered().get(name) ??
    classes.find(({ names }) => names.includes(short) || names.includes(`logging.${name}`));
  if (found !== undefined) return found;
  const all = [...classes.flatMap(({ names }) => names), ...registered().keys()];
  // Also try the class without its module, since a wrong module is too far off to count as a typo.
  const hint = place.hint(name, all) || place.hint(name.slice(name.lastIndexOf('.') + 1), all);
  return place.fail(
    `${show(name)} is not a known ${role} class.${hint} A config imports nothing: ` +
      `call registerClass(${show(name)}, factory) first, or use one of: ${ours()}.`,
  );
}
