// Follows a record past the handlers on its route: into their queues, to their targets, and to stderr if they fail.
import { deliveryOf, discards, targetsOf } from '../kernel/index.js';
import type { HandlerLike, LoggerNode, LogRecord, Outcome, Step } from '../kernel/index.js';
import { nextHandlers } from './parts.js';

export interface FollowedStep extends Omit<Step, 'kind'> {
  readonly kind: Step['kind'] | 'waiting' | 'discarded' | 'fell-back';
  /** The handlers that passed the record on to this step's, the logger's own first. */
  readonly via?: readonly HandlerLike[] | undefined;
  readonly cause?: unknown;
}

/** What is known of one record. */
interface Trail {
  /** Its latest step on the route. */
  last?: Step;
  /** The handlers on its route that were given it, and their loggers. */
  readonly entrances: Map<HandlerLike, LoggerNode>;
  readonly latest: Map<HandlerLike, FollowedStep['kind']>;
  /** What happened inside the handler that is running. Its own step, which says where it stands, comes afterwards. */
  readonly early: Outcome[];
}

/** Joins the route's steps and the handlers' outcomes into one story, in which `emitted` means written. */
export class Follower {
  readonly #trails = new WeakMap<object, Trail>();
  readonly #report: (step: FollowedStep) => void;

  constructor(report: (step: FollowedStep) => void) {
    this.#report = report;
  }

  onStep(step: Step): void {
    const { kind, handler, node, record, filter } = step;
    const trail = this.#trailOf(deliveryOf(record));
    trail.last = step;
    const isGiven = handler !== undefined && (kind === 'emitted' || kind === 'failed' || kind === 'filtered');
    if (isGiven) trail.entrances.set(handler, node);
    for (const outcome of trail.early.splice(0)) this.#settle(trail, outcome);
    if (!isGiven) return this.#report(step);
    // A handler that does not extend ours reports no outcome.
    if (trail.latest.has(handler)) return;
    if (kind === 'emitted') this.#taken(trail, { ...step, handler });
    else this.#tell(trail, { kind, handler, node, record, filter });
  }

  onOutcome(outcome: Outcome): void {
    const { delivery } = outcome;
    if (delivery.routing) return void this.#trailOf(delivery).early.push(outcome);
    const trail = this.#trails.get(delivery);
    if (trail?.last !== undefined) this.#settle(trail, outcome);
  }

  #trailOf(delivery: object): Trail {
    if (!this.#trails.has(delivery))
      this.#trails.set(delivery, { entrances: new Map(), latest: new Map(), early: [] });
    return this.#trails.get(delivery)!;
  }

  #settle(trail: Trail, { kind, handler, cause, delivery }: Outcome): void {
    const { record, node } = trail.last!;
    if (handler === undefined)
      return this.#report({ kind: kind === 'dropped' ? 'discarded' : 'fell-back', record, node, cause });
    const step = { record, node, handler, cause, ...placeOf(trail, handler) };
    const before = trail.latest.get(handler);
    if (before === 'failed' || before === 'discarded') return;
    if (kind === 'queued') this.#tell(trail, { ...step, kind: 'waiting' });
    else if (kind === 'sent') this.#tell(trail, { ...step, kind: 'emitted' });
    else if (kind === 'dropped') this.#tell(trail, { ...step, kind: 'discarded' });
    else if (kind === 'filtered') this.#tell(trail, { ...step, kind, filter: delivery.droppedBy });
    else if (kind === 'failed') this.#tell(trail, { ...step, kind });
    else if (before === undefined) this.#taken(trail, step);
  }

  /** A handler has accepted the record, and has said no more. */
  #taken(trail: Trail, step: Omit<FollowedStep, 'kind'> & { handler: HandlerLike }): void {
    const { handler, record, via = [] } = step;
    const targets = nextHandlers(handler, via);
    const takers = targetsOf(handler, record.level);
    trail.latest.set(handler, 'emitted');
    for (const target of targets.filter((each) => !takers.includes(each))) {
      this.#tell(trail, { ...step, kind: 'below-handler-level', handler: target, via: [...via, handler] });
    }
    if (targets.some((target) => trail.latest.has(target))) return;
    this.#tell(trail, { ...step, kind: kindOfTaking(handler, targets, record) });
  }

  #tell(trail: Trail, step: FollowedStep): void {
    trail.latest.set(step.handler!, step.kind);
    this.#report(step);
  }
}

function kindOfTaking(
  handler: HandlerLike,
  targets: HandlerLike[],
  { level }: LogRecord,
): FollowedStep['kind'] {
  if (discards(handler)) return 'discarded';
  if (handler.holdsUntil?.(level) !== undefined) return 'waiting';
  if (handler.forwardsTo === undefined || targets.length > 0) return 'emitted';
  // One that holds its records may still be given a target.
  return handler.holdsUntil === undefined ? 'discarded' : 'waiting';
}

/** The logger from which the record has reached `handler`, and the handlers on the way. */
function placeOf(
  { entrances }: Trail,
  handler: HandlerLike,
): { node: LoggerNode; via: HandlerLike[] } | undefined {
  const paths = [...entrances]
    .reverse()
    .map(([first, node]) => ({ node, at: first, via: [] as HandlerLike[] }));
  for (const { node, at, via } of paths) {
    if (at === handler) return { node, via };
    paths.push(...nextHandlers(at, via).map((next) => ({ node, at: next, via: [...via, at] })));
  }
  return undefined;
}
