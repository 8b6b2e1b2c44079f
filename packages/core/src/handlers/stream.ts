import { brand, check, markLostByStdout, type LogRecord, type OptionTable } from '../kernel/index.js';
import type { ByteBuilder } from '../render/index.js';
import { encodeLine } from './encode-line.js';
import { Handler, reportFailure, type HandlerOptions } from './handler.js';
import { LineBuffer, printUnwritten, type Batch } from './line-buffer.js';
import { makeBlocking, showsColor, standardName, writeQueued, writeThrough } from './stdio.js';
import type { WritableLike } from './stdio.js';

/** The settings of a `StreamHandler`. */
export interface StreamHandlerOptions extends HandlerOptions {
  /** Hold lines as a `FileHandler` does with this option. They are then not in order with `console.log`. */
  buffer?: boolean | undefined;
}

export const STREAM_OPTIONS: OptionTable<Omit<StreamHandlerOptions, keyof HandlerOptions>> = {
  buffer: { type: 'boolean' },
};

/**
 * Writes lines to a stream, stderr by default, in order with `console.log`.
 *
 * @example
 * getLogger().addHandler(new StreamHandler(process.stdout, { formatter: 'json' }));
 */
export class StreamHandler extends Handler {
  /** Undefined for stderr until it is used: merely reading `process.stderr` changes the pipe's mode. */
  #stream: WritableLike | undefined;
  #color: boolean | undefined;
  readonly #buffer: LineBuffer | undefined;

  constructor(stream?: WritableLike, options: StreamHandlerOptions = {}) {
    super(options, STREAM_OPTIONS);
    this.#buffer = options.buffer
      ? new LineBuffer((batch) => writeBatch(this, this.stream, batch))
      : undefined;
    this.setStream(stream);
  }

  /** The stream that it writes to. */
  get stream(): WritableLike {
    return this.#stream ?? process.stderr;
  }

  /** Moves the handler to another stream; to stderr if none is given. */
  setStream(stream?: WritableLike): void {
    const valid = stream === undefined || typeof stream?.write === 'function';
    check(
      valid,
      'StreamHandler: the stream',
      stream,
      'a Writable such as process.stdout (options come second)',
    );
    this.#buffer?.flush();
    this.#stream = stream;
    this.#color = undefined;
    this.destination = stream === undefined ? 'stderr' : standardName(stream);
    if (stream !== undefined) makeBlocking(stream);
  }

  emit(record: LogRecord): void {
    const { stream } = this;
    const line = encodeLine(this, record, (this.#color ??= showsColor(stream)));
    if (this.#buffer === undefined) writeRecord(this, stream, line, record);
    else this.#buffer.add(line, record);
    line.release();
  }

  override flush(): void {
    this.#buffer?.flush();
  }

  /** Flushes. The stream stays open, because it is the caller's. */
  override close(): void {
    this.#buffer?.flush();
  }

  override describe(): string {
    return `Stream <${this.destination ?? this.stream.constructor?.name ?? 'stream'}>`;
  }
}
brand(StreamHandler, 'StreamHandler');

/** Writes one record's line for `handler`. May throw. */
export function writeRecord(
  handler: Handler,
  stream: WritableLike,
  line: ByteBuilder,
  record: LogRecord,
): void {
  try {
    if (!writeThrough(stream, line)) queueRecord(handler, stream, line.toString(), record);
  } catch (error) {
    markLost(stream, record);
    throw error;
  }
}

// A function of its own, so that a line that is written through pays for no closure.
function queueRecord(handler: Handler, stream: WritableLike, line: string, record: LogRecord): void {
  writeQueued(stream, line, (error) => {
    markLost(stream, record);
    reportFailure(handler, error, record);
  });
}

/** Writes buffered lines for `handler`. Never throws. */
export function writeBatch(handler: Handler, stream: WritableLike, batch: Batch): void {
  const failed = (error: unknown): void => {
    for (let index = 0; index < batch.count; index++) markLost(stream, batch.record(index));
    printUnwritten(handler, error, batch);
  };
  try {
    if (!writeThrough(stream, batch.lines())) writeQueued(stream, batch.lines().toString(), failed);
  } catch (error) {
    failed(error);
  }
}

function markLost(stream: WritableLike, record: LogRecord): void {
  if (standardName(stream) === 'stdout') markLostByStdout(record);
}
