import type { Stats } from 'node:fs';
import { fs, steadyNow } from '../../kernel/index.js';
import { ByteBuilder } from '../../render/index.js';
import { orUndefined } from '../system-errors.js';
import { sleepBriefly, type WriteError } from '../write-fully.js';
import { Appender, DeviceAppender } from './appender.js';
import { copiedBytes } from './compress.js';
import { openForAppend } from './open-file.js';
import { Retry } from './retry.js';

// stat() costs more than write(), so checks for a moved file are rate-limited by a token bucket.
const CHECK_BURST = 64;
const CHECK_EVERY_MS = 20;
/** A compressor can copy and delete a backup sooner than that. */
const CHECK_EVERY_MS_IF_COPIED = 2;
// These two bound what is kept of the writes between checks.
const CHECK_EVERY_WRITES = 256;
const CHECK_EVERY_BYTES = 1024 * 1024;
const FINAL_CHECK_MS = 20;
const MAX_COMPRESSOR_WAIT_MS = 1000;
const IF_THERE = { throwIfNoEntry: false };
const BIGINT = { bigint: true } as const;

/** What is at the path, as against the open file. */
type Found = 'same' | 'other' | 'nothing' | 'unknown';

/** An open file that follows its path: when the file there is moved or deleted, it opens a new one. */
export class LogFile {
  readonly path: string;
  /** The size at the last check, plus what we have written since. */
  size = 0;
  /** The size at the last check. */
  checkedSize = 0;
  /** False for a device or a pipe, which is never rotated. */
  isRegular = false;
  /** Goes up each time that a file is opened. */
  generation = 0;
  /** Set where a deleted file may live on as a compressed copy. */
  mayBeCopied = false;
  #truncate: boolean;
  #appender: Appender | undefined;
  #isShared = false;
  #inode = 0;
  /** As stat() gives it, because fstat() gives another on some versions of Windows. */
  #device: number | undefined;
  #tokens = CHECK_BURST;
  #checkedAt = 0;
  /** The time of the last record that found no token to spare. The final check forgets it, as `Date` may be frozen. */
  #refusedAt = NaN;
  #justChecked = false;
  /** Since the last check. */
  #writes = 0;
  /** What was written without a check, and so perhaps to a deleted file. */
  readonly #unverified = new ByteBuilder(0);
  /** Where the last of those writes begins. */
  #lastStart = 0;
  readonly #finalCheck = new Retry(() => this.#verifyWrites(), FINAL_CHECK_MS);
  readonly #failed: (error: unknown, text?: string) => void;

  /** `failed` hears of errors that no caller is there to catch, with any text that they cost. */
  constructor(path: string, truncate: boolean, failed: (error: unknown, text?: string) => void) {
    this.path = path;
    this.#truncate = truncate;
    this.#failed = failed;
  }

