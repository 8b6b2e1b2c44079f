// Appends whole lines to a file that other processes append to as well. A write can be short, as when the disk
// fills, and another process's line may then land between the two parts of ours. That would spoil both.
import { fs } from '../../kernel/index.js';
import type { ByteBuilder } from '../../render/index.js';
import { orUndefined } from '../system-errors.js';
import { writeFully, type WriteError } from '../write-fully.js';

const NEWLINE = 0x0a;
/** How many short writes of one line there may be, before it counts as failed. */
const MAX_RESTARTS = 8;

export class Appender {
  readonly fd: number;
  /** True while the file may end in half a line, which must not spoil the next one. */
  isTorn = false;
  /** Set once another writer has been seen. */
  isShared = false;
  /** How much of this `append` is in the file as whole lines. */
  #done = 0;

  constructor(fd: number) {
    this.fd = fd;
  }

  /** `lines` end in a newline. The `bytesWritten` of an error counts whole lines. */
  append(lines: ByteBuilder): void {
    if (this.isTorn) this.#endLine();
    const written = fs.writeSync(this.fd, lines.bytes, 0, lines.length);
    if (written === lines.length) return;
    const bytes = lines.bytes.subarray(0, lines.length);
    try {
      this.#resume(bytes, written);
    } catch (error) {
      if (this.#done < bytes.length) throw Object.assign(error as WriteError, { bytesWritten: this.#done });
    }
  }

  /** The offset at which our last write ended. Node has no lseek, so only Linux tells. */
  position(): number | undefined {
    const info = orUndefined(() => fs.readFileSync(`/proc/self/fdinfo/${this.fd}`, 'utf8'));
    const digits = /^pos:\s*(\d+)\n/.exec(info ?? '')?.[1];
    return digits === undefined ? undefined : Number(digits);
  }

  #endLine(): void {
    fs.writeSync(this.fd, '\n');
    this.isTorn = false;
  }

  #resume(bytes: Buffer, written: number): void {
    this.#done = 0;
    for (let restarts = 0; restarts < MAX_RESTARTS; written = fs.writeSync(this.fd, bytes, this.#done)) {
      const from = this.#done;
      const cut = from + written;
      this.#done += bytes.subarray(from, cut).lastIndexOf(NEWLINE) + 1;
      if (cut > this.#done) {
        this.#finishLine(bytes.subarray(this.#done, bytes.indexOf(NEWLINE, cut) + 1), cut - this.#done);
      }
      if (this.#done === bytes.length) return;
      restarts = this.#done > from ? 0 : restarts + 1;
    }
    throw new Error('the file takes only a part of each write');
  }

  /** Completes a line of which `written` bytes are in the file, or else erases them so that it can start again. */
  #finishLine(line: Buffer, written: number): void {
    this.isTorn = true;
    const end = this.position();
    let isWhole: boolean | undefined = false;
    let erased = 0;
    try {
      isWhole = !this.isShared && end !== undefined && this.#writeRest(line.subarray(written), end);
    } finally {
      if (!isWhole && end !== undefined) erased = this.#erase(end - written, written);
      // Where we can neither tell nor erase, no other writer is known, so it is most likely whole.
      isWhole ??= erased === 0;
      // A part that lacks only its newline reads as the whole line, so it must not be written twice.
      if (isWhole || (erased === 0 && written === line.length - 1)) this.#done += line.length;
    }
    if (isWhole || erased === written) this.isTorn = false;
    else this.#endLine();
  }

  /** Says whether `rest` went into the file at `offset`, with nothing in between, if it can tell. */
  #writeRest(rest: Buffer, offset: number): boolean | undefined {
    let written = 0;
    for (let length = 1; written < rest.length && length > 0; written += length) {
      length = fs.writeSync(this.fd, rest, written);
    }
    if (written < rest.length) return false;
    const end = this.position() ?? orUndefined(() => fs.fstatSync(this.fd).size);
    return end === undefined ? undefined : end === offset + written;
  }

  /** Makes a blank line of those bytes, so that what follows them starts a line. Returns how many it changed. */
  #erase(offset: number, length: number): number {
    // The same file, even if it was renamed, through a descriptor that can write in place.
    const fd = orUndefined(() => fs.openSync(`/proc/self/fd/${this.fd}`, fs.constants.O_WRONLY));
    if (fd === undefined) return 0;
    const erased = orUndefined(() => fs.writeSync(fd, Buffer.from('\n'.padStart(length)), 0, length, offset));
    orUndefined(() => fs.closeSync(fd));
    return erased ?? 0;
  }
}

/** For a pipe or a device, whose writes cannot be read back. */
export class DeviceAppender extends Appender {
  override append(lines: ByteBuilder): void {
    writeFully(this.fd, lines);
  }
}
