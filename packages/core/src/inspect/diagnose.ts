import {
  chainOf,
  CRITICAL,
  discards,
  DRY_RUN,
  effectiveLevel,
  hooks,
  nameOf,
  NOTSET,
  planRoute,
  root,
  SILENT,
  state,
  WARNING,
} from '../kernel/index.js';
import type { Filter, LoggerNode, Route } from '../kernel/index.js';
import { deadEnds } from './dead-ends.js';
import { dryRun, handlerSteps, isLastResort } from './dry-run.js';
import { findDuplicates, USUAL_LEVELS } from './duplicates.js';
import { finding, type Finding } from './finding.js';
import { outsideApp } from './outside-app.js';
import { filterText } from './parts.js';
import { loggersFrom } from './tree.js';
import {
  enablingFix,
  handlerName,
  levelWithOrigin,
  list,
  loggerCode,
  loggerName,
  noHandlerReason,
  pinCode,
} from './wording.js';

/**
 * Looks for set-ups that lose or double lines. A sound one gives no finding. It changes and emits nothing.
 *
 * It sees only the loggers that exist now, runs no filter of yours, and compares a handler of yours with others only if
 * that sets `destination`.
 *
 * @example
 * for (const { code, message } of diagnose()) console.error(code, message);
 */
export function diagnose(): Finding[] {
  const loggers = loggersFrom(root);
  const routes = loggers
    .filter((node) => !isUntouchedDefault(node))
    .map(planRoute)
    .filter((route) => route.floor < SILENT);
  return [
    ...findDuplicates(loggers),
    ...withoutHandler(routes),
    ...unreachableLevels(routes),
    ...loggers.flatMap(filtersNotInherited),
    ...loggers.flatMap(disabled),
    ...routes.flatMap(swallowed),
    ...loggers.flatMap(outsideTheApp),
    ...deadEnds(routes),
  ];
}

/** Every app logger brings these two along, used or not. Their descendants speak for them. */
function isUntouchedDefault(node: LoggerNode): boolean {
  const broughtAlong = node.role === 'package' || (node.role === 'http' && node.name === 'http');
  const levelChosen = node.levelSource !== undefined && !isFromList(node.levelSource);
  return broughtAlong && node.defaultHandler === 'auto' && node.handlers.length === 0 && !levelChosen;
}

/** LOG_LEVEL and the option `levels` set several loggers at once. */
function isFromList(source: string): boolean {
  return source === 'LOG_LEVEL' || source === 'option';
}

function withoutHandler(routes: readonly Route[]): Finding[] {
  const reported = new Set<LoggerNode>();
  return routes.filter(isLastResort).flatMap(({ node, floor, stops }) => {
    const chain = chainOf(node);
    const isBare = stops.some((stop) => stop.kind !== 'gate' && stop.handler === hooks.lastResort);
    const losesLines = isBare && floor < WARNING;
    // CRITICAL with propagate off is how many a Python config silences a logger.
    const isCutOff = chain.at(-1) !== root && floor < CRITICAL;
    if (!(losesLines || isCutOff) || chain.some((at) => reported.has(at))) return [];
    reported.add(node);
    const effect = losesLines
      ? `Lines of ${loggerName(node)} below WARNING are lost.`
      : `Lines of ${loggerName(node)} fall back to stderr.`;
    return [finding('no-handler', node, `${effect} ${noHandlerReason(node)}`)];
  });
}

/** A level is in vain if none of the loggers that go by it has a handler that takes it. */
function unreachableLevels(routes: readonly Route[]): Finding[] {
  const inVain = new Map<LoggerNode, Finding>();
  const inUse = new Set<LoggerNode>();
  for (const route of routes) {
    const { level, from, source } = effectiveLevel(route.node);
    // Neither asks for any lines in particular.
    if (source === 'root default' || level === NOTSET || inUse.has(from)) continue;
    // A bare level is meant for the app, and sets the root's level only on the way.
    if (route.node === root && isFromList(source) && state.app !== undefined) continue;
    const steps = dryRun(route, route.floor);
    const taken = handlerSteps(steps, 'emitted').filter(({ handler }) => !discards(handler));
    if (taken.length > 0) inUse.add(from);
    const [nearest] = handlerSteps(steps, 'below-handler-level')
      .filter(({ handler }) => handler.level < SILENT && handler !== hooks.lastResort && !discards(handler))
      .sort((a, b) => a.handler.level - b.handler.level);
    if (nearest === undefined || inVain.has(from)) continue;
    const needed = nameOf(nearest.handler.level);
    const message =
      `No handler accepts ${levelWithOrigin(route.node)}, so lines below ${needed} are lost. ` +
      `Lower ${handlerName(nearest)} to ${nameOf(route.floor)}, or raise ${loggerName(from)} to ${needed}.`;
    inVain.set(from, finding('unreachable-level', route.node, message));
  }
  return [...inVain].flatMap(([from, found]) => (inUse.has(from) ? [] : [found]));
}

function filtersNotInherited(node: LoggerNode): Finding[] {
  if (state.propagation === 'checked') return [];
  return node.filters.flatMap(({ filter, descendants }) => {
    const missed = descendants
      ? undefined
      : loggersFrom(node).find((below) => slipsPast(below, node, filter));
    if (missed === undefined) return [];
    const message =
      `the filter ${filterText(filter)} of ${loggerName(node)} does not see the records of descendants such as ` +
      `${missed.name}. Add it with ${loggerCode(node)}.addFilter(filter, { descendants: true }), or put it on a handler.`;
    return [finding('filter-not-inherited', node, message)];
  });
}

/** True if the logger's records rise through `owner`, and the filter might have dropped some. */
function slipsPast(node: LoggerNode, owner: LoggerNode, filter: Filter): boolean {
  if (isUntouchedDefault(node) || !chainOf(node).includes(owner)) return false;
  const route = planRoute(node);
  if (route.floor >= SILENT || route.filters.some((entry) => entry.filter === filter)) return false;
  const levels = [route.floor, ...USUAL_LEVELS.filter((level) => level > route.floor)];
  return typeof filter === 'function' || levels.some((level) => filter[DRY_RUN]?.(node.name, level) !== true);
}

function disabled(node: LoggerNode): Finding[] {
  if (!node.disabled || effectiveLevel(node).level >= SILENT) return [];
  const message =
    `${loggerName(node)} is disabled, so its lines are lost. ${enablingFix(node)} ` +
    'To silence it on purpose, set its level to silent.';
  return [finding('disabled-logger', node, message)];
}

function outsideTheApp(node: LoggerNode): Finding[] {
  const message = outsideApp(node);
  const isHighest = (): boolean =>
    !chainOf(node)
      .slice(1)
      .some((at) => at.exists && outsideApp(at));
  return message !== undefined && isHighest() ? [finding('outside-app', node, message)] : [];
}

function swallowed(route: Route): Finding[] {
  const { node, floor } = route;
  if (node.role !== 'app') return [];
  const takers = handlerSteps(dryRun(route, floor), 'emitted');
  if (takers.length === 0 || !takers.every(({ handler }) => discards(handler))) return [];
  const message =
    `The ${nameOf(floor)} lines of the app ${node.name} go only to ${list(takers.map(handlerName))}, which ` +
    `discards them and keeps the default handler away. Remove it, or call ${pinCode(node)}.`;
  return [finding('swallowed', node, message)];
}
