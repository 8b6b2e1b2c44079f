// The second argument of `child`, as pino has it.
import { hooks } from './hooks.js';
import { NOTSET, toLevel } from './levels.js';
import { noticeOnce } from './notices.js';
import { isError } from './thrown.js';
import type { Level, RedactOptions, Redactor } from './types.js';

/** What `child` takes. Both hold for that child and its children alone. */
export interface ChildOptions {
  /** The child's threshold, above or below the logger's. */
  level?: Level | undefined;
  /** Paths to mask in the child's fields, on top of what `setRedaction` masks. */
  redact?: readonly string[] | RedactOptions | undefined;
}

/** What a child and its ancestors were given. */
export interface ChildSettings {
  readonly level: number | undefined;
  readonly redact: Redactor | undefined;
}

export function childSettings(
  options: ChildOptions,
  inherited: ChildSettings | undefined,
): ChildSettings | undefined {
  const { level, redact, ...others } = options;
  const ignored = Object.entries(others).flatMap(([key, value]) => (value === undefined ? [] : key));
  if (ignored.length > 0) {
    const fix = "For pino's other options, wrap the logger in asPino() from @dendrolog/core/pino.";
    noticeOnce(`child() takes only level and redact, and ignores ${ignored.join(', ')}. ${fix}`);
  }
  if (!level && !redact) return inherited;
  const [inner, outer] = [redact && hooks.createRedactor(redact), inherited?.redact];
  return {
    level: (level ? toLevel(level, 'child: level') : NOTSET) || inherited?.level,
    redact: inner && outer ? (value) => inner(outer(value)) : (inner ?? outer),
  };
}

/** A path reaches an error as `err`, the key under which it is written. */
export function redactArgument(arg: unknown, redact: Redactor): unknown {
  return isError(arg) ? redact({ err: arg }).err : redact(arg);
}
