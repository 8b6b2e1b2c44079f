// The top-level key `levelRules`.
import { LEVEL_RULE_OPTIONS, toTime, type LevelRule } from '../app/index.js';
import { isPlainObject } from '../kernel/index.js';
import { keysOf, list, loggerName, mapping, parser, readSettings } from './parsers.js';
import type { Place } from './place.js';

const KEYS = keysOf(LEVEL_RULE_OPTIONS, { logger: loggerName });

function readRule(value: unknown, place: Place): LevelRule | undefined {
  const given = mapping(value, place);
  if (given === undefined) return undefined;
  // Left out, an empty `where` or `until` would make the rule hold for everyone, or for ever.
  for (const key of ['where', 'logger', 'until']) {
    if (given[key] === null) place.at(key).fail('It is empty. Give it a value, or remove the key.');
  }
  if (isPlainObject(given.where)) checkWhere(given.where, place.at('where'));
  const { level, ...rest } = readSettings(given, KEYS, place);
  return level === undefined
    ? place.at('level').fail('It is missing. Add "level: debug".')
    : { level, ...rest };
}

/** Each of these slips would choose other customers than the one that was meant. */
function checkWhere(where: object, place: Place): void {
  if (Object.keys(where).length === 0) place.fail('It is empty. Name a field, or remove the key.');
  for (const [key, match] of Object.entries(where)) {
    const values: unknown[] = [match].flat();
    if (match === null)
      place.at(key).fail('It has no value. Write it as in "userId: 42", with a blank after the colon.');
    else if (values.some((each) => Number.isInteger(each) && !Number.isSafeInteger(each)))
      place.at(key).fail('The number is too long to be read exactly. Put it in quotes.');
  }
}

const members = { ...LEVEL_RULE_OPTIONS, logger: loggerName.option! };

export const levelRules = parser({ type: 'list', items: { type: 'object', members } }, list(readRule));

/** For `check`. A running app loads such a config as ever. */
export function mentionExpired(rules: readonly LevelRule[], place: Place): void {
  for (const [index, { until }] of rules.entries()) {
    if (toTime(until) <= Date.now()) place.at(index).warn('This rule has expired, and can be removed.');
  }
}
