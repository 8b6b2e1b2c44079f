import { nameOfLogger, peekNode, planRoute, state, toLevel } from '../kernel/index.js';
import type { HandlerLike, Level, Logger } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import { dryRun, dryRunChain, handlerSteps } from './dry-run.js';
import { whyNotEnabled } from './why-not-enabled.js';
import { whyRouted } from './why-routed.js';

/** Where a record would go, and why. */
export interface Explanation {
  /** The handlers that would be given it, in order. */
  handlers: HandlerLike[];
  /** What decides that, and how to change it. */
  reason: string;
}

/**
 * Says where a record of this logger and level would go if it were logged here and now, or what would stop it.
 * It creates no logger, emits nothing, and runs only the built-in filters on name and level.
 *
 * @example
 * console.log(explain('shop.db', 'debug').reason);
 */
export function explain(logger: string | Logger, level: Level): Explanation {
  const name = nameOfLogger(logger, 'explain: the logger');
  const number = toLevel(level, 'explain');
  const scope = state.scopes.getStore();
  const route = planRoute(peekNode(name));
  const steps = dryRun(route, number, scope);
  const first = steps[0]?.kind;
  const sentences =
    first === 'not-enabled' || first === 'held'
      ? whyNotEnabled(route.node, number, scope, first === 'held')
      : whyRouted(route, number, steps);
  if (first === 'not-enabled' || first === 'held') {
    for (const rule of route.rules ?? []) {
      if (number >= rule.level)
        sentences.push(`A level rule lets it through in a matching context: ${rule.describe()}.`);
    }
  }
  return {
    handlers: handlerSteps(dryRunChain(route, number, scope), 'emitted').map((step) => step.handler),
    reason: escapeInline(sentences.join(' ')),
  };
}
