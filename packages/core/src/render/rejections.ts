// Rendering a value calls its getters and its toJSON. If one is async and rejects, nobody else can handle that.
import { causeOf, noticeOnce, read } from '../kernel/index.js';

function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise';
  } catch {
    return false;
  }
}

/** Returns `result`. If it is a promise that rejects, there is one notice and the process lives. */
export function ignoreRejection<T>(result: T, source: string): T {
  if (!isPromise(result)) return result;
  const report = (error: unknown): void =>
    noticeOnce(
      `The ${source} of a logged value returned a promise, which rejected: ${causeOf(error)}. ` +
        'Logging does not wait for promises, so await the value before you log it.',
      `rejected ${source}`,
    );
  try {
    // Not its own `then`, which would start a lazy query.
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

/** `source[key]`. A getter that throws or rejects does no harm. */
export function readMember(source: object, key: string | number): unknown {
  const value = read(source, key);
  if (typeof value === 'object') ignoreGetterRejection(value, source, key);
  return value;
}
