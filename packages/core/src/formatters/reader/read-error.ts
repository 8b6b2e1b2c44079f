// The error of a JSON line. Each function removes the keys that it uses from `data`; the rest stay, as fields.
import { isError, isObject, type Fields } from '../../kernel/index.js';
import { bareError, reviveError } from '../../render/index.js';

const STACK_KEYS = ['stack', 'stacktrace', 'stack_trace', 'errorVerbose', 'exc_info', 'exception'];
const THROWN_TYPES = new Set<unknown>('string number bigint boolean symbol object function'.split(' '));

/** The keys that may hold an error or a part of one. */
export const ERROR_KEYS: ReadonlySet<string> = new Set(
  ['err', 'error', 'error.type', 'error.message', 'error.stack_trace'].concat(STACK_KEYS),
);

/** Our `err` under any key, with the stack beside it where a preset puts it there. */
export function takeErrorObject(data: Fields, key: string, stackKey?: string): unknown {
  const parts = data[key];
  if (!isObject(parts)) return undefined;
  const stack = stackKey === undefined ? undefined : data[stackKey];
  const isThrown = parts.message === '' && THROWN_TYPES.has(parts.type) && 'value' in parts;
  // bunyan and Node's own serializers say `name` for the type.
  const typed = parts.type === undefined ? { ...parts, type: parts.name, name: undefined } : parts;
  const whole: Fields = typeof stack === 'string' ? { ...typed, stack } : typed;
  const error = reviveError(
    typeof whole.stack === 'string' ? { ...whole, ...headingOf(whole.stack, whole) } : whole,
  );
  if (!isThrown && !isError(error)) return undefined;
  data[key] = undefined;
  if (typeof stack === 'string') data[stackKey!] = undefined;
  return isThrown ? parts.value : error;
}

/** ECS's `error`, as an object or as dotted keys. Our preset adds `err` for what ECS has no place for. */
export function takeEcsError(data: Fields): unknown {
  const isNested = isObject(data.error);
  const dotted = ['type', 'message', 'stack_trace'].map((key) => [key, data[`error.${key}`]] as const);
  const { stack_trace: stack, ...rest } = isNested ? (data.error as Fields) : Object.fromEntries(dotted);
  if (![stack, rest.type, rest.message].some((part) => typeof part === 'string')) return undefined;
  const own = { err: isObject(data.err) ? data.err : { ...rest, ...headingOf(stack, rest) }, stack };
  const error = takeErrorObject(own, 'err', 'stack');
  if (own.err !== undefined) return undefined;
  if (isObject(data.err)) data.err = undefined;
  for (const key of isNested ? ['error'] : dotted.map(([part]) => `error.${part}`)) data[key] = undefined;
  return error;
}

/** The type and the message, from the stack if the error lacks them. */
function headingOf(stack: unknown, { type, message }: Fields): Fields {
  const isLacking = typeof stack === 'string' && (type == null || message == null);
  const heading = isLacking ? parseHeading(stack) : undefined;
  return { type: type ?? heading?.type ?? 'Error', message: message ?? heading?.message ?? '' };
}

/** An error under a key that the user has named: an object, a stack, or a bare message. */
export function takeGivenError(data: Fields, key: string): unknown {
  const value = data[key];
  const error = takeErrorObject(data, key) ?? takeStack(data, key);
  if (error !== undefined || typeof value !== 'string' || value === '') return error;
  data[key] = undefined;
  return bareError({ name: 'Error', message: value });
}

/** What other loggers write: an object under `error`, or a stack as text. */
export function takeForeignError(data: Fields): unknown {
  let error = takeErrorObject(data, 'error', 'stack_trace') ?? takeGoError(data);
  for (const key of STACK_KEYS) error ??= takeErrorObject(data, key) ?? takeStack(data, key);
  return error;
}

/** Go's errors have no type, and their stacks no heading. zap writes the message under `error`. */
function takeGoError(data: Fields): unknown {
  const key = typeof data.errorVerbose === 'string' ? 'errorVerbose' : 'stacktrace';
  const { error, [key]: stack } = data;
  if (typeof stack !== 'string' || !/\.go:\d/.test(stack)) return undefined;
  data[key] = undefined;
  if (typeof error === 'string') data.error = undefined;
  return bareError({ name: 'Error', message: typeof error === 'string' ? error : '', stack });
}

/** A stack from JavaScript, Java or Python. */
export function takeStack(data: Fields, key: string): unknown {
  const value = data[key];
  const stack = Array.isArray(value) ? joinTraceback(value) : value;
  const heading = typeof stack === 'string' ? parseHeading(stack) : undefined;
  if (heading === undefined) return undefined;
  data[key] = undefined;
  return reviveError({ ...heading, stack });
}

const TRACEBACK = 'Traceback (most recent call last):';
const HEADING = /^([\w$.]+)(?: \[\w+])?(?:: |:?$)/;

function parseHeading(stack: string): { type: string; message: string } | undefined {
  let text: string;
  const traceback = stack.lastIndexOf(TRACEBACK);
  if (traceback >= 0) {
    // Python puts the error after its indented frames, and its causes before them.
    const frames = stack.slice(traceback);
    text = frames.slice(frames.search(/\n\S/) + 1).trimEnd();
  } else {
    text = stack.slice(0, Math.max(stack.search(/\r?\n[ \t]{1,8}at /), 0));
  }
  const match = HEADING.exec(text);
  return match === null ? undefined : { type: match[1]!, message: text.slice(match[0].length) };
}

/** python-json-logger's `exc_info_as_array`, or structlog's `dict_tracebacks`, which has the causes last. */
function joinTraceback(items: unknown[]): string | undefined {
  if (items.every((item) => typeof item === 'string')) return items.join('\n');
  if (!items.every((item) => isObject(item) && Array.isArray(item.frames))) return undefined;
  const tracebacks = (items as { exc_type: string; exc_value: string; frames: Fields[] }[]).map((item) => {
    const frames = item.frames.map(
      ({ filename, lineno, name }) => `  File "${filename}", line ${lineno}, in ${name}`,
    );
    return [TRACEBACK, ...frames, `${item.exc_type}: ${item.exc_value}`].join('\n');
  });
  return tracebacks.reverse().join('\n\n');
}
