import { fileURLToPath } from 'node:url';
import { framesOf } from './stack.js';
import type { CallSite } from './types.js';

/** A function on the stack, above which the user's code begins. */
export type Boundary = (...args: never[]) => unknown;

/** The site `skip` frames above the caller of `boundary`. */
export function captureSite(boundary: Boundary, skip = 0): CallSite | undefined {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set does not throw where the intrinsics are frozen.
  Reflect.set(Error, 'stackTraceLimit', skip + 1);
  Error.captureStackTrace(holder, boundary);
  Reflect.set(Error, 'stackTraceLimit', limit);
  // The text, unlike V8's call site objects, has been through any source maps.
  const frame = framesOf(holder.stack)[skip];
  if (frame?.file === undefined) return undefined;
  return { file: toPath(frame.file), line: frame.line!, function: frame.function || '<anonymous>' };
}

/** A `file:` URL as a path; anything else as it is. */
export function toPath(file: string): string {
  try {
    return file.startsWith('file:') ? fileURLToPath(file) : file;
  } catch {
    return file;
  }
}
