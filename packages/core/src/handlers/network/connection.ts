// Timers come from node:timers, here and in the sender, because a test's fake ones would stall a real connection.
import { clearTimeout, setImmediate, setInterval, setTimeout } from 'node:timers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { steadyNow } from '../../kernel/index.js';
import type { OpenTransport, Transport } from './transport.js';

const FIRST_BACKOFF_MS = 100;
const MAX_BACKOFF_MS = 5000;
/** A connection that lasts this long was a good one, and the back-off starts afresh. */
const STABLE_MS = 1000;
/** A full server, or a proxy whose backend is down, accepts and then closes. We wait this long to see. */
const REFUSAL_MS = 50;
const TICK_MS = 100;
/** How long the peer gets to agree that a connection is over. */
const LINGER_MS = 250;

export interface ConnectionEvents {
  /** `transport` is ready for a write. */
  writable(): void;
  /** The last write can never be sent. `writable` does not follow. */
  rejected(error: unknown): void;
  /** `transport` has stayed open for `STABLE_MS`, so the peer has accepted it. */
  confirmed(): void;
  /** `transport` is gone, with so many bytes of its last write unsent. No error means an orderly close. */
  lost(error: unknown, unsent: number, wasUnconfirmed: boolean): void;
}

/** Makes transports to one peer, one at a time, with exponential back-off after those that fail. */
export class Connection {
  /** Set while there is one that can be written to. */
  transport: Transport | undefined;
  /** True while the peer may still close `transport` without reading what was written. */
  isUnconfirmed = false;
  readonly #open: OpenTransport;
  readonly #timeoutMs: number;
  readonly #events: ConnectionEvents;
  /** The transport in use or being made. */
  #current: Transport | undefined;
  #timer: NodeJS.Timeout | undefined;
  #failures = 0;
  /** Set while `#current` is connected, and we wait for a refusal. */
  #use: (() => void) | undefined;
  #nextTryAt = 0;
  /** What to do when a transport that is being ended has closed. */
  readonly #ending = new Map<Transport, (error: unknown) => void>();

  constructor(open: OpenTransport, timeoutMs: number, events: ConnectionEvents) {
    this.#open = open;
    this.#timeoutMs = timeoutMs;
    this.#events = events;
  }

  /** Connects when the back-off is over, unless there is a transport or one is on its way. */
  connectWhenDue(): void {
    if (this.#current !== undefined || this.#timer !== undefined) return;
    const wait = this.#nextTryAt - steadyNow();
    if (wait <= 0) this.connectNow();
    else this.#timer = setTimeout(() => this.connectNow(), wait).unref();
  }

  /** Returns false if there is a transport already, or one on its way. */
  connectNow(): boolean {
    if (this.#current !== undefined) return false;
    this.#clearTimer();
    const transport: Transport = this.#open({
      ready: () => transport === this.#current && this.#ready(transport),
      drained: () => transport === this.#current && this.#events.writable(),
      rejected: (error) => transport === this.#current && this.#events.rejected(error),
      closed: (error) =>
        transport === this.#current ? this.#lost(transport, error) : this.#ending.get(transport)?.(error),
    });
    this.#current = transport;
    // Count timer ticks, not elapsed time, so that a blocked event loop does not time the peer out.
    let left = this.#timeoutMs;
    this.#timer = setInterval(() => {
      if ((left -= TICK_MS) >= 0) return;
      this.#lost(
        transport,
        Object.assign(new Error(`no answer in ${this.#timeoutMs} ms`), { code: 'ETIMEDOUT' }),
      );
    }, TICK_MS).unref();
    return true;
  }

  /** Stops waiting for a refusal, for when the records cannot wait. */
  useNow(): void {
    this.#use?.();
  }

  /** Ends the transport, if there is one, and resolves to the error if it broke instead. `connectWhenDue` makes another. */
  async end(): Promise<unknown> {
    const transport = this.#current;
    const isIdle = this.transport?.unsent === 0;
    this.#forget();
    this.#failures = this.#nextTryAt = 0;
    if (transport === undefined) return undefined;
    const error = isIdle ? await this.#closeGracefully(transport) : undefined;
    transport.destroy();
    return error;
  }

  async #closeGracefully(transport: Transport): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    const closed = new Promise((resolve) => {
      timer = setTimeout(() => resolve(undefined), LINGER_MS);
      this.#ending.set(transport, resolve);
    });
    // Wait one poll phase (two immediates) for the peer's FIN. Writing to a closed peer causes ECONNRESET.
    const hasLeft = await Promise.race([closed.then(() => true), nextTurn().then(() => nextTurn(false))]);
    const pending = transport.pendingError();
    if (!hasLeft && pending === undefined) transport.end();
    const error = pending ?? (await closed);
    clearTimeout(timer);
    this.#ending.delete(transport);
    return error;
  }

  #ready(transport: Transport): void {
    this.#use = () => {
      this.#use = undefined;
      this.transport = transport;
      this.isUnconfirmed = transport.mayGoUnread;
      this.#after(STABLE_MS, () => {
        this.#failures = 0;
        this.isUnconfirmed = false;
        this.#events.confirmed();
      });
      this.#events.writable();
    };
    if (this.#failures === 0 && !transport.mayGoUnread) this.#use();
    else this.#after(REFUSAL_MS, this.#use);
  }

  /** Runs `task` after the next poll phase, so that a close that came while the process was busy is read first. */
  #after(delayMs: number, task: () => void): void {
    this.#clearTimer();
    const timer = setTimeout(() => setImmediate(() => this.#timer === timer && task()), delayMs).unref();
    this.#timer = timer;
  }

  #lost(transport: Transport, error: unknown): void {
    error ??= this.transport === undefined ? new Error('the peer closed at once') : transport.pendingError();
    const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** this.#failures++, MAX_BACKOFF_MS);
    // With jitter, so that many processes do not all come back at one moment.
    this.#nextTryAt = steadyNow() + backoff * (0.5 + Math.random() / 2);
    const { isUnconfirmed } = this;
    this.#forget();
    transport.destroy();
    this.#events.lost(error, transport.unsent, isUnconfirmed);
  }

  #forget(): void {
    this.#clearTimer();
    this.#current = this.transport = this.#use = undefined;
    this.isUnconfirmed = false;
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
