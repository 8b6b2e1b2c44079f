// What a record and the logging context give to a Sentry event. The field names are those of Sentry's event payload.
import { requestIdOf } from '../../handlers/index.js';
import { getContext, type Fields, type LogRecord } from '../../kernel/index.js';
import { breadcrumbsOf, type Breadcrumb } from './breadcrumbs.js';
import { severityOf, toSentryData } from './values.js';

const MAX_FIELDS_BYTES = 100_000;
/** Sentry's own limit is 8,192 characters. */
export const MAX_MESSAGE = 8000;

export interface SentryException {
  type?: string;
  value?: string | undefined;
  stacktrace?: object | undefined;
}

export interface SentryEvent {
  [part: string]: unknown;
  event_id?: string;
  /** Missing on an error event. */
  type?: string;
  logentry?: { message?: string; params?: unknown[]; formatted?: string };
  exception?: { values?: SentryException[] };
  breadcrumbs?: Breadcrumb[];
  contexts?: Fields;
  tags?: Fields;
  extra?: Fields;
}

/** Adds the record's own parts to the event that was captured for it. `record` is a snapshot. */
export function completeEvent<Event extends SentryEvent>(event: Event, record: LogRecord): Event {
  const { method, route, status } = record.fields;
  return {
    ...event,
    // An access line holds an address and a duration, so each would open an issue of its own.
    ...(record.kind === 'access' && { fingerprint: ['access', `${method} ${route ?? ''} ${status}`] }),
    message: record.message.slice(0, MAX_MESSAGE),
    level: severityOf(record.level),
    logger: record.name,
    timestamp: record.time / 1000,
    tags: withRequestId(event.tags, requestIdOf(record)),
    extra: { ...event.extra, ...toSentryData(record.fields, MAX_FIELDS_BYTES) },
  };
}

/** The app's own tag of that name wins. */
function withRequestId(tags: Fields | undefined, requestId: string | undefined): Fields {
  return { ...(requestId !== undefined && { requestId }), ...tags };
}

/**
 * Ties an event to the request of its record. One that the SDK captured by itself has no record, and belongs to the
 * request that is running: the SDK's own Express and Fastify integrations capture an error before we log it.
 */
export function tieToRequest(event: SentryEvent, record: LogRecord | undefined): void {
  const context = getContext();
  const running = requestIdOf({ fields: context });
  const requestId = record === undefined ? running : requestIdOf(record);
  if (event.breadcrumbs !== undefined) event.breadcrumbs = breadcrumbsOf(requestId, event.breadcrumbs);
  // A transaction may end in any context.
  if (event.type !== undefined) return;
  if (record === undefined) {
    event.tags = withRequestId(event.tags, requestId);
    event.extra = { ...context, ...event.extra };
  } else if (running !== undefined && running !== requestId) {
    // The record was held, and the SDK has described the request that released it.
    for (const part of ['request', 'user', 'transaction']) delete event[part];
    const { traceId, spanId } = record.fields;
    event.contexts = { ...event.contexts, trace: spanId && { trace_id: traceId, span_id: spanId } };
  }
}
