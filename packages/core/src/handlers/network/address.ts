// Hosts and ports, as options and as text.
import { isIP } from 'node:net';
import { check } from '../../kernel/index.js';

export const LOOPBACK = '127.0.0.1';
/** The port of Python's own socket logging. */
export const JSON_LINES_PORT = 9020;
/** The longest line that a log server takes by default, and so the longest that a `SocketHandler` sends. */
export const MAX_LINE_BYTES = 4 * 1024 * 1024;

export function toHost(host: unknown, place: string): string {
  const bare = typeof host === 'string' ? host.replace(/^\[(.*)]$/, '$1') : '';
  const valid = isIP(bare) !== 0 || /^[\p{L}\p{N}_.-]{1,253}$/u.test(bare);
  check(valid, `${place}: host`, host, 'a host name or an IP address, with no scheme or port');
  return bare.toLowerCase();
}

/** Takes digits too, because a port often comes from the environment. */
export function toPort(port: unknown, lowest: 0 | 1, place: string): number {
  const number = typeof port === 'string' && /^\d+$/.test(port) ? Number(port) : (port as number);
  const valid = Number.isInteger(number) && number >= lowest && number <= 65_535;
  check(valid, `${place}: port`, port, `a whole number from ${lowest} to 65535`);
  return number;
}

export function hostAndPort(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}
