// Follows one request from its arrival to its access record.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { TLSSocket } from 'node:tls';
import { shownOf, type AccessFields } from '../../formatters/index.js';
import {
  activeSpan,
  expectScopeLevel,
  loggerOf,
  logRecord,
  mergeFields,
  OwnRecord,
  routeOf,
  SILENT,
  state,
  steadyNow,
  toLevel,
  WARNING,
} from '../../kernel/index.js';
import type { Logger, LoggerNode } from '../../kernel/index.js';
import { maskText } from '../../render/index.js';
import { Channels, type RequestEvent } from '../events.js';
import { guarded } from '../guarded.js';
import { choosesIdsAlike, isValidId, requestIdOf, traceIdOf } from '../request-id.js';
import { millisecondsSince, Work } from '../work.js';
import { logAccess, pathOf, withoutMapping } from './access-record.js';
import { watchHandshake } from './handshake.js';
import { keepHeaderList } from './header-list.js';
import { MessageCapture } from './message-capture.js';
import type { OpenRequest, OpenRequests } from './open-requests.js';
import type { Settings } from './options.js';
import { detailsOf, offerDetails } from './request-details.js';
import { ResponseWatch, type ResponseListener } from './response-watch.js';
import { RouteErrors } from './route-errors.js';
import type { Exchange, Framework } from './types.js';

/** What all the requests of one app share. */
export interface TrackedApp {
  readonly settings: Settings;
  readonly framework: Framework<unknown, unknown>;
  readonly app: LoggerNode;
  readonly accessNode: LoggerNode | undefined;
  /** Set with `access.slowMs`. */
  readonly open?: OpenRequests | undefined;
  /** True for `captureRequests`, which gives way to an adapter. */
  readonly isFallback?: boolean;
}

// A registered symbol, so that two copies of the package do not both log one request.
const EXCHANGE = Symbol.for('dendrolog.exchange');
type Tracked = IncomingMessage & {
  [EXCHANGE]?: Exchange & Partial<Pick<TrackedExchange, 'watch' | 'handOver'>>;
  upgrade?: boolean;
};

const channels = new Channels('request');

/**
 * The exchange of a request that is being tracked.
 *
 * @example
 * export const onError = (error, req) => exchangeOf(req)?.fail(error);
 */
export function exchangeOf(req: IncomingMessage): Exchange | undefined {
  return (req as Tracked)[EXCHANGE];
}

/** The id that `track` would give a request. */
export function requestIdFor(tracked: TrackedApp, req: Tracked): string {
  req[EXCHANGE]?.handOver?.(tracked);
  return req[EXCHANGE]?.id ?? requestIdOf(req, tracked.settings);
}

export function track(tracked: TrackedApp, req: Tracked, res: ServerResponse, id?: string): Exchange {
  const exchange = (req[EXCHANGE] ??=
    // A response that is handed on with a rebuilt request is still one exchange.
    (ResponseWatch.of(res)?.listener as TrackedExchange | undefined) ??
    new TrackedExchange(tracked, req, req.upgrade === true ? req.socket : undefined, id));
  exchange.handOver?.(tracked);
  exchange.watch?.(res);
  return exchange;
}

/** An upgrade comes with no response, though a framework may make one and track that. */
export function trackUpgrade(tracked: TrackedApp, req: Tracked, socket: Duplex): Exchange {
  return (req[EXCHANGE] ??= new TrackedExchange(tracked, req, socket));
}

class TrackedExchange implements Exchange, ResponseListener, OpenRequest {
  url: string;
  minLevel = 0;
  readonly started = steadyNow();
  #tracked: TrackedApp;
  readonly #work: Work;
  readonly #req: IncomingMessage;
  readonly #method: string;
  readonly #peer: string | undefined;
  readonly #encrypted: boolean;
  readonly #event: RequestEvent | undefined;
  #watch: ResponseWatch | undefined;
  #capture: MessageCapture | undefined;
  #request: unknown;
  #response: unknown;
  #errors: RouteErrors | undefined;
  /** False for an id of the framework's that is not fit for a header. */
  #sendsId: boolean;
  #slow = false;
  #ended = false;

