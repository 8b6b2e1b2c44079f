// Nest calls its logger as `log(message, ...values, context?)`, and `error` with a stack among the values.

const FRAME = /\n[ \t]+at .+:\d+:\d+/;

const isStack = (value: unknown): value is string => typeof value === 'string' && FRAME.test(value);

/** Removes the context from `args`, and returns it. */
export function takeContext(args: unknown[], mayHaveStack: boolean): string | undefined {
  const last = args.at(-1);
  const isContext = args.length > 1 && typeof last === 'string' && !(mayHaveStack && isStack(last));
  return isContext ? (args.pop() as string) : undefined;
}

/** Turns a stack, as in `logger.error(error.message, error.stack)`, back into an error. */
export function reviveStack(args: unknown[]): void {
  // Nest fills the stack's place with undefined, and from version 12 on objects may follow that place.
  const at = args.findLastIndex((arg, i) => i > 0 && (arg === undefined || isStack(arg)));
  if (at < 0) return;
  const stack = args[at] as string | undefined;
  // The error may be there as well, as in `logger.error(error, error.stack)`.
  const isNeedless = stack === undefined || args.some((arg) => arg instanceof Error && arg.stack === stack);
  if (isNeedless) args.splice(at, 1);
  else args[at] = errorOf(stack);
}

function errorOf(stack: string): Error {
  const head = stack.slice(0, stack.search(/\n[ \t]+at /));
  const [, name = 'Error', message = head] = /^([\w$]+)(?: \[\w+\])?(?:: |$)([^]*)/.exec(head) ?? [];
  const error = Object.defineProperty(new Error(message), 'name', { value: name });
  error.stack = stack;
  return error;
}

/** As in Nest's own logger, a function gives the message and a class gives its name. */
export function lazyMessage(source: () => unknown): unknown {
  try {
    return Function.prototype.toString.call(source).startsWith('class') ? source.name : source();
  } catch (error) {
    return error;
  }
}
