// The bytes of a file or of stdin.
import { createReadStream, fstatSync, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { complain } from '../output.js';
import { readAndClose, readByReopening } from './file.js';
import { gunzip, isGzip } from './gzip.js';

/** `idle`: there is nothing more for now. `next-file`: what follows is from another file. */
export type Input = AsyncIterable<Buffer | 'idle' | 'next-file'>;

/** How long a merge waits in all for a pipe, before it takes it for a live one. */
const PIPE_WAIT_MS = 1000;

/**
 * Finds the file at once, so that a rotation during a long read cannot change what the name stands for.
 * Without `staysOpen` it holds no descriptor between two chunks.
 */
export function openInput(file: string, isMerged: boolean, staysOpen: boolean): Input {
  if (file !== '-') {
    const fd = openSync(file, 'r');
    const pipe = fstatSync(fd).isFile() ? undefined : createReadStream('', { fd });
    const chunks = pipe ?? (staysOpen ? readAndClose(fd) : readByReopening(fd, file));
    return isGzip(file) ? gunzip(chunks) : pipe === undefined ? chunks : fromPipe(pipe, isMerged);
  }
  if (process.stdin.isTTY) complain('reading from the keyboard. Name a file, or pipe lines in.');
  // Ctrl-C reaches the whole pipeline, and the program before us has last lines to show. A second one ends us.
  else if (!fstatSync(0).isFile()) process.once('SIGINT', () => {});
  return fromPipe(process.stdin, isMerged);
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
