// Works out where a logger's records go, once for each state of the tree.
import { hasDefaultHandler, optedOutAt, shutsOut } from './default-rule.js';
import { early, earlyThreshold, isBeforeSetUp } from './early.js';
import { effectiveLevel, unsilenced } from './effective-level.js';
import { isConsole, isWriter, keepsLogs, withTargets } from './handler-members.js';
import { hooks } from './hooks.js';
import { rulesFor } from './level-rules.js';
import { INFO, WARNING } from './levels.js';
import { watchesInfo } from './lost-info.js';
import { SILENT, state } from './state.js';
import { chainOf, root } from './tree.js';
import type { Gate, HandlerLike, HandlerStop, LoggerFilter, LoggerNode, Route } from './types.js';

/** The cached route of a logger that is in the tree. */
export function routeOf(node: LoggerNode): Route {
  return node.route ?? cacheRoute(node);
}

function cacheRoute(node: LoggerNode): Route {
  const route = planRoute(node);
  const lowest = Math.max(
    route.hardFloor,
    Math.min(
      route.floor,
      state.lowestScopeLevel,
      route.early?.from ?? SILENT,
      route.watchesInfo ? INFO : SILENT,
    ),
  );
  node.route = route;
  // A trace reports the calls that are not enabled too, so none may return early.
  node.threshold =
    state.probe === undefined ? Math.min(lowest, ...(route.rules ?? []).map(({ level }) => level)) : 0;
  node.exists = true;
  hooks.routeCached(route, state.cached.push(node) === 1);
  return route;
}

/** The route of any node, cached nowhere. */
export function planRoute(node: LoggerNode): Route {
  const { level, from, source } = effectiveLevel(node);
  const allowed = node.disabled ? SILENT : Math.min(state.disabledUpTo + 1, SILENT);
  const floor = Math.max(level, allowed);
  const silencedOnPurpose = level >= SILENT || (level > INFO && !setsAppLevel(from));
  const stops = planStops(node);
  return {
    node,
    floor,
    hardFloor: silencedOnPurpose ? floor : allowed,
    rules: floor >= SILENT ? undefined : rulesFor(node, silencedOnPurpose ? from : undefined),
    lift: appLevelFor(node) > INFO ? WARNING : INFO,
    watchesInfo:
      from === root &&
      allowed <= INFO &&
      (source === 'root default' || (level <= INFO && !takesInfo(stops))) &&
      watchesInfo(node),
    filters: filtersFor(node),
    stops,
    // Only the root's own WARNING may yet give way to an app's INFO: any other level was chosen.
    early: isBeforeSetUp()
      ? earlyLevels(node, source === 'root default' ? allowed : floor, floor, stops)
      : undefined,
    awaitsReplay: early.phase !== 'done' && !isBeforeSetUp(),
    needsSite: stops.some(
      (stop) => stop.kind !== 'gate' && withTargets(stop.handler).some((each) => each.needsSite),
    ),
  };
}

function takesInfo(stops: Route['stops']): boolean {
  return stops.some((stop) => stop.kind !== 'gate' && stop.handler.level <= INFO);
}

/** Whether this logger's level is that of the app as a whole. A bare LOG_LEVEL gives its packages the root's. */
function setsAppLevel(node: LoggerNode): boolean {
  if (node === root || node.role === 'app') return true;
  return node.role === 'package' && node.level === root.level && node.levelSource === root.levelSource;
}

/** The level of the app that the logger is in, or else of the latest app. */
function appLevelFor(node: LoggerNode): number {
  let app: LoggerNode | undefined = node;
  while (app !== undefined && app.role !== 'app') app = app.parent;
  app ??= state.app;
  return app === undefined ? INFO : effectiveLevel(app).level;
}

function earlyLevels(node: LoggerNode, lowest: number, floor: number, stops: Route['stops']): Route['early'] {
  const levels = stops.flatMap((stop) =>
    stop.kind !== 'gate' && isWriter(stop.handler) ? stop.handler.level : [],
  );
  const from = Math.max(lowest, earlyThreshold(node));
  const below = Math.max(floor, Math.min(SILENT, ...levels));
  return from < below ? { from, below } : undefined;
}

function filtersFor(node: LoggerNode): LoggerFilter[] {
  const filters = [...node.filters];
  for (let at = node.parent; at !== undefined; at = at.parent) {
    for (const entry of at.filters) {
      if (entry.descendants && !filters.some(({ filter }) => filter === entry.filter)) filters.push(entry);
    }
  }
  return filters;
}

function planStops(node: LoggerNode): (HandlerStop | Gate)[] {
  const { sink } = unsilenced;
  if (sink !== undefined && effectiveLevel(node, true).level >= SILENT)
    return [{ kind: 'handler', node, handler: sink, console: false }];
  const { defaultHandler, lastResort } = hooks;
  const optedOut = optedOutAt(node) !== undefined;
  const stops: (HandlerStop | Gate)[] = [];
  const seen = new Set<HandlerLike>();
  const stop = (kind: HandlerStop['kind'], at: LoggerNode, handler: HandlerLike): HandlerStop => {
    seen.add(handler);
    return { kind, node: at, handler, console: isConsole(handler) && !shutsOut(handler, node.name) };
  };
  for (const at of chainOf(node)) {
    if (at !== node && at.exists && state.propagation === 'checked') stops.push(gateOf(at));
    for (const handler of at.handlers) if (!seen.has(handler)) stops.push(stop('handler', at, handler));
    const hasDefault = at.defaultHandler === 'pinned' || (!optedOut && hasDefaultHandler(at));
    if (hasDefault && !seen.has(defaultHandler)) stops.push(stop('default', at, defaultHandler));
  }
  if ([...seen].some(keepsLogs)) return stops;
  const alerts = seen.size > 0 ? stops : [];
  // First, so that no gate on the way to a handler of alerts keeps a record from it.
  return [
    stop('last-resort', node, state.app === undefined || optedOut ? lastResort : defaultHandler),
    ...alerts,
  ];
}

function gateOf(node: LoggerNode): Gate {
  const level = node.disabled ? SILENT : effectiveLevel(node).level;
  // A filter for descendants has run already, at the start of the route.
  return { kind: 'gate', node, level, filters: node.filters.filter((entry) => !entry.descendants) };
}
