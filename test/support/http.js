import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import tls from 'node:tls';
import { vi } from 'vitest';

/** Waits until `check` stops throwing. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** Requests to a loopback port. Paths go as they are written. With `ca`, they use TLS and trust that certificate. */
export function client(port, ca) {
  const secureContext = ca && tls.createSecureContext({ ca });
  const open = () => (ca === undefined ? net : tls).connect({ port, host: '127.0.0.1', secureContext });
  return {
    port,
    request: (path, { body, ...options } = {}) =>
      new Promise((resolve, reject) => {
        if (ca !== undefined) (options.agent ??= new http.Agent()).createConnection = open;
        const req = http.request({ host: '127.0.0.1', port, path, agent: false, ...options }, (res) => {
          const chunks = [];
          res.on('data', (chunk) => chunks.push(chunk));
          res.on('error', () => {});
          res.on('close', () => {
            const bytes = Buffer.concat(chunks);
            resolve({
              status: res.statusCode,
              headers: res.headers,
              bytes,
              body: String(bytes),
              complete: res.complete,
            });
          });
        });
        req.on('error', reject).end(body);
      }),
    /** A bare socket that has sent `text`. What comes back gathers in `received`. */
    async connect(text) {
      const socket = Object.assign(open(), { received: '' });
      socket.on('data', (chunk) => (socket.received += chunk)).on('error', () => {});
      await once(socket, ca === undefined ? 'connect' : 'secureConnect');
      socket.write(text);
      return socket;
    },
  };
}

export const rawGet = (path) => `GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`;
