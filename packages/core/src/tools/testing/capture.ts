import { isWithin } from '../../handlers/index.js';
import { addOverride, watchSteps } from '../../inspect/index.js';
import {
  anyOptions,
  asRecord,
  deliveryOf,
  effectiveLevel,
  getNode,
  INFO,
  nameOfLogger,
  root,
  routeOf,
  runFilter,
  SILENT,
  state,
  toLevel,
  undoable,
  validateOptions,
} from '../../kernel/index.js';
import type { Fields, Level, Logger, LoggerNode, LogRecord, Step } from '../../kernel/index.js';
import { deepCopy } from './deep-copy.js';
import { quietLoggerOf, tellOfQuietLogger } from './quiet-loggers.js';
import { tellOfUndoneApp, undoneAppOf } from './undone-apps.js';
import { unsilence } from './unsilence.js';

/** What `captureLogs` takes. */
export interface CaptureOptions {
  /** Capture this logger and its descendants. By default, all. */
  logger?: string | Logger | undefined;
  /** Capture this level and above, lowering the logger's level if need be. By default, whatever is logged. */
  level?: Level | undefined;
}

/** A running capture. `using` stops it at the end of the block. */
export interface CapturedLogs extends Disposable {
  /** Plain objects, in order, with their values as they were at the call. Secrets are not masked. */
  readonly records: LogRecord[];
  /** The records whose `requestId` is `id`. */
  forRequest(id: string): LogRecord[];
  /** Ends the capture, and restores the level. The records stay. */
  stop(): void;
}

/**
 * Collects records for a test to assert on. It adds no handler, so they also go where they would have gone, and
 * neither a later set-up, `propagate = false` nor `LOG_LEVEL=silent` hides one.
 *
 * Plain objects, arrays, Maps, Sets, Dates and Buffers in fields are copied at the call. Errors and other instances are
 * the objects themselves. Captures may nest, and each sees the whole process.
 *
 * @example
 * const logs = captureLogs({ logger: 'shop', level: 'debug' });
 * getLogger('shop.db').debug('connected');
 * logs.stop();
 * logs.records.map(({ message }) => message); // ['connected']
 */
export function captureLogs(options: CaptureOptions = {}): CapturedLogs {
  validateOptions(options, anyOptions(['logger', 'level']), 'captureLogs');
  const name = nameOfLogger(options.logger === undefined ? '' : options.logger, 'captureLogs: logger');
  const level = options.level === undefined ? undefined : toLevel(options.level, 'captureLogs: level');
  const top = getNode(name);
  const records: LogRecord[] = [];
  const seen = new WeakSet<object>();
  let undoneApp: LoggerNode | undefined;
  let quietLogger: LoggerNode | undefined;

  const unwatch = watchSteps((step) => {
    const delivery = deliveryOf(step.record);
    const isWanted =
      step.record.level >= (level ?? 0) && (top === root || isWithin(step.record.name, top.name));
    if (!isWanted || seen.has(delivery)) return;
    // A step at a handler means that the record has passed its logger's level and filters.
    const record =
      step.handler !== undefined ? step.record : level === undefined ? undefined : overruled(step, top);
    if (record === undefined) {
      undoneApp ??= undoneAppOf(step);
      quietLogger ??= quietLoggerOf(step);
      return;
    }
    seen.add(delivery);
    records.push(keep(asRecord(record)));
  });
  const silence = unsilence();
  const restore = level === undefined ? undefined : addOverride(top, { level, onlyLowers: true });
  const stop = undoable(() => {
    unwatch();
    restore?.();
    silence();
    tellOfUndoneApp(undoneApp);
    tellOfQuietLogger(quietLogger);
  });
  return {
    records,
    forRequest: (id) => records.filter((record) => record.fields.requestId === id),
    stop,
    [Symbol.dispose]: stop,
  };
}

/**
 * The record, if only a level stopped it that the capture's own overrules: one that a later set-up put on the
 * captured logger, one from LOG_LEVEL, or a descendant's that was not raised to silence it.
 */
function overruled({ kind, node, record }: Step, top: LoggerNode): LogRecord | undefined {
  if (kind !== 'not-enabled' && kind !== 'held') return undefined;
  const isOff = node.disabled || record.level <= state.disabledUpTo || state.scopes.getStore()?.silent;
  const { level, from, source } = effectiveLevel(node);
  const isBelowTop = from !== top && from !== root && (top === root || isWithin(from.name, top.name));
  if (isOff || record.level >= SILENT || (isBelowTop && level > INFO && source !== 'LOG_LEVEL'))
    return undefined;
  let passed: LogRecord | undefined = record;
  for (const { filter, owner } of routeOf(node).filters) passed &&= runFilter(filter, passed, owner);
  return passed;
}

function keep(record: LogRecord): LogRecord {
  return { ...record, fields: deepCopy(record.fields) as Fields, error: deepCopy(record.error) };
}
