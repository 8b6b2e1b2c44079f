import { fs } from '../kernel/index.js';
import type { ByteBuilder } from '../render/index.js';

/** What `writeFully` throws. `bytesWritten` says how much of the text got out first. */
export type WriteError = NodeJS.ErrnoException & { bytesWritten?: number };

let pause: Int32Array | undefined;

/** Blocks the thread for a millisecond. */
export function sleepBriefly(): void {
  Atomics.wait((pause ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, 1);
}

/** Returns once the bytes are with the operating system. On a full pipe it waits for the reader. */
export function writeFully(fd: number, { bytes, length }: ByteBuilder): void {
  for (let written = 0; written < length;) {
    try {
      written += fs.writeSync(fd, bytes, written, length - written);
    } catch (error) {
      if ((error as WriteError).code !== 'EAGAIN')
        throw Object.assign(error as WriteError, { bytesWritten: written });
      sleepBriefly();
    }
  }
}
