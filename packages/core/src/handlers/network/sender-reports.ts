import {
  ERROR,
  fallBackToStderr,
  labelOf,
  messageOf,
  noteOutcome,
  notice,
  standIn,
  steadyNow,
} from '../../kernel/index.js';
import type { Delivery, HandlerLike } from '../../kernel/index.js';

/** A record that waits to be sent. It holds none of the caller's objects. */
export interface QueuedRecord {
  readonly line: string;
  readonly lineBytes: number;
  /** What it counts for in the queue. */
  readonly bytes: number;
  readonly delivery: Delivery;
}

const QUIET_MS = 60_000;

/** What a sender says on stderr about its peer and its queue, without flooding it. */
export class SenderReports {
  readonly #handler: HandlerLike;
  readonly #maxQueueBytes: number;
  #saidUnreachable = false;
  #saidUnreachableAt = -Infinity;
  #saidFullAt = -Infinity;
  #saidCountAt = -Infinity;
  #saidTooLargeAt = -Infinity;
  #dropped = 0;

  constructor(handler: HandlerLike, maxQueueBytes: number) {
    this.#handler = handler;
    this.#maxQueueBytes = maxQueueBytes;
  }

  /** Said once for an outage. */
  unreachable(error: unknown): void {
    if (this.#saidUnreachable || steadyNow() - this.#saidUnreachableAt < QUIET_MS) return;
    this.#saidUnreachable = true;
    this.#saidUnreachableAt = steadyNow();
    // A host with several addresses fails with an AggregateError that has no message.
    const cause = messageOf((error as Partial<AggregateError>).errors?.[0] ?? error).trim();
    this.#say(
      `cannot send: ${cause}. It keeps trying, and queues up to ${this.#maxQueueBytes} bytes of records.`,
    );
  }

  /** The queue is empty, and the peer is taking records. */
  caughtUp(): void {
    this.#saidUnreachable = false;
    if (this.#dropped > 0 && steadyNow() - this.#saidCountAt >= 1000) this.countDropped();
  }

  droppedOne({ delivery }: QueuedRecord): void {
    noteOutcome('dropped', delivery, this.#handler, 'its queue was full');
    this.#dropped++;
    if (steadyNow() - this.#saidFullAt < QUIET_MS) return;
    this.#saidFullAt = steadyNow();
    if (this.#dropped > 1) return this.countDropped();
    this.#say(
      `has a full queue (maxQueueBytes is ${this.#maxQueueBytes}), and is dropping its oldest records.`,
    );
  }

  countDropped(): void {
    if (this.#dropped === 0) return;
    this.#say(`dropped ${records(this.#dropped)}, the oldest in its full queue.`);
    this.#dropped = 0;
    this.#saidCountAt = steadyNow();
  }

  giveUp(unsent: readonly QueuedRecord[]): void {
    this.countDropped();
    this.#print(`could not send ${records(unsent.length)}`, unsent);
  }

  /** The peer reset a new connection, which means that it had unread data. */
  turnedAway(written: readonly QueuedRecord[]): void {
    this.#print(`was turned away by its peer, which may not have read ${records(written.length)}`, written);
  }

  tooLarge(error: unknown, batch: readonly QueuedRecord[]): void {
    if (steadyNow() - this.#saidTooLargeAt >= QUIET_MS) {
      this.#saidTooLargeAt = steadyNow();
      const fix = 'Such records go to stderr. Lower maxMessageBytes to have them cut';
      this.#say(`cannot send a datagram of ${batch[0]?.lineBytes} bytes: ${messageOf(error)}. ${fix}.`);
    }
    for (const record of batch) this.#printLine(record, error);
  }

  #print(problem: string, lost: readonly QueuedRecord[]): void {
    if (lost.length > 0) this.#say(`${problem}. Any that the console has not shown follow.`);
    for (const record of lost) this.#printLine(record, `it ${problem}`);
  }

  /** Puts a record on stderr as it would have been sent. */
  #printLine({ delivery, line }: QueuedRecord, cause: unknown): void {
    noteOutcome('failed', delivery, this.#handler, cause);
    fallBackToStderr(standIn(delivery, line), line);
  }

  #say(text: string): void {
    notice(`${labelOf(this.#handler)} ${text}`, ERROR);
  }
}

function records(count: number): string {
  return count === 1 ? '1 record' : `${count} records`;
}
