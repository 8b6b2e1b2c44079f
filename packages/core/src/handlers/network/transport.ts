// The contract between a sender and one connection to its peer. Types only.

/** One connection. It is not reused once it has closed. */
export interface Transport {
  /** The most bytes that one write should take; 0 for one record at a time. */
  readonly batchBytes: number;
  /** True if what was written may be lost unless `end` is awaited before the process exits. */
  readonly needsEnd: boolean;
  /** True for a stream, whose peer may accept it and then close it without reading. */
  readonly mayGoUnread: boolean;
  /** How many bytes at the end of the last write the operating system is not known to have. */
  readonly unsent: number;
  /** Only after `ready`, and while `unsent` is 0. If it leaves some unsent, `drained` or `closed` follows. */
  write(data: Buffer): void;
  /** Tries what is unsent again now, for when timers get no turn. */
  retryNow(): void;
  /** An error that the system has for it but has not yet reported, such as a reset. Only before `end`. */
  pendingError(): unknown;
  /** Says that nothing more is coming. `closed` follows when the peer agrees. */
  end(): void;
  destroy(): void;
}

/** What a transport reports. Never during the call that opens it, nor during `write`. */
export interface TransportEvents {
  ready(): void;
  drained(): void;
  /** In place of `drained`: the last write can never be sent, though later ones can. */
  rejected(error: unknown): void;
  /** May come more than once. With no error, the peer closed in good order. */
  closed(error?: unknown): void;
}

export type OpenTransport = (events: TransportEvents) => Transport;
