import type { LogRecord } from '../../kernel/index.js';
import { guessKind } from '../access-message.js';

const ROUTE_ERROR = /^Exception on \S+ \[[A-Z-]+]/;

/** A JSON line does not say what kind of record it was, so the kind is judged by the content. */
export function guessKindOfLine(record: LogRecord): void {
  const { name, message, fields } = record;
  const { method, url, route, task, durationMs, requestId } = fields;
  if (name === 'http.access' && durationMs !== undefined && typeof (method ?? url) === 'string') {
    // This holds though a filter has changed the message.
    record.kind = 'access';
  } else if (requestId !== undefined && message[0] === 'E' && ROUTE_ERROR.test(message)) {
    record.kind = 'route-error';
    record.details = { route };
  } else if (typeof task === 'string' && [`Task ${task} finished`, `Task ${task} failed`].includes(message)) {
    record.kind = 'task';
  } else {
    guessKind(record);
  }
}
