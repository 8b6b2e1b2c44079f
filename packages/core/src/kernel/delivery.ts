// What has become of a record. It decides whether a failed write goes to stderr, and no other file changes it.
import { hooks } from './hooks.js';
import { noteOutcome } from './outcome.js';
import type { Filter, HandlerLike, LogRecord } from './types.js';

/** The hidden slot of a record. A registered symbol, because the ES and CommonJS builds share records. */
export const DELIVERY = Symbol.for('dendrolog.delivery');

/** One for a record and all its copies. */
export interface Delivery {
  routing: boolean;
  /** True once a console handler has taken it, though one on stdout may hold it and fail later. */
  onConsole: boolean;
  /** True once stderr itself has it, which a failure of stdout cannot take back. */
  onStderr: boolean;
  /** The version that a handler failed to write while the record was still on its way. */
  lost: LogRecord | undefined;
  /** True if a console handler has just failed, perhaps behind a handler that reports success. */
  consoleFailed?: boolean;
  /** True for a record that stderr showed before set-up, and that the other handlers get afterwards. */
  skipsConsole?: boolean;
  /** The filter of a handler that dropped it last, for a trace. */
  droppedBy?: Filter | undefined;
}

export function newDelivery(): Delivery {
  return { routing: false, onConsole: false, onStderr: false, lost: undefined, consoleFailed: false };
}

/** The same object for a record and its copies, so it also serves as their identity. */
export function deliveryOf(record: LogRecord): Delivery {
  return (record as { [DELIVERY]?: Delivery })[DELIVERY] ?? newDelivery();
}

export function isConsoleName(destination: string | undefined): boolean {
  return destination === 'stderr' || destination === 'stdout';
}

/** Returns what `endRouting` needs: whether a handler has sent the record in again from its own route. */
export function beginRouting(delivery: Delivery): boolean {
  const isNested = delivery.routing;
  delivery.routing = true;
  return isNested;
}

/** Only now is it known whether a later handler has shown what an earlier one failed to write. */
export function endRouting(delivery: Delivery, isNested: boolean): void {
  delivery.routing = isNested;
  if (delivery.lost !== undefined) fallBackToStderr(delivery.lost, undefined, delivery);
}

/** Notes what a console handler did with `record`. */
export function markConsoleResult(record: LogRecord, handler: HandlerLike, written: boolean): void {
  const delivery = deliveryOf(record);
  delivery.consoleFailed = !written;
  if (written) markShown(delivery, handler.destination === 'stderr');
}

/** Notes that a handler on the route has taken the record for the console, unless one behind it failed. */
export function markTakenForConsole(delivery: Delivery, willReachStderr: boolean): void {
  if (delivery.consoleFailed !== true) markShown(delivery, willReachStderr);
}

function markShown(delivery: Delivery, onStderr: boolean): void {
  delivery.onConsole = true;
  if (onStderr) delivery.onStderr = true;
}

/** Forgets an earlier console handler's failure, before the next one has its turn. */
export function clearConsoleFailure(delivery: Delivery): void {
  delivery.consoleFailed = false;
}

/** Takes back that `record` is on the console, unless stderr has it. The caller puts it there next. */
export function markLostByStdout(record: LogRecord): void {
  const delivery = deliveryOf(record);
  if (delivery.routing || delivery.onStderr) return;
  delivery.onConsole = false;
  delivery.onStderr = true;
}

/** Keeps a record that is sent through the tree a second time off the console, if it is there already. */
export function markReplayed(record: LogRecord): void {
  const delivery = deliveryOf(record);
  delivery.skipsConsole = delivery.onConsole;
}

export function markDropped(record: LogRecord, filter: Filter | undefined): void {
  deliveryOf(record).droppedBy = filter;
}

/** Puts a record that a handler could not write on stderr, unless the console has it or is about to. */
export function fallBackToStderr(record: LogRecord, line?: string, delivery = deliveryOf(record)): void {
  if (delivery.onConsole) return;
  if (delivery.routing) return void (delivery.lost ??= record);
  delivery.onConsole = true;
  hooks.print(record, line);
  noteOutcome('fell-back', delivery);
}
