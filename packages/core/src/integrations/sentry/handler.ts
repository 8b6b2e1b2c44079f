import { FailedRequests, Handler, type HandlerOptions } from '../../handlers/index.js';
import {
  brand,
  DeferredFlush,
  ERROR,
  isCausedBy,
  makeRecord,
  onBehalfOf,
  tracingSuppressors,
} from '../../kernel/index.js';
import type { Level, LogRecord, OptionTable } from '../../kernel/index.js';
import { snapshot } from '../../render/index.js';
import { markOwnRequest, toBreadcrumb, type Breadcrumb } from './breadcrumbs.js';
import { completeEvent, tieToRequest, type SentryEvent } from './event.js';
import { maskEvent, maskSamplingContext, maskSpan, type StreamedSpan } from './mask-event.js';
import { logInPlaceOfPrints } from './process-listeners.js';

/** The part of `@sentry/node` that a `SentryHandler` uses. */
export interface SentrySdk {
  withScope(
    callback: (scope: { addEventProcessor(processor: <Event>(event: Event) => Event): unknown }) => void,
  ): void;
  captureException(error: unknown, hint?: object): unknown;
  captureEvent(event: object, hint?: object): unknown;
  addBreadcrumb(breadcrumb: object): void;
  flush(timeoutMs?: number): PromiseLike<boolean>;
  getClient(): object | undefined;
  suppressTracing?<T>(callback: () => T): T;
}

interface Client {
  getDsn(): unknown;
  getOptions(): { enabled?: boolean };
  /** Returns the function that removes the listener. */
  on(hook: 'beforeSendEvent', listener: (event: SentryEvent, hint?: Hint) => void): () => void;
  on(
    hook: 'afterSendEvent',
    listener: (event: SentryEvent, response?: { statusCode?: number }) => void,
  ): () => void;
  on(hook: 'beforeAddBreadcrumb', listener: (breadcrumb: Breadcrumb) => void): () => void;
  on(hook: 'processSpan', listener: (span: StreamedSpan) => void): () => void;
  on(hook: 'createDsc', listener: (context: { transaction?: string }) => void): () => void;
}

/** The SDK hands a capture's hint on to its hooks. */
interface Hint {
  /** The snapshot that the event was captured for. */
  logRecord?: LogRecord;
  mechanism?: object;
}

/** The settings of a `SentryHandler`. Records below its `level` give nothing, not even a breadcrumb. */
export interface SentryHandlerOptions extends Omit<HandlerOptions, 'formatter'> {
  /** Records of this level and above become events, and lower ones breadcrumbs. By default ERROR. */
  eventLevel?: Level | undefined;
}

const SENTRY_OPTIONS: OptionTable<Omit<SentryHandlerOptions, keyof HandlerOptions>> = {
  eventLevel: { type: 'level' },
};

const FLUSH_MS = 2000;
/** Twice what the SDK's transport holds. An event that the SDK drops on purpose is never answered. */
const MAX_UNANSWERED = 128;

/**
 * Sends errors to Sentry as events, with the lower records of their request as breadcrumbs.
 *
 * An event has the record's error, its fields under `extra`, and the tag `requestId`. The handler works with
 * `@sentry/node` 8.20 and later, and never replaces the default handler.
 *
 * @example
 * import * as Sentry from '@sentry/node';
 *
 * Sentry.init({ dsn: process.env.SENTRY_DSN });
 * getLogger().addHandler(new SentryHandler(Sentry));
 */
