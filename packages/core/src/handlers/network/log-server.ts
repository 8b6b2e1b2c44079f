import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { messageOf, notice, steadyNow, validateOptions, type OptionTable } from '../../kernel/index.js';
import { hostAndPort, JSON_LINES_PORT, LOOPBACK, MAX_LINE_BYTES, toHost, toPort } from './address.js';
import { receive, type Receiver } from './receive.js';
import { routeReceived } from './route-received.js';
import { loadTls, SERVER_TLS, type ServerTlsOptions } from './tls-options.js';

/** The settings of a log server. */
export interface LogServerOptions {
  /** By default 9020; 0 takes any free port. */
  port?: number | string | undefined;
  /** By default `127.0.0.1`. Whoever can connect can write to the logs. */
  host?: string | undefined;
  tls?: ServerTlsOptions | undefined;
  /** A longer line is skipped and reported. By default 4 MiB. */
  maxLineBytes?: number | undefined;
  /** Further clients are turned away, and try again. By default 1024. */
  maxConnections?: number | undefined;
}

/** A log server that is listening. */
export interface LogServer {
  readonly port: number;
  address(): { address: string; family: string; port: number };
  /** Stops listening, and resolves once what the clients had sent is logged. It closes no handler. */
  close(): Promise<void>;
}

const LOG_SERVER_OPTIONS: OptionTable<LogServerOptions> = {
  port: { type: 'any', max: 65_535 },
  host: { type: 'any' },
  tls: SERVER_TLS,
  maxLineBytes: { type: 'bytes', min: 1 },
  maxConnections: { type: 'integer', min: 1 },
};

const PLACE = 'createLogServer';
const MAX_REPORTS_A_MINUTE = 30;
/** How long `close` waits for clients that do not hang up when they are asked to. */
const CLOSE_GRACE_MS = 2000;
const TICK_MS = 100;
const LISTEN_BACKLOG = 512;

/**
 * Takes records from `SocketHandler`s and routes them through this process's loggers. Resolves once it listens.
 *
 * It also reads the presets of `JsonFormatter` and pino's lines. Records keep all but their call site. Only a level
 * that someone has set stops one: the root's default WARNING and an app's default do not.
 *
 * @example
 * basicConfig({ filename: 'logs/all.log' });
 * const server = await createLogServer({ port: 9020 });
 * process.once('SIGTERM', () => server.close().then(shutdown));
 */
export async function createLogServer(options: LogServerOptions = {}): Promise<LogServer> {
  validateOptions(options, LOG_SERVER_OPTIONS, PLACE);
  const { maxLineBytes = MAX_LINE_BYTES, maxConnections = 1024 } = options;
  const host = toHost(options.host ?? LOOPBACK, PLACE);
  const port = toPort(options.port ?? JSON_LINES_PORT, 0, PLACE);
  const tls = options.tls === undefined ? undefined : loadTls(options.tls, PLACE, true);

  // Keep-alive frees the place of a client whose machine has vanished.
  const common = { keepAlive: true, keepAliveInitialDelay: 60_000 };
  const server = tls === undefined ? createServer(common) : createTlsServer({ ...common, ...tls });
  server.maxConnections = maxConnections;
  await once(server.listen(port, host), 'listening');
  const address = server.address() as AddressInfo;
  const own = destinationsOf(host, address);
  const report = throttledReport();
  const close = serve(server, tls === undefined ? 'connection' : 'secureConnection', {
    maxLineBytes,
    take: (record) => routeReceived(record, own),
    report,
  });
  server.on('error', (error) => report(`could not accept a client: ${messageOf(error)}.`));
  server.on('drop', () => report(`turned a client away: it has maxConnections (${maxConnections}) already.`));
  server.on('tlsClientError', (error: Error & { code?: string }) => {
    report(`could not agree on TLS with a client: ${error.code ?? messageOf(error)}.`);
  });
  let closing: Promise<void> | undefined;
  return { port: address.port, address: () => ({ ...address }), close: () => (closing ??= close()) };
}

/** Reads every client. Returns the function that closes the server. */
function serve(server: Server, event: string, receiver: Receiver): () => Promise<void> {
  const clients = new Set<Socket>();
  // Under TLS these are other objects than the clients, and include those that never finish the handshake.
  const connections = new Set<Socket>();
  const track = (set: Set<Socket>, socket: Socket): void => {
    set.add(socket);
    socket.on('close', () => set.delete(socket));
  };
  server.on('connection', (socket) => track(connections, socket));
  server.on(event, (socket: Socket) => {
    receive(socket, receiver);
    track(clients, socket);
    if (!server.listening) socket.end();
  });
  return async () => {
    await acceptWaiting(server);
    const closed = new Promise((resolve) => server.close(resolve));
    // Only our half closes. A SocketHandler then stops sending, and all that it has sent is still read.
    for (const socket of clients) socket.end();
    // Count timer ticks, not elapsed time, so that logging a backlog does not use up the clients' grace period.
    let left = CLOSE_GRACE_MS;
    const timer = setInterval(() => {
      if ((left -= TICK_MS) <= 0) for (const socket of connections) socket.destroy();
    }, TICK_MS);
    await closed;
    await Promise.all([...clients].map((socket) => new Promise((resolve) => socket.on('close', resolve))));
    clearInterval(timer);
  };
}

/** Node accepts one client in each turn of the loop. Closing would reset those still waiting, with all they sent. */
async function acceptWaiting(server: Server): Promise<void> {
  let accepted = true;
  const note = (): boolean => (accepted = true);
  server.on('connection', note);
  for (let turns = 0; accepted && turns < LISTEN_BACKLOG; turns++) {
    accepted = false;
    // Two immediates span one poll phase, in which a client is accepted.
    await nextTurn();
    await nextTurn();
  }
  server.off('connection', note);
}

/** Each `destination` by which a handler of this process would reach the server. */
function destinationsOf(host: string, { address, port }: AddressInfo): Set<string> {
  const hosts = [host, address];
  if (address === LOOPBACK || address === '::1') hosts.push('localhost');
  if (address === '0.0.0.0' || address === '::') {
    const interfaces = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
    hosts.push('localhost', hostname().toLowerCase(), ...interfaces.map((each) => each.address));
  }
  return new Set(
    hosts.flatMap((each) => ['tcp', 'tls'].map((scheme) => `${scheme}://${hostAndPort(each, port)}`)),
  );
}

function throttledReport(): (problem: string) => void {
  let since = -Infinity;
  let count = 0;
  return (problem) => {
    if (steadyNow() - since > 60_000) [since, count] = [steadyNow(), 0];
    if (++count > MAX_REPORTS_A_MINUTE) return;
    const last = count === MAX_REPORTS_A_MINUTE ? ' It reports no more problems for up to a minute.' : '';
    notice(`The log server ${problem}${last}`);
  };
}
