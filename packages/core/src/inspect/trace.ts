import {
  check,
  deliveryOf,
  isCausedBy,
  makeRecord,
  messageOf,
  noticeOnce,
  onBehalfOf,
  onRejection,
  shared,
  undoable,
  validateOptions,
} from '../kernel/index.js';
import type { Filter, HandlerLike, LogRecord } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import { Follower, type FollowedStep } from './follow.js';
import { fixOf, reasonOf } from './step-wording.js';
import { watchSteps } from './watch.js';

/**
 * One thing that happened to a record on its way.
 *
 * | `kind` | The record |
 * | --- | --- |
 * | `not-enabled` | was stopped by its logger's level, `disabled`, `disable()` or `withoutLogging` |
 * | `held` | is held by `debugOnError` |
 * | `filtered` | was dropped by `filter`, which belongs to `handler` or else to the logger |
 * | `gated` | was stopped by an ancestor, under `setPropagation('checked')` |
 * | `below-handler-level` | is below the level of `handler` |
 * | `already-on-console` | was skipped by the default handler |
 * | `emitted` | was taken by `handler` |
 * | `failed` | made `handler` fail |
 */
export interface RoutingStep {
  kind:
    | 'not-enabled'
    | 'held'
    | 'filtered'
    | 'gated'
    | 'below-handler-level'
    | 'already-on-console'
    | 'emitted'
    | 'failed';
  /** A copy: changing it changes no line. */
  record: LogRecord;
  /** The same in every step of one record, also after a filter replaced it or it was held. Counts up from 1. */
  recordId: number;
  /** The name of the logger at which it happened. */
  logger: string;
  /** The handler that took the record, or did not. */
  handler: HandlerLike | undefined;
  /** The filter that dropped it. */
  filter: Filter | undefined;
  /** The step in words, on one line. */
  description: string;
  /** `description` without the record's level and logger, such as `held by debugOnError`. */
  reason: string;
}

/** The settings of `traceRouting`. */
export interface TraceOptions {
  /**
   * Follows each record to its end, which may come long after the call: through a `MemoryHandler` or a queue, and
   * to stderr if its handler fails. The listener then gets a `FollowedRoutingStep`.
   */
  follow?: boolean | undefined;
}

/** A step of a trace with `follow`. A later step at `handler`, or behind it, replaces an earlier one. */
export interface FollowedRoutingStep extends Omit<RoutingStep, 'kind'> {
  /**
   * `emitted` now means written or sent, and `failed` has the error in its `reason`. A record is `waiting` in a
   * `MemoryHandler` or a queue, is `discarded` by a `NullHandler`, a full queue or `debugOnError`, and `fell-back` to stderr.
   */
  kind: RoutingStep['kind'] | 'waiting' | 'discarded' | 'fell-back';
  /** The handlers that passed the record on to `handler`, the logger's own first. */
  via: readonly HandlerLike[];
  /** What to do to get the record written, or onto the console. */
  fix: string | undefined;
}

/** The cause of all that any listener starts. Tracing those records would never end. */
const LISTENER = shared('traceListener', () => ({}));

/**
 * Reports each step of each record, calls below their logger's level included. Returns the function that stops
 * it. What a listener logs is delivered, but not traced.
 *
 * @example
 * const stop = traceRouting(({ description, fix }) => console.log(description, fix ?? ''), { follow: true });
 */
export function traceRouting(
  listener: (step: RoutingStep) => unknown,
  options?: { follow?: false | undefined },
): () => void;
export function traceRouting(
  listener: (step: FollowedRoutingStep) => unknown,
  options: TraceOptions,
): () => void;
export function traceRouting(listener: (step: never) => unknown, options: TraceOptions = {}): () => void {
  check(typeof listener === 'function', 'traceRouting: the listener', listener, 'a function');
  validateOptions(options, { follow: { type: 'boolean' } }, 'traceRouting');
  const copies = new WeakMap<LogRecord, LogRecord>();
  const ids = new WeakMap<object, number>();
  let lastId = 0;
  const report = (step: FollowedStep): void => {
    const { kind, node, handler, filter, via = [] } = step;
    // Only a dry run has these.
    if (kind === 'undecided') return;
    const record = copies.get(step.record) ?? makeRecord(step.record);
    copies.set(step.record, record);
    const delivery = deliveryOf(step.record);
    const recordId = ids.get(delivery) ?? ++lastId;
    ids.set(delivery, recordId);
    const reason = escapeInline(reasonOf(step));
    const description = `${escapeInline(`${step.record.levelName} in ${step.record.name}`)}: ${reason}`;
    const told = { kind, record, recordId, logger: node.name, handler, filter, description, reason };
    const fix = options.follow ? fixOf(step) : undefined;
    const result = listener(
      (options.follow ? { ...told, via, fix: fix && escapeInline(fix) } : told) as never,
    );
    onRejection(result, reportFailure);
  };
  const follower = options.follow ? new Follower(report) : undefined;
  const stop = watchSteps(
    (step) => isCausedBy(LISTENER) || asListener(() => (follower ? follower.onStep(step) : report(step))),
    follower && ((outcome) => asListener(() => follower.onOutcome(outcome))),
  );
  return undoable(stop);
}

function asListener(tell: () => void): void {
  try {
    onBehalfOf(LISTENER, tell);
  } catch (error) {
    reportFailure(error);
  }
}

function reportFailure(error: unknown): void {
  noticeOnce(`A traceRouting listener failed: ${messageOf(error)}. Records go on as usual.`, 'traceRouting');
}
