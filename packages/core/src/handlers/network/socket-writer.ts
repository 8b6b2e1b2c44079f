import { writeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { clearTimeout, setTimeout } from 'node:timers';
import { socketDescriptor, steadyNow } from '../../kernel/index.js';
import { codeOf } from '../system-errors.js';

const MAX_BACKOFF_MS = 100;

/**
 * Writes to a connected socket through its descriptor, which never blocks. A `socket.write` that waits for a
 * peer that has stopped reading would keep the process alive, `unref` or not, and not say how much had left.
 */
export class SocketWriter {
  readonly #socket: Socket;
  readonly #drained: () => void;
  #rest: Buffer | undefined;
  #timer: NodeJS.Timeout | undefined;
  #backoff = 1;
  #triedAt = 0;

  /** `drained` is called when a write that left bytes unsent is complete. */
  constructor(socket: Socket, drained: () => void) {
    this.#socket = socket;
    this.#drained = drained;
    socket.on('close', () => clearTimeout(this.#timer));
  }

  get unsent(): number {
    return this.#rest?.length ?? 0;
  }

  write(data: Buffer): void {
    this.#rest = data;
    this.#attempt();
  }

  retryNow(): void {
    // A refused write costs an exception, so a burst of records does not try once for each.
    if (this.#rest !== undefined && steadyNow() - this.#triedAt >= 1) this.#retry();
  }

  /** A peer that closes with data unread resets the connection. Reading may not show that, but an empty write does. */
  pendingError(): unknown {
    const fd = socketDescriptor(this.#socket);
    if (this.#socket.destroyed || fd === undefined) return this.#socket.errored ?? undefined;
    try {
      writeSync(fd, '');
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return error;
    }
    return undefined;
  }

  readonly #retry = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#attempt();
    if (this.#rest === undefined) this.#drained();
  };

  #attempt(): void {
    const socket = this.#socket;
    const rest = this.#rest!;
    if (socket.destroyed) return;
    const fd = socketDescriptor(socket);
    if (fd === undefined) return this.#writeToStream(rest);
    let written = 0;
    try {
      written = writeSync(fd, rest);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return void socket.destroy(error as Error);
    }
    this.#rest = written === rest.length ? undefined : rest.subarray(written);
    if (this.#rest === undefined) return;
    this.#backoff = written > 0 ? 1 : Math.min(this.#backoff * 2, MAX_BACKOFF_MS);
    this.#triedAt = steadyNow();
    this.#timer = setTimeout(this.#retry, this.#backoff).unref();
  }

  /** On Windows and on Deno a socket has no descriptor. */
  #writeToStream(data: Buffer): void {
    // The stream has it now, so it must not be tried again.
    this.#triedAt = Infinity;
    this.#socket.write(data, (error) => {
      if (error || this.#socket.destroyed) return;
      this.#rest = undefined;
      this.#drained();
    });
  }
}
