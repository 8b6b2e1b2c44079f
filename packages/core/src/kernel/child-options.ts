// The second argument of `child`, as pino has it.
import { isPlainObject, keysOf, mergeFields, read } from './fields.js';
import { hooks } from './hooks.js';
import { NOTSET, toLevel } from './levels.js';
import { noticeOnce } from './notices.js';
import { state } from './state.js';
import { isError } from './thrown.js';
import type { Fields, Level, RedactOptions, Redactor } from './types.js';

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
  if (isError(arg)) return redact({ err: arg }).err;
  const shown = redact(arg);
  const error = isPlainObject(shown) && read(shown, 'error');
  if (!isError(error)) return shown;
  const masked = redactArgument(error, redact);
  return masked === error ? shown : mergeFields(shown as Fields, { error: masked });
}

/** The context's and the bound fields, masked. One that `remove` has taken out is undefined, to hide the context's. */
export function redactOuter(bound: Fields | undefined, redact: Redactor): Fields | undefined {
  const all = mergeFields(state.scopes.getStore()?.context.fields, bound);
  const shown = redact(all);
  if (shown === all) return bound;
  return mergeFields(Object.fromEntries(keysOf(all).map((key) => [key, undefined])), shown);
}
