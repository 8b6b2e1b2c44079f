// Rules that lower the threshold for a subtree, for a matching context, or for both. `app/level-rules.ts` makes them.
import { shared } from './shared.js';
import { state } from './state.js';
import type { Fields, LiveRule, LoggerNode, Route } from './types.js';

/** The list is replaced, never changed. Call `treeChanged` after that. */
export const levelRules = shared('levelRules', () => ({ live: [] as readonly LiveRule[] }));

/**
 * The rules that reach a logger; undefined if none does. `silencedBy` is the logger whose level keeps it quiet on
 * purpose, and only a rule that names that logger, or one below it, overrules that.
 */
export function rulesFor(node: LoggerNode, silencedBy: LoggerNode | undefined): Route['rules'] {
  if (levelRules.live.length === 0) return undefined;
  const reach = new Set<LoggerNode>();
  for (
    let at: LoggerNode | undefined = node;
    at !== undefined;
    at = at === silencedBy ? undefined : at.parent
  )
    reach.add(at);
  const rules = levelRules.live.filter((rule) => reach.has(rule.node));
  return rules.length === 0 ? undefined : rules;
}

/** The rule that lets a call of this level through, in a context with these fields. */
export function admittingRule(
  { rules }: Route,
  level: number,
  context: Fields | undefined,
): LiveRule | undefined {
  if (level <= state.disabledUpTo) return undefined;
  return rules?.find(
    ({ level: lowest, matches, until }) =>
      level >= lowest &&
      (matches === undefined || (context !== undefined && matches(context))) &&
      // The timer that ends a rule is late in a busy process.
      Date.now() < until,
  );
}
