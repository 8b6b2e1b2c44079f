// What happens to a record inside a handler, or after its route has ended. Only a trace with `follow` listens.
import { state } from './state.js';
import type { HandlerLike, Outcome } from './types.js';

/** `cause` is the error of a failure, or the words for why a record was dropped. */
export function noteOutcome(
  kind: Outcome['kind'],
  delivery: Outcome['delivery'],
  handler?: HandlerLike,
  cause?: unknown,
): void {
  state.probe?.follow?.({ kind, delivery, handler, cause });
}
