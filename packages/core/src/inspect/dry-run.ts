// Sends a made-up record through the code that routes real ones.
import { admit, deliver, dispatch, OwnRecord, SILENT, targetsOf } from '../kernel/index.js';
import type { HandlerLike, HandlerStop, Probe, Route, Scope, Step } from '../kernel/index.js';
import { nextHandlers } from './parts.js';

/** `via` has the handlers that passed the record on to this step's, the logger's own first. */
export type DryStep = Step & { readonly via?: readonly HandlerLike[] };

/** A step at a handler. */
export type HandlerStep = DryStep & { readonly handler: HandlerLike };

/** The steps that a record of this level would take, as far as the handlers that write it. No user's filter runs. */
export function dryRun(route: Route, level: number, scope?: Scope): DryStep[] {
  return dryRunChain(route, level, scope).flatMap((step) => follow(step, route));
}

/** The same, as far as the handlers that stand on loggers. */
export function dryRunChain(route: Route, level: number, scope?: Scope): Step[] {
  const record = new OwnRecord(route.node.name, level);
  return collect((probe) => dispatch(route, record, admit(route, level, scope), probe));
}

function collect(run: (probe: Probe) => void): Step[] {
  const steps: Step[] = [];
  run({ dry: true, note: (step) => void steps.push(step) });
  return steps;
}

/** In place of a handler that only passes the record on, what happens at its targets. */
function follow(step: DryStep, route: Route): DryStep[] {
  const { kind, handler, node, record, via: above = [] } = step;
  if (kind !== 'emitted' || handler === undefined) return [step];
  const targets = nextHandlers(handler, above);
  if (targets.length === 0) return [step];
  const takers = targetsOf(handler, record.level);
  const via = [...above, handler];
  return targets.flatMap((target): DryStep[] => {
    if (!takers.includes(target))
      return [{ kind: 'below-handler-level', record, node, handler: target, via }];
    const stops: HandlerStop[] = [{ kind: 'handler', node, handler: target, console: false }];
    return collect((probe) => deliver({ ...route, filters: [], stops }, record, SILENT, probe)).flatMap(
      (next) => follow({ ...next, via }, route),
    );
  });
}

export function handlerSteps(steps: readonly DryStep[], kind: Step['kind']): HandlerStep[] {
  return steps.filter((step): step is HandlerStep => step.kind === kind && step.handler !== undefined);
}

/** True if no handler at all is on the logger's chain. */
export function isLastResort(route: Route): boolean {
  return route.stops[0]?.kind === 'last-resort';
}
