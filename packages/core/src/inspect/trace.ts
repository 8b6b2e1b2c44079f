import {
  check,
  deliveryOf,
  isCausedBy,
  makeRecord,
  messageOf,
  nameOf,
  noticeOnce,
  onBehalfOf,
  onRejection,
  shared,
  state,
  undoable,
  type Filter,
  type HandlerLike,
  type LogRecord,
  type Step,
} from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import type { HandlerStep } from './dry-run.js';
import { watchSteps } from './watch.js';
import { findObstacle } from './why-not-enabled.js';
import { filterName, handlerName, loggerName } from './wording.js';

/** One thing that happened to a record on its way. */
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

/** The cause of all that any listener starts. Tracing those records would never end. */
const LISTENER = shared('traceListener', () => ({}));

/**
 * Reports each step of each record, calls below their logger's level included. Returns the function that stops
 * it. What a listener logs is delivered, but not traced.
 */
export function traceRouting(listener: (step: RoutingStep) => unknown): () => void {
  check(typeof listener === 'function', 'traceRouting: the listener', listener, 'a function');
  const copies = new WeakMap<LogRecord, LogRecord>();
  const ids = new WeakMap<object, number>();
  let lastId = 0;
  const report = (step: Step): void => {
    const { kind, node, handler, filter } = step;
    // Only a dry run has these.
    if (kind === 'undecided') return;
    const record = copies.get(step.record) ?? makeRecord(step.record);
    copies.set(step.record, record);
    const delivery = deliveryOf(step.record);
    const recordId = ids.get(delivery) ?? ++lastId;
    ids.set(delivery, recordId);
    const reason = escapeInline(inWords(step));
    const description = `${escapeInline(`${step.record.levelName} in ${step.record.name}`)}: ${reason}`;
    const result = listener({
      kind,
      record,
      recordId,
      logger: node.name,
      handler,
      filter,
      description,
      reason,
    });
    onRejection(result, reportFailure);
  };
  const stop = watchSteps((step) => {
    if (isCausedBy(LISTENER)) return;
    try {
      onBehalfOf(LISTENER, () => report(step));
    } catch (error) {
      reportFailure(error);
    }
  });
  return undoable(stop);
}

function reportFailure(error: unknown): void {
  noticeOnce(`A traceRouting listener failed: ${messageOf(error)}. Records go on as usual.`, 'traceRouting');
}

function inWords(step: Step): string {
  const atHandler = step as HandlerStep;
  switch (step.kind) {
    case 'not-enabled':
      return `not enabled: ${findObstacle(step.node, step.record.level, state.scopes.getStore()).cause}`;
    case 'held':
      return 'held by debugOnError';
    case 'filtered':
    case 'undecided':
      return `dropped by ${filterName(step)}`;
    case 'gated':
      return `stopped at ${loggerName(step.node)} by checked propagation`;
    case 'below-handler-level':
      return `below ${nameOf(atHandler.handler.level)}, the level of ${handlerName(atHandler)}`;
    case 'already-on-console':
      return `skipped by ${handlerName(atHandler)}, because a console handler had it`;
    case 'emitted':
      return `emitted by ${handlerName(atHandler)}`;
    case 'failed':
      return `${handlerName(atHandler)} failed to write it`;
  }
}
