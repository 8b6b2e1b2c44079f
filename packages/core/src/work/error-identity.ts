// Tells whether two errors report one failure.
import { read } from '../kernel/index.js';

const MAX_CAUSES = 5;

/** Frameworks copy errors, and Fastify retries a failed response, whose hook or header then throws anew. */
export function isSameError(error: unknown, other: unknown): boolean {
  if (Object.is(error, other)) return true;
  const origin = originOf(error);
  return origin !== undefined && origin === originOf(other) && propertyOf(error, 'cause') !== other;
}

/** `error`, and the chain of its causes. */
export function causesOf(error: unknown): unknown[] {
  const chain: unknown[] = [];
  for (let at = error; at !== undefined && chain.length < MAX_CAUSES; at = propertyOf(at, 'cause'))
    chain.push(at);
  return chain;
}

/** The stack down to its first frame: the type, the message and the place. */
function originOf(error: unknown): string | undefined {
  const stack = propertyOf(error, 'stack');
  return typeof stack === 'string' ? /^[^]*?\n +at .*/.exec(stack)?.[0] : undefined;
}

export function propertyOf(error: unknown, key: string): unknown {
  return typeof error === 'object' && error !== null ? read(error, key) : undefined;
}
