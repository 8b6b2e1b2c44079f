// Every use that core makes of a private part of Node. node-internals.test.ts fails when one goes.
import type { Socket } from 'node:net';

/** Node sets `_exiting` before the first `exit` listener runs, and no public API says that it has. */
export function isProcessExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** Bun or Deno, which imitate Node's private parts only here and there. */
export const IS_OTHER_RUNTIME = 'bun' in process.versions || 'deno' in process.versions;

/** True for the real stdout or stderr. A stream that only has an `fd` of 1 or 2 may encode or redirect its text. */
export function isStdio(stream: { fd?: unknown }): boolean {
  if ((stream as { _isStdio?: boolean })._isStdio === true) return true;
  return (
    IS_OTHER_RUNTIME && stream.fd === (stream === process.stdout ? 1 : stream === process.stderr ? 2 : NaN)
  );
}

/** False once a test runner, say, has replaced `write`. Bun puts its own on the stream itself, under this name. */
export function hasNativeWrite(stream: { write: { name: string } }): boolean {
  const { write } = stream;
  return write === Object.getPrototypeOf(stream)?.write || (IS_OTHER_RUNTIME && write.name === 'writeFast');
}

/** Has Node's own writes to a pipe or terminal wait for the reader. No public API sets that mode. */
export function setBlocking(stream: object): void {
  (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

/** A socket's descriptor, which no public API gives. Undefined on Windows and on Deno. */
export function socketDescriptor(socket: Socket): number | undefined {
  const fd = (socket as { _handle?: { fd?: number } })._handle?.fd;
  return typeof fd === 'number' && fd >= 0 ? fd : undefined;
}

/** The listeners by which Node prints warnings. Only their name tells them from the app's own. */
export function warningPrinters(): NodeJS.WarningListener[] {
  return process.listeners('warning').filter((listener) => listener.name === 'onWarning');
}

/** True if `writeHead` has only stored a response's headers. `headersSent` is true from then on, sent or not. */
export function hasUnsentHeaders(response: object): boolean {
  return (response as { _headerSent?: boolean })._headerSent === false;
}
