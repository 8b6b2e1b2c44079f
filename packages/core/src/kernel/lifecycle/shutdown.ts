import { isAbsolute } from 'node:path';
import { conventionsOf, targetsOf } from '../handler-members.js';
import { ERROR } from '../levels.js';
import { labelOf, notice } from '../notices.js';
import { isThenable } from '../promises.js';
import { sharedV1 } from '../shared.js';
import { messageOf } from '../thrown.js';
import { nodes } from '../tree.js';
import { RELEASE, type HandlerLike } from '../types.js';
import { offProcess, onProcess, pendingWork, runExitTasks, track } from './exit.js';

type Action = 'flush' | 'close';

const TIMEOUT_MS = 5000;

/** The handlers that hold a file or a socket now, whether or not they are on a logger. */
export const openHandlers = sharedV1('openHandlers', () => new Set<HandlerLike>());

/** Every handler that is on a logger, is open or is the target of one, each once. A target follows what feeds it. */
export function allHandlers(): HandlerLike[] {
  const seen = new Set<HandlerLike>();
  const targetsFirst: HandlerLike[] = [];
  const visit = (handler: HandlerLike): void => {
    if (seen.has(handler)) return;
    seen.add(handler);
    targetsOf(handler).forEach(visit);
    targetsFirst.push(handler);
  };
  [...[...nodes.values()].flatMap((node) => node.handlers), ...openHandlers].reverse().forEach(visit);
  return targetsFirst.reverse();
}

/**
 * Calls `flush` or `close`, and reports a failure instead of throwing it. What is synchronous is done on return.
 * It is for winding up, so a handler whose `flushOnClose` is false is not flushed.
 */
export async function callSafely(handler: HandlerLike, action: Action): Promise<void> {
  await begin(handler, action);
}

/** Starts a flush of every handler. One that is not done at once counts as pending work. */
export function startFlushes(): void {
  for (const handler of allHandlers()) {
    const flushing = begin(handler, 'flush');
    if (flushing !== undefined) track(flushing);
  }
}

/** Returns a promise only if the handler is not done yet. */
function begin(handler: HandlerLike, action: Action): Promise<unknown> | undefined {
  const report = (error: unknown): void =>
    notice(`${labelOf(handler)} failed to ${action}: ${messageOf(error)}.`, ERROR);
  try {
    if (action === 'flush' && conventionsOf(handler).flushOnClose === false) return undefined;
    // A rate limit's summary that came later would open the handler again.
    if (action === 'close')
      for (const filter of handler.filters) if (typeof filter === 'object') filter[RELEASE]?.(handler);
    const result = handler[action]();
    if (isThenable(result)) return Promise.resolve(result).catch(report);
  } catch (error) {
    report(error);
  }
  return undefined;
}

/**
 * Flushes and closes every handler. Files and streams are flushed before it returns; await it for the rest.
 * It never rejects, and waits at most 5 seconds for the flushes and 5 for the closes.
 *
 * @example
 * await shutdown();
 * process.exit(0);
 */
export async function shutdown(): Promise<void> {
  runExitTasks();
  const handlers = allHandlers();
  // All flush before any closes, because one handler may feed another.
  const flushing = runAll(handlers, 'flush', 'shutdown');
  if (flushing !== undefined) await flushing;
  const closing = runAll(handlers, 'close', 'shutdown');
  if (closing !== undefined) await closing;
  // A handler that logged as it closed has opened a file again.
  for (const handler of openHandlers) if (isAbsolute(handler.destination ?? '')) void begin(handler, 'close');
}

/** Returns a promise only if some handler is not done yet. */
export function runAll(
  handlers: HandlerLike[],
  action: Action,
  caller: 'shutdown' | 'flush()',
): Promise<void> | undefined {
  const busy = new Set<HandlerLike>();
  const work: Promise<unknown>[] = [];
  for (const handler of handlers) {
    const result = begin(handler, action);
    if (result === undefined) continue;
    busy.add(handler);
    work.push(result.then(() => busy.delete(handler)));
  }
  // One handler may have fed a buffer that had had its turn. These tasks also close connections.
  if (caller === 'shutdown') runExitTasks();
  const pending = [...pendingWork];
  work.push(...pending);
  if (work.length === 0) return undefined;
  return withTimeout(Promise.all(work)).then(() => {
    // What has timed out is not waited for again.
    for (const each of pending) pendingWork.delete(each);
    for (const handler of busy) {
      notice(`${labelOf(handler)} did not finish its ${action}, so ${caller} went on without it.`, ERROR);
    }
  });
}

/** Resolves when `work` does, when time is up, or when the process has nothing left that could finish it. */
export function withTimeout(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      offProcess('beforeExit', idle);
      resolve();
    };
    // By way of the event loop, so that `beforeExit` comes again for the next wait.
    const idle = (): void => void setImmediate(done);
    const timer = setTimeout(done, TIMEOUT_MS);
    timer.unref?.();
    onProcess('beforeExit', idle);
    void work.then(done);
  });
}
