// Finds handlers that only pass records on, and have nobody to pass them to.
import { CRITICAL, targetsOf, type HandlerLike, type Route } from '../kernel/index.js';
import { dryRun, handlerSteps } from './dry-run.js';
import { finding, type Finding } from './finding.js';
import { handlerName, loggerName } from './wording.js';

/** One that holds its records may still be given a target. */
function isDeadEnd(handler: HandlerLike): boolean {
  return (
    handler.forwardsTo !== undefined && handler.holdsUntil === undefined && targetsOf(handler).length === 0
  );
}

export function deadEnds(routes: readonly Route[]): Finding[] {
  const found = new Map<HandlerLike, Finding>();
  for (const route of routes) {
    if (!route.stops.some((stop) => stop.kind === 'handler' && stop.handler.forwardsTo !== undefined))
      continue;
    for (const step of handlerSteps(dryRun(route, Math.max(route.floor, CRITICAL)), 'emitted')) {
      if (found.has(step.handler) || !isDeadEnd(step.handler)) continue;
      const message =
        `Lines of ${loggerName(route.node)} end at ${handlerName(step)}, which passes them to no other handler. ` +
        'In a config, name those that should write them under its "handlers".';
      found.set(step.handler, finding('no-handler', route.node, message));
    }
  }
  return [...found.values()];
}
