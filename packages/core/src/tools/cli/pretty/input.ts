// The bytes of a file or of stdin.
import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { complain } from '../output.js';

/** `idle`: there is nothing more for now. `next-file`: what follows is from another file. */
export type Input = AsyncIterable<Buffer | 'idle' | 'next-file'>;

/** Small, because a merge holds the lines of one chunk for each file. */
const CHUNK_BYTES = 16 * 1024;
/** How long a merge waits in all for a pipe, before it takes it for a live one. */
const PIPE_WAIT_MS = 1000;

export const isGzip = (file: string): boolean => /\.gz$/i.test(file);

/** Opens the file at once, so that a rotation during a long merge cannot change what the name stands for. */
export function openInput(file: string, isMerged: boolean): Input {
  if (file !== '-') {
    const fd = openSync(file, 'r');
    if (isGzip(file) || fstatSync(fd).isFile()) return readAndClose(fd, isGzip(file));
    return fromPipe(createReadStream('', { fd }), isMerged);
  }
  if (process.stdin.isTTY) complain('reading from the keyboard. Name a file, or pipe lines in.');
  // Ctrl-C reaches the whole pipeline, and the program before us has last lines to show. A second one ends us.
  else if (!fstatSync(0).isFile()) process.once('SIGINT', () => {});
  return fromPipe(process.stdin, isMerged);
}

export async function* readAndClose(fd: number, gzipped: boolean): AsyncGenerator<Buffer> {
  if (gzipped) {
    const { createGunzip } = await import('node:zlib');
    const compressed = createReadStream('', { fd, highWaterMark: CHUNK_BYTES });
    // An error of either stream surfaces where the last is read.
    for await (const chunk of pipeline(compressed, createGunzip(), () => {}) as AsyncIterable<Buffer>)
      for (let at = 0; at < chunk.length; at += CHUNK_BYTES) yield chunk.subarray(at, at + CHUNK_BYTES);
    return;
  }
  try {
    yield* readToEnd(fd, { position: 0 });
  } finally {
    closeSync(fd);
  }
}

/** Reads from `cursor`, and advances it. Each chunk overwrites the one before. */
export function* readToEnd(fd: number, cursor: { position: number }): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let size; (size = readSync(fd, buffer, 0, CHUNK_BYTES, cursor.position)) > 0;) {
    cursor.position += size;
    yield buffer.subarray(0, size);
  }
}

function fromPipe(pipe: AsyncIterable<Buffer>, isMerged: boolean): Input {
  return isMerged ? withIdle(pipe[Symbol.asyncIterator]()) : pipe;
}

/** Keeps a pipe that stays open from holding up the files that it is merged with. */
async function* withIdle(chunks: AsyncIterator<Buffer>): Input {
  for (let leftMs = PIPE_WAIT_MS; ;) {
    const next = chunks.next();
    if (leftMs < Infinity) {
      const began = performance.now();
      const timer = new AbortController();
      const first = await Promise.race([next, sleep(Math.max(leftMs, 0), 'idle', { signal: timer.signal })]);
      timer.abort();
      leftMs = first === 'idle' ? Infinity : leftMs - (performance.now() - began);
      if (first === 'idle') yield 'idle';
    }
    const { done, value } = await next;
    if (done) return;
    yield value;
  }
}