  /** Call before `append`, with the record's time: checks the path, unless the rate limit says no. */
  follow(time: number): void {
    const maySkip =
      this.#writes < CHECK_EVERY_WRITES &&
      this.size - this.checkedSize < CHECK_EVERY_BYTES &&
      this.#appender !== undefined;
    // Reading the clock costs a tenth of a write, and within one millisecond the answer stands.
    if (maySkip && time === this.#refusedAt) return;
    const everyMs = this.mayBeCopied ? CHECK_EVERY_MS_IF_COPIED : CHECK_EVERY_MS;
    const tokens = this.#tokens + (steadyNow() - this.#checkedAt) / everyMs;
    this.#refusedAt = tokens < 2 && !this.mayBeCopied ? time : NaN;
    if (maySkip && tokens < 1) return;
    this.#tokens = Math.max(Math.min(tokens, CHECK_BURST) - 1, 0);
    this.checkPath();
  }

  /** Makes sure that the open file is the one at the path, and learns its size. False if it could not tell. */
  checkPath(): boolean {
    const found = this.#appender === undefined ? 'nothing' : this.#compareWithPath();
    // The path may be out of reach, as after a server drops its privileges, while the open file still works.
    const stays = found === 'same' || (found === 'unknown' && !this.#isGoing(this.stat()));
    if (!stays) this.#reopen(found);
    this.#unverified.clear();
    this.checkedSize = this.size;
    this.#checkedAt = steadyNow();
    this.#justChecked = true;
    const isKnown = found !== 'unknown' || !stays;
    // The file may be a backup by now, which a compressor can delete between any two writes.
    this.#writes = isKnown || !this.mayBeCopied ? 0 : CHECK_EVERY_WRITES;
    return isKnown;
  }

  append(lines: ByteBuilder): void {
    const writes = this.#writes;
    // Stays so if the write throws, and the next one then checks the path.
    this.#writes = CHECK_EVERY_WRITES;
    this.#appender!.append(lines);
    this.size += lines.length;
    this.#writes = writes + 1;
    const isVerified = this.#justChecked && !this.mayBeCopied;
    this.#justChecked = false;
    if (isVerified) return;
    this.#lastStart = this.#unverified.length;
    this.#unverified.append(lines);
    this.#finalCheck.schedule();
  }

  /** Makes sure that the end of a burst did not go to a deleted file. Never throws. */
  flush(): void {
    this.#finalCheck.run();
  }

  stat(): Stats {
    return fs.fstatSync(this.#appender!.fd);
  }

  /** Sets the time of the last change. Only the file's owner may; the system's own is right to a few ms. */
  stamp(time: number): void {
    // The half keeps rounding from taking it into the millisecond before.
    const seconds = (time + 0.5) / 1000;
    orUndefined(() => fs.futimesSync(this.#appender!.fd, seconds, seconds));
  }

  close(): void {
    this.flush();
    this.#finalCheck.cancel();
    this.#release();
  }

  #verifyWrites(): void {
    this.#refusedAt = NaN;
    if (this.#unverified.length > 0 && this.#isGoing(this.stat())) this.checkPath();
    this.#unverified.clear();
  }

  /** Whether the open file is deleted, or a compressor is about to delete it. */
  #isGoing(stats: Stats): boolean {
    return stats.nlink === 0 || (this.mayBeCopied && copiedBytes(stats) !== undefined);
  }

  #compareWithPath(): Found {
    try {
      const found = fs.statSync(this.path, IF_THERE);
      if (found === undefined) return 'nothing';
      if (found.ino !== this.#inode || found.dev !== (this.#device ??= found.dev)) return 'other';
      // Windows has inode numbers that a double cannot tell apart.
      const isRounded = found.ino > Number.MAX_SAFE_INTEGER;
      if (isRounded && fs.statSync(this.path, BIGINT).ino !== fs.fstatSync(this.#appender!.fd, BIGINT).ino) {
        return 'other';
      }
      if (found.size !== this.size) this.#isShared = this.#appender!.isShared = true;
      this.size = found.size;
      if (found.size === 0) this.#appender!.isTorn = false;
      return 'same';
    } catch {
      return 'unknown';
    }
  }

  #reopen(found: Found): void {
    const lost = this.#unverified.slice(this.#lostFrom(found));
    this.#release();
    try {
      this.#open();
      if (lost.length > 0) this.#appender!.append(lost);
      this.size += lost.length;
    } catch (error) {
      const rest = lost.toString((error as WriteError).bytesWritten);
      if (rest !== '') this.#failed(error, rest);
      throw Object.assign(error as WriteError, { bytesWritten: 0 });
    }
  }

  /** From where on the unverified writes came after the file was deleted, or copied to be deleted. */
  #lostFrom(found: Found): number {
    const none = this.#unverified.length;
    if (none === 0) return none;
    let stats = this.stat();
    // The compressor either sees our write and keeps the file, or has missed it and deletes the file.
    for (let ms = 0; stats.nlink > 0 && this.#isGoing(stats) && ms < MAX_COMPRESSOR_WAIT_MS; ms++) {
      sleepBriefly();
      stats = this.stat();
    }
    if (stats.nlink > 0) return none;
    // Compression takes long enough to earn a check, so it can have missed only the write that was under way.
    const last = this.#lastStart;
    const copied = this.mayBeCopied ? copiedBytes(stats) : undefined;
    if (copied !== undefined) return (this.#appender!.position() ?? stats.size) > copied ? last : none;
    // Deleting sets ctime alone, and writing sets both times.
    if (stats.mtimeMs < stats.ctimeMs) return none;
    // Not every compressor leaves its mark, but each follows a rotation, which leaves a new file at the path.
    return this.mayBeCopied && found !== 'nothing' ? last : 0;
  }

  #open(): void {
    const fd = openForAppend(this.path, this.#truncate);
    this.#truncate = false;
    try {
      const stats = fs.fstatSync(fd);
      this.#inode = stats.ino;
      this.#device = undefined;
      this.size = stats.size;
      this.isRegular = stats.isFile();
    } catch (error) {
      orUndefined(() => fs.closeSync(fd));
      throw error;
    }
    this.generation++;
    this.#appender = this.isRegular ? new Appender(fd) : new DeviceAppender(fd);
    this.#appender.isShared = this.#isShared;
  }

  #release(): void {
    const fd = this.#appender?.fd;
    this.#appender = undefined;
    this.#unverified.clear();
    try {
      if (fd !== undefined) fs.closeSync(fd);
    } catch (error) {
      this.#failed(error);
    }
  }
}
