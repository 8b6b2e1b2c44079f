// Looking at what was thrown, which can be any value. Nothing here throws.

/** True for an Error from any realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return value instanceof Error || /Error]|DOMException]/.test(Object.prototype.toString.call(value));
  } catch {
    return false;
  }
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  try {
    return String((error as Partial<Error> | undefined)?.message ?? error);
  } catch {
    return 'unknown cause';
  }
}

/** What stands for a value that threw when it was read. */
export function unreadable(error: unknown): string {
  return `[unreadable: ${messageOf(error)}]`;
}
