// Tells whether two errors report one failure.
import { isError, propertyOf, read } from '../kernel/index.js';
import { originalOf } from '../render/index.js';

const MAX_CAUSES = 5;

/** True for the same object, or a known copy of it. Equal text alone proves nothing, because two calls can fail alike. */
export function isSameError(error: unknown, other: unknown): boolean {
  if (!isError(error) || !isError(other)) return Object.is(error, other);
  return originalOf(error) === originalOf(other) || hasBorrowedStack(error, other);
}

/** Two errors from one place are made alike. One with the same stack that is made otherwise was built from the other. */
function hasBorrowedStack(error: Error, other: Error): boolean {
  const stack = read(error, 'stack');
  if (typeof stack !== 'string' || stack !== read(other, 'stack') || read(error, 'cause') === other)
    return false;
  const isNamedAlike = Object.hasOwn(error, 'name') === Object.hasOwn(other, 'name');
  return !isNamedAlike || ['constructor', 'message'].some((key) => read(error, key) !== read(other, key));
}

/** `error`, and the chain of its causes. */
export function causesOf(error: unknown): unknown[] {
  const chain: unknown[] = [];
  for (let at = error; at !== undefined && chain.length < MAX_CAUSES; at = propertyOf(at, 'cause'))
    chain.push(at);
  return chain;
}
