import {
  asRecord,
  ERROR,
  framesOf,
  isError,
  isLibraryFile,
  read,
  type LogRecord,
} from '../../kernel/index.js';

const MAX_LENGTH = 500;

/**
 * A key that is the same for the records of one failure: a route's errors by route, error type and where it was
 * thrown; an error that the app logs in a request by the last two and its own words; access records from 500 up by
 * route and status; any other record by logger, level and message.
 * It is not masked.
 *
 * @example
 * const key = (record) => `${record.fields.tenant} ${failureKind(record)}`;
 * getLogger('shop').addFilter(new RateLimitFilter({ limit: 5, perMs: 60_000, key }));
 */
export function failureKind(record: LogRecord): string {
  return `${record.level} ${record.name} ${shorten(subjectOf(asRecord(record)))}`;
}

function subjectOf(record: LogRecord): string {
  const { route, status } = record.fields;
  if (record.kind === 'route-error') return `\0error ${String(route)} ${originOf(record.error)}`;
  if (record.kind !== 'access') return ownErrorOf(record) ?? record.message;
  return typeof status === 'number' && status >= 500 ? `\0${status} ${String(route)}` : record.message;
}

/** An app's error handler logs a route's error in place of our own record, and often under the error's message. */
function ownErrorOf({ level, message, error, fields }: LogRecord): string | undefined {
  if (level < ERROR || !isError(error) || fields.requestId === undefined) return undefined;
  return `\0error ${originOf(error)} ${message.replace(String(read(error, 'message')), '')}`;
}

/** The type and the first frame. The message is left out, because it often holds an id. */
function originOf(error: unknown): string {
  if (!isError(error)) return typeof error;
  const frames = framesOf(read(error, 'stack'));
  // A library throws for many callers from one place, so the app's own frame tells two bugs apart.
  const own = frames.find(({ location }) => location !== '<anonymous>' && !isLibraryFile(location));
  return `${String(read(error, 'name'))} ${frames[0]?.text ?? ''} ${own === frames[0] ? '' : (own?.text ?? '')}`;
}

export function shorten(text: string): string {
  // Through a Buffer, because a slice would keep the whole long string alive.
  return `${Buffer.from(text.slice(0, MAX_LENGTH))}${text.length > MAX_LENGTH ? '…' : ''}`;
}