  constructor(tracked: TrackedApp, req: IncomingMessage, upgraded: Duplex | undefined, givenId?: string) {
    const id = givenId ?? requestIdOf(req, tracked.settings);
    this.#sendsId = givenId === undefined || isValidId(givenId);
    const current = state.scopes.getStore();
    // A request keeps the context that the server was started in, but nothing of another request.
    const outer = current?.request === undefined ? current : undefined;
    const traceId = traceIdOf(req);
    const fields = traceId === undefined ? { requestId: id } : { requestId: id, traceId };
    this.#work = new Work(id, tracked.app, fields, outer, tracked.settings);
    this.#work.owner = this;
    this.#tracked = tracked;
    this.#req = req;
    // Read now: routers and method overrides change the first two, and a closed socket forgets its peer.
    this.url = (req as { originalUrl?: string }).originalUrl ?? req.url ?? '';
    this.#method = req.method ?? '';
    this.#peer = req.socket?.remoteAddress;
    this.#encrypted = (req.socket as Partial<TLSSocket> | undefined)?.encrypted === true;
    if (upgraded !== undefined) watchHandshake(upgraded, this.#handshakeEnded.bind(this));
    tracked.open?.add(this);
    this.#captureBodies();
    if (!channels.observed) return;
    this.#event = {
      id,
      app: tracked.app.name,
      startTime: Date.now(),
      method: this.#method,
      url: maskText(this.url),
    };
    this.#publishStart(this.#event);
  }

  #captureBodies(): void {
    const { bodies } = this.#tracked.settings;
    if (bodies === undefined) return;
    this.#capture = (this.#capture ?? new MessageCapture(this.#req)).reserve(bodies.maxBytes);
    if (this.#watch !== undefined) this.#watch.body = this.#capture.response;
  }

