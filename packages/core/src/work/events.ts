// The diagnostics channels on which requests and tasks can be observed. With no subscriber, no event is made.
import { channel, type Channel } from 'node:diagnostics_channel';
import type { AccessFields } from '../formatters/index.js';

/** What the events of requests and tasks share. The start and the end get the same object, which is filled in. */
export interface WorkEvent {
  /** The `requestId` of its records. */
  id: string;
  /** The name of the app's logger. */
  app: string;
  /** Milliseconds since the epoch. */
  startTime: number;
  /** Set at the end. */
  durationMs?: number;
  /** Set at the end: true for a task that threw, a 5xx, or a route's error that did not end in a 4xx. */
  failed?: boolean;
}

/**
 * The message of `dendrolog.request.start` and `dendrolog.request.end`. The end adds the access record's fields.
 *
 * These are channels of `node:diagnostics_channel`. Subscribers run in the request's context, and a request with no
 * access record is published too. Both channels get the same object: pair them by that, since a client can repeat an
 * id.
 */
export interface RequestEvent extends WorkEvent, Partial<AccessFields> {
  method: string;
  /** As the client sent it, with secrets masked. */
  url: string;
}

export class Channels {
  readonly start: Channel;
  readonly end: Channel;

  constructor(kind: 'request' | 'task') {
    this.start = channel(`dendrolog.${kind}.start`);
    this.end = channel(`dendrolog.${kind}.end`);
  }

  get observed(): boolean {
    return this.start.hasSubscribers || this.end.hasSubscribers;
  }
}
