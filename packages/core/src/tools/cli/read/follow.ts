// Reads a file as it grows, through rotations. It polls, because `fs.watch` misses changes on network and container mounts.
import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, gunzipSync } from 'node:zlib';
import { complain } from '../output.js';
import { inodeAt, readAndClose, readToEnd } from './file.js';
import { gunzip, isGzip } from './gzip.js';
import type { Input } from './input.js';
import { isBackupOf, oldestFirst } from './rotation.js';

const POLL_MS = 100;
/** A file is known by this many of its first bytes, which survive both renaming and gzip. */
const FINGERPRINT_BYTES = 1024;

interface Backup {
  fd: number;
  gzipped: boolean;
}

/** What finds a file again among the backups: its fingerprint, and when it was last written. */
interface Mark {
  start: string;
  writtenMs: number;
}

export function follow(file: string): Input {
  const fd = openIfThere(file);
  if (fd !== undefined) return readOn(file, fd);
  const earlier = newestBackup(file);
  complain(`${file} does not exist yet. Waiting for it.`);
  return waitFor(file, earlier);
}

/** The file may have rotated by the time that it is first seen. */
async function* waitFor(file: string, earlier: Mark | undefined): Input {
  let fd: number | undefined;
  while (fd === undefined) {
    yield 'idle';
    await sleep(POLL_MS);
    fd = openIfThere(file);
  }
  yield* readBackups(backupsBetween(file, earlier, fd));
  yield* readOn(file, fd);
}

async function* readOn(file: string, fd: number): Input {
  for (let cursor = { position: 0 }; ;) {
    yield* readToEnd(fd, cursor);
    const start = fingerprint(fd).slice(0, cursor.position);
    const isReplaced: boolean = inodeAt(file) !== fstatSync(fd, { bigint: true }).ino;
    yield 'idle';
    await sleep(POLL_MS);
    // Truncated, as by logrotate's `copytruncate`. It may have grown past our position again.
    if (fstatSync(fd).size < cursor.position || !fingerprint(fd).startsWith(start)) {
      yield 'next-file';
      cursor = { position: 0 };
    }
    // Only after the wait, in which other processes may still have written to the old file.
    const next: number | undefined = isReplaced ? openIfThere(file) : undefined;
    if (next === undefined) continue;
    const missed = backupsBetween(file, markOf(fd), next);
    yield* readToEnd(fd, cursor);
    closeSync(fd);
    yield* readBackups(missed);
    [fd, cursor] = [next, { position: 0 }];
  }
}

async function* readBackups(backups: readonly Backup[]): Input {
  for (const { fd, gzipped } of backups) {
    yield 'next-file';
    yield* gzipped ? gunzip(readAndClose(fd)) : readAndClose(fd);
  }
  yield 'next-file';
}

/** Opens a file's backups one by one, newest first. */
function* openBackups(file: string): Generator<Backup> {
  const folder = dirname(file);
  const paths = existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  for (const path of oldestFirst(paths.filter((each) => isBackupOf(each, file))).reverse()) {
    // It may have been compressed since the folder was listed.
    const plain = openIfThere(path);
    const fd = plain ?? openIfThere(`${path}.gz`);
    if (fd !== undefined) yield { fd, gzipped: plain === undefined || isGzip(path) };
  }
}

function newestBackup(file: string): Mark | undefined {
  const [backup] = openBackups(file);
  if (backup === undefined) return undefined;
  const mark = markOf(backup.fd, backup.gzipped);
  closeSync(backup.fd);
  return mark;
}

/** Opens the files that came and went between two polls, oldest first. */
function backupsBetween(file: string, previous: Mark | undefined, next: number): Backup[] {
  // By fingerprint, because a backup that is being compressed is there twice.
  const found = new Map<string, Backup>();
  for (const { fd, gzipped } of openBackups(file)) {
    const { start, writtenMs } = markOf(fd, gzipped);
    const isRead =
      previous !== undefined &&
      (start === previous.start || Math.ceil(writtenMs) < Math.floor(previous.writtenMs));
    const isNext = start === fingerprint(next);
    if (isRead || isNext || found.has(start)) closeSync(fd);
    else found.set(start, { fd, gzipped });
    if (isRead) break;
    if (!isNext) continue;
    // `next` has been rotated too. What is newer than it gets its turn afterwards.
    for (const newer of found.values()) closeSync(newer.fd);
    found.clear();
  }
  return [...found.values()].reverse();
}

function markOf(fd: number, gzipped = false): Mark {
  return { start: fingerprint(fd, gzipped), writtenMs: fstatSync(fd).mtimeMs };
}

function fingerprint(fd: number, gzipped = false): string {
  const buffer = Buffer.allocUnsafe(2 * FINGERPRINT_BYTES);
  const bytes = buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, 0));
  const content = gzipped ? gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }) : bytes;
  return content.toString('latin1', 0, FINGERPRINT_BYTES);
}

function openIfThere(file: string): number | undefined {
  try {
    return openSync(file, 'r');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
