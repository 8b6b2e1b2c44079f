import type { Duplex } from 'node:stream';

type Send = (this: unknown, ...args: unknown[]) => unknown;

/**
 * A WebSocket library answers an upgrade on the socket itself, so the status is read from the first thing that is
 * written there. `onStatus` gets undefined if the socket closes first.
 */
export function watchHandshake(socket: Duplex, onStatus: (status: number | undefined) => void): void {
  const methods = socket as unknown as Record<'write' | 'end', Send>;
  const onClose = (): void => onStatus(undefined);
  let seen = false;
  socket.once('close', onClose);
  for (const name of ['write', 'end'] as const) {
    const send = methods[name];
    const watching: Send = function (...args) {
      const status = seen || socket.destroyed ? undefined : statusIn(args[0]);
      seen = true;
      // The connection may live for days, and its messages should not pay for this.
      if (methods[name] === watching) methods[name] = send;
      if (status !== undefined) {
        socket.off('close', onClose);
        onStatus(status);
      }
      return send.apply(this, args);
    };
    methods[name] = watching;
  }
}

function statusIn(chunk: unknown): number | undefined {
  const start = Buffer.isBuffer(chunk) ? chunk.toString('latin1', 0, 12) : chunk;
  const status = typeof start === 'string' ? /^HTTP\/1\.[01] (\d{3})/.exec(start)?.[1] : undefined;
  return status === undefined ? undefined : Number(status);
}
