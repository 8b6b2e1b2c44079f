// Next prints an error and calls `onRequestError`, in either order, and for some errors only prints. Both lead here.
import { failRequest, getContext } from '@dendrolog/core';
import { printedError } from './internals.js';

// Registered symbols, because Next bundles this package more than once, and loads it again after an edit.
const REPORTED = Symbol.for('dendrolog.next.reported');
const REPLACED = Symbol.for('dendrolog.next.print');
const shared = globalThis as { [REPORTED]?: WeakMap<object, unknown>; [REPLACED]?: true };

/** The id of the request that last reported each error. Core forgets at a request's end, which a render may outlast. */
const reported = (shared[REPORTED] ??= new WeakMap());

function isReported(error: unknown): boolean {
  return reported.has(error as object) && reported.get(error as object) === getContext().requestId;
}

function report(error: unknown): void {
  if (isReported(error)) return;
  if (typeof error === 'object' && error !== null) reported.set(error, getContext().requestId);
  failRequest(error);
}

/**
 * Next's hook for the errors of pages, route handlers and server actions. Each is logged once, with its route.
 * @example
 * export { onRequestError } from '@dendrolog/next';
 */
export function onRequestError(error: unknown, _request?: unknown, _context?: unknown): void {
  report(error);
}

/** Logs the errors that Next would print unmasked, over many lines. */
export function replaceErrorPrint(): void {
  if (shared[REPLACED]) return;
  shared[REPLACED] = true;
  const print = console.error;
  console.error = (...args: unknown[]): void => {
    const error = printedError(args);
    if (error !== undefined) report(error);
    // An API route of the Pages Router prints its error bare, after the hook.
    else if (args.length !== 1 || !isReported(args[0])) print.apply(console, args);
  };
}
