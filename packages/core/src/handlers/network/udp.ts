import { createSocket, type Socket } from 'node:dgram';
import { lookup } from 'node:dns';
import { setImmediate, setTimeout } from 'node:timers';
import type { Transport, TransportEvents } from './transport.js';

/** How long the first datagram waits for a "port unreachable" before it counts as sent. */
const REFUSAL_MS = 20;

/** Opens a connected UDP socket, because only a connected one gets "port unreachable" errors. */
export function openUdp(host: string, port: number, events: TransportEvents): Transport {
  let socket: Socket | undefined;
  let destroyed = false;
  let proven = false;
  let unsent = 0;

  lookup(host, { all: true }, (error, addresses) => {
    if (destroyed) return;
    // UDP cannot try one family and then the other, and a daemon is surer to listen on IPv4.
    const found = addresses?.find(({ family }) => family === 4) ?? addresses?.[0];
    if (found === undefined) return events.closed(error);
    socket = createSocket(found.family === 4 ? 'udp4' : 'udp6').unref();
    socket.on('error', events.closed).on('connect', events.ready).connect(port, found.address);
  });

  function drained(): void {
    if (destroyed) return;
    proven = true;
    unsent = 0;
    events.drained();
  }

  function sent(error: NodeJS.ErrnoException | null): void {
    if (error?.code === 'EMSGSIZE') {
      unsent = 0;
      events.rejected(error);
    } else if (error) events.closed(error);
    else if (proven) drained();
    // Wait for a poll phase too, so that a refusal that came while the process was busy is read first.
    else setTimeout(() => setImmediate(drained), REFUSAL_MS).unref();
  }

  return {
    batchBytes: 0,
    needsEnd: false,
    mayGoUnread: false,
    get unsent() {
      return unsent;
    },
    write(data) {
      unsent = data.length;
      try {
        socket!.send(data, sent);
      } catch (error) {
        queueMicrotask(() => sent(error as Error));
      }
    },
    retryNow() {},
    pendingError() {},
    end: () => queueMicrotask(events.closed),
    destroy() {
      if (!destroyed) socket?.close();
      destroyed = true;
    },
  };
}
