// A traced step in words: what happened, and what to do about it.
import { discards, isConsole, messageOf, nameOf, peekNode, routeOf, state } from '../kernel/index.js';
import type { HandlerLike, LoggerNode } from '../kernel/index.js';
import { dryRun, handlerSteps, type HandlerStep } from './dry-run.js';
import type { FollowedStep } from './follow.js';
import { findObstacle, whyNotEnabled } from './why-not-enabled.js';
import { cutOff, noConsole, stopAt } from './why-routed.js';
import { filterName, handlerName, loggerName, pinCode, shortName } from './wording.js';

export function reasonOf(step: FollowedStep): string {
  const { node, record, cause } = step;
  const at = step as HandlerStep;
  switch (step.kind) {
    case 'not-enabled':
      return `not enabled: ${findObstacle(node, record.level, state.scopes.getStore()).cause}`;
    case 'held':
      return 'held by debugOnError';
    case 'filtered':
    case 'undecided':
      return `dropped by ${filterName(at)}`;
    case 'gated':
      return `stopped at ${loggerName(node)} by checked propagation`;
    case 'below-handler-level':
      return `below ${nameOf(at.handler.level)}, the level of ${handlerName(at)}`;
    case 'already-on-console':
      return `skipped by ${handlerName(at)}, because a console handler had it`;
    case 'emitted':
      return `emitted by ${handlerName(at)}`;
    case 'failed':
      return `${handlerName(at)} failed to write it${cause === undefined ? '' : `: ${messageOf(cause).replace(/\.$/, '')}`}`;
    case 'fell-back':
      return 'printed on stderr instead';
    case 'waiting':
      if (at.handler.holdsUntil === undefined)
        return `waits in the queue of ${handlerName(at)}, and has not been sent`;
      return `waits in ${shortName(at.handler)} on ${loggerName(node)} until ${at.handler.holdsUntil(record.level) ?? 'that has a target'}`;
    case 'discarded':
      return `discarded by ${step.handler === undefined ? 'debugOnError' : handlerName(at)}${cause === undefined ? '' : `, because ${cause}`}`;
  }
}

export function fixOf(step: FollowedStep): string | undefined {
  return sentencesOf(step).join(' ') || undefined;
}

function sentencesOf(step: FollowedStep): string[] {
  const { node, record, handler } = step;
  // The logger that made the record. `node` is where the step happened.
  const origin = peekNode(record.name);
  const writers = () =>
    handlerSteps(dryRun(routeOf(origin), Math.max(record.level, routeOf(origin).floor)), 'emitted').filter(
      (each) => !discards(each.handler),
    );
  const lowering = (): string[] => whyNotEnabled(node, record.level, state.scopes.getStore(), false).slice(1);
  switch (step.kind) {
    case 'not-enabled':
      return lowering();
    case 'held':
      return ['It is written if the request or task fails.', ...lowering()];
    case 'filtered':
    case 'gated':
    case 'below-handler-level':
      return stopAt(step as HandlerStep, record.level, true).slice(1);
    case 'failed':
      return ['Remove that cause, or the handler.'];
    case 'waiting':
      if (handler!.holdsUntil === undefined)
        return ['If it stays there, check that the receiver can be reached.'];
      return [
        handler!.holdsUntil(record.level) === undefined
          ? 'Call its setTarget().'
          : 'Call its flush() to pass it on now.',
      ];
    case 'discarded':
      if (handler === undefined) return lowering();
      if (step.cause !== undefined) return ['Check that the receiver can be reached.'];
      if (!discards(handler)) return ['Give it a handler to pass records to.'];
      return writers().length > 0 ? [] : [`Add a handler that writes, or call ${pinCode(node)}.`];
    case 'emitted':
      if (isConsole(handler!) || writers().some((each) => isConsole(each.handler))) return [];
      return whyNoConsole(origin, handler!);
    default:
      return [];
  }
}

function whyNoConsole(origin: LoggerNode, writer: HandlerLike): string[] {
  const causes = [...noConsole(origin, writer), ...cutOff(origin, true)];
  return causes.length > 0
    ? causes
    : [`No handler puts it on the console. To see it there, call ${pinCode(origin)}.`];
}
