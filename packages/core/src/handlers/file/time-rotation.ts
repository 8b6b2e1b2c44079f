// Rotation by time. The file's modification time says which period it holds, to a later or another process.
// Where the system would set that time wrongly, a line is written under the lock and we set the time ourselves.
import { fs, steadyNow } from '../../kernel/index.js';
import type { ByteBuilder } from '../../render/index.js';
import type { Batch } from '../line-buffer.js';
import { orUndefined } from '../system-errors.js';
import { Appender } from './appender.js';
import { BackupOrder } from './backup-order.js';
import { Backups, namesOf } from './backups.js';
import type { Rotation } from './handler.js';
import type { LogFile } from './log-file.js';
import { exists, openForAppend } from './open-file.js';
import { Calendar, type Period } from './periods.js';

/** The clock that dates files may be a scheduler tick behind. */
const EDGE_MS = 15;
/** How far another writer's clock may be ahead of ours. More than that means that a clock was set back. */
const MAX_SKEW_MS = 10_000;

interface Settings {
  when: string;
  interval: number;
  backupCount: number;
  utc: boolean;
  compress: boolean;
}

export class TimeRotation implements Rotation {
  readonly #file: LogFile;
  readonly #calendar: Calendar;
  readonly #backups: Backups;
  readonly #backupCount: number;
  readonly #order: BackupOrder;
  /** Only pruning and compression ask which backup is the newest. */
  readonly #keepsOrder: boolean;
  /** The period that the open file holds, and which opening of it that is known for. */
  #period: Period = { start: 0, end: 0, name: '' };
  #generation = -1;
  /** Added to the steady clock, it gives the file system's, which a faked Date does not move. */
  #clockOffset = NaN;
  /** The time of the latest line that we wrote to the open file. */
  #latest = -Infinity;

  constructor(file: LogFile, { when, interval, backupCount, utc, compress }: Settings) {
    this.#file = file;
    this.#calendar = new Calendar(when, interval, utc);
    this.#backupCount = backupCount;
    const owns = (name: string): boolean => this.#calendar.isName(name.replace(/\.[1-9]\d*$/, ''));
    this.#order = new BackupOrder(file.path);
    this.#keepsOrder = backupCount > 0 || compress;
    this.#backups = new Backups(file, { owns, sort: (names) => this.#order.sort(names) }, compress);
  }

  resume(): void {
    this.#backups.compressLater();
  }

  write(lines: ByteBuilder, time: number): void {
    const { start, end } = this.#period;
    const fileClock = steadyNow() + this.#clockOffset;
    const isClear = time >= start && time < end && fileClock > start + EDGE_MS && fileClock < end - EDGE_MS;
    if (isClear && this.#generation === this.#file.generation) this.#file.append(lines);
    else this.#writeAtBoundary(lines, time);
  }

  endOfRun({ times }: Batch, from: number): number {
    const { start, end } = this.#calendar.periodOf(notFuture(times[from]!));
    let next = from + 1;
    while (next < times.length && times[next]! >= start && times[next]! < end) next++;
    return next;
  }

  #writeAtBoundary(lines: ByteBuilder, time: number): void {
    if (!this.#backups.locked(() => this.#writeLocked(lines, notFuture(time)))) this.#file.append(lines);
  }

  #writeLocked(lines: ByteBuilder, time: number): void {
    const file = this.#file;
    if (!file.checkPath()) return file.append(lines);
    if (file.size > 0 && this.#isOver(time)) {
      if (!this.#backups.attempt(() => this.#rotate())) return file.append(lines);
      if (this.#backupCount > 0) this.#backups.attempt(() => this.#prune());
      this.#backups.compressLater();
      file.checkPath();
      this.#adopt(time);
    } else if (file.size === 0) {
      this.#adopt(time);
    }
    if (time < this.#period.start && this.#writeLate(lines, time)) return;
    file.append(lines);
    this.#latest = Math.max(this.#latest, time);
    // The line is written, so nothing may throw from here on.
    this.#clockOffset = (orUndefined(() => file.stat().mtimeMs) ?? NaN) - steadyNow();
    file.stamp(Math.max(time, this.#period.start));
  }

  /** Whether the open file, which has lines, must make way for one of this time. */
  #isOver(time: number): boolean {
    if (this.#generation !== this.#file.generation) this.#adopt(this.#file.stat().mtimeMs);
    const { start, end } = this.#period;
    const ahead = start - Date.now();
    // We already wrote in a period that is now in the future, so the clock went back.
    return time >= end || ahead > MAX_SKEW_MS || (ahead > 0 && this.#latest >= start);
  }

  #adopt(time: number): void {
    this.#period = this.#calendar.periodOf(time);
    this.#generation = this.#file.generation;
    this.#latest = -Infinity;
  }

  #rotate(): void {
    const name = this.#freeName(this.#period.name);
    if (this.#keepsOrder) this.#order.save([name, ...namesOf(this.#backups.removeDuplicates())]);
    fs.renameSync(this.#file.path, this.#pathOf(name));
  }

  #prune(): void {
    const backups = this.#backups.list();
    const kept = new Set(namesOf(backups).slice(0, this.#backupCount));
    for (const { name, path } of backups) if (!kept.has(name)) fs.unlinkSync(path);
    this.#order.save([...kept]);
  }

  /** A line whose period has been rotated away joins that period's backup. Says whether that could be opened. */
  #writeLate(lines: ByteBuilder, time: number): boolean {
    let fd = -1;
    if (!this.#backups.attempt(() => (fd = openForAppend(this.#latePath(time))))) return false;
    try {
      new Appender(fd).append(lines);
    } finally {
      orUndefined(() => fs.closeSync(fd));
    }
    return true;
  }

  #latePath(time: number): string {
    const period = this.#calendar.periodOf(time).name;
    const newest = this.#backups.list().find(({ name }) => name.split('.')[0] === period);
    const isPlain = newest !== undefined && !exists(`${this.#pathOf(newest.name)}.gz`);
    return this.#pathOf(isPlain ? newest.name : this.#freeName(period));
  }

  /** A name can come twice, as when the clocks go back. The second file then ends in `.1`. */
  #freeName(period: string): string {
    for (let count = 0; ; count++) {
      const name = count === 0 ? period : `${period}.${count}`;
      if (!exists(this.#pathOf(name)) && !exists(`${this.#pathOf(name)}.gz`)) return name;
    }
  }

  #pathOf(name: string): string {
    return `${this.#file.path}.${name}`;
  }
}

/** A record from a machine whose clock is ahead must not start a period that has not begun here. */
function notFuture(time: number): number {
  const now = Date.now();
  return time >= 0 && time < now ? time : now;
}
