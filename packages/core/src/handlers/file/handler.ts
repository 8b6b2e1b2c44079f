import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brand, check, fallBackToStderr, makeRecord, openHandlers } from '../../kernel/index.js';
import type { LogRecord, OptionTable } from '../../kernel/index.js';
import type { ByteBuilder } from '../../render/index.js';
import { encodeLine } from '../encode-line.js';
import { Handler, reportFailure, type HandlerOptions } from '../handler.js';
import { LineBuffer, printUnwritten, type Batch } from '../line-buffer.js';
import { writeBatch, writeRecord } from '../stream.js';
import { LogFile } from './log-file.js';
import { standardPath } from './open-file.js';

/** The settings of a `FileHandler`. */
export interface FileHandlerOptions extends HandlerOptions {
  /** `'a'`, the default, appends; `'w'` empties the file when it is first opened. */
  mode?: 'a' | 'w' | undefined;
  /** Open the file at the first record, not at once. A failure is then a notice, not a throw. */
  delay?: boolean | undefined;
  /**
   * Hold up to 64 KiB of lines for up to 100 ms, or until an ERROR, a flush or the exit. It is faster, but a signal
   * that ends the process loses them, unless you call `captureSignals`. Off by default.
   */
  buffer?: boolean | undefined;
}

/** Decides which file a line goes to. */
export interface Rotation {
  /** Appends whole lines that belong together, after starting a new file if they call for one. */
  write(lines: ByteBuilder, time: number): void;
  /** The end of the run of lines that belong with the one at `from`. */
  endOfRun(batch: Batch, from: number): number;
  /** Takes up what an earlier process left undone. */
  resume(): void;
}

export const FILE_OPTIONS: OptionTable<Omit<FileHandlerOptions, keyof HandlerOptions>> = {
  mode: { type: 'any', values: ['a', 'w'] },
  delay: { type: 'boolean' },
  buffer: { type: 'boolean' },
};

/**
 * Appends lines to a file. Once a call returns, its line is with the operating system.
 *
 * The path is a string or a `file:` URL, and missing folders are made. Files are UTF-8. If the file is moved, deleted
 * or truncated, writing goes on at the path. `/dev/stdout`, `/dev/stderr` and links to them count as the console.
 *
 * @example
 * getLogger().addHandler(new FileHandler('logs/app.log', { formatter: 'json' }));
 */
export class FileHandler extends Handler {
  /** The absolute path. */
  readonly path: string;
  readonly #file: LogFile;
  readonly #buffer: LineBuffer | undefined;
  /** Set for /dev/stdout and the like, which cannot be opened when they are sockets, and must stay in order. */
  readonly #standard: 'stdout' | 'stderr' | undefined;
  #rotation: Rotation | undefined;
  #isOpen = false;

  constructor(path: string | URL, options: FileHandlerOptions = {}) {
    const place = new.target.name;
    const name = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : path;
    const isName = typeof name === 'string' && name.trim() !== '' && !name.includes('\0');
    check(isName, `${place}: the path`, path, 'the name of a file, such as "logs/app.log"');
    check(!name.endsWith('/'), `${place}: the path`, path, 'the name of a file, with no "/" at its end');
    super(options, FILE_OPTIONS);
    const mode = String(options.mode ?? 'a').toLowerCase();
    check(mode === 'a' || mode === 'w', `${place}: mode`, options.mode, '"a" (append) or "w" (empty first)');
    this.path = resolve(name);
    this.#standard = standardPath(this.path);
    this.destination = this.#standard ?? this.path;
    this.#file = new LogFile(this.path, mode === 'w', (error, text) => {
      reportFailure(this, error);
      if (text !== undefined) fallBackToStderr(makeRecord(), text.slice(0, -1));
    });
    this.#buffer = options.buffer ? new LineBuffer((batch) => this.#writeBatch(batch)) : undefined;
    if (!options.delay) this.#open();
  }

  /** @internal Opens the file now, or throws an error that names the path, the cause and the fix. */
  open(): void {
    this.#open();
  }

  /** @internal For the rotating handlers, which build on a delayed FileHandler. */
  protected rotateWith(create: (file: LogFile) => Rotation | undefined, delay: boolean | undefined): void {
    this.#rotation = create(this.#file);
    if (!delay) this.#open();
  }

  emit(record: LogRecord): void {
    const line = encodeLine(this, record);
    if (!this.#isOpen) this.#open();
    if (this.#buffer !== undefined) this.#buffer.add(line, record);
    else if (this.#standard !== undefined) writeRecord(this, process[this.#standard], line, record);
    else {
      this.#file.follow(record.time);
      this.#write(line, record.time);
    }
    line.release();
  }

  override flush(): void {
    this.#buffer?.flush();
    this.#file.flush();
  }

  /** Flushes and closes the file. A later record opens it again, to append. */
  override close(): void {
    this.#buffer?.flush();
    this.#isOpen = false;
    openHandlers.delete(this);
    this.#file.close();
  }

  override describe(): string {
    return `File '${this.path}'`;
  }

  #open(): void {
    if (this.#isOpen) return;
    if (this.#standard === undefined) this.#file.checkPath();
    this.#isOpen = true;
    openHandlers.add(this);
    if (this.#file.isRegular) this.#rotation?.resume();
  }

  #write(lines: ByteBuilder, time: number): void {
    if (this.#rotation !== undefined && this.#file.isRegular) this.#rotation.write(lines, time);
    else this.#file.append(lines);
  }

  #writeBatch(batch: Batch): void {
    if (this.#standard !== undefined) return writeBatch(this, process[this.#standard], batch);
    const { count, times } = batch;
    let from = 0;
    try {
      while (from < count) {
        this.#file.checkPath();
        const end = this.#rotation?.endOfRun(batch, from) ?? count;
        this.#write(batch.lines(from, end), times[from]!);
        from = end;
      }
    } catch (error) {
      printUnwritten(this, error, batch, from);
    }
  }
}
brand(FileHandler, 'FileHandler');
