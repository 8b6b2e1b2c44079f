import {
  DEBUG,
  DeferredFlush,
  ERROR,
  logRecord,
  messageOf,
  OwnRecord,
  propertyOf,
  routeOf,
  withDefaults,
} from '../../kernel/index.js';
import type { Fields, LoggerNode } from '../../kernel/index.js';
import { isSameError } from '../error-identity.js';
import type { Work } from '../work.js';

interface RouteError {
  error: unknown;
  app: LoggerNode;
  /** The framework's pattern, and the name that `setRoute` had given by then. */
  pattern: string | undefined;
  name: string | undefined;
  time: number;
  /** With the headers out, no error handler can turn it into a 4xx any more. */
  afterHeaders: boolean;
}

const MAX_SEEN = 16;

/** One request's errors. Each waits until the status shows whether it was the client's fault, and is logged once. */
export class RouteErrors {
  /** True once an error has turned out not to be the client's fault. */
  failed = false;
  readonly #work: Work;
  readonly #place: string;
  readonly #minLevel: number;
  #seen: unknown[] = [];
  #waiting: RouteError[] = [];
  // An error handler that ends the process must not take the error with it.
  readonly #atExit = new DeferredFlush(() => this.flush(undefined));

  /** `place` is `/path [GET]`. */
  constructor(work: Work, place: string, minLevel: number) {
    this.#work = work;
    this.#place = place;
    this.#minLevel = minLevel;
  }

  add(error: unknown, pattern: string | undefined, afterHeaders: boolean): void {
    if (this.#seen.some((other) => isSameError(error, other))) return;
    this.#seen = [error, ...this.#seen].slice(0, MAX_SEEN);
    // An error that wraps a waiting one shows it as its cause.
    const cause = propertyOf(error, 'cause');
    this.#waiting = this.#waiting.filter((other) => cause === undefined || other.error !== cause);
    const { app, route: name } = this.#work;
    this.#waiting.push({ error, app, pattern, name, time: Date.now(), afterHeaders });
    this.#atExit.schedule();
  }

  /** Logs the waiting errors, except those that the app has logged. Where no `status` was sent, an error's own stands in. */
  flush(status: number | undefined): void {
    this.#atExit.cancel();
    // Decided first, so that only the app's own records count.
    const waiting = this.#waiting
      .splice(0)
      .map((each) => [each, this.#work.writtenUnder(each.error)] as const);
    for (const [{ error, app, pattern, name, time, afterHeaders }, writtenUnder] of waiting) {
      const outcome = status ?? ownStatus(error);
      const refused = !afterHeaders && outcome >= 400 && outcome < 500;
      this.failed ||= !refused;
      if (!refused) this.#work.keepInDetail();
      const record = new OwnRecord(app.name, refused ? DEBUG : ERROR);
      const added: Fields = {};
      record.time = time;
      if (refused) {
        record.message = `Refused ${this.#place} with ${outcome}: ${messageOf(error)}`;
      } else {
        record.message = `Exception on ${this.#place}`;
        record.kind = 'route-error';
        const route = name ?? this.#work.route ?? pattern;
        if (route !== undefined) added.route = route;
        record.details = { route: pattern };
        if (writtenUnder === undefined) record.error = error;
        else {
          // The stack is under a task's own id, where a search for this request would not find it.
          record.message += `: ${messageOf(error)}`;
          added.taskId = writtenUnder;
        }
      }
      record.fields = withDefaults(this.#work.fields, added);
      if (writtenUnder !== this.#work.id && record.level >= this.#minLevel) logRecord(routeOf(app), record);
    }
  }
}

function ownStatus(error: unknown): number {
  const status = propertyOf(error, 'status') ?? propertyOf(error, 'statusCode');
  return typeof status === 'number' || typeof status === 'string' ? Number(status) : 500;
}
