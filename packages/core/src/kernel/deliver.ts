// Takes a record along its route. `explain` and `traceRouting` watch this very code through a probe.
import {
  beginRouting,
  clearConsoleFailure,
  deliveryOf,
  endRouting,
  markDropped,
  markTakenForConsole,
} from './delivery.js';
import { runFilter } from './filtering.js';
import { conventionsOf, discards, keepsLogs } from './handler-members.js';
import { hooks } from './hooks.js';
import { ERROR } from './levels.js';
import { shared } from './shared.js';
import { SILENT, state } from './state.js';
import { DRY_RUN } from './types.js';
import type {
  Filter,
  HandlerLike,
  HandlerStop,
  LoggerFilter,
  LogRecord,
  Probe,
  Route,
  Step,
} from './types.js';

/** The lowest level of which some request wants to hear. Below it, a record reads no scope. */
export const triggers = shared('triggers', () => ({ lowest: SILENT }));

/** Handlers take the record as if its level were at least `lift`. */
export function deliver(route: Route, record: LogRecord, lift: number, probe: Probe | undefined): void {
  const delivery = deliveryOf(record);
  const isNested = beginRouting(delivery);
  try {
    walk(route, record, lift, probe);
  } finally {
    endRouting(delivery, isNested);
  }
}

function walk(route: Route, original: LogRecord, lift: number, probe: Probe | undefined): void {
  const { error } = original;
  let record = route.filters.length === 0 ? original : passFilters(route.filters, original, probe);
  if (record === undefined) return;
  if (record.level >= triggers.lowest && !probe?.dry)
    state.scopes.getStore()?.request?.beforeWrite?.(record.level);
  let last: HandlerStop | undefined;
  let metConsole = false;
  for (const stop of route.stops) {
    const rank = Math.max(record.level, lift);
    if (stop.kind === 'gate') {
      if (rank < stop.level) probe?.note({ kind: 'gated', record, node: stop.node });
      const passed: LogRecord | undefined =
        rank < stop.level ? undefined : passFilters(stop.filters, record, probe);
      if (passed === undefined) break;
      record = passed;
    } else if (stop.kind === 'default') {
      last = stop;
    } else if (offer(stop, record, rank, error ?? record.error, probe) && stop.console) {
      metConsole = true;
    }
  }
  if (last === undefined) return;
  if (metConsole) probe?.note({ kind: 'already-on-console', record, node: last.node, handler: last.handler });
  else offer(last, record, Math.max(record.level, lift), error ?? record.error, probe);
}

/** Returns whether the record met the handler's level. `thrown` is its error, of which a filter may have made a copy. */
function offer(
  stop: HandlerStop,
  record: LogRecord,
  rank: number,
  thrown: unknown,
  probe: Probe | undefined,
): boolean {
  const { handler, node } = stop;
  if (rank < handler.level) {
    probe?.note({ kind: 'below-handler-level', record, node, handler });
    return false;
  }
  const delivery = deliveryOf(record);
  if (stop.console) {
    if (delivery.skipsConsole === true) {
      probe?.note({ kind: 'already-on-console', record, node, handler });
      return true;
    }
    clearConsoleFailure(delivery);
  }
  const emitted = probe === undefined ? handle(handler, record) : handleWatched(stop, record, probe);
  if (emitted && record.error !== undefined && record.level >= ERROR && !probe?.dry) {
    if (keepsLogs(handler) && !discards(handler)) state.scopes.getStore()?.request?.errorWritten?.(thrown);
  }
  if (emitted && stop.console) {
    const isSure = handler.destination === 'stderr' && conventionsOf(handler).flushOnClose !== false;
    markTakenForConsole(delivery, isSure);
  }
  return true;
}

function handle(handler: HandlerLike, record: LogRecord): boolean {
  return handler.handle(hooks.forEarlierCopy(handler, record));
}

function handleWatched({ handler, node }: HandlerStop, record: LogRecord, probe: Probe): boolean {
  const where = { record, node, handler };
  let filter: Filter | undefined;
  let emitted: boolean;
  if (probe.dry) {
    filter = handler.filters.find((each) => !passesDry(each, where, probe));
    emitted = filter === undefined;
  } else {
    markDropped(record, undefined);
    emitted = handle(handler, record);
    if (!emitted) filter = handler.filters.find((each) => each === deliveryOf(record).droppedBy);
  }
  probe.note({ ...where, filter, kind: emitted ? 'emitted' : filter === undefined ? 'failed' : 'filtered' });
  return emitted;
}

function passFilters(
  filters: readonly LoggerFilter[],
  record: LogRecord,
  probe: Probe | undefined,
): LogRecord | undefined {
  for (const { filter, owner: node } of filters) {
    let passed: LogRecord | undefined;
    if (probe?.dry) passed = passesDry(filter, { record, node }, probe) ? record : undefined;
    else passed = runFilter(filter, record, node);
    if (passed === undefined) {
      probe?.note({ kind: 'filtered', record, node, filter });
      return undefined;
    }
    record = passed;
  }
  return record;
}

/** Asks a built-in filter about the name and level alone; any other filter is noted, and passed. */
function passesDry(filter: Filter, where: Omit<Step, 'kind'>, probe: Probe): boolean {
  const { name, level } = where.record;
  const answer = typeof filter === 'object' ? filter[DRY_RUN]?.(name, level) : undefined;
  if (answer === undefined) probe.note({ ...where, kind: 'undecided', filter });
  return answer !== false;
}
