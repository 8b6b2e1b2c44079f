// OpenTelemetry's API, used without importing it: every copy of it meets at these registered symbols.
import { mergeFields } from './fields.js';
import { shared } from './shared.js';
import type { Fields } from './types.js';

const API = Symbol.for('opentelemetry.js.api.1');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const SUPPRESS_TRACING = Symbol.for('OpenTelemetry SDK Context Key SUPPRESS_TRACING');
const SAMPLED = 1;

/** The ids of a span. */
export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags?: number;
}

/** OpenTelemetry's `Context`: an immutable map. */
export interface TraceContext {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): TraceContext;
  deleteValue(key: symbol): TraceContext;
}

interface Api {
  context?: { active(): TraceContext; with<T>(context: TraceContext, fn: () => T): T };
  /** The global LoggerProvider, from version 1.10 on. */
  logs?: unknown;
}

/** What has been registered with OpenTelemetry's API. Undefined where no SDK is running. */
export function telemetryApi(): Api | undefined {
  return (globalThis as { [API]?: Api })[API];
}

/** Undefined where no SDK is running, or no span is active. */
export function activeSpan(): SpanIds | undefined {
  const api = telemetryApi();
  if (api === undefined) return undefined;
  try {
    const ids = (
      api.context?.active().getValue(SPAN) as { spanContext(): SpanIds } | undefined
    )?.spanContext();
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

function contextOf(values: Record<symbol, unknown>): TraceContext {
  return {
    getValue: (key) => values[key],
    setValue: (key, value) => contextOf({ ...values, [key]: value }),
    deleteValue: (key) => contextOf({ ...values, [key]: undefined }),
  };
}

/** The context of the span that a record's fields name, which is not always the one that is running. */
export function traceContextOf({ traceId, spanId }: Fields): TraceContext {
  const active = activeSpan();
  const running = active?.spanId === spanId ? telemetryApi()?.context?.active() : undefined;
  if (running !== undefined) return running;
  if (typeof traceId !== 'string' || typeof spanId !== 'string') return contextOf({});
  // A record does not keep the flags, and an SDK may drop the records of a trace that is not sampled.
  const traceFlags = active?.traceId === traceId ? active.traceFlags : SAMPLED;
  return contextOf({ [SPAN]: { spanContext: () => ({ traceId, spanId, traceFlags }) } });
}

/** For a tracer that does not use OpenTelemetry's context: its way to run a function untraced. */
export const tracingSuppressors = shared('tracingSuppressors', () => new Set<<T>(fn: () => T) => T>());

/** Runs `fn` so that instrumentations make no span of what it does, as OpenTelemetry's own exporters do. */
export function withoutTracing<T>(fn: () => T): T {
  const run = [...tracingSuppressors].reduce((inner, suppress) => () => suppress(inner), fn);
  const manager = telemetryApi()?.context;
  return manager === undefined ? run() : manager.with(contextOf({ [SUPPRESS_TRACING]: true }), run);
}
