import {
  CRITICAL,
  deliveryOf,
  fallBackToStderr,
  getContext,
  loadBuiltin,
  logRecord,
  OwnRecord,
  pendingWork,
  routeOf,
  runExitTasks,
  startFlushes,
  withSpan,
  withTimeout,
} from '../../kernel/index.js';
import type { LoggerNode, LogRecord } from '../../kernel/index.js';
import { bridge } from './bridge.js';
import { nodeFlags } from './node-flags.js';

/**
 * Logs an uncaught exception or unhandled rejection at CRITICAL on the logger `process`, flushes, and lets the
 * process end as it would have, after up to 5 s for async handlers. Returns the function that undoes it.
 *
 * @example
 * captureProcessErrors();
 */
export function captureProcessErrors(): () => void {
  return bridge('process', (node) => {
    const monitor = (error: unknown, origin: string): void => {
      const isFatal =
        process.listenerCount('uncaughtException') === 0 && !process.hasUncaughtExceptionCaptureCallback();
      // Route errors that still wait for their status came first.
      if (isFatal) runExitTasks();
      const record = logProcessError(node, error, origin);
      if (!isFatal || abortsOnError()) return;
      // Handlers that are on no logger, and those that another has just fed.
      runExitTasks();
      if (pendingWork.size > 0) {
        fallBackToStderr(record);
        exitAfter(Promise.all(pendingWork));
      } else if (deliveryOf(record).onConsole) {
        // Node would print the error again, and with its secrets. It ends a process this way itself.
        process.once('uncaughtException', () => process.exit(1));
      }
    };
    process.on('uncaughtExceptionMonitor', monitor);
    return () => process.off('uncaughtExceptionMonitor', monitor);
  });
}

/** Logs what nothing has caught, and has every handler start to send. `origin` is the name of Node's event. */
export function logProcessError(node: LoggerNode, error: unknown, origin: string): LogRecord {
  const message = origin === 'unhandledRejection' ? 'Unhandled rejection' : 'Uncaught exception';
  const record = new OwnRecord(node.name, CRITICAL, message, withSpan(getContext()));
  record.error = error;
  record.kind = 'process-error';
  record.details = { origin };
  logRecord(routeOf(node), record);
  startFlushes();
  return record;
}

/** Keeps the crashed process alive while alerts go out, for 5 s at most, and ends it with Node's own code. */
function exitAfter(work: Promise<unknown>): void {
  process.on('uncaughtException', () => {});
  process.on('exit', () => (process.exitCode = 1));
  void withTimeout(work).then(() => process.exit(1));
}

/** True where ending the process ourselves would cost a core dump, a report or a worker's `error` event. */
function abortsOnError(): boolean {
  const { isMainThread } = loadBuiltin('node:worker_threads');
  return !isMainThread || /--abort[-_]on[-_]uncaught|--report[-_]uncaught/.test(nodeFlags());
}
