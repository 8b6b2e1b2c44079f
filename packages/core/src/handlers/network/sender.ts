import { clearTimeout, setTimeout } from 'node:timers';
import {
  BoundedQueue,
  DeferredFlush,
  deliveryOf,
  isExiting,
  noteOutcome,
  openHandlers,
  steadyNow,
} from '../../kernel/index.js';
import type { HandlerLike, LogRecord } from '../../kernel/index.js';
import { copyText } from '../../render/index.js';
import { codeOf } from '../system-errors.js';
import { Connection } from './connection.js';
import { SenderReports, type QueuedRecord } from './sender-reports.js';
import type { OpenTransport, Transport } from './transport.js';

export interface SenderSettings {
  open: OpenTransport;
  /** A line as it goes on the wire. */
  frame(line: string, bytes: number): string;
  maxQueueBytes: number;
  timeoutMs: number;
}

/** `close` skips its flush if a flush or a connection attempt timed out within this time. */
const JUST_TIMED_OUT_MS = 1000;
/** The least that a record counts for, so that tiny ones cannot hold many times the limit in overhead. */
const MIN_BYTES = 64;

/** Gets a handler's lines to its peer in order: at once if it can, and by way of a bounded queue if not. */
export class Sender {
  readonly #handler: HandlerLike;
  readonly #settings: SenderSettings;
  readonly #connection: Connection;
  readonly #reports: SenderReports;
  readonly #queue: BoundedQueue<QueuedRecord>;
  /** The records of the write that is under way. */
  #batch: QueuedRecord[] = [];
  /** What was written to a connection that the peer may yet turn away. */
  readonly #unconfirmed: BoundedQueue<QueuedRecord>;
  readonly #deferred = new DeferredFlush(() => this.#finish(), { onExit: () => this.#giveUp() });
  #drain: { done: Promise<void>; finish(): void; tried: boolean } | undefined;
  #timedOutAt = -Infinity;

