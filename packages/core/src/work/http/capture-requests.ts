// Logs the requests of every HTTP server in the process. Node's diagnostics channels only say which servers there
// are. The context is entered around each server's `emit`: `enterWith` in a subscriber would outlast the request.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server } from 'node:net';
import { check, shared, undoable } from '../../kernel/index.js';
import { track, type TrackedApp } from './exchange.js';
import { setUpTracking } from './http-logging.js';
import type { HttpOptions } from './options.js';
import { announce, hasAdapter, logEvents } from './server-log.js';
import type { Framework } from './types.js';

const capture = shared('requestCapture', () => ({
  /** The calls that are not undone. The latest one holds. */
  calls: [] as TrackedApp[],
  stop: undefined as (() => void) | undefined,
  seen: new WeakSet<Server>(),
  ignored: new WeakSet<object>(),
}));

const NODE: Framework<IncomingMessage, ServerResponse> = {
  // With this, the id is set again before the headers go. Koa removes all headers when it answers an error.
  setHeader: (res, name, value) => void (res.headersSent || res.setHeader(name, value)),
};

/**
 * Gives every request to any HTTP server of this process a context, an id and an access record, and each server its
 * banner, with no middleware. Sets up the app's logger, and returns the function that undoes the capture. Name a
 * request's route with `setRoute`, and report its error with `failRequest`.
 *
 * An app that has an adapter is left to it. A server that is already listening is found at its next request; for
 * HTTP/2, call this before `listen`. After a second call, its options hold until it is undone.
 *
 * `framework` and `caller` are those of `createHttpLogging`. Behind a proxy, give `framework.remoteAddress`.
 *
 * @example
 * import { createServer } from 'node:http';
 *
 * captureRequests({ name: 'shop' });
 * createServer((req, res) => res.end('ok')).listen(3000);
 */
export function captureRequests(
  options: HttpOptions<IncomingMessage, ServerResponse> = {},
  framework: Framework<IncomingMessage, ServerResponse> = {},
  caller: (...args: never[]) => unknown = captureRequests,
): () => void {
  const tracked: TrackedApp = {
    ...setUpTracking(options, { ...NODE, ...framework }, caller),
    isFallback: true,
  };
  capture.calls.push(tracked);
  capture.stop ??= findServers();
  return undoable(() => {
    capture.calls.splice(capture.calls.indexOf(tracked), 1);
    if (capture.calls.length > 0) return;
    capture.stop?.();
    capture.stop = undefined;
  });
}

/**
 * Has `captureRequests` leave out a server, or every server that has this `request` listener. Returns its argument.
 *
 * @example
 * import { createServer } from 'node:http';
 *
 * ignoreServer(createServer((req, res) => res.end('up 1\n'))).listen(9464);
 */
export function ignoreServer<S extends Server | ((...args: never[]) => unknown)>(server: S): S {
  const isValid = typeof server === 'function' || typeof server?.listen === 'function';
  check(isValid, 'ignoreServer: the argument', server, 'a server, or the request listener of one');
  capture.ignored.add(server);
  return server;
}

function findServers(): () => void {
  const subscribers = Object.entries({
    'tracing:net.server.listen:asyncStart': onListen,
    'http.server.request.start': onRequest,
  }) as [string, (message: unknown) => void][];
  for (const [name, subscriber] of subscribers) subscribe(name, subscriber);
  return () => subscribers.forEach(([name, subscriber]) => unsubscribe(name, subscriber));
}

/** Any `net.Server` is published. These methods mark HTTP/1 and HTTP/2, with no need to load either module. */
function onListen({ server }: { server: Server }): void {
  if ('closeAllConnections' in server || 'updateSettings' in server) watch(server);
}

function onRequest(message: { server: Server; request: IncomingMessage; response: ServerResponse }): void {
  const { server, request, response } = message;
  const tracked = captureOf(server);
  if (tracked === undefined) return;
  watch(server);
  announce(server, tracked);
  // Tracked now, because Node answers some requests itself and emits nothing, such as one with no Host.
  track(tracked, request, response);
}

function watch(server: Server): void {
  if (capture.seen.has(server)) return;
  capture.seen.add(server);
  logEvents(server, captureOf, true);
}

/** Asked at each event, so that an adapter or `ignoreServer` may come at any time. */
function captureOf(server: Server): TrackedApp | undefined {
  const { calls, ignored } = capture;
  const isLeftOut =
    hasAdapter(server) ||
    ignored.has(server) ||
    server.listeners('request').some((each) => ignored.has(each));
  return isLeftOut ? undefined : calls.at(-1);
}
