// Nothing here imports OpenTelemetry, so this entry loads, bundles and type-checks whether it is installed or not.
import { Handler, type HandlerOptions } from '../../handlers/index.js';
import { brand, DeferredFlush, onBehalfOf, telemetryApi } from '../../kernel/index.js';
import type { LogRecord, OptionTable } from '../../kernel/index.js';
import { toOtelRecord } from './otel-record.js';

/** What the handler needs of an OpenTelemetry `LoggerProvider`. */
export interface LoggerProviderLike {
  getLogger(name: string): { emit(record: object): void };
  forceFlush?(): Promise<void>;
}

/** The settings of an `OpenTelemetryHandler`. */
export interface OpenTelemetryHandlerOptions extends HandlerOptions {
  /** By default the global one, which `NodeSDK` or `logs.setGlobalLoggerProvider` sets. */
  loggerProvider?: LoggerProviderLike | undefined;
}

const OTEL_OPTIONS: OptionTable<Omit<OpenTelemetryHandlerOptions, keyof HandlerOptions>> = {
  loggerProvider: { type: 'any' },
};

/** Where `@opentelemetry/api-logs` keeps the global provider, behind a getter that takes a version. */
const GLOBAL_PROVIDER = Symbol.for('io.opentelemetry.js.api.logs');
const API_VERSION = 1;
type Globals = { [GLOBAL_PROVIDER]?: (version: number) => LoggerProviderLike };

/** The logs API was a package of its own before `@opentelemetry/api` 1.10 took it in. */
function globalProvider(): LoggerProviderLike | undefined {
  const current = telemetryApi()?.logs as LoggerProviderLike | undefined;
  return current ?? (globalThis as Globals)[GLOBAL_PROVIDER]?.(API_VERSION);
}

/** The SDK then drops records in silence, and has no public way to ask. test/integrations/otel-sdk.test.js pins this. */
function hasShutDown(provider: object): boolean {
  return (provider as { _shutdownOnce?: { isCalled?: boolean } })._shutdownOnce?.isCalled === true;
}

/** A provider keeps each scope for ever, and a log server's clients can make up any number of names. */
const MAX_SCOPES = 2048;
const OVERFLOW_SCOPE = 'dendrolog';

/**
 * Hands records to OpenTelemetry, each with the span that it was made in. The logger's name is the scope.
 *
 * | OpenTelemetry | Holds |
 * | --- | --- |
 * | Scope | The logger's name. Past 2048 names it is `dendrolog`, and the attribute `logger.name` has the name. |
 * | Body | The message, or what your `formatter` makes. |
 * | Severity | The level's name, and TRACE 1, DEBUG 5, INFO 9, WARNING 13, ERROR 17, CRITICAL 21. Level 25 is 11. |
 * | Attributes | The fields, masked and within the limits. |
 * | `exception.type`, `.message`, `.stacktrace` | The error. The stack trace has its causes and own properties. |
 * | `code.file.path`, `.line.number`, `.function.name` | The call site, if a formatter on the route asked for it. |
 * | Trace and span ids | The record's own `traceId` and `spanId`. |
 *
 * While there is no provider, records go to stderr.
 *
 * @example
 * getLogger().addHandler(new OpenTelemetryHandler());
 */
export class OpenTelemetryHandler extends Handler {
  readonly #given: LoggerProviderLike | undefined;
  readonly #scopes = new Set<string>();
  /** The provider that has had records since the last flush. */
  #unflushed: LoggerProviderLike | undefined;
  #flushing: Promise<void> | undefined;
  /** The SDK's batch timer does not keep a process alive, so a script that simply ends would lose its last batch. */
  readonly #atEnd = new DeferredFlush(() => this.flush().catch((error) => this.handleError(error)), {
    onExit: () => {},
  });

  constructor(options: OpenTelemetryHandlerOptions = {}) {
    super(options, OTEL_OPTIONS);
    const { loggerProvider } = options;
    if (loggerProvider !== undefined && typeof loggerProvider?.getLogger !== 'function') {
      throw new TypeError(
        'OpenTelemetryHandler: loggerProvider must be a LoggerProvider of @opentelemetry/sdk-logs.',
      );
    }
    this.#given = loggerProvider;
  }

  emit(record: LogRecord): void {
    const provider = this.#given ?? globalProvider();
    if (provider === undefined) {
      throw new Error(
        'there is no LoggerProvider. Pass loggerProvider, or start the SDK before the first record',
      );
    }
    if (hasShutDown(provider)) throw new Error('its LoggerProvider has been shut down');
    const converted = toOtelRecord(record, this.formatter?.format(record));
    if (this.#scopes.size < MAX_SCOPES) this.#scopes.add(record.name);
    const hasScope = this.#scopes.has(record.name);
    if (!hasScope) converted.attributes['logger.name'] = record.name;
    // The exporter's requests start here or in `flush`, and are not the app's calls.
    onBehalfOf(this, () => provider.getLogger(hasScope ? record.name : OVERFLOW_SCOPE).emit(converted));
    this.#unflushed = provider;
    this.#atEnd.schedule();
  }

  /** Has the provider export what it holds. */
  override async flush(): Promise<void> {
    const provider = this.#unflushed;
    this.#unflushed = undefined;
    this.#atEnd.cancel();
    if (provider === undefined) return this.#flushing;
    const start = () => onBehalfOf(this, () => provider.forceFlush?.());
    // While one flush is under way, the SDK answers another at once and exports nothing.
    const flushing = this.#flushing?.then(start) ?? Promise.resolve(start());
    // A failure is this caller's to report; a later one only waits.
    const settled = (this.#flushing = flushing.catch(() => {}));
    await flushing.finally(() => this.#flushing === settled && (this.#flushing = undefined));
  }

  /** Flushes. The provider is not shut down, because others may be using it. */
  override close(): Promise<void> {
    return this.flush();
  }

  override describe(): string {
    return 'OpenTelemetry';
  }
}
brand(OpenTelemetryHandler, 'OpenTelemetryHandler');
