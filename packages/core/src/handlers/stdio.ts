// Writing to a Node stream, and to stdout and stderr in particular.
import {
  hasNativeWrite,
  IS_OTHER_RUNTIME,
  isStdio,
  noticeOnce,
  onRejection,
  setBlocking,
} from '../kernel/index.js';
import { ByteBuilder } from '../render/index.js';
import { writeFully } from './write-fully.js';

/** Anything with `write(text)`: a Node Writable, say. */
export interface WritableLike {
  write(text: string, callback?: (error?: Error | null) => void): unknown;
}

const BLOCKING = Symbol('blocking');
/** How much a stream that has stopped taking lines may hold in memory. */
const MAX_QUEUED = 64 * 1024 * 1024;
const IS_WINDOWS = process.platform === 'win32';

type NodeStream = WritableLike &
  Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'writableLength' | 'listenerCount' | 'once'>> & {
    [BLOCKING]?: true;
    fd?: unknown;
  };

/** Which standard stream this is, if any. */
export function standardName(stream: NodeStream): 'stdout' | 'stderr' | undefined {
  if (stream.fd === 1) return 'stdout';
  if (stream.fd === 2) return 'stderr';
  // In a worker thread they have no descriptor.
  return stream === process.stderr ? 'stderr' : stream === process.stdout ? 'stdout' : undefined;
}

export function showsColor(stream: NodeStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (stream.isTTY !== true && standardName(stream) === undefined) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && !NO_COLOR && TERM !== 'dumb';
}

/** Has writes to a standard stream wait for a slow reader, so that console.log queues nothing in memory either. */
export function makeBlocking(stream: NodeStream): void {
  if (!isStdio(stream) || stream[BLOCKING]) return;
  stream[BLOCKING] = true;
  // Under 2>&1 the two share one mode, which the first use of either would set back.
  void [process.stdout, process.stderr];
  setBlocking(stream);
}

/** Writes straight to the descriptor of stdout or stderr, if that is safe, and says whether it did. May throw. */
export function writeThrough(stream: NodeStream, lines: ByteBuilder): boolean {
  if (!isStdio(stream) || !hasNativeWrite(stream)) return false;
  makeBlocking(stream);
  // Going past bytes that console.log has queued would reorder lines. A Windows console needs Node's re-encoding.
  if (stream.writableLength !== 0 || (IS_WINDOWS && stream.isTTY)) return false;
  writeFully(stream.fd as number, lines);
  return true;
}

/** Writes by the stream's own `write`. An error is thrown, or given to `failed` later. */
export function writeQueued(stream: NodeStream, text: string, failed: (error: unknown) => void): void {
  const name = standardName(stream);
  if (name === undefined && (stream.writableLength ?? 0) > MAX_QUEUED) {
    throw new Error('its stream has 64 MiB waiting. Check what reads it, or use a FileHandler');
  }
  const result = stream.write(text, (error) => {
    if (!error) return;
    // The stream emits the error next, which would end the process if nobody listened.
    if (stream.listenerCount?.('error') === 0) stream.once?.('error', () => {});
    failed(error);
  });
  onRejection(result, failed);
  // A Node worker thread cannot write through either, which matters only once its lines pile up.
  const isAtRisk = name !== undefined && (IS_OTHER_RUNTIME || result === false);
  if (isAtRisk && stream === process[name] && !isStdio(stream) && hasNativeWrite(stream)) {
    noticeOnce(
      `This thread cannot write straight to ${name}, so lines wait in memory, and an exit or a crash can lose them. ` +
        'To keep every line, log to a file.',
      'no write-through',
    );
  }
}

/** Writes through where it can. An error is thrown, or given to `failed` later. */
export function writeTo(stream: NodeStream, text: string, failed: (error: unknown) => void): void {
  if (!writeThrough(stream, ByteBuilder.of(text))) writeQueued(stream, text, failed);
}