export class SentryHandler extends Handler {
  readonly replacesDefault = false;
  readonly #sdk: SentrySdk;
  readonly #eventLevel: number;
  readonly #failedRequests = new FailedRequests();
  /** By event id, oldest first. */
  readonly #unanswered = new Map<unknown, LogRecord>();
  #client: Client | undefined;
  #listeners: (() => void)[] = [];
  readonly #deferred = new DeferredFlush(() => onBehalfOf(this, () => this.#flushSdk()), {
    onExit: () => this.#giveUp(this.#unanswered.keys(), 'the process is exiting'),
  });

  constructor(sdk: SentrySdk, options: SentryHandlerOptions = {}) {
    super(options, SENTRY_OPTIONS);
    if (typeof sdk?.withScope !== 'function' || typeof sdk.getClient !== 'function')
      throw new TypeError(
        "SentryHandler needs the SDK itself as its first argument: import * as Sentry from '@sentry/node'.",
      );
    this.#sdk = sdk;
    this.#eventLevel = makeRecord({ level: options.eventLevel ?? ERROR }).level;
    this.#followClient();
    if (this.#client === undefined) this.#awaitClient();
  }

  /** So that a crash at start-up is masked too, if `Sentry.init()` comes just after the handler. */
  #awaitClient(): void {
    let isWaiting = true;
    const follow = (): void => void (isWaiting && this.#followClient());
    process.nextTick(follow);
    process.on('uncaughtExceptionMonitor', follow);
    this.#listeners.push(() => {
      isWaiting = false;
      process.off('uncaughtExceptionMonitor', follow);
    });
  }

  emit(record: LogRecord): void {
    if (isCausedBy(this)) return;
    this.#followClient();
    if (record.level < this.#eventLevel)
      onBehalfOf(this, () => this.#sdk.addBreadcrumb(toBreadcrumb(snapshot(record))));
    else if (this.#isEnabled() && !this.#failedRequests.isRepeat(record))
      onBehalfOf(this, () => this.#capture(record));
  }

  override flush(): Promise<void> | void {
    return this.#unanswered.size > 0 ? this.#deferred.run() : undefined;
  }

  /** The SDK is the app's, and stays open. */
  override async close(): Promise<void> {
    await this.flush();
    this.#stopListening();
  }

  override describe(): string {
    return 'Sentry';
  }

  /** False where the app has turned Sentry off, as is usual in development. */
  #isEnabled(): boolean {
    const client = this.#client;
    if (client === undefined) throw new Error('Sentry.init() has not been called');
    return client.getDsn() !== undefined && client.getOptions().enabled !== false;
  }

  #capture(record: LogRecord): void {
    const masked = snapshot(record);
    const hint: Hint = { logRecord: masked };
    // This is how the SDK knows a crash, and its own listener will skip an error that it has had from us.
    if (record.kind === 'process-error')
      hint.mechanism = { handled: false, type: `on${String(record.details?.origin).toLowerCase()}` };
    this.#sdk.withScope((scope) => {
      scope.addEventProcessor((event) => completeEvent(event as typeof event & SentryEvent, masked));
      // The very object that was thrown, because that is how the SDK knows an error that it has seen.
      const id =
        record.error === undefined
          ? this.#sdk.captureEvent({ message: masked.message }, hint)
          : this.#sdk.captureException(record.error, hint);
      this.#unanswered.set(id, masked);
    });
    if (this.#unanswered.size > MAX_UNANSWERED) this.#unanswered.delete(this.#unanswered.keys().next().value);
    this.#deferred.schedule(FLUSH_MS);
  }

  /** The app may call `Sentry.init()` after the handler is made, or again. */
  #followClient(): void {
    const client = this.#sdk.getClient() as Client | undefined;
    if (client === this.#client) return;
    this.#stopListening();
    this.#client = client;
    if (client === undefined) return;
    this.#listeners = [
      client.on('beforeSendEvent', (event, hint) => {
        if (event.type !== undefined && event.type !== 'transaction') return;
        tieToRequest(event, hint?.logRecord);
        maskEvent(event);
      }),
      client.on('beforeAddBreadcrumb', markOwnRequest),
      client.on('processSpan', maskSpan),
      client.on('createDsc', maskSamplingContext),
      client.on('afterSendEvent', (event, response) => this.#answered(event.event_id, response?.statusCode)),
      logInPlaceOfPrints(this),
      hideOwnRequests(this.#sdk),
    ];
  }

  #stopListening(): void {
    for (const stop of this.#listeners.splice(0)) stop();
    this.#client = undefined;
  }

  #answered(id: unknown, status: number | undefined): void {
    if (status === undefined) this.#giveUp([id], 'Sentry cannot be reached, or takes no more for now');
    else if (status >= 300) this.#giveUp([id], `Sentry answered ${status}`);
    else this.#unanswered.delete(id);
  }

  async #flushSdk(): Promise<void> {
    const waiting = [...this.#unanswered.keys()];
    if (!(await this.#sdk.flush(FLUSH_MS))) this.#giveUp(waiting, `Sentry did not answer in ${FLUSH_MS} ms`);
    // The rest were dropped by the SDK's own rules.
    for (const id of waiting) this.#unanswered.delete(id);
  }

  #giveUp(ids: Iterable<unknown>, cause: string): void {
    for (const id of ids) {
      const record = this.#unanswered.get(id);
      if (this.#unanswered.delete(id)) this.handleError(new Error(cause), record);
    }
  }
}
brand(SentryHandler, 'SentryHandler');

/** The SDK's span or breadcrumb of another handler's request would show a webhook's secret path. */
function hideOwnRequests(sdk: SentrySdk): () => void {
  const suppress = <T>(fn: () => T): T => (sdk.suppressTracing ? sdk.suppressTracing(fn) : fn());
  tracingSuppressors.add(suppress);
  return () => tracingSuppressors.delete(suppress);
}
