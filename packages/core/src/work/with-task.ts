// Gives a background job what a request has: an id, a closing record and `debugOnError`.
import {
  check,
  ERROR,
  INFO,
  isThenable,
  logRecord,
  mergeFields,
  OwnRecord,
  root,
  routeOf,
  state,
  steadyNow,
  validateOptions,
  withDefaults,
} from '../kernel/index.js';
import type { Fields, Logger, LogRecord, OptionTable } from '../kernel/index.js';
import { Channels, type WorkEvent } from './events.js';
import { latestForwarding } from './forwarding.js';
import { DEBUG_ON_ERROR, holdSettings, type DebugOnErrorOptions } from './held-records.js';
import { newId } from './request-id.js';
import { millisecondsSince, Work } from './work.js';

/** The settings of `withTask`. */
export interface TaskOptions {
  /** Added to every record of the task. A `requestId` among them becomes the task's id. */
  fields?: object | undefined;
  /**
   * Holds the task's records that are under the threshold, and emits them if it fails. Without it, the request or task
   * that started this one holds them.
   */
  debugOnError?: boolean | DebugOnErrorOptions | undefined;
  /** Gets the closing record, and is `currentLogger` in the task. By default `currentLogger`. */
  logger?: Logger | undefined;
}

/** The message of `dendrolog.task.start` and `dendrolog.task.end`. */
export interface TaskEvent extends WorkEvent {
  name: string;
  /** The id of the request or task that started it, if that is another. */
  parentRequestId?: string;
}

export const TASK_OPTIONS: OptionTable<TaskOptions> = {
  fields: { type: 'object' },
  debugOnError: DEBUG_ON_ERROR,
  logger: {
    type: 'any',
    test: (given: Logger) => given?.node !== undefined,
    expected: 'a logger from getLogger()',
  },
};

const channels = new Channels('task');

/**
 * Runs `fn` as a task: its records carry a `requestId` and `task`, and one closing record says how long it took.
 * An error is logged once and thrown on. Returns what `fn` returns.
 *
 * The closing record is the INFO `Task NAME finished` or the ERROR `Task NAME failed`. It has `durationMs`, and
 * `parentRequestId` if a request or task with another id started this one. If the error then fails that one too, its
 * record has no stack, and `taskId` is the id to look under.
 *
 * @example
 * await withTask('send-invoice', async () => currentLogger.debug('rendering'), { debugOnError: true });
 */
export function withTask<T>(name: string, fn: () => PromiseLike<T>, options?: TaskOptions): Promise<T>;
export function withTask<T>(name: string, fn: () => T, options?: TaskOptions): T;
export function withTask(name: string, fn: () => unknown, options: TaskOptions = {}): unknown {
  check(
    typeof name === 'string' && name !== '',
    'withTask: the name',
    name,
    'a string such as "send-invoice"',
  );
  check(typeof fn === 'function', 'withTask: the second argument', fn, 'a function');
  validateOptions(options, TASK_OPTIONS, 'withTask');
  return new Task(name, options).run(fn);
}

class Task {
  readonly #name: string;
  readonly #logger: Logger | undefined;
  /** The request or task that started this one. A released copy's has none of the methods. */
  readonly #parent: Partial<Work> | undefined;
  readonly #work: Work;
  readonly #event: TaskEvent | undefined;
  readonly #origin: { parentRequestId: string } | undefined;
  readonly #started = steadyNow();
  #hasFailed = false;

  constructor(name: string, { fields, debugOnError, logger }: TaskOptions) {
    const outer = state.scopes.getStore();
    const parent = outer?.request as Partial<Work> | undefined;
    const own = mergeFields(fields, { task: name });
    const given = own.requestId;
    const id =
      (typeof given === 'string' && given !== '') || typeof given === 'number' ? String(given) : newId();
    own.requestId = id;
    const app = logger?.node ?? parent?.app ?? state.app ?? root;
    this.#name = name;
    this.#logger = logger;
    this.#parent = parent;
    this.#work = new Work(
      id,
      app,
      own,
      outer,
      {
        debugOnError: holdSettings(debugOnError),
        forwarding: parent === undefined ? latestForwarding() : parent.forwarding,
      },
      // Its lines are part of the parent's story, unless it asks for its own.
      debugOnError === undefined ? parent : undefined,
    );
    this.#work.owner = this;
    this.#origin = parent?.id === undefined || parent.id === id ? undefined : { parentRequestId: parent.id };
    this.#event = channels.observed
      ? { id, app: app.name, startTime: Date.now(), name, ...this.#origin }
      : undefined;
  }

  run(fn: () => unknown): unknown {
    return this.#work.run(() => {
      if (this.#event !== undefined) channels.start.publish(this.#event);
      let result: unknown;
      try {
        result = fn();
      } catch (error) {
        this.#throw(error);
      }
      if (!isThenable(result)) return this.#succeed(result);
      // A new promise, so that a rejection that the caller ignores is still reported as unhandled.
      return Promise.resolve(result).then(
        (value) => this.#succeed(value),
        (error: unknown) => this.#throw(error),
      );
    });
  }

  /** For `failRequest`. The error is logged now, because the task may run on for hours. */
  fail(error: unknown): void {
    const work = this.#work;
    this.#hasFailed = true;
    work.keepInDetail();
    if (work.writtenUnder(error) !== undefined) return;
    const record = this.#record(ERROR, `Exception in task ${this.#name}`, {});
    logRecord(routeOf(work.app), Object.assign(record, { kind: 'route-error', error }));
  }

  #succeed(value: unknown): unknown {
    this.#close(undefined);
    return value;
  }

  #throw(error: unknown): never {
    this.#hasFailed = true;
    this.#work.keepInDetail();
    this.#close({ error });
    throw error;
  }

  #close(thrown: { error: unknown } | undefined): void {
    const work = this.#work;
    const failed = this.#hasFailed;
    const durationMs = millisecondsSince(this.#started);
    const taskId = thrown && work.writtenUnder(thrown.error);
    const facts = taskId === undefined || taskId === work.id ? { durationMs } : { durationMs, taskId };
    const record = this.#record(
      failed ? ERROR : INFO,
      `Task ${this.#name} ${failed ? 'failed' : 'finished'}`,
      { ...facts, ...work.calls?.close(work) },
    );
    record.kind = 'task';
    if (this.#origin !== undefined) record.fields = withDefaults(record.fields, this.#origin);
    if (taskId === undefined) record.error = thrown?.error;
    logRecord(routeOf(work.app), record);
    const writtenUnder = thrown && work.writtenUnder(thrown.error);
    if (writtenUnder !== undefined) this.#parent?.errorWritten?.(thrown!.error, writtenUnder);
    work.end();
    if (this.#event !== undefined) channels.end.publish(Object.assign(this.#event, { durationMs, failed }));
  }

  #record(level: number, message: string, facts: Fields): LogRecord {
    const { app, route, fields: context } = this.#work;
    const fields = mergeFields(context, this.#logger?.bound, facts);
    return new OwnRecord(
      app.name,
      level,
      message,
      route === undefined ? fields : withDefaults(fields, { route }),
    );
  }
}
