import { brand, fs, validateOptions, type OptionTable } from '../../kernel/index.js';
import type { ByteBuilder } from '../../render/index.js';
import { HANDLER_OPTIONS, type HandlerOptions } from '../handler.js';
import type { Batch } from '../line-buffer.js';
import { Backups } from './backups.js';
import { FILE_OPTIONS, FileHandler, type FileHandlerOptions, type Rotation } from './handler.js';
import type { LogFile } from './log-file.js';

/** The settings of a `RotatingFileHandler`. As in Python, it rotates only if both numbers are above 0. */
export interface RotatingFileHandlerOptions extends FileHandlerOptions {
  /** A line that would bring the file to this size starts a new file. By default 0. Above 0, `mode` is always `'a'`. */
  maxBytes?: number | undefined;
  /** How many old files to keep. By default 0, which never rotates. */
  backupCount?: number | undefined;
  /** Gzip every backup but the newest, in the background: `app.log.1`, `app.log.2.gz`, `app.log.3.gz`. */
  compress?: boolean | undefined;
}

export const ROTATING_OPTIONS: OptionTable<Omit<RotatingFileHandlerOptions, keyof HandlerOptions>> = {
  maxBytes: { type: 'bytes' },
  backupCount: { type: 'integer' },
  compress: { type: 'boolean' },
  ...FILE_OPTIONS,
};

/**
 * Writes to a file, which becomes `app.log.1` when it is full. Several processes may share it.
 *
 * @example
 * const options = { maxBytes: 10_000_000, backupCount: 5, compress: true };
 * getLogger().addHandler(new RotatingFileHandler('logs/app.log', { ...options, formatter: 'json' }));
 */
export class RotatingFileHandler extends FileHandler {
  readonly maxBytes: number;
  readonly backupCount: number;
  readonly compress: boolean;

  constructor(path: string | URL, options: RotatingFileHandlerOptions = {}) {
    validateOptions(options, { ...HANDLER_OPTIONS, ...ROTATING_OPTIONS }, 'RotatingFileHandler');
    const { maxBytes = 0, backupCount = 0, compress = false, delay, ...rest } = options;
    // Emptying the file at each start would lose what rotation is there to keep.
    const mode = maxBytes > 0 && /^w$/i.test(String(rest.mode)) ? 'a' : rest.mode;
    super(path, { ...rest, mode, delay: true });
    this.maxBytes = maxBytes;
    this.backupCount = backupCount;
    this.compress = compress;
    const rotates = maxBytes > 0 && backupCount > 0;
    this.rotateWith((file) => (rotates ? new SizeRotation(file, this) : undefined), delay);
  }

  override describe(): string {
    const compress = this.compress ? ' compress' : '';
    const unset = this.maxBytes === 0 ? 'maxBytes' : this.backupCount === 0 ? 'backupCount' : undefined;
    const warning = unset === undefined ? '' : ` (never rotates: set ${unset} above 0)`;
    return `RotatingFile '${this.path}' maxBytes=${this.maxBytes} backupCount=${this.backupCount}${compress}${warning}`;
  }
}
brand(RotatingFileHandler, 'RotatingFileHandler');

/** A process checks the size at least this many times for each file, which bounds what it can add unseen. */
const CHECKS_PER_FILE = 64;

class SizeRotation implements Rotation {
  readonly #file: LogFile;
  readonly #maxBytes: number;
  readonly #backupCount: number;
  readonly #backups: Backups;

  constructor(file: LogFile, { maxBytes, backupCount, compress }: RotatingFileHandler) {
    this.#file = file;
    this.#maxBytes = maxBytes;
    this.#backupCount = backupCount;
    const owns = (name: string): boolean => /^[1-9]\d*$/.test(name) && Number(name) <= backupCount;
    const sort = (names: string[]): string[] => names.sort((a, b) => Number(a) - Number(b));
    this.#backups = new Backups(file, { owns, sort }, compress);
  }

  resume(): void {
    this.#backups.compressLater();
  }

  write(lines: ByteBuilder): void {
    const file = this.#file;
    if (file.size - file.checkedSize > this.#maxBytes / CHECKS_PER_FILE) file.checkPath();
    if (this.#overflows(lines.length)) this.#rotate(lines.length);
    file.append(lines);
  }

  endOfRun(batch: Batch, from: number): number {
    let budget = Math.min(this.#maxBytes - this.#file.size, this.#maxBytes / CHECKS_PER_FILE);
    let end = from;
    while (end < batch.count && (budget -= batch.sizeOf(end)) > 0) end++;
    return Math.max(end, from + 1);
  }

  #overflows(bytes: number): boolean {
    return this.#file.size > 0 && this.#file.size + bytes >= this.#maxBytes;
  }

  #rotate(bytes: number): void {
    this.#backups.locked(() => {
      // Another process may have rotated it already.
      if (!this.#file.checkPath() || !this.#overflows(bytes)) return;
      if (!this.#backups.attempt(() => this.#shift())) return;
      this.#backups.compressLater();
      this.#file.checkPath();
    });
  }

  /** Moves backups up only as far as the first free number, so that a rotation cut short costs no extra one. */
  #shift(): void {
    const { path } = this.#file;
    const backups = this.#backups.removeDuplicates();
    const taken = new Set(backups.map(({ name }) => Number(name)));
    let free = 1;
    while (free < this.#backupCount && taken.has(free)) free++;
    for (const backup of backups.reverse()) {
      const number = Number(backup.name);
      if (number === free) fs.unlinkSync(backup.path);
      else if (number < free) move(backup.path, `${path}.${number + 1}${backup.isGzipped ? '.gz' : ''}`);
    }
    move(path, `${path}.1`);
  }
}

/** Overwrites no backup, which it could find if this process was suspended and another broke its lock. */
function move(from: string, to: string): void {
  if (fs.lstatSync(to, { throwIfNoEntry: false })?.isFile())
    throw new Error(`another process has made '${to}'`);
  fs.renameSync(from, to);
}
