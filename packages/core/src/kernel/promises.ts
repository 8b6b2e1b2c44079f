// What happens when a user's function returns a promise. Left unwatched, its rejection would end the process.
import { messageOf } from './thrown.js';
import { noticeOnce } from './notices.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Calls `report` if `result` is a promise that rejects. */
export function onRejection(result: unknown, report: (error: unknown) => void): void {
  if (isThenable(result)) Promise.resolve(result).catch(report);
}

/** Returns `result`, or throws if it is a promise. */
export function synchronous<T>(result: T, complaint = 'it returned a promise, and must answer at once'): T {
  if (!isThenable(result)) return result;
  onRejection(result, () => {});
  throw new Error(complaint);
}

/** Stricter than `isThenable`, for a logged value: calling a lazy query's `then` would run it. */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise';
  } catch {
    return false;
  }
}

/** Returns `result`, which a logged value's getter or method gave. If it rejects, there is one notice. */
export function ignoreRejection<T>(result: T, source: string): T {
  if (!isPromise(result)) return result;
  const report = (error: unknown): void =>
    noticeOnce(
      `The ${source} of a logged value returned a promise, which rejected: ${messageOf(error)}. ` +
        'Logging does not wait for promises, so await the value before you log it.',
      `rejected ${source}`,
    );
  try {
    void Promise.prototype.then.call(result, undefined, report);
  } catch {
    // It only calls itself a promise.
  }
  return result;
}

/** For `value`, just read from `source[key]`. A promise that is merely stored there is the app's to handle. */
export function ignoreGetterRejection(
  value: unknown,
  source: object | undefined,
  key: string | number,
): void {
  if (source === undefined || !isPromise(value)) return;
  try {
    if (Object.getOwnPropertyDescriptor(source, key)?.value === value) return;
  } catch {
    // A proxy's trap has made it.
  }
  ignoreRejection(value, `getter "${key}"`);
}
