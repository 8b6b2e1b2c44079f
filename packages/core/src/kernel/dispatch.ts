// From a logging call to its route: is it enabled here and now, and is it safe to go on?
import { withSpan } from './active-span.js';
import { NO_FIELDS, takeArguments } from './arguments.js';
import { scopeLevel, withoutLogging } from './context.js';
import { deliver } from './deliver.js';
import { markReplayed } from './delivery.js';
import { early, isBeforeSetUp, keepEarly, loseEarly, restartEarly, type EarlyRecord } from './early.js';
import { effectiveLevel } from './effective-level.js';
import { mergeFields } from './fields.js';
import { isWriter } from './handler-members.js';
import { hooks } from './hooks.js';
import { admittingRule } from './level-rules.js';
import { INFO, WARNING } from './levels.js';
import { loseInfo } from './lost-info.js';
import { enter } from './nesting.js';
import { notice, noticeOnce } from './notices.js';
import { OwnRecord } from './record.js';
import { planRoute, routeOf } from './route.js';
import { captureSite, type Boundary } from './site.js';
import { stackChecks } from './stack-room.js';
import { SILENT, state } from './state.js';
import { messageOf } from './thrown.js';
import { peekNode, root } from './tree.js';
import type { Fields, LoggerNode, LogRecord, Probe, Route, Scope, Step, Verdict } from './types.js';

/** `lowered` is a threshold for this call alone, on top of the scope's. */
export function admit(route: Route, level: number, scope: Scope | undefined, lowered = SILENT): Verdict {
  if (level >= SILENT || scope?.silent) return 'drop';
  if (route.rules !== undefined && admittingRule(route, level, scope?.context.fields) !== undefined)
    return 'lift';
  if (level < route.hardFloor) return 'drop';
  if (level >= lowered || (scope !== undefined && level >= scopeLevel(scope))) return 'lift';
  if (level >= route.floor) return 'pass';
  const held = scope?.request?.held;
  return held !== undefined && level >= held.level ? 'hold' : 'drop';
}

/** Acts on a verdict. */
export function dispatch(route: Route, record: LogRecord, verdict: Verdict, probe?: Probe): void {
  if (verdict === 'pass' || verdict === 'lift') {
    deliver(route, record, verdict === 'lift' ? (route.lift ?? INFO) : 0, probe);
    return;
  }
  probe?.note({ kind: verdict === 'hold' ? 'held' : 'not-enabled', record, node: route.node });
  if (verdict === 'hold' && !probe?.dry) state.scopes.getStore()?.request?.held?.hold(route.node, record);
}

/** Logs the arguments of a call. The user's code is two frames above `boundary`. Never throws. */
export function logCall(
  node: LoggerNode,
  bound: Fields | undefined,
  level: number,
  args: readonly unknown[],
  boundary: Boundary,
  lowered: number,
): void {
  if (!enter(ENTRIES)) return;
  try {
    const route = routeOf(node);
    const scope = state.scopes.getStore();
    const verdict = admit(route, level, scope, lowered);
    if (route.watchesInfo) watchLoss(route, level, verdict, scope);
    const mayBeKept = isEarly(route, level, scope);
    if (verdict === 'drop' && !mayBeKept && state.probe === undefined) return;
    const record = new OwnRecord(node.name, level, '', NO_FIELDS);
    const context = withSpan(scope?.context.fields);
    // For a call that is not enabled, what its values log as they are read would be output that a trace caused.
    if (verdict === 'drop' && state.probe !== undefined)
      withoutLogging(() => fill(record, context, bound, args));
    else fill(record, context, bound, args);
    // The formatter that a kept record will meet is not known yet.
    if (route.needsSite || (mayBeKept && !early.isFull)) record.site = captureSite(boundary, 1);
    if (mayBeKept) dispatchEarly(route, record, verdict);
    else dispatchInOrder(route, record, verdict);
  } catch (error) {
    // Inline, because there may be no room for a call.
    if (error instanceof RangeError) stackChecks.left = Infinity;
    reportLostRecord(node, error);
  } finally {
    state.depth--;
  }
}

/** Logs a finished record, by the logger's level and the current scope unless a verdict is given. Never throws. */
export function logRecord(route: Route, record: LogRecord, verdict?: Verdict): void {
  if (!enter(ENTRIES)) return;
  try {
    const scope = state.scopes.getStore();
    verdict ??= admit(route, record.level, scope);
    if (isEarly(route, record.level, scope)) dispatchEarly(route, record, verdict);
    else dispatchInOrder(route, record, verdict);
  } catch (error) {
    reportLostRecord(route.node, error);
  } finally {
    state.depth--;
  }
}