  constructor(handler: HandlerLike, settings: SenderSettings) {
    this.#handler = handler;
    this.#settings = settings;
    this.#queue = new BoundedQueue(Infinity, settings.maxQueueBytes);
    this.#unconfirmed = new BoundedQueue(Infinity, settings.maxQueueBytes);
    this.#reports = new SenderReports(handler, settings.maxQueueBytes);
    this.#connection = new Connection(settings.open, settings.timeoutMs, {
      writable: () => this.#pump(),
      rejected: (error) => {
        this.#reports.tooLarge(error, this.#batch.splice(0));
        this.#pump();
      },
      confirmed: () => this.#unconfirmed.take(),
      lost: (error, unsent, wasUnconfirmed) => this.#lost(error, unsent, wasUnconfirmed),
    });
  }

  get #isEmpty(): boolean {
    return this.#batch.length === 0 && this.#queue.length === 0;
  }

  send(record: LogRecord, line: string): void {
    const lineBytes = Buffer.byteLength(line);
    const bytes = Math.max(lineBytes, MIN_BYTES);
    // Copy the line, because a slice of a large string keeps the whole string alive.
    const queued = { line: copyText(line), lineBytes, bytes, delivery: deliveryOf(record) };
    if (isExiting()) return this.#sendAtExit(queued);
    const { maxQueueBytes } = this.#settings;
    if (!this.#queue.hasRoom(bytes)) this.#connection.useNow();
    this.#connection.transport?.retryNow();
    // Refuse a record larger than the whole queue. Queueing it would evict all the others, and then itself.
    if (bytes > maxQueueBytes && this.#connection.transport?.unsent !== 0) {
      throw new Error(`a record that has to wait is larger than maxQueueBytes (${maxQueueBytes})`);
    }
    openHandlers.add(this.#handler);
    this.#queue.push(queued);
    noteOutcome('queued', queued.delivery, this.#handler);
    this.#pump();
    this.#deferred.schedule();
    this.#queue.trim().forEach((dropped) => this.#reports.droppedOne(dropped));
  }

  /** Resolves when all is sent, a fresh attempt to connect has failed, or the time is up. The rest stays queued. */
  flush(): Promise<void> {
    if (this.#isEmpty || isExiting()) return Promise.resolve();
    if (this.#drain !== undefined) return this.#drain.done;
    let resolve: () => void;
    const done = new Promise<void>((given) => (resolve = given));
    const finish = (): void => {
      clearTimeout(timer);
      this.#drain = undefined;
      resolve();
    };
    // This timer keeps the process alive on purpose: the caller awaits the flush.
    const timer = setTimeout(() => {
      this.#timedOutAt = steadyNow();
      finish();
    }, this.#settings.timeoutMs);
    this.#drain = { done, finish, tried: this.#connection.connectNow() };
    return done;
  }

  /** Sends what it can and puts the rest on stderr. A later record opens the sender again. */
  async close(): Promise<void> {
    if (!this.#isEmpty && steadyNow() - this.#timedOutAt > JUST_TIMED_OUT_MS) await this.flush();
    this.#giveUp();
    this.#deferred.cancel();
    openHandlers.delete(this.#handler);
    const written = this.#unconfirmed.take();
    if ((await this.#connection.end()) !== undefined) this.#reports.turnedAway(written);
  }

  /** At `shutdown`, or when the program has run out of work. */
  async #finish(): Promise<void> {
    // Lets the handlers that feed this one flush first.
    await Promise.resolve();
    if (!this.#isEmpty || this.#unconfirmed.length > 0 || this.#connection.transport?.needsEnd)
      await this.close();
  }

  /** Writes until nothing is left or the transport takes no more. */
  #pump(): void {
    const { transport } = this.#connection;
    if (transport === undefined) {
      if (!this.#isEmpty && !isExiting()) this.#connection.connectWhenDue();
      return;
    }
    while (transport.unsent === 0 && this.#queue.length > 0) this.#writeBatch(transport);
    if (transport.unsent > 0) return;
    this.#endBatch(0);
    this.#reports.caughtUp();
    this.#drain?.finish();
  }

  #writeBatch(transport: Transport): void {
    this.#endBatch(0);
    let text = '';
    let bytes = 0;
    do {
      const record = this.#queue.take(1)[0]!;
      this.#batch.push(record);
      text += this.#settings.frame(record.line, record.lineBytes);
      bytes += record.lineBytes;
    } while (bytes < transport.batchBytes && this.#queue.length > 0);
    transport.write(Buffer.from(text));
  }

  /** Queues again the records of the batch that did not leave whole. */
  #endBatch(unsent: number, isUnconfirmed = this.#connection.isUnconfirmed): void {
    let first = this.#batch.length;
    while (unsent > 0 && first > 0) {
      const { line, lineBytes } = this.#batch[--first]!;
      unsent -= Buffer.byteLength(this.#settings.frame(line, lineBytes));
    }
    if (first < this.#batch.length) this.#queue.restore(this.#batch.splice(first));
    for (const { delivery } of this.#batch) noteOutcome('sent', delivery, this.#handler);
    if (isUnconfirmed) for (const record of this.#batch) this.#unconfirmed.push(record);
    this.#unconfirmed.trim();
    this.#batch = [];
  }

  #lost(error: unknown, unsent: number, wasUnconfirmed: boolean): void {
    this.#endBatch(unsent, wasUnconfirmed);
    const written = this.#unconfirmed.take();
    if (error !== undefined) {
      this.#reports.unreachable(error);
      // Not sent again: the peer may have read some, or may have hung up because of one.
      this.#reports.turnedAway(written);
    }
    if (codeOf(error) === 'ETIMEDOUT') this.#timedOutAt = steadyNow();
    if (this.#drain?.tried === false) this.#drain.tried = this.#connection.connectNow();
    else this.#drain?.finish();
    this.#pump();
  }

  /** Writes what can leave at once, and puts the rest on stderr. */
  #giveUp(): void {
    this.#connection.useNow();
    const { transport } = this.#connection;
    transport?.retryNow();
    this.#endBatch(transport?.unsent ?? 0);
    if (transport?.pendingError() !== undefined) this.#reports.turnedAway(this.#unconfirmed.take());
    this.#reports.giveUp(this.#queue.take());
    this.#drain?.finish();
  }

  /** The event loop has stopped, so the record is written synchronously or not at all. */
  #sendAtExit(record: QueuedRecord): void {
    this.#giveUp();
    this.#queue.push(record);
    this.#pump();
    this.#endBatch(this.#connection.transport?.unsent ?? 0);
    if (this.#queue.take().length > 0) throw new Error('the process is exiting');
  }
}
