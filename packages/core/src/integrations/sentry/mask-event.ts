// Masks a whole Sentry event, whoever captured it, and keeps it within Sentry's size.
import { format } from 'node:util';
import { isPlainObject, type Fields } from '../../kernel/index.js';
import { sanitize, visibleError, visibleFields } from '../../render/index.js';
import { maskRequestText } from '../../work/http/index.js';
import { MAX_MESSAGE, type SentryEvent, type SentryException } from './event.js';
import { sizeOf, within } from './values.js';

/** Sentry refuses an error event of more than 1 MB. */
const MAX_EVENT_BYTES = 950_000;
const MAX_EXTRA_BYTES = 200_000;

/** What Sentry matches with other data, the SDK's notes that it does not send, and the packages' versions, whose names (`cookie`) would look secret. */
const UNMASKED = new Set([
  'event_id',
  'release',
  'dist',
  'environment',
  'sdk',
  'modules',
  'debug_meta',
  'sdkProcessingMetadata',
]);

/** The members that hold the event's lists. */
const LISTS = ['values', 'stacktrace', 'frames'];

export function maskEvent(event: SentryEvent): void {
  maskErrorPaths(event);
  maskParameters(event);
  maskBody(event.request, 'data');
  event.breadcrumbs?.forEach(maskConsoleArguments);
  for (const [part, value] of Object.entries(event)) {
    if (UNMASKED.has(part)) continue;
    // The user's paths may start at the event, as `user.email` does, or at the fields in one of its parts.
    const visible = (visibleFields({ [part]: value }) as Fields)[part];
    const isList = part === 'breadcrumbs' || part === 'spans' || part === 'exception' || part === 'threads';
    event[part] = isList ? maskEach(visible) : sanitize(visible);
  }
  if (event.type === undefined) shrink(event);
}

/** From version 11 on, the SDK streams spans by themselves, and not inside a transaction. */
export interface StreamedSpan {
  name: string;
  attributes?: Fields;
}

export function maskSpan(span: StreamedSpan): void {
  span.name = sanitize(span.name);
  maskBody(span.attributes, 'http.request.body.data');
  if (span.attributes !== undefined) span.attributes = sanitize(span.attributes);
}

/** What the SDK says of a trace in each envelope's header. */
export function maskSamplingContext(context: { transaction?: string }): void {
  if (context.transaction !== undefined) context.transaction = sanitize(context.transaction);
}

/** Entry by entry, so that the limits on one value do not cut the event's structure. */
function maskEach(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(maskEach);
  if (!isPlainObject(value)) return sanitize(value);
  const lists = LISTS.filter((key) => value[key] !== undefined);
  const rest = Object.entries(value).filter(([key]) => !lists.includes(key));
  return {
    ...sanitize(Object.fromEntries(rest) as Fields),
    ...Object.fromEntries(lists.map((key) => [key, maskEach(value[key])])),
  };
}

/** Applies paths such as `err.message` and `err.cause.stack`. The SDK lists an error after its causes. */
function maskErrorPaths({ exception, contexts, extra }: SentryEvent): void {
  const values = exception?.values ?? [];
  const chain = values.reduce<Fields | undefined>(
    (cause, { value, stacktrace }) => ({ message: value, stack: stacktrace, cause }),
    undefined,
  );
  let visible = visibleError(chain);
  for (const each of values.toReversed()) {
    // Where a path ends at an error, all that is left of it and of its causes is the mask.
    const { message, stack, cause } = isPlainObject(visible)
      ? visible
      : ({ message: visible, cause: visible } as Fields);
    each.value = (sanitize(message) as SentryException['value'])?.slice(0, MAX_MESSAGE);
    each.stacktrace = isPlainObject(stack) ? stack : undefined;
    visible = cause;
  }
  // The SDK puts an error's own properties under its type, and a thrown object under this name.
  const type = values.at(-1)?.type ?? '';
  if (contexts?.[type] !== undefined) contexts[type] = visibleError(contexts[type]);
  if (extra?.__serialized__ !== undefined) extra.__serialized__ = visibleError(extra.__serialized__);
}

/** A parameter may be secret for the words around it, as in `password=%s`. */
function maskParameters(event: SentryEvent): void {
  const { message, params } = event.logentry ?? {};
  if (message === undefined || !Array.isArray(params)) return;
  const text = format(message, ...params);
  const formatted = sanitize(text);
  if (formatted !== text) event.logentry = { message, formatted };
}

/** The same for a `console` call. The SDK joins its arguments, and leaves the placeholders in. */
function maskConsoleArguments(breadcrumb: object): void {
  const { category, data } = breadcrumb as Fields;
  if (category !== 'console' || !isPlainObject(data) || !Array.isArray(data.arguments)) return;
  // Objects first, because their keys no longer mask anything once they are text.
  const text = format(
    ...data.arguments.map((each: unknown) => (typeof each === 'object' ? sanitize(each) : each)),
  );
  const message = sanitize(text);
  if (message !== text) Object.assign(breadcrumb, { message, data: { ...data, arguments: undefined } });
}

/** The SDK attaches a request's body as text, which no path reaches. */
function maskBody(owner: unknown, key: string): void {
  if (isPlainObject(owner) && typeof owner[key] === 'string') owner[key] = maskRequestText(owner[key]);
}

/** Drops the oldest breadcrumbs first, and then the largest parts. */
function shrink(event: SentryEvent): void {
  if (isPlainObject(event.extra)) event.extra = within(event.extra, MAX_EXTRA_BYTES);
  const { sdkProcessingMetadata: _, ...sent } = event;
  let excess = sizeOf(sent) - MAX_EVENT_BYTES;
  while (excess > 0 && event.breadcrumbs?.length) excess -= sizeOf(event.breadcrumbs.shift());
  if (excess <= 0) return;
  const parts = Object.entries(sent).map(([part, value]) => ({ part, size: sizeOf(value) }));
  for (const { part, size } of parts.sort((a, b) => b.size - a.size)) {
    if (excess <= 0) return;
    delete event[part];
    excess -= size;
  }
}
