// A lock between processes and threads: a symbolic link, made in one step, whose text names its holder.
import { fs, steadyNow } from '../../kernel/index.js';
import { ByteBuilder } from '../../render/index.js';
import { codeOf, orUndefined, unlessMissing } from '../system-errors.js';
import { sleepBriefly, writeFully, type WriteError } from '../write-fully.js';
import { isAlive, ownName } from './lock-holder.js';
import { Retry } from './retry.js';

/** A holder needs well under a millisecond, unless the system has suspended it. */
const WAIT_MS = 1000;
/** The age at which a lock counts as abandoned, if we cannot ask about its holder. */
const FOREIGN_STALE_MS = 10_000;
const RELEASE_RETRY_MS = 500;

export class Lock {
  readonly #path: string;
  /** Set from just before we make the link until we know that it is gone. */
  #token: string | undefined;
  /** The other's hold that we saw last, and since when. */
  #seen: { holder?: string | undefined; since: number } = { since: Infinity };
  #breaker: Lock | undefined;
  readonly #release = new Retry(() => this.#unlink(), RELEASE_RETRY_MS);

  constructor(path: string) {
    this.#path = path;
  }

  /** Takes the lock, waiting up to a second for a live holder; says whether it did. */
  take(): boolean {
    const start = steadyNow();
    for (;;) {
      // Counted from the first sight of a hold, so that a stopped process costs one wait, not one for each line.
      const now = steadyNow();
      if (this.tryTake(WAIT_MS * 0.9)) return true;
      if (now - Math.min(start, this.#seen.since) > WAIT_MS) return false;
      sleepBriefly();
    }
  }

  /** Takes the lock if it is free or abandoned. It must have seen a foreign hold for `watchMs` to break it. */
  tryTake(watchMs = 0): boolean {
    // A release that failed, or was interrupted, has left a lock that nobody else would break.
    this.#unlink();
    this.#release.cancel();
    if (this.#create()) return true;
    const holder = holderOf(this.#path);
    if (holder !== this.#seen.holder) {
      this.#seen = { holder, since: holder === undefined ? Infinity : steadyNow() };
    }
    if (holder === undefined || !this.#isAbandoned(holder, watchMs)) return false;
    // Under a second lock, or two that both found it abandoned could each remove the other's fresh one.
    const breaker = (this.#breaker ??= new Lock(`${this.#path}~`));
    if (!breaker.tryTake()) return false;
    try {
      if (holderOf(this.#path) === holder) fs.unlinkSync(this.#path);
    } finally {
      breaker.release();
    }
    return this.#create();
  }

  /** Never throws. */
  release(): void {
    this.#release.run();
  }

  #create(): boolean {
    const token = (this.#token = `${ownName()}:${Math.floor(steadyNow() * 1000).toString(36)}`);
    try {
      create(this.#path, token);
      // Every lock file is empty for a moment, so two of them must not pass for one long hold.
      this.#seen = { since: Infinity };
      return true;
    } catch (error) {
      // A lock file that could not be written holds only the start of the token, and is ours all the same.
      const { bytesWritten } = error as WriteError;
      this.#token = bytesWritten === undefined ? undefined : token.slice(0, bytesWritten);
      if (codeOf(error) === 'EEXIST') return false;
      this.release();
      throw error;
    }
  }

  #unlink(): void {
    if (this.#token !== undefined && holderOf(this.#path) === this.#token) fs.unlinkSync(this.#path);
    this.#token = undefined;
  }

  #isAbandoned(holder: string, watchMs: number): boolean {
    const alive = isAlive(holder);
    if (alive !== undefined) return !alive;
    // The wall clock alone would make every lock look old when it jumps.
    const watched = steadyNow() - this.#seen.since;
    if (watched < watchMs) return false;
    const made = fs.lstatSync(this.#path, { throwIfNoEntry: false })?.mtimeMs;
    return made !== undefined && Math.max(watched, Math.abs(Date.now() - made)) > FOREIGN_STALE_MS;
  }
}

function create(path: string, token: string): void {
  try {
    return fs.symlinkSync(token, path);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error;
  }
  // Windows and some mounts have no links.
  const fd = fs.openSync(path, 'wx');
  try {
    writeFully(fd, ByteBuilder.of(token));
  } finally {
    orUndefined(() => fs.closeSync(fd));
  }
}

/** Undefined only if there is no lock. A read that fails throws. */
function holderOf(path: string): string | undefined {
  return unlessMissing(() =>
    fs.lstatSync(path).isFile() ? fs.readFileSync(path, 'utf8') : fs.readlinkSync(path),
  );
}
