// Starts and ends level rules, and tells of both.
import { FIELD_MATCHES, matchesFields, type FieldMatch } from '../handlers/index.js';
import {
  getNode,
  hooks,
  levelRules,
  logOwn,
  nameOf,
  nameOfLogger,
  root,
  state,
  toLevel,
  treeChanged,
  undoable,
  validateOptions,
} from '../kernel/index.js';
import type { Level, LiveRule, Logger, OptionTable } from '../kernel/index.js';

/** Lowers the threshold for some loggers, for some requests and tasks, or for both. */
export interface LevelRule {
  /** The lowest level to let through. A rule never raises a threshold. */
  level: Level;
  /** Only where each of these fields of the context matches, as in a `MatchFilter`. */
  where?: Record<string, FieldMatch> | undefined;
  /** Only for this logger and those below it. It also overrules a level that was set on this logger. */
  logger?: string | Logger | undefined;
  /** When it ends: a Date, epoch milliseconds, or ISO 8601 text with a zone. By default when it is undone. */
  until?: Date | number | string | undefined;
}

const LOGGER = 'dendrolog.rules';
const MAX_TIMEOUT = 2 ** 31 - 1;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)? ?(?:Z|[+-]\d\d:?\d\d)$/i;

export const LEVEL_RULE_OPTIONS: OptionTable<LevelRule> = {
  level: { type: 'level', required: true },
  where: { ...FIELD_MATCHES, description: 'Fields that the context of a request or task must match.' },
  logger: { type: 'any' },
  until: {
    type: 'any',
    test: (until) => Number.isFinite(toTime(until)),
    expected: 'a time with its zone, such as "2026-12-25T13:10:00Z"',
    description: 'When the rule ends, such as 2026-12-25T13:10:00Z.',
  },
};

/** NaN if it is no time. Text needs a zone, or the processes of one service could read it differently. */
export function toTime(until: unknown): number {
  if (typeof until !== 'string') {
    const time = typeof until === 'number' || until instanceof Date ? new Date(until).getTime() : NaN;
    // A smaller number is a duration, or seconds.
    return typeof until === 'number' && time < 1e11 ? NaN : time;
  }
  const day = ISO_TIME.exec(until.trim())?.[1];
  // Date.parse takes 31 February for a day in March.
  const isDay = day !== undefined && new Date(day).getUTCDate() === Number(day.slice(8));
  return isDay ? Date.parse(until.trim().toUpperCase().replace(' ', 'T').replace(' ', '')) : NaN;
}

/**
 * Starts a level rule, and returns the function that ends it early. One INFO record on `dendrolog.rules` tells of
 * its start, and one of its end. A rule whose time has passed does nothing.
 * @example
 * addLevelRule({ where: { userId: 42 }, level: 'debug', until: Date.now() + 10 * 60_000 });
 */
export function addLevelRule(rule: LevelRule): () => void {
  validateOptions(rule, LEVEL_RULE_OPTIONS, 'addLevelRule');
  const live = toLiveRule(rule);
  start(live);
  return live.end;
}

/** Replaces the rules of earlier configs. One that is in both goes on, with no record. */
export function setConfigRules(rules: readonly LevelRule[], isQuiet: boolean): void {
  const wanted = new Map(rules.map((rule) => [keyOf(rule), rule]));
  for (const { key, end } of levelRules.live) if (key !== undefined && !wanted.delete(key)) end();
  for (const [key, rule] of wanted) start(toLiveRule(rule, key), isQuiet);
}

function keyOf({ level, where, logger, until }: LevelRule): string {
  return JSON.stringify([level, where, logger, until], (_, each) =>
    each instanceof RegExp ? `${each}` : each,
  );
}

function toLiveRule({ level, where = {}, logger = '', until }: LevelRule, key?: string): LiveRule {
  const node = getNode(nameOfLogger(logger, 'addLevelRule: logger'));
  const threshold = toLevel(level, 'addLevelRule: level');
  const conditions = Object.entries(where);
  const rule: LiveRule = {
    node,
    level: threshold || 1,
    until: until === undefined ? Infinity : toTime(until),
    matches: conditions.length === 0 ? undefined : (context) => matchesFields(conditions, context),
    key,
    describe: () =>
      [
        nameOf(threshold),
        node !== root && `for ${node.name}`,
        // Rendered, because a field such as a session's token is masked in the log.
        conditions.length > 0 && `where ${hooks.render(where, true)}`,
        until !== undefined && `until ${new Date(rule.until).toISOString()}`,
      ]
        .filter(Boolean)
        .join(' '),
    end: () => void (remove(rule) && tell('ended', rule)),
  };
  return rule;
}

/** What to call when a live rule goes. */
const cleanUps = new WeakMap<LiveRule, () => void>();

function start(rule: LiveRule, isQuiet = false): void {
  if (Date.now() >= rule.until) return;
  let timer: NodeJS.Timeout | undefined;
  const wait = (): void => {
    const left = rule.until - Date.now();
    if (left <= 0) return rule.end();
    timer = setTimeout(wait, Math.min(left, MAX_TIMEOUT));
    timer.unref?.();
  };
  levelRules.live = [...levelRules.live, rule];
  treeChanged();
  cleanUps.set(
    rule,
    undoable(() => {
      clearTimeout(timer);
      levelRules.live = levelRules.live.filter((other) => other !== rule);
      treeChanged();
    }),
  );
  if (!isQuiet) tell('started', rule);
  // Outside the request that added it, which the timer would keep alive.
  if (rule.until !== Infinity) state.scopes.exit(wait);
}

/** Says whether the rule was live. */
function remove(rule: LiveRule): boolean {
  const wasLive = levelRules.live.includes(rule);
  cleanUps.get(rule)?.();
  return wasLive;
}

function tell(event: 'started' | 'ended', rule: LiveRule): void {
  logOwn(LOGGER, `Level rule ${event}: ${rule.describe()}`);
}
