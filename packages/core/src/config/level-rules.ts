// The top-level key `levelRules`.
import { LEVEL_RULE_OPTIONS, toTime, type LevelRule } from '../app/index.js';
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
  const { level, ...rest } = readSettings(given, KEYS, place);
  return level === undefined
    ? place.at('level').fail('It is missing. Add "level: debug".')
    : { level, ...rest };
}

const members = { ...LEVEL_RULE_OPTIONS, logger: loggerName.option! };

export const levelRules = parser({ type: 'list', items: { type: 'object', members } }, list(readRule));

/** For `check`. A running app loads such a config as ever. */
export function mentionExpired(rules: readonly LevelRule[], place: Place): void {
  for (const [index, { until }] of rules.entries()) {
    if (toTime(until) <= Date.now()) place.at(index).warn('This rule has expired, and can be removed.');
  }
}
