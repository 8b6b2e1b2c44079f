// Takes a record along its route. `explain` and `traceRouting` watch this very code through a probe.
import { beginRouting, clearConsoleFailure, endRouting, markTakenForConsole } from './delivery.js';
import { runFilter } from './filtering.js';
import { conventionsOf, discards, keepsLogs } from './handler-members.js';
import { ERROR } from './levels.js';
import { flattened, takesLayers, type LayeredRecord } from './record.js';
import { state } from './state.js';
import {
  DRY_RUN,
  type Filter,
  type HandlerLike,
  type HandlerStop,
  type LoggerFilter,
  type Probe,
  type Route,
  type Step,
} from './types.js';

/** `Handler.handle` as the tree calls it while tracing: it also names the filter that drops the record. */
type TracedHandle = (record: LayeredRecord, dropped?: (filter: Filter) => void) => boolean;

/** Handlers take the record as if its level were at least `lift`. */
export function deliver(route: Route, record: LayeredRecord, lift: number, probe: Probe | undefined): void {
  beginRouting(record.fate);
  try {
    walk(route, record, lift, probe);
  } finally {
    endRouting(record.fate);
  }
}

function walk(route: Route, original: LayeredRecord, lift: number, probe: Probe | undefined): void {
  let record = route.filters.length === 0 ? original : passFilters(route.filters, original, probe);
  if (record === undefined) return;
  let last: HandlerStop | undefined;
  let metConsole = false;
  for (const stop of route.stops) {
    const rank = Math.max(record.level, lift);
    if (stop.kind === 'gate') {
      if (rank < stop.level) probe?.note({ kind: 'gated', record, node: stop.node });
      const passed: LayeredRecord | undefined =
        rank < stop.level ? undefined : passFilters(stop.filters, record, probe);
      if (passed === undefined) break;
      record = passed;
    } else if (stop.kind === 'default') {
      last = stop;
    } else if (offer(stop, record, rank, probe) && stop.console) {
      metConsole = true;
    }
  }
  if (last === undefined) return;
  if (metConsole) probe?.note({ kind: 'already-on-console', record, node: last.node, handler: last.handler });
  else offer(last, record, Math.max(record.level, lift), probe);
}

/** Returns whether the record met the handler's level. */
function offer(stop: HandlerStop, record: LayeredRecord, rank: number, probe: Probe | undefined): boolean {
  const { handler, node } = stop;
  if (rank < handler.level) {
    probe?.note({ kind: 'below-handler-level', record, node, handler });
    return false;
  }
  if (stop.console) {
    if (record.fate.skipsConsole === true) {
      probe?.note({ kind: 'already-on-console', record, node, handler });
      return true;
    }
    clearConsoleFailure(record.fate);
  }
  const emitted = probe === undefined ? handle(handler, record) : handleWatched(stop, record, probe);
  if (emitted && record.error !== undefined && record.level >= ERROR && !probe?.dry) {
    if (keepsLogs(handler) && !discards(handler))
      state.scopes.getStore()?.request?.errorWritten?.(record.error);
  }
  if (emitted && stop.console) {
    const isSure = handler.destination === 'stderr' && conventionsOf(handler).flushOnClose !== false;
    markTakenForConsole(record.fate, isSure);
  }
  return true;
}

function handle(handler: HandlerLike, record: LayeredRecord, dropped?: (filter: Filter) => void): boolean {
  // 0.1.0's `Handler.handle` has no mark, and is known by its second parameter. A user's override gets the flat form.
  const given = takesLayers(handler.handle) || handler.handle.length === 2 ? record : flattened(record);
  return dropped === undefined ? handler.handle(given) : (handler.handle as TracedHandle)(given, dropped);
}

function handleWatched({ handler, node }: HandlerStop, record: LayeredRecord, probe: Probe): boolean {
  const where = { record, node, handler };
  let filter: Filter | undefined;
  let emitted: boolean;
  if (probe.dry) {
    filter = handler.filters.find((each) => !passesDry(each, where, probe));
    emitted = filter === undefined;
  } else {
    emitted = handle(handler, record, (by) => (filter = by));
  }
  probe.note({ ...where, filter, kind: emitted ? 'emitted' : filter === undefined ? 'failed' : 'filtered' });
  return emitted;
}

function passFilters(
  filters: readonly LoggerFilter[],
  record: LayeredRecord,
  probe: Probe | undefined,
): LayeredRecord | undefined {
  for (const { filter, owner: node } of filters) {
    let passed: LayeredRecord | undefined;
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
