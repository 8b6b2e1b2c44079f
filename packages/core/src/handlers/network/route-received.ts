// Takes a record from another process through this one's tree.
import {
  admit,
  effectiveLevel,
  hooks,
  isConsole,
  logRecord,
  optedOutAt,
  peekNode,
  planRoute,
} from '../../kernel/index.js';
import type { Gate, HandlerStop, LoggerNode, LogRecord } from '../../kernel/index.js';

/**
 * The sender's levels have let the record through, so here only a level that someone chose can stop it.
 * No logger is created. Handlers that send to one of `ownAddresses` are skipped, or the record would loop.
 */
export function routeReceived(record: LogRecord, ownAddresses: ReadonlySet<string | undefined>): void {
  const node = peekNode(record.name);
  const planned = planRoute(node);
  const stops = planned.stops.filter(
    (stop) => stop.kind === 'gate' || !ownAddresses.has(stop.handler.destination),
  );
  if (!stops.some((stop) => stop.kind !== 'gate')) {
    stops.push({ kind: 'last-resort', node, handler: hooks.lastResort, console: true });
  }
  const route = {
    ...planned,
    stops: stops.map(withoutDefaultLevel),
    floor: hasChosenLevel(node) ? planned.floor : 0,
  };
  logRecord(route, record, admit(route, record.level, undefined));
}

function hasChosenLevel(node: LoggerNode): boolean {
  const { from, source } = effectiveLevel(node);
  return source === from.levelSource;
}

function withoutDefaultLevel(stop: HandlerStop | Gate): HandlerStop | Gate {
  if (stop.kind === 'gate')
    return stop.node.disabled || hasChosenLevel(stop.node) ? stop : { ...stop, level: 0 };
  if (stop.kind !== 'last-resort' || optedOutAt(stop.node) !== undefined) return stop;
  // The last resort would drop all below WARNING, and show neither the time nor the logger.
  const handler = hooks.defaultHandler;
  return { ...stop, handler, console: isConsole(handler) };
}
