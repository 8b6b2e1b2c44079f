// OpenTelemetry's active span, read without importing it: every copy of its API meets at these registered symbols.
import { mergeFields } from './fields.js';
import type { Fields } from './types.js';

const API = Symbol.for('opentelemetry.js.api.1');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');

/** The ids of a span. */
export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
}

interface Globals {
  [API]?: { context?: { active(): { getValue(key: symbol): { spanContext(): SpanIds } | undefined } } };
}

/** Undefined where no SDK is running, or no span is active. */
export function activeSpan(): SpanIds | undefined {
  const api = (globalThis as Globals)[API];
  if (api === undefined) return undefined;
  try {
    const ids = api.context?.active().getValue(SPAN)?.spanContext();
    // Zeros stand for "no span".
    return ids === undefined || ids.spanId === '0000000000000000' ? undefined : ids;
  } catch {
    return undefined;
  }
}

/** A record's context, with the span's ids. */
export function withSpan(context: Fields | undefined, span = activeSpan()): Fields | undefined {
  return span === undefined ? context : mergeFields(context, { traceId: span.traceId, spanId: span.spanId });
}
