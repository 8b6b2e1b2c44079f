import { messageOf, noticeOnce, synchronous } from '../kernel/index.js';

/**
 * Calls a function of the user's options, and checks its result with `convert`. If either throws, or the function
 * returns a promise, that is reported once and the request is logged without the result.
 */
export function guarded<T, R = T>(option: string, call: () => T, convert?: (result: T) => R): R | undefined {
  try {
    const result = synchronous(call());
    return convert === undefined ? (result as unknown as R) : convert(result);
  } catch (error) {
    noticeOnce(`The option ${option} failed, and is ignored where it does: ${messageOf(error)}`, option);
    return undefined;
  }
}
