// Node 20 aborts the process if the stack runs out while V8 compiles a RegExp, which it does on the first two runs.
// So code that may run a RegExp for the first time checks for room, and fails with an ordinary RangeError.

const IS_AT_RISK = Number.parseInt(process.versions.node) < 22;
/** Spread as arguments, these take 8 KB of stack. */
const PADDING = Array.from({ length: 1024 }, () => 0);
const ignore = (): void => {};

/** A check costs about a microsecond, so only the first logging calls get one, and all after one has run out of stack. */
export const stackChecks = { left: 256 };

/** Throws a RangeError if the stack is nearly full. */
export function requireStack(): void {
  if (!IS_AT_RISK) return;
  try {
    Reflect.apply(ignore, undefined, PADDING);
  } catch (error) {
    stackChecks.left = Infinity;
    throw error;
  }
}

/** False if a logging call should not start, because the stack is nearly full. */
export function hasStackRoom(): boolean {
  if (!IS_AT_RISK || stackChecks.left === 0) return true;
  try {
    // Twice the room, so that a call which passes here also passes the checks further in.
    Reflect.apply(requireStack, undefined, PADDING);
  } catch {
    stackChecks.left = Infinity;
    return false;
  }
  stackChecks.left--;
  return true;
}
