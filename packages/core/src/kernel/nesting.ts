// Ends the recursion of handlers, filters and getters that log: by a count within one call, and by the scope across `await`.
import { runInScope } from './context.js';
import { noticeOnce } from './notices.js';
import { hasStackRoom } from './stack-room.js';
import { framesOf } from './stack.js';
import { state } from './state.js';

const MAX_DEPTH = 3;
const MAX_NESTED_CALLS = 1000;

type Entry = (...args: never[]) => unknown;

/** Counts a call in, unless calls have nested too far. `entries` are the functions that call this. */
export function enter(entries: readonly Entry[]): boolean {
  if (!hasStackRoom()) return false;
  if (state.depth > 0 && isTooNested()) {
    // A `vm` timeout skips `finally`, and leaves the count too high.
    state.depth = Math.min(state.depth, callsOnStack(entries) - 1);
    if (state.depth > 0 && isTooNested()) return refuse();
  }
  if (state.depth === 0) state.nestedCalls = 0;
  else state.nestedCalls++;
  state.depth++;
  return true;
}

const NO_CAUSES: readonly object[] = [];

/** The handlers and listeners whose work has led to this code, outermost first. */
export function causes(): readonly object[] {
  return state.scopes.getStore()?.causes ?? NO_CAUSES;
}

/**
 * Runs `fn` as the work of `handler`, so that `isCausedBy(handler)` is true in it and in all that it starts.
 * A handler that calls a library which logs needs the two, or it would be fed by its own work.
 *
 * @example
 * class PingHandler extends Handler {
 *   async emit(record) {
 *     if (isCausedBy(this)) return;
 *     await onBehalfOf(this, () => fetch('https://ping.example.com', { method: 'POST', body: this.format(record) }));
 *   }
 * }
 */
export function onBehalfOf<T>(handler: object, fn: () => T): T {
  return runInScope({ causes: [...causes(), handler] }, fn);
}

/**
 * Whether the running code comes from `onBehalfOf(handler, fn)`, or from a `BatchingHandler`'s `send`.
 *
 * @example
 * const handler = new NullHandler();
 * onBehalfOf(handler, () => isCausedBy(handler)); // true
 */
export function isCausedBy(handler: object): boolean {
  return causes().includes(handler);
}

function isTooNested(): boolean {
  return state.depth >= MAX_DEPTH || state.nestedCalls >= MAX_NESTED_CALLS;
}

/** Infinity where the stack does not tell. */
function callsOnStack(entries: readonly Entry[]): number {
  const limit = Error.stackTraceLimit;
  if (!Reflect.set(Error, 'stackTraceLimit', Infinity)) return Infinity;
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  const names = entries.map(({ name }) => name);
  return framesOf(stack).filter((frame) => names.includes(frame.function)).length || Infinity;
}

function refuse(): false {
  noticeOnce(
    'A handler, filter, formatter or getter logs each time that it runs, so records nested more than ' +
      `${MAX_DEPTH} deep, or past ${MAX_NESTED_CALLS} in one call, are dropped. Take the logging call out of it.`,
  );
  return false;
}