/**
 * An INFO record of the library's own, about a change to the set-up. The root's level is ignored, or the very change
 * that raises it would go untold; a level on `name` or on `dendrolog` silences it.
 */
export function logOwn(name: string, message: string): void {
  const node = peekNode(name);
  const { level, from } = effectiveLevel(node);
  if (from === root || level <= INFO) logRecord(planRoute(node), new OwnRecord(name, INFO, message), 'lift');
}

const ENTRIES = [logCall, logRecord];

function fill(
  record: LogRecord,
  context: Fields | undefined,
  bound: Fields | undefined,
  args: readonly unknown[],
): void {
  takeArguments(record, args);
  record.fields = mergeFields(context, bound, record.fields === NO_FIELDS ? undefined : record.fields);
}

function watchLoss(route: Route, level: number, verdict: Verdict, scope: Scope | undefined): void {
  if (level >= INFO && level < WARNING && verdict !== 'lift' && !scope?.silent) loseInfo(route.node);
}

function isEarly({ early: levels }: Route, level: number, scope: Scope | undefined): boolean {
  return levels !== undefined && level >= levels.from && level < levels.below && !scope?.silent;
}

/** Records from before set-up go first. */
function dispatchInOrder(route: Route, record: LogRecord, verdict: Verdict): void {
  if (route.awaitsReplay === true && verdict !== 'drop') replayEarly();
  dispatch(route, record, verdict, state.probe);
}

/** Before set-up: routes the record as ever, and keeps it unless that brings it to a handler or a filter drops it. */
function dispatchEarly(route: Route, record: LogRecord, verdict: Verdict): void {
  const steps: Step[] = [];
  const { probe } = state;
  dispatch(route, record, verdict, { dry: false, note: (step) => (steps.push(step), probe?.note(step)) });
  if (verdict === 'hold' || steps.some((step) => step.kind === 'filtered' && step.handler === undefined))
    return;
  const handlers = steps.flatMap(({ kind, handler }) =>
    kind === 'below-handler-level' ? [] : (handler ?? []),
  );
  if (handlers.some(isWriter)) return;
  if (early.isFull) return loseEarly(route.node, record.level);
  const kept = hooks.keep(steps.at(-1)?.record ?? record);
  const filters = verdict === 'drop' ? [] : route.filters.map(({ filter }) => filter);
  keepEarly({ node: route.node, record: kept.record, verdict, filters, handlers }, kept.bytes);
}

/** Sends the records from before set-up through the tree as it is now. */
export function replayEarly(): void {
  if (early.phase === 'done' || isBeforeSetUp()) return;
  const { records, lost } = early;
  restartEarly('done');
  records.forEach(replay);
  if (![...lost].some(([node, level]) => level >= routeOf(node).floor)) return;
  notice(
    'Some records from before set-up were lost: only the first 1,000, within 1 MiB, are kept, for 30 seconds. ' +
      'Set logging up sooner, in a module that is imported first.',
  );
}

function replay({ node, record, verdict: first, filters, handlers }: EarlyRecord): void {
  const whole = routeOf(node);
  const verdict = admit(whole, record.level, undefined, first === 'lift' ? record.level : SILENT);
  if (whole.watchesInfo) watchLoss(whole, record.level, verdict, undefined);
  if (verdict === 'drop') return;
  // One that its logger let through has had its turn at the last resort.
  const judged = first === 'pass';
  const rest: Route = {
    ...whole,
    filters: whole.filters.filter(({ filter }) => !filters.includes(filter)),
    stops: whole.stops.filter(
      (stop) =>
        stop.kind === 'gate' || !(handlers.includes(stop.handler) || (judged && stop.kind === 'last-resort')),
    ),
  };
  markReplayed(record);
  // They are not calls that the present one has caused, so they must not use up its allowance.
  state.nestedCalls = 0;
  logRecord(rest, record, verdict);
}

/** Never throws. */
export function reportLostRecord(node: LoggerNode, error: unknown): void {
  try {
    noticeOnce(`A record of ${node.name} could not be logged: ${messageOf(error)}.`, `call ${node.name}`);
  } catch {
    // The stack is full, so there is no room left to say so.
  }
}
