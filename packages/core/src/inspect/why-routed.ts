// Puts into words the steps of a record that its logger let through.
import {
  admittingRule,
  chainOf,
  discards,
  handlersOf,
  hooks,
  isConsole,
  nameOf,
  optedOutAt,
  replacementFor,
  state,
} from '../kernel/index.js';
import type { HandlerLike, LoggerNode, Route } from '../kernel/index.js';
import { handlerSteps, isLastResort, type DryStep, type HandlerStep } from './dry-run.js';
import { outputOf } from './parts.js';
import * as say from './wording.js';

export function whyRouted(route: Route, level: number, steps: readonly DryStep[]): string[] {
  const { node } = route;
  const rule = admittingRule(route, level, state.scopes.getStore()?.context.fields);
  const by = rule === undefined ? 'withLevel or requestLevel' : `a level rule: ${rule.describe()}`;
  const passes =
    level < route.floor
      ? `${nameOf(level)} is let through here by ${by}.`
      : say.opening(
          `${say.loggerName(node)} lets ${nameOf(level)} through: its level is ${say.levelAndOrigin(node)}.`,
        );
  const writers = handlerSteps(steps, 'emitted').filter(({ handler }) => !discards(handler));
  if (writers.length === 0) return [passes, 'But nothing writes it.', ...obstacles(route, level, steps)];
  const sentences = [passes, `It goes to ${say.list(writers.map(say.handlerName))}.`, ...doubles(writers)];
  if (isLastResort(route) && writers[0]!.handler === hooks.lastResort)
    sentences.push(say.noHandlerReason(node));
  for (const step of steps) {
    if (step.kind === 'undecided') sentences.push(`${say.opening(say.filterName(step))} may still drop it.`);
    else sentences.push(...stopAt(step, level, false));
  }
  sentences.push(...heldBack(writers, level));
  if (!writers.some(({ handler }) => isConsole(handler))) {
    // "That handler" will do only if no other has been named.
    const named = sentences.length === 2 && writers.length === 1 && !writers[0]!.via ? writers[0] : undefined;
    sentences.push(...noConsole(node, named?.handler));
  }
  return [...sentences, ...cutOff(node, false)];
}

/** A line that waits in a MemoryHandler looks like a missing one. */
function heldBack(writers: readonly HandlerStep[], level: number): string[] {
  return [...new Set(writers.flatMap(({ via = [] }) => via))].flatMap((handler) => {
    const until = handler.holdsUntil?.(level);
    return until === undefined ? [] : [`It waits in ${say.shortName(handler)} until ${until}.`];
  });
}

/** All that keeps a record from being written, each with its fix. */
export function obstacles(route: Route, level: number, steps: readonly DryStep[]): string[] {
  const { node } = route;
  const sentences = steps.flatMap((step) => stopAt(step, level, true));
  if (!steps.some((step) => step.handler !== undefined)) return sentences;
  const nulls = handlerSteps(steps, 'emitted');
  if (nulls.length > 0) {
    const fix = `Add a handler that writes, or call ${say.pinCode(node)}.`;
    sentences.push(`It is discarded by ${say.list(nulls.map(say.handlerName))}. ${fix}`);
  }
  return isLastResort(route) ? sentences : [...sentences, ...cutOff(node, true)];
}

/** Nothing, if the step stops nothing. */
export function stopAt(step: DryStep, level: number, withFix: boolean): string[] {
  const { kind, node, handler, via } = step;
  const pair = (cause: string, fix: string): string[] => [say.opening(cause), ...(withFix ? [fix] : [])];
  if (kind === 'filtered') return pair(`${say.filterName(step)} drops it.`, 'Change or remove that filter.');
  if (kind === 'gated') {
    const stops = `Under setPropagation('checked') it stops at ${say.loggerName(node)}`;
    if (node.disabled)
      return pair(`${stops}, which is disabled.`, `Set ${say.loggerCode(node)}.disabled = false.`);
    return pair(
      `${stops}, being below ${say.levelWithOrigin(node)}.`,
      `Lower that level to ${nameOf(level)}.`,
    );
  }
  if (kind !== 'below-handler-level' || handler === undefined) return [];
  const fix =
    handler === hooks.lastResort ? say.noHandlerReason(node) : `Lower its level to ${nameOf(level)}.`;
  return pair(
    `${say.handlerName({ handler, node, via })} takes only ${nameOf(handler.level)} and above.`,
    fix,
  );
}

function doubles(writers: readonly HandlerStep[]): string[] {
  return [...new Set(writers.map(({ handler }) => outputOf(handler)))].flatMap((output) => {
    const [first, second, ...more] = writers.filter(({ handler }) => outputOf(handler) === output);
    if (first === undefined || second === undefined) return [];
    const times = more.length === 0 ? 'twice' : `${more.length + 2} times`;
    return [
      `So it is written ${times} to ${say.outputName(first.handler)}.`,
      say.duplicateFix(first, second),
    ];
  });
}

/** Why the default handler does not show the record, where one might expect it to. */
export function noConsole(node: LoggerNode, justNamed: HandlerLike | undefined): string[] {
  const optedOut = optedOutAt(node);
  if (optedOut !== undefined) return [`The default handler was removed from ${say.loggerName(optedOut)}.`];
  const offered = chainOf(node).findLast((at) => at.defaultHandler === 'auto');
  const handler = offered && replacementFor(offered);
  if (offered === undefined || handler === undefined) return [];
  const owner = chainOf(offered).find((at) => at.handlers.includes(handler))!;
  const name = handler === justNamed ? 'that handler' : say.handlerName({ handler, node: owner });
  return [
    `It is not on the console, because ${name} replaces the default handler. To keep both, call ${say.pinCode(offered)}.`,
  ];
}

/** Says so if `propagate = false` keeps the record from some handler. */
export function cutOff(node: LoggerNode, withFix: boolean): string[] {
  const top = chainOf(node).at(-1)!;
  const above = top.parent && chainOf(top.parent).find((at) => handlersOf(at).length > 0);
  if (above === undefined) return [];
  const cause = `${top.name} has propagate off, so the handlers of ${say.loggerName(above)} do not get it.`;
  return withFix ? [cause, `Set ${say.loggerCode(top)}.propagate = true if they should.`] : [cause];
}
