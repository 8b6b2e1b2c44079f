import { causeOf, noticeOnce } from '../kernel/index.js';

/**
 * Calls a function of the user's options, and checks its result with `convert`. If either throws, or the function
 * returns a promise, that is reported once and the request is logged without the result.
 */
export function guarded<T, R = T>(option: string, call: () => T, convert?: (result: T) => R): R | undefined {
  try {
    const result = call();
    if (!isThenable(result)) return convert === undefined ? (result as unknown as R) : convert(result);
    // An unhandled rejection would end the process.
    result.then(undefined, () => {});
    throw new Error('it returned a promise, and must answer at once');
  } catch (error) {
    noticeOnce(`The option ${option} failed, and is ignored where it does: ${causeOf(error)}`, option);
    return undefined;
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
