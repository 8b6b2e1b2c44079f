// Sees a response to its end, however that comes, and keeps the request's context in its events.
// All responses get the same few functions, which find their state through `this`: closures made for each
// response cost more than its access record.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import type { Socket } from 'node:net';
import { hasUnsentHeaders, state, type Scope } from '../../kernel/index.js';
import { sizeOf, type BodyBuffer } from './body-buffer.js';

export interface ResponseListener {
  /** Called with the arguments of `writeHead`, which it may change. */
  beforeHeaders(res: ServerResponse, args: unknown[]): void;
  afterHeaders(res: ServerResponse, args: unknown[]): void;
  /** May be called more than once. `status` is undefined if the client got none. */
  ended(status: number | undefined, aborted: boolean): void;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'write' | 'end' | 'emit', Method>;

const WATCH = Symbol('dendrolog.watch');
type Watched = EventEmitter & { [WATCH]: ResponseWatch };

export class ResponseWatch {
  /** The status in the headers. `res.statusCode` can still be changed after they have gone. */
  status: number | undefined;
  /** The size of the body so far. */
  bytes = 0;
  /** Gets a copy of the body, if anyone wants it. */
  body: BodyBuffer | undefined = undefined;
  /** True if the connection was gone before the headers were written. */
  tooLate = false;
  /** True inside `write` or `end`: some responses (HTTP/2, Fastify's inject) have the second call the first. */
  sending = false;
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly socket: Socket | undefined;
  readonly scope: Scope;
  readonly listener: ResponseListener;
  // The methods that ours replace.
  readonly writeHead: Method;
  readonly write: Method;
  readonly end: Method;
  readonly emit: Method;
  readonly requestEmit: Method;
  #finished = false;

  constructor(
    req: IncomingMessage,
    res: ServerResponse,
    scope: Scope,
    listener: ResponseListener,
    countsBytes: boolean,
  ) {
    const request = req as unknown as Methods & Watched;
    const response = res as unknown as Methods & Watched;
    this.status = res.headersSent ? res.statusCode : undefined;
    this.req = req;
    this.res = res;
    this.socket = req.socket;
    this.scope = scope;
    this.listener = listener;
    this.writeHead = response.writeHead;
    this.write = response.write;
    this.end = response.end;
    this.emit = response.emit;
    this.requestEmit = request.emit;

    request[WATCH] = response[WATCH] = this;
    request.emit = requestEmit as Method & EventEmitter['emit'];
    response.emit = emit as Method & EventEmitter['emit'];
    response.writeHead = writeHead as Method;
    if (countsBytes) {
      response.write = write as Method;
      response.end = end as Method;
    }
    if (res.socket === null && this.socket) watchQueued(this.socket, res, listener);
    // Node tells the response of an HTTP/2 HEAD nothing until the app ends it.
    if (req.httpVersionMajor === 2 && req.method === 'HEAD')
      (req as unknown as Http2ServerRequest).stream?.once('close', () => this.finish(false));
  }

  static of(res: ServerResponse): ResponseWatch | undefined {
    return (res as { [WATCH]?: ResponseWatch })[WATCH];
  }

  /** `closed` is true if the response is known to be incomplete. */
  finish(closed: boolean): void {
    if (this.#finished) return;
    this.#finished = true;
    const { req, res } = this;
    // `finish` also comes on a dead socket; in HTTP/2 it comes only once the stream is destroyed.
    const aborted = closed || (req.httpVersionMajor === 2 ? req.aborted : this.socket?.destroyed === true);
    const sent = res.headersSent && !this.tooLate && !(aborted && hasUnsentHeaders(res));
    this.listener.ended(sent ? (this.status ?? res.statusCode) : undefined, aborted || !sent);
  }
}

function writeHead(this: Watched, ...args: unknown[]): unknown {
  const watch = this[WATCH];
  const { res, listener } = watch;
  if (res.headersSent) return watch.writeHead.apply(this, args);
  // The app may hear of a dead socket, and answer, before the response gets its `close`.
  watch.tooLate = watch.socket?.destroyed === true;
  listener.beforeHeaders(res, args);
  const result = watch.writeHead.apply(this, args);
  watch.status = res.statusCode;
  listener.afterHeaders(res, args);
  return result;
}

function write(this: Watched, ...args: unknown[]): unknown {
  return sendCounted(this, this[WATCH].write, args);
}

function end(this: Watched, ...args: unknown[]): unknown {
  return sendCounted(this, this[WATCH].end, args);
}

function sendCounted(res: Watched, send: Method, args: unknown[]): unknown {
  const watch = res[WATCH];
  if (watch.sending || watch.res.writableEnded) return send.apply(res, args);
  const size = sizeOf(args[0], args[1]);
  // Counted first, because some responses finish inside `end`.
  watch.bytes += size;
  watch.body?.add(args[0], args[1], size);
  watch.sending = true;
  try {
    return send.apply(res, args);
  } catch (error) {
    watch.bytes -= size;
    watch.body?.remove(size);
    throw error;
  } finally {
    watch.sending = false;
  }
}

function emit(this: Watched, event: string, ...args: unknown[]): unknown {
  const watch = this[WATCH];
  if (event === 'finish' || event === 'close') watch.finish(event === 'close');
  if (!needsScope(this, event, watch.scope)) return watch.emit.call(this, event, ...args);
  return emitInScope(this, watch.emit, event, ...args);
}

/** Without this, a body parser's callbacks would run in the socket's context. */
function requestEmit(this: Watched, event: string, ...args: unknown[]): unknown {
  const watch = this[WATCH];
  if (!needsScope(this, event, watch.scope)) return watch.requestEmit.call(this, event, ...args);
  return emitInScope(this, watch.requestEmit, event, ...args);
}

/** Entering a scope copies the whole async context, and most events have no listener to need it. */
function needsScope(emitter: EventEmitter, event: string, scope: Scope): boolean {
  return emitter.listenerCount(event) > 0 && state.scopes.getStore() !== scope;
}

/** The arguments are only ever spread on the way here, so that V8 builds no array for the other events. */
function emitInScope(emitter: Watched, original: Method, ...args: unknown[]): unknown {
  return state.scopes.run(emitter[WATCH].scope, Reflect.apply, original, emitter, args);
}

const queued = new WeakMap<Socket, Set<ResponseListener>>();

/** A pipelined response that still waits for its turn gets no `close` when the client leaves. */
function watchQueued(socket: Socket, res: ServerResponse, listener: ResponseListener): void {
  let waiting = queued.get(socket);
  if (waiting === undefined) {
    const listeners = (waiting = new Set());
    queued.set(socket, listeners);
    // One listener for the socket, however many requests are pipelined on it.
    socket.once('close', () => {
      for (const each of listeners) each.ended(undefined, true);
    });
  }
  waiting.add(listener);
  res.once('socket', () => waiting.delete(listener));
}
