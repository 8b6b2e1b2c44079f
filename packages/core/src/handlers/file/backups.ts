import { basename, dirname, join } from 'node:path';
import { fs, messageOf, noticeOnce, steadyNow, track } from '../../kernel/index.js';
import { codeOf, orUndefined } from '../system-errors.js';
import { gzip, hasCopy, isUnchanged, replaceWithGzip } from './compress.js';
import { Lock } from './lock.js';
import type { LogFile } from './log-file.js';
import { hiddenBeside } from './open-file.js';
import { Retry } from './retry.js';

const RETRY_MS = 1000;
/** How many copies in a row may turn out to be of no use, before compression waits for the next rotation. */
const MAX_WASTED_COPIES = 3;

/** One old file. `name` is what follows `app.log.`, less any `.gz`. */
export interface Backup {
  path: string;
  name: string;
  isGzipped: boolean;
}

/** How one kind of rotation names its backups. */
export interface Naming {
  owns(name: string): boolean;
  /** The newest first. */
  sort(names: string[]): string[];
}

/** Each name once, in the same order. */
export function namesOf(backups: readonly Backup[]): string[] {
  return [...new Set(backups.map(({ name }) => name))];
}

/** Removes what killed processes have left. */
function removeStartingWith(prefix: string): void {
  const folder = dirname(prefix);
  for (const name of fs.readdirSync(folder)) {
    if (name.startsWith(basename(prefix))) orUndefined(() => fs.unlinkSync(join(folder, name)));
  }
}

/** What both kinds of rotation share: the lock, the list of old files, and compressing them. */
export class Backups {
  readonly #path: string;
  readonly #naming: Naming;
  readonly #compress: boolean;
  readonly #lock: Lock;
  readonly #gzipLock: Lock;
  readonly #cleanUp = new Retry(() => this.#removeDuplicatesNow(), RETRY_MS);
  #retryAt = 0;
  #compressing = false;

  constructor(file: LogFile, naming: Naming, compress: boolean) {
    this.#path = file.path;
    this.#naming = naming;
    this.#compress = file.mayBeCopied = compress;
    this.#lock = new Lock(hiddenBeside(file.path, 'lock'));
    this.#gzipLock = new Lock(hiddenBeside(file.path, 'gzip.lock'));
  }

  /** Runs `action` while no other process rotates; says whether it could. */
  locked(action: () => void): boolean {
    let taken = false;
    this.attempt(() => (taken = this.#lock.take()));
    if (!taken) return false;
    try {
      action();
    } finally {
      this.#lock.release();
    }
    return true;
  }

  /** Runs a step of rotation; says whether it worked. A failure costs no line: the file just grows. */
  attempt(step: () => void): boolean {
    if (steadyNow() < this.#retryAt) return false;
    try {
      step();
      return true;
    } catch (error) {
      this.#retryAt = steadyNow() + RETRY_MS;
      const fix = 'Rotation needs space and write permission in its folder';
      this.#report('rotate', error, `${fix}; until it has them, lines go on into this file`);
      return false;
    }
  }

  /** Our own backups, the newest first. */
  list(): Backup[] {
    const folder = dirname(this.#path);
    const prefix = `${basename(this.#path)}.`;
    const backups = fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.name.startsWith(prefix) && entry.isFile())
      .map((entry) => ({
        path: join(folder, entry.name),
        name: entry.name.slice(prefix.length).replace(/\.gz$/, ''),
        isGzipped: entry.name.endsWith('.gz'),
      }))
      .filter(({ name }) => this.#naming.owns(name));
    const ranks = new Map(this.#naming.sort(namesOf(backups)).map((name, rank) => [name, rank]));
    return backups.sort((a, b) => ranks.get(a.name)! - ranks.get(b.name)!);
  }

  /** Deletes each gzip copy whose original was left beside it, and lists the rest. Call it under the lock. */
  removeDuplicates(): Backup[] {
    const backups = this.list();
    const originals = new Set(backups.filter(({ isGzipped }) => !isGzipped).map(({ path }) => path));
    return backups.filter(({ path, isGzipped }) => {
      const original = path.slice(0, -'.gz'.length);
      const isDuplicate = isGzipped && originals.has(original) && hasCopy(original);
      if (isDuplicate) fs.unlinkSync(path);
      return !isDuplicate;
    });
  }

  #removeDuplicatesNow(): void {
    if (!this.#lock.take()) throw new Error('another process has the lock');
    try {
      this.removeDuplicates();
    } finally {
      this.#lock.release();
    }
  }

  /** Starts to compress, if that is asked for, all but the newest backup: another process may still write to that. */
  compressLater(): void {
    if (!this.#compress || this.#compressing) return;
    this.#compressing = true;
    track(this.#compressAll());
  }

  async #compressAll(): Promise<void> {
    const prefix = hiddenBeside(this.#path, 'gzip.tmp');
    // A name of its own, because a long compression can lose its lock to another container.
    const temporary = `${prefix}.${Math.random().toString(36).slice(2)}`;
    try {
      // Leaves the logging call, and its lock, first.
      await Promise.resolve();
      if (this.#next() === undefined || !this.#gzipLock.tryTake()) return;
      try {
        removeStartingWith(prefix);
        for (let wasted = 0, next; wasted < MAX_WASTED_COPIES && (next = this.#next());) {
          wasted = (await this.#compressOne(next.path, temporary)) ? 0 : wasted + 1;
        }
      } finally {
        this.#gzipLock.release();
      }
    } catch (error) {
      // With its folder gone there is nothing left to compress.
      if (codeOf(error) !== 'ENOENT')
        this.#report('compress a backup of', error, 'The backup stays as it is');
    } finally {
      this.#compressing = false;
    }
  }

  #next(): Backup | undefined {
    const all = this.list();
    return all.find(({ name, isGzipped }) => !isGzipped && name !== all[0]!.name);
  }

  /** Says whether it did. */
  async #compressOne(path: string, temporary: string): Promise<boolean> {
    const source = await fs.promises.open(path, 'r').catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
    if (source === undefined) return false;
    try {
      const original = await gzip(source, temporary);
      let replaced = false;
      this.locked(() => {
        // Rotation may have renamed or deleted it in the meantime.
        const now = this.list().find((each) => !each.isGzipped && isUnchanged(each.path, original.stats));
        try {
          replaced = now !== undefined && replaceWithGzip(now.path, temporary, original);
        } catch (error) {
          // The original and its copy may both be in place.
          this.#cleanUp.schedule();
          throw error;
        }
      });
      return replaced;
    } finally {
      orUndefined(() => fs.unlinkSync(temporary));
      await source.close();
    }
  }

  #report(action: string, error: unknown, outcome: string): void {
    const start = `Could not ${action} '${this.#path}'`;
    noticeOnce(`${start}: ${messageOf(error)}. ${outcome}.`, `${start} ${codeOf(error)}`);
  }
}
