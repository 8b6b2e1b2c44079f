// What code inside a request or task can say about it, with no need of `req`.
import { currentLogger } from '../app/index.js';
import { check, noticeOnce, propertyOf, toLevel, type Level } from '../kernel/index.js';
import { currentWork } from './work.js';

/**
 * Fails the current request or task, even if it answers 200, as a GraphQL error does. The error is logged once, after
 * the lines that `debugOnError` held. With a 4xx answer it is the client's fault, as a thrown one would be.
 * Outside a request or task, and after its end, it logs the error on `currentLogger`, unless the request or task has logged it.
 *
 * @example
 * try {
 *   JSON.parse('{');
 * } catch (error) {
 *   failRequest(error); // The response stays as it is.
 * }
 */
export function failRequest(error: unknown): void {
  const work = currentWork();
  if (work?.owner !== undefined) work.owner.fail(error);
  // Koa reports a download that the client has cancelled.
  else if (work?.isAborted && propertyOf(error, 'code') === 'ERR_STREAM_PREMATURE_CLOSE')
    currentLogger.debug(error);
  else if (!work?.hasWritten?.(error)) currentLogger.error(error);
}

/**
 * Names the `route` of the current request or task, where the framework cannot: a GraphQL operation, a tRPC
 * procedure. Errors are grouped by it, so leave ids out. Outside a request or task it does nothing.
 * @example
 * setRoute('mutation Checkout');
 */
export function setRoute(name: string): void {
  check(typeof name === 'string', 'setRoute: the name', name, 'a string such as "mutation Checkout"');
  const work = currentWork();
  if (work !== undefined) work.route = name;
}

/**
 * `withLevel` for the rest of the current request or task, so it can be called after authentication. It also writes
 * the lines from that level up that `debugOnError` holds.
 *
 * @example
 * export function debugTesters(req, res, next) {
 *   if (req.user?.isTester) setRequestLevel('debug');
 *   next();
 * }
 */
export function setRequestLevel(level: Level): void {
  const number = toLevel(level, 'setRequestLevel');
  const work = currentWork();
  if (work?.setLevel !== undefined) work.setLevel(number);
  else
    noticeOnce('setRequestLevel() does nothing outside a request or task. Use withLevel(level, fn) there.');
}
