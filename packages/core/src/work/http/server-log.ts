// What goes to `http.server`: the banner, a server's errors and malformed requests.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';
import { speakUp } from '../../inspect/speak-up/index.js';
import {
  DEBUG,
  getLogger,
  INFO,
  labelOf,
  messageOf,
  noticeOnce,
  routeOf,
  shared,
  state,
  WARNING,
} from '../../kernel/index.js';
import type { HandlerStop, LoggerNode } from '../../kernel/index.js';
import { withoutMapping } from './access-record.js';
import { track, trackUpgrade, type TrackedApp } from './exchange.js';
import type { Exchange } from './types.js';

// A registered symbol, so that two copies of the package do not both watch one server.
const APP = Symbol.for('dendrolog.site');

type Emit = (...args: unknown[]) => boolean;
type ServerError = NodeJS.ErrnoException & { address?: string; port?: number; reason?: string };
type Watched = Server & { [APP]?: TrackedApp };

/** The events by which Node hands an app a request and its response. */
const REQUEST_EVENTS = new Set<unknown>(['request', 'checkContinue', 'checkExpectation']);

const adapterOf = (server: Watched): TrackedApp | undefined => server[APP];

export function hasAdapter(server: Server): boolean {
  return adapterOf(server) !== undefined;
}

/** Logs the events of an adapter's server. `announces` is false for a second address of the same app. */
export function watchServer(server: Watched, tracked: TrackedApp, announces: boolean): void {
  const watched = hasAdapter(server);
  server[APP] = tracked;
  if (watched) return;
  logEvents(server, adapterOf, announces);
  // `listening` turns true a tick before its event is emitted.
  if (announces && server.listening) setImmediate(() => announce(server, server[APP]!));
}

/** Logs a server's events for the app that `appOf` gives at the time, if it gives one. */
export function logEvents(server: Server, appOf: typeof adapterOf, announces: boolean): void {
  // An instrumentation that starts later replaces `emit` on the prototype, so that one is looked up at each call.
  const inherited = Object.getPrototypeOf(server) as { emit: Emit };
  const inner = Object.hasOwn(server, 'emit') ? { emit: server.emit as Emit } : inherited;
  // Not listeners: one for `error` would swallow it, and one for `clientError` would cancel Node's 400,
  // and one for `upgrade` would take an upgrade that nobody wants away from the routes.
  server.emit = function (this: Server, ...args: unknown[]): boolean {
    const [event, req] = args as [unknown, IncomingMessage];
    const tracked = appOf(server);
    let exchange: Exchange | undefined;
    if (tracked === undefined) return inner.emit.apply(this, args);
    if (event === 'listening' && announces) announce(server, tracked);
    else if (event === 'error') logServerError(args[1] as ServerError);
    else if (event === 'clientError')
      state.scopes.exit(logClientError, args[1] as ServerError, args[2] as Socket);
    else if (event === 'upgrade') exchange = trackUpgrade(tracked, req, args[2] as Socket);
    else if (tracked.isFallback && REQUEST_EVENTS.has(event)) {
      exchange = track(tracked, req, args[2] as ServerResponse);
      exchange.attach(req, args[2]);
    }
    return exchange ? exchange.run(() => inner.emit.apply(this, args)) : inner.emit.apply(this, args);
  };
}

const announced = shared('announcedServers', () => new WeakSet<Server>());

/** Logs the banner, once each time that the server listens. */
export function announce(server: Server, { app, settings }: TrackedApp): void {
  if (announced.has(server) || !server.listening) return;
  announced.add(server);
  server.once('close', () => announced.delete(server));
  const log = getLogger('http.server');
  if (settings.banner) {
    log.info(`Serving app '${app.name}'`);
    log.info(`Debug mode: ${app.debug ? 'on' : 'off'}`);
    log.info(`Running on ${urlOf(server)}`);
  }
  speakUp(log.isEnabledFor(WARNING) ? ({ code, message }) => log.warning(message, { code }) : undefined);
  if (process.stderr.isTTY) sayWhereLogsGo(app);
}

function urlOf(server: Server): string {
  const bound = server.address();
  if (bound === null || typeof bound === 'string') return `unix:${bound}`;
  const { address, port } = bound;
  const host =
    address === '::' || address === '0.0.0.0'
      ? '127.0.0.1'
      : address.includes(':')
        ? `[${address}]`
        : address;
  return `${'setSecureContext' in server ? 'https' : 'http'}://${host}:${port}`;
}

/** A file handler replaces the console, and a terminal that shows nothing looks like a hung server. */
function sayWhereLogsGo(app: LoggerNode): void {
  const { stops, floor } = routeOf(app);
  const takers = stops.filter(
    (stop): stop is HandlerStop => stop.kind !== 'gate' && stop.handler.level <= Math.max(floor, INFO),
  );
  if (app.defaultHandler !== 'auto' || takers.length === 0 || takers.some((stop) => stop.console)) return;
  noticeOnce(
    `The logs of '${app.name}' go to ${takers.map((stop) => labelOf(stop.handler)).join(' and ')}, not to this ` +
      'terminal. To keep both, call getLogger().addHandler(defaultHandler).',
  );
}

function logServerError(error: ServerError): void {
  const log = getLogger('http.server');
  const what =
    error?.port !== undefined && error.port > 0 ? `Port ${error.port}` : `The address ${error?.address}`;
  if (error?.code === 'EADDRINUSE') {
    log.error(`${what} is in use by another program. Stop that program, or listen on another.`, {
      code: error.code,
    });
  } else if (error?.code === 'EACCES' && error.syscall === 'listen') {
    log.error(`${what} needs privileges that this process lacks. Listen on another, such as 3000.`, {
      code: error.code,
    });
  } else {
    log.error(error, 'The server failed');
  }
}

// A client that went away or said nothing is routine, and any request of its has an access line already.
const ROUTINE = ['ECONNRESET', 'EPIPE', 'HPE_INVALID_EOF_STATE', 'ERR_HTTP_REQUEST_TIMEOUT'];

/** The error itself is left out: it carries the raw request, headers and all. */
function logClientError(error: ServerError, socket: Socket): void {
  const { code = '' } = error;
  const routine = ROUTINE.includes(code);
  const from = withoutMapping(socket.remoteAddress ?? 'an unknown address');
  // OpenSSL's message is a line of addresses and source files.
  const cause = code.startsWith('ERR_SSL_') ? `TLS failed: ${error.reason}` : messageOf(error);
  // Node also passes on the error with which the app, or its `pipeline`, has destroyed a response.
  const what = /^(?:HPE|ERR_SSL|ERR_TLS|ERR_HTTP)_/.test(code)
    ? 'Malformed request from'
    : 'Failed response to';
  const message = `${routine ? 'Broken connection from' : what} ${from}: ${cause}`;
  getLogger('http.server').log(routine ? DEBUG : WARNING, '%s', message, { code });
}
