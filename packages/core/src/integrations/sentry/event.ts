// What a record gives to a Sentry event or breadcrumb. The field names are those of Sentry's event payload.
import { requestIdOf } from '../../handlers/index.js';
import { CRITICAL, ERROR, INFO, WARNING, type Fields, type LogRecord } from '../../kernel/index.js';
import { sanitize } from '../../render/index.js';

// Sentry refuses an event of more than 1 MB, and an event has up to 100 breadcrumbs.
const MAX_EXTRA = 100_000;
const MAX_BREADCRUMB_DATA = 2000;
const MAX_BREADCRUMB_MESSAGE = 2000;
const MAX_MESSAGE = 8000;

export interface SentryEvent {
  event_id?: string;
  /** Missing on an error event. */
  type?: string;
  message?: string;
  exception?: { values?: { value?: string; stacktrace?: { frames?: object[] } }[] };
  breadcrumbs?: { data?: Fields }[];
  request?: object;
  contexts?: object;
  transaction?: string;
  tags?: Fields;
  extra?: object;
}

function severityOf(level: number) {
  if (level >= ERROR) return level >= CRITICAL ? 'fatal' : 'error';
  return level >= WARNING ? 'warning' : level >= INFO ? 'info' : 'debug';
}

/** The fields that fit in `budget` characters of JSON. A larger one is replaced, so that small ones after it stay. */
function within(fields: Fields, budget: number): Fields {
  const kept = Object.entries(fields).map(([key, value]) => {
    const size = key.length + (JSON.stringify(value)?.length ?? 0);
    if (size > budget) return [key, `[left out: ${size} characters]`];
    budget -= size;
    return [key, value];
  });
  return Object.fromEntries(kept);
}

/** `record` is a snapshot, as in `completeEvent`. */
export function toBreadcrumb(record: LogRecord): object {
  const { name, level, message, time, fields, error } = record;
  const requestId = requestIdOf(record);
  const data = within(
    error === undefined ? fields : { ...fields, error: String(error) },
    MAX_BREADCRUMB_DATA,
  );
  return {
    category: name,
    level: severityOf(level),
    message: message.slice(0, MAX_BREADCRUMB_MESSAGE),
    timestamp: time / 1000,
    data: requestId === undefined ? data : { ...data, requestId },
  };
}

/** Adds the record's own parts to the event that was captured for it. */
export function completeEvent<Event extends SentryEvent>(event: Event, record: LogRecord): Event {
  const requestId = requestIdOf(record);
  const { method, route, status } = record.fields;
  return {
    ...event,
    // An access line holds an address and a duration, so each would open an issue of its own.
    ...(record.kind === 'access' && { fingerprint: ['access', `${method} ${route ?? ''} ${status}`] }),
    message: record.message.slice(0, MAX_MESSAGE),
    level: severityOf(record.level),
    logger: record.name,
    timestamp: record.time / 1000,
    tags: { ...event.tags, ...(requestId !== undefined && { requestId }) },
    extra: { ...event.extra, ...within(record.fields, MAX_EXTRA) },
  };
}

/**
 * Masks an event in place, and ties it to its request. The SDK's own Express and Fastify integrations capture an
 * error before we log it, so this is for their events too. `context` is the logging context of the capture.
 */
export function maskEvent(event: SentryEvent, context: Fields): void {
  const requestId = event.tags?.requestId ?? requestIdOf({ fields: context });
  if (requestId !== undefined) event.tags = { ...event.tags, requestId };
  // Where the SDK does not isolate requests and jobs, they all share one list of breadcrumbs.
  const breadcrumbs = event.breadcrumbs?.filter(({ data }) => (data?.requestId ?? requestId) === requestId);
  // Part by part, so that the limits on one value do not cut the event's structure.
  const values = event.exception?.values?.map(({ value, stacktrace, ...rest }) => ({
    ...rest,
    value: (sanitize(value) as string | undefined)?.slice(0, MAX_MESSAGE),
    stacktrace: stacktrace && { ...stacktrace, frames: stacktrace.frames?.map((frame) => sanitize(frame)) },
  }));
  Object.assign(event, {
    exception: values && { values },
    breadcrumbs: breadcrumbs?.map((breadcrumb) => sanitize(breadcrumb)),
    message: sanitize(event.message),
    request: sanitize(event.request),
    transaction: sanitize(event.transaction),
    contexts: sanitize(event.contexts),
    extra: within(sanitize({ ...context, ...event.extra }) as Fields, MAX_EXTRA * 2),
  });
}
