// Gzips one backup in the background. The original stays until its copy is whole and on the disk.
import type { BigIntStats, Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { fs, loadBuiltin } from '../../kernel/index.js';
import { orUndefined } from '../system-errors.js';
import { exists } from './open-file.js';

/** The length of a gzip file's end, which holds the checksum and the size of its content. */
const TRAILER = 8;
const BIGINT = { bigint: true } as const;

/** The original of a finished copy: still open, and as it was when the copy began. */
export interface Original {
  fd: number;
  stats: BigIntStats;
}

/** Writes the gzip of `source` to `temporary`, on Node's thread pool. */
export async function gzip(source: FileHandle, temporary: string): Promise<Original> {
  const { createGzip } = loadBuiltin('node:zlib');
  const { pipeline } = loadBuiltin('node:stream/promises');
  const stats = await source.stat(BIGINT);
  const copy = await fs.promises.open(temporary, 'wx', Number(stats.mode) & 0o777);
  try {
    await pipeline(chunksOf(source), createGzip(), async (chunks) => {
      for await (const chunk of chunks) await copy.writeFile(chunk as Buffer);
    });
    await copy.utimes(stats.atime, stats.mtime);
    await copy.sync();
    return { fd: source.fd, stats };
  } finally {
    await copy.close();
  }
}

async function* chunksOf(file: FileHandle): AsyncGenerator<Buffer> {
  for (;;) {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(256 * 1024) });
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Whether `path` is that file, unchanged. Not by `dev`, on which stat() and fstat() disagree on Windows. */
export function isUnchanged(path: string, { ino, size }: BigIntStats): boolean {
  const now = fs.statSync(path, { ...BIGINT, throwIfNoEntry: false });
  return now?.ino === ino && now.size === size;
}

/** Puts the copy in the place of `path`, unless that has changed; says whether it did. Call it under the lock. */
export function replaceWithGzip(path: string, temporary: string, { fd, stats }: Original): boolean {
  const target = `${path}.gz`;
  // One with the same content is from a process that was killed between the last two steps.
  if (exists(target) && !trailerOf(target).equals(trailerOf(temporary))) {
    throw new Error(`'${target}' is there already, with other content. Move it away`);
  }
  try {
    fs.futimesSync(fd, (Number(stats.size) + 0.5) / 1000, stats.mtime);
  } catch (error) {
    // Only the file's owner may leave the mark.
    if (Number(stats.uid) === process.getuid?.()) throw error;
  }
  let replaced = false;
  try {
    if (!isUnchanged(path, stats)) return false;
    fs.renameSync(temporary, target);
    fs.unlinkSync(path);
    return (replaced = true);
  } finally {
    if (!replaced) orUndefined(() => fs.futimesSync(fd, stats.atime, stats.mtime));
  }
}

/**
 * How much of a file is in the gzip copy that is replacing it. `replaceWithGzip` marks that in the access time,
 * in milliseconds: a process that still has the file open can read it there, and its writes do not change it.
 */
export function copiedBytes({ atimeMs, size }: Stats): number | undefined {
  const bytes = Math.floor(atimeMs);
  return bytes > 0 && bytes <= size ? bytes : undefined;
}

/** Whether `path.gz` is a copy of `path`, by the time and the size that a copy keeps. */
export function hasCopy(path: string): boolean {
  const { size, mtimeMs } = fs.statSync(path);
  const isAsOld = Math.abs(fs.statSync(`${path}.gz`).mtimeMs - mtimeMs) < 2;
  return isAsOld && trailerOf(`${path}.gz`).readUInt32LE(4) === size % 2 ** 32;
}

function trailerOf(path: string): Buffer {
  const fd = fs.openSync(path, 'r');
  try {
    const trailer = Buffer.alloc(TRAILER);
    fs.readSync(fd, trailer, 0, TRAILER, Math.max(fs.fstatSync(fd).size - TRAILER, 0));
    return trailer;
  } finally {
    fs.closeSync(fd);
  }
}
