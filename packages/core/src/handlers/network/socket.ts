import { brand, type LogRecord, type OptionTable } from '../../kernel/index.js';
import { Handler, type HandlerOptions } from '../handler.js';
import { JSON_LINES_PORT, MAX_LINE_BYTES } from './address.js';
import { PEER_OPTIONS, toPeer, type PeerOptions } from './peer.js';
import { Sender } from './sender.js';
import { wireFormatter } from './wire-format.js';

/** The settings of a `SocketHandler`. */
export interface SocketHandlerOptions extends PeerOptions {
  /** The longest line that the peer takes. A longer record goes to stderr. By default 4 MiB, as for a log server. */
  maxLineBytes?: number | undefined;
}

export const SOCKET_OPTIONS: OptionTable<Omit<SocketHandlerOptions, keyof HandlerOptions>> = {
  ...PEER_OPTIONS,
  maxLineBytes: { type: 'bytes', min: 1 },
};

/**
 * Sends JSON lines over TCP, to a log server or a collector. It connects at the first record, and never blocks.
 *
 * A line is that of a `JsonFormatter`, with `levelno` and `pid` added:
 * `{"time":"2026-12-24T09:30:04.310Z","level":"INFO","logger":"shop","msg":"paid","id":7,"levelno":20,"pid":4120}`. A
 * record with a `kind` also gets `"dendrolog":{"kind":…,"details":…}`. A field with one of those three names gets
 * `fields.` in front. A `formatter` replaces the whole line.
 *
 * @example
 * getLogger().addHandler(new SocketHandler({ host: 'logs.internal', port: 9020 }));
 */
export class SocketHandler extends Handler {
  readonly #sender: Sender;
  readonly #maxLineBytes: number;
  readonly #wire = wireFormatter();

  constructor(options: SocketHandlerOptions = {}) {
    super(options, SOCKET_OPTIONS);
    this.#maxLineBytes = options.maxLineBytes ?? MAX_LINE_BYTES;
    const peer = toPeer(options, 'tcp', JSON_LINES_PORT, 'SocketHandler');
    this.destination = peer.destination;
    this.#sender = new Sender(this, { ...peer, frame: (line) => `${line}\n` });
  }

  /** Without a formatter: the JSON format, with `levelno` and `pid` added. */
  override format(record: LogRecord): string {
    return (this.formatter ?? this.#wire).format(record);
  }

  emit(record: LogRecord): void {
    const line = this.format(record);
    const max = this.#maxLineBytes;
    // A line of JSON cannot be cut and still be read.
    if (line.length * 3 > max && Buffer.byteLength(line) > max) {
      throw new Error(
        `a line is longer than maxLineBytes (${max}). Raise that at both ends, or lower setLimits`,
      );
    }
    this.#sender.send(record, line);
  }

  /** Waits up to `timeoutMs` for the queue to be sent. What is not sent stays in it. */
  override flush(): Promise<void> {
    return this.#sender.flush();
  }

  /** Flushes, puts what is left on stderr, and disconnects. */
  override close(): Promise<void> {
    return this.#sender.close();
  }

  override describe(): string {
    return `Socket ${this.destination}`;
  }
}
brand(SocketHandler, 'SocketHandler');
