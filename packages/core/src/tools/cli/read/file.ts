// The bytes of a regular file. Each chunk overwrites the one before.
import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Small, because a merge holds the lines of one chunk for each file. */
const CHUNK_BYTES = 16 * 1024;

/** Reads from `cursor`, and advances it. */
export function* readToEnd(fd: number, cursor: { position: number }): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let size; (size = readSync(fd, buffer, 0, CHUNK_BYTES, cursor.position)) > 0;) {
    cursor.position += size;
    yield buffer.subarray(0, size);
  }
}

export async function* readAndClose(fd: number): AsyncGenerator<Buffer> {
  try {
    yield* readToEnd(fd, { position: 0 });
  } finally {
    closeSync(fd);
  }
}

/** Closes `fd` now, and opens the file again for each chunk, under whatever name rotation has given it. */
export function readByReopening(fd: number, file: string): AsyncGenerator<Buffer> {
  const { ino } = fstatSync(fd, { bigint: true });
  closeSync(fd);
  return reopening(realpathSync(file), ino);
}

async function* reopening(file: string, inode: bigint): AsyncGenerator<Buffer> {
  for (const cursor = { position: 0 }; ;) {
    if (inodeAt(file) !== inode) file = findRenamed(dirname(file), inode);
    const fd = openSync(file, 'r');
    let chunk: Buffer | undefined;
    try {
      [chunk] = readToEnd(fd, cursor);
    } finally {
      closeSync(fd);
    }
    if (chunk === undefined) return;
    yield chunk;
  }
}

function findRenamed(folder: string, inode: bigint): string {
  const name = readdirSync(folder).find((each) => inodeAt(join(folder, each)) === inode);
  if (name === undefined)
    throw new Error('it was deleted or compressed during the read. Run the command again');
  return join(folder, name);
}

export function inodeAt(file: string): bigint | undefined {
  return statSync(file, { bigint: true, throwIfNoEntry: false })?.ino;
}
