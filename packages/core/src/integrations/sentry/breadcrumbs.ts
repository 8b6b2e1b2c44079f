import { BatchingHandler, requestIdOf } from '../../handlers/index.js';
import { causes, type LogRecord } from '../../kernel/index.js';
import { severityOf, toSentryData } from './values.js';

const MAX_DATA_BYTES = 2000;
const MAX_MESSAGE = 2000;

/** Whose breadcrumb it is: a request's id, or `false` for nobody's. The SDK copies a symbol, and does not send it. */
const OWNER = Symbol.for('dendrolog.sentry.owner');

export interface Breadcrumb {
  [OWNER]?: string | false | undefined;
}

/** `record` is a snapshot. The field names are those of Sentry's event payload. */
export function toBreadcrumb(record: LogRecord): object {
  const { name, level, message, time, fields, error } = record;
  const requestId = requestIdOf(record);
  const data = toSentryData(
    error === undefined ? fields : { ...fields, error: String(error) },
    MAX_DATA_BYTES,
  );
  return {
    category: name,
    level: severityOf(level),
    message: message.slice(0, MAX_MESSAGE),
    timestamp: time / 1000,
    data: requestId === undefined ? data : { ...data, requestId },
    [OWNER]: requestId,
  };
}

/** Version 8 makes a breadcrumb even of an untraced request, which would show a webhook's secret path. */
export function markOwnRequest(breadcrumb: Breadcrumb): void {
  if (causes().at(-1) instanceof BatchingHandler) breadcrumb[OWNER] = false;
}

/** Where the SDK does not isolate requests and jobs, they all share one list of breadcrumbs. */
export function breadcrumbsOf(requestId: string | undefined, all: Breadcrumb[]): Breadcrumb[] {
  return all.filter((breadcrumb) => (breadcrumb[OWNER] ?? requestId) === requestId);
}
