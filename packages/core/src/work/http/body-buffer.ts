// Keeps the first bytes of a body as it passes, and counts the rest.
import { Buffer } from 'node:buffer';
import type { IncomingMessage } from 'node:http';

const EMPTY = Buffer.alloc(0);

export class BodyBuffer {
  maxBytes = 0;
  /** How many bytes have passed. */
  bytes = 0;
  /** True once the last byte has passed. */
  isComplete = false;
  #buffer = EMPTY;
  #length = 0;

  /** Copies, because the app may reuse its buffer, and a view would keep all of a large one alive. */
  add(chunk: unknown, encoding: unknown, size: number): void {
    const offset = this.#length;
    const length = offset === this.bytes ? Math.min(size, this.maxBytes - offset) : 0;
    this.bytes += size;
    if (length <= 0) return;
    if (offset + length > this.#buffer.length) {
      const grown = Buffer.allocUnsafe(Math.min(2 * offset + length, this.maxBytes));
      if (offset > 0) this.#buffer.copy(grown, 0, 0, offset);
      this.#buffer = grown;
    }
    if (typeof chunk === 'string') {
      this.#length += this.#buffer.write(chunk, offset, length, encodingOf(encoding));
    } else {
      const { buffer, byteOffset } = chunk as ArrayBufferView;
      this.#buffer.set(new Uint8Array(buffer, byteOffset, length), offset);
      this.#length += length;
    }
  }

  /** Takes back the last chunk, whose write has thrown. */
  remove(size: number): void {
    this.bytes -= size;
    this.#length = Math.min(this.#length, this.bytes);
  }

  start(maxBytes: number): Buffer {
    return this.#buffer.subarray(0, Math.min(this.#length, maxBytes));
  }
}

export function sizeOf(chunk: unknown, encoding: unknown): number {
  if (typeof chunk !== 'string') return ArrayBuffer.isView(chunk) ? chunk.byteLength : 0;
  return Buffer.byteLength(chunk, encodingOf(encoding));
}

/** A callback may stand in the encoding's place. */
function encodingOf(given: unknown): BufferEncoding {
  return typeof given === 'string' && Buffer.isEncoding(given) ? given : 'utf8';
}

const TAP = Symbol('dendrolog.body');
type Push = IncomingMessage['push'];
type Tapped = IncomingMessage & { [TAP]: { body: BodyBuffer; push: Push } };

/**
 * Copies what Node pushes into a request. A `data` listener would start the stream before the app reads it.
 * If the start of the body has passed already, nothing is copied.
 */
export function tapRequest(req: IncomingMessage, body: BodyBuffer): void {
  if (req.readableLength > 0 || req.readableDidRead) return;
  (req as Tapped)[TAP] = { body, push: req.push };
  req.push = push;
}

function push(this: Tapped, chunk: unknown, encoding?: BufferEncoding): boolean {
  const tap = this[TAP];
  // HTTP/2 ends the stream of a request that was aborted, too.
  if (chunk === null) tap.body.isComplete ||= !this.aborted;
  else tap.body.add(chunk, encoding, sizeOf(chunk, encoding));
  return tap.push.call(this, chunk, encoding);
}
