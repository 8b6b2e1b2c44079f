// Connections over TCP, with and without TLS. Neither keeps the process alive once it is made.
import { connect, isIP, type Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { connect as connectTls, type TLSSocket } from 'node:tls';
import { SocketWriter } from './socket-writer.js';
import type { LoadedTls } from './tls-options.js';
import type { Transport, TransportEvents } from './transport.js';

const KEEP_ALIVE_MS = 30_000;

function openSocket(host: string, port: number, events: TransportEvents): Socket {
  return connect({ host, port, allowHalfOpen: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS })
    .unref()
    .on('error', events.closed);
}

export function openTcp(host: string, port: number, events: TransportEvents): Transport {
  const socket = openSocket(host, port, events);
  const writer = new SocketWriter(socket, events.drained);
  // Reading is how we learn that the peer has closed.
  socket.on('connect', events.ready).on('end', events.closed).resume();
  return {
    batchBytes: 64 * 1024,
    needsEnd: false,
    mayGoUnread: true,
    get unsent() {
      return writer.unsent;
    },
    write: (data) => writer.write(data),
    retryNow: () => writer.retryNow(),
    pendingError: () => writer.pendingError(),
    end: () => socket.end(),
    destroy: () => socket.destroy(),
  };
}

export function openTls(host: string, port: number, tls: LoadedTls, events: TransportEvents): Transport {
  const socket = openSocket(host, port, events);
  const { stream, writer } = throughWriter(socket);
  let secure: TLSSocket | undefined;
  let unsent = 0;
  let peerEnded = false;
  socket.on('connect', () => {
    const servername = tls.servername ?? (isIP(host) === 0 ? host : undefined);
    try {
      secure = connectTls({ ...tls, host, servername, socket: stream });
    } catch (error) {
      return events.closed(error);
    }
    secure.on('secureConnect', events.ready).on('error', events.closed).resume();
    secure.on('end', () => {
      peerEnded = true;
      // A write that is under way may have left already. Only its outcome says whether to send it again.
      if (unsent === 0) events.closed();
    });
  });
  return {
    // A write takes a turn of the event loop, so one must hold all that a busy turn logs.
    batchBytes: 1024 * 1024,
    // To exit with the peer's session tickets unread resets the connection, and the peer may then drop our lines.
    needsEnd: true,
    mayGoUnread: true,
    get unsent() {
      return unsent;
    },
    write(data) {
      unsent = data.length;
      secure!.write(data, (error) => {
        if (error || socket.destroyed) return;
        unsent = 0;
        if (peerEnded) events.closed();
        else events.drained();
      });
    },
    retryNow() {},
    pendingError: () => writer.pendingError(),
    end: () => secure?.end(),
    destroy() {
      socket.destroy();
      secure?.destroy();
    },
  };
}

/** The socket as a stream whose writes go through a `SocketWriter`. */
function throughWriter(socket: Socket): { stream: Duplex; writer: SocketWriter } {
  let waiting: () => void;
  const writer = new SocketWriter(socket, () => waiting());
  const stream = new Duplex({
    read() {},
    write(data: Buffer, _encoding, done) {
      waiting = done;
      writer.write(data);
      if (writer.unsent === 0) done();
    },
    final(done) {
      socket.end();
      done();
    },
  });
  socket.on('data', (data) => stream.push(data)).on('end', () => stream.push(null));
  return { stream, writer };
}
