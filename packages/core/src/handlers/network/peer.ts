// The options that both network handlers take.
import type { OptionTable } from '../../kernel/index.js';
import type { HandlerOptions } from '../handler.js';
import { hostAndPort, LOOPBACK, toHost, toPort } from './address.js';
import { openTcp, openTls } from './tcp.js';
import { CLIENT_TLS, loadTls, type TlsOptions } from './tls-options.js';
import type { OpenTransport } from './transport.js';
import { openUdp } from './udp.js';

/** Where a network handler sends, and how long it waits. */
export interface PeerOptions extends HandlerOptions {
  /** A name or an address. A name is looked up for each connection. By default `127.0.0.1`. */
  host?: string | undefined;
  /** By default 9020 for a socket, and 514 for syslog, or 6514 with `tls`. */
  port?: number | string | undefined;
  /** `true`, or settings. The peer's certificate is verified unless they say otherwise. */
  tls?: boolean | TlsOptions | undefined;
  /**
   * How much may wait while the peer is away, counting at least 64 bytes a record. Past it the oldest records are
   * dropped. By default 8 MiB.
   */
  maxQueueBytes?: number | undefined;
  /** The time for one attempt to connect, and for sending what waits at `flush`, `close` or exit. By default 3000. */
  timeoutMs?: number | undefined;
}

export const PEER_OPTIONS: OptionTable<Omit<PeerOptions, keyof HandlerOptions>> = {
  host: { type: 'any' },
  port: { type: 'any', min: 1, max: 65_535 },
  tls: { type: 'boolean', or: CLIENT_TLS, expected: 'true, false or an object of settings' },
  maxQueueBytes: { type: 'bytes', min: 1024 },
  timeoutMs: { type: 'integer', min: 1 },
};

const MAX_TIMER_MS = 2 ** 31 - 1;

export interface Peer {
  destination: string;
  open: OpenTransport;
  maxQueueBytes: number;
  timeoutMs: number;
}

export function toPeer(
  options: PeerOptions,
  protocol: 'tcp' | 'udp',
  usualPort: number,
  place: string,
): Peer {
  const { tls = false, maxQueueBytes = 8 * 1024 * 1024, timeoutMs = 3000 } = options;
  const host = toHost(options.host ?? LOOPBACK, place);
  const port = toPort(options.port ?? usualPort, 1, place);
  const secure = tls === false ? undefined : loadTls(tls === true ? {} : tls, place);
  return {
    destination: `${secure === undefined ? protocol : 'tls'}://${hostAndPort(host, port)}`,
    open(events) {
      if (secure !== undefined) return openTls(host, port, secure, events);
      return protocol === 'udp' ? openUdp(host, port, events) : openTcp(host, port, events);
    },
    maxQueueBytes,
    timeoutMs: Math.min(timeoutMs, MAX_TIMER_MS),
  };
}