  #publishStart(event: RequestEvent): void {
    offerDetails(
      event,
      (maxBytes) => detailsOf((this.#capture ??= new MessageCapture(this.#req)), this.#encrypted, maxBytes),
      () => this.run(() => channels.start.publish(event)),
    );
  }

  get id(): string {
    return this.#work.id;
  }

  get app(): Logger {
    return loggerOf(this.#work.app);
  }
  set app(logger: Logger) {
    this.#work.app = logger.node;
  }

  watch(res: ServerResponse): void {
    if (this.#watch !== undefined) return;
    const { accessNode, framework, isFallback = false } = this.#tracked;
    // An adapter that takes the request over may want the size.
    const countsBytes = accessNode !== undefined || this.#event !== undefined || isFallback;
    this.#watch = new ResponseWatch(this.#req, res, this.#work.scope, this, countsBytes);
    this.#watch.body = this.#capture?.response;
    if (framework.setHeader === undefined) this.#sendId(res);
  }

  /** Gives an adapter a request that `captureRequests` saw first, as where a plain listener passes it to an app. */
  handOver(adapter: TrackedApp): void {
    const earlier = this.#tracked;
    if (!earlier.isFallback || adapter.isFallback || this.#ended) return;
    const { settings, app } = adapter;
    this.#tracked = adapter;
    this.#request = this.#response = undefined;
    this.#work.app = app;
    this.#work.configure(settings);
    if (this.#event !== undefined) this.#event.app = app.name;
    earlier.open?.delete(this);
    adapter.open?.add(this);
    this.#captureBodies();
    const res = this.#watch?.res;
    // The id stays if it can, because lines may have been logged with it.
    if (res === undefined || res.headersSent || choosesIdsAlike(earlier.settings, settings)) return;
    res.removeHeader(earlier.settings.idHeader);
    this.#changeId(requestIdOf(this.#req, settings));
    this.#sendId(res);
  }

  attach(request: unknown, response: unknown, id: unknown = this.id): void {
    // Where one framework hands the request to another, only the first one's objects can be read.
    if (this.#request !== undefined) return;
    const { framework, settings } = this.#tracked;
    this.#request = request;
    this.#response = response;
    // An adapter may track a request before the HTTP instrumentation has started its span.
    this.#work.span = activeSpan() ?? this.#work.span;
    if (id !== this.id) this.#changeId(String(id));
    if (framework.setHeader !== undefined && this.#sendsId)
      framework.setHeader(response, settings.idHeader, this.id);
    if (settings.requestLevel !== undefined) this.#applyLevel(settings.requestLevel);
  }

  #changeId(id: string): void {
    const work = this.#work;
    work.id = id;
    this.#sendsId = isValidId(id);
    work.scope.context.fields = mergeFields(work.scope.context.fields, { requestId: id });
    if (this.#event !== undefined) this.#event.id = id;
  }

  #applyLevel(requestLevel: NonNullable<Settings['requestLevel']>): void {
    const level = guarded(
      'requestLevel',
      () => requestLevel(this.#request),
      // `condition && 'debug'` is a natural answer, so false means the same as undefined.
      (answer) => toLevel(answer || SILENT, 'its answer'),
    );
    const { scope } = this.#work;
    scope.level = Math.min(scope.level, level ?? SILENT);
    expectScopeLevel(scope.level);
  }

  #sendId(res: ServerResponse): void {
    if (!res.headersSent && this.#sendsId) res.setHeader(this.#tracked.settings.idHeader, this.id);
  }

  run<T>(fn: () => T): T {
    return this.#work.run(fn);
  }

  fail(error: unknown): void {
    const afterHeaders = this.#watch?.status !== undefined;
    this.#errors ??= new RouteErrors(this.#work, this.#place(), this.minLevel);
    this.#errors.add(error, this.#pattern(), afterHeaders);
    if (afterHeaders || this.#ended) this.#flushSoon();
  }

  answered(status: number): void {
    this.ended(status, false);
  }

  beforeHeaders(res: ServerResponse, args: unknown[]): void {
    const { settings, framework } = this.#tracked;
    const name = settings.idHeader;
    if ((args[1] as Record<string, unknown> | undefined)?.[name] !== undefined) return;
    // An answer that goes past a framework which gathers the headers needs the id too.
    if (framework.setHeader !== undefined && !res.hasHeader(name)) this.#sendId(res);
    keepHeaderList(res, args, name);
  }

  afterHeaders(res: ServerResponse, args: unknown[]): void {
    this.#capture?.headersSent(res, typeof args[1] === 'string' ? args[2] : (args[2] ?? args[1]));
    // These were tracked before the HTTP instrumentation had started its span.
    if (this.#request === undefined || this.#tracked.isFallback) this.#work.span ??= activeSpan();
    this.#tracked.open?.stopWaiting(this);
    if (this.#errors !== undefined) this.#flushSoon();
  }

  #handshakeEnded(status: number | undefined): void {
    // A refusal that went through a response ends with that response.
    if (this.#watch?.status !== undefined) return;
    // A tick later, because express-ws routes the request only after the handshake.
    process.nextTick(() => this.ended(status, status === undefined));
  }

  becameSlow(slowMs: number): void {
    const work = this.#work;
    this.#slow = true;
    if (this.#event !== undefined) this.#event.slow = true;
    work.run(() => {
      work.keepInDetail();
      const message = `Slow request on ${this.#place()}: no response after ${slowMs}ms`;
      const record = new OwnRecord(work.app.name, WARNING, message, mergeFields(work.fields));
      if (WARNING >= this.minLevel) logRecord(routeOf(work.app), record);
    });
  }

  abort(): void {
    if (this.#watch === undefined) this.ended(undefined, true);
    else this.#watch.finish(true);
  }

  ended(status: number | undefined, aborted: boolean): void {
    if (this.#ended) return;
    this.#ended = true;
    if (state.scopes.getStore() === this.#work.scope) this.#close(status, aborted);
    else this.run(() => this.#close(status, aborted));
  }

  #close(status: number | undefined, aborted: boolean): void {
    const { settings, accessNode, open } = this.#tracked;
    const event = this.#event;
    open?.delete(this);
    this.#flush(status);
    const totals = this.#work.calls?.close(this.#work, this.#pattern());
    this.#work.isAborted = aborted;
    this.#work.end();
    this.#capture?.ended(aborted, this.#parsedBody());
    if (accessNode !== undefined || event !== undefined) {
      const access = this.#accessFields(status, aborted);
      if (totals !== undefined) Object.assign(access, totals);
      const failed = (status ?? 0) >= 500 || this.#errors?.failed === true;
      // Nothing else on such a record shows the failure. A user's own field of this name wins.
      if (failed && status! < 400 && !aborted && this.#work.fields?.failed === undefined)
        access.failed = true;
      if (accessNode !== undefined) {
        logAccess(settings.access!, accessNode, {
          req: this.#req,
          request: this.#request,
          response: this.#response,
          work: this.#work,
          access,
          bodies: settings.bodies,
          capture: this.#capture,
          sentUrl: this.url,
          secure: this.#isSecure(),
          minLevel: this.minLevel,
          framework: this.#tracked.framework,
        });
      }
      if (event !== undefined) {
        this.#capture?.detach();
        channels.end.publish(Object.assign(event, access, { failed }));
      }
    }
    this.#request = this.#response = undefined;
  }

  /** Not at once: the error handler that is running may still log the error itself. */
  #flushSoon(): void {
    void this.run(() => Promise.resolve().then(() => this.#flush(this.#watch?.status)));
  }

  /** Emits what the status calls for: the held records first, since they lead up to the errors. */
  #flush(status: number | undefined): void {
    if (status !== undefined && status >= 500) this.#work.keepInDetail();
    this.#errors?.flush(status);
  }

  /** The framework's own name for the route. */
  #pattern(): string | undefined {
    const request = this.#request;
    return request === undefined
      ? undefined
      : guarded('route', () => this.#tracked.framework.route?.(request));
  }

  #parsedBody(): unknown {
    const request = this.#request;
    return request && guarded('bodies', () => this.#tracked.framework.parsedBody?.(request));
  }

  #isSecure(): boolean {
    const request = this.#request;
    // Without that header the framework has nothing to add, so most requests skip the call.
    if (request === undefined || this.#req.headers['x-forwarded-proto'] === undefined) return this.#encrypted;
    return guarded('trust proxy', () => this.#tracked.framework.isSecure?.(request)) ?? this.#encrypted;
  }

  /** `/path [GET]` */
  #place(): string {
    return `${maskText(String(shownOf('url', pathOf(this.url))))} [${this.#method}]`;
  }

  #accessFields(status: number | undefined, aborted: boolean): AccessFields {
    const { framework } = this.#tracked;
    const request = this.#request;
    const route = this.#work.route ?? this.#pattern();
    const address =
      (request !== undefined && guarded('trust proxy', () => framework.remoteAddress?.(request))) ||
      this.#peer;
    const userAgent = this.#req.headers['user-agent'];
    const hasBody = status !== undefined && status !== 204 && status !== 304 && this.#method !== 'HEAD';
    // Built key by key, so that what is unknown is absent rather than undefined.
    const access = { method: this.#method, url: maskText(this.url) } as AccessFields;
    if (route !== undefined) access.route = route;
    if (status !== undefined) access.status = status;
    access.durationMs = millisecondsSince(this.started);
    access.bytes = hasBody ? (this.#watch?.bytes ?? 0) : 0;
    if (typeof address === 'string') access.remoteAddress = withoutMapping(address);
    if (userAgent !== undefined) access.userAgent = userAgent;
    if (aborted) access.aborted = true;
    if (this.#slow) access.slow = true;
    return access;
  }
}
