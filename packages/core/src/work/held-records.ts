import {
  BoundedQueue,
  deliveryOf,
  logRecord,
  mergeFields,
  noteOutcome,
  OwnRecord,
  routeOf,
  SILENT,
  state,
  toLevel,
  WARNING,
} from '../kernel/index.js';
import type { Fields, Level, LoggerNode, LogRecord, Option, OptionTable } from '../kernel/index.js';
import { recordSize, snapshot } from '../render/index.js';

/** The settings of `debugOnError`. */
export interface DebugOnErrorOptions {
  /** How many of its latest records a request or task holds. By default 200. */
  capacity?: number | undefined;
  /** About how much memory those records may take. By default 1 MiB. */
  maxBytes?: number | undefined;
  /** The lowest level that is held. By default DEBUG. */
  level?: Level | undefined;
  /** A record of this level or above also writes the held lines, before itself. By default only a failure or `access.slowMs` does. */
  triggerLevel?: Level | undefined;
}

const DEBUG_ON_ERROR_OPTIONS: OptionTable<DebugOnErrorOptions> = {
  capacity: { type: 'integer', min: 1 },
  maxBytes: { type: 'bytes', min: 1 },
  level: { type: 'level' },
  triggerLevel: { type: 'level' },
};

export const DEBUG_ON_ERROR: Option = {
  type: 'object',
  members: DEBUG_ON_ERROR_OPTIONS,
  or: { type: 'boolean' },
};

export interface HoldSettings {
  capacity: number;
  maxBytes: number;
  level: number;
  triggerLevel: number;
}

export function holdSettings(given: boolean | DebugOnErrorOptions = false): HoldSettings | undefined {
  if (given === false) return undefined;
  const {
    capacity = 200,
    maxBytes = 2 ** 20,
    level = 'debug',
    triggerLevel = SILENT,
  } = given === true ? {} : given;
  return {
    capacity,
    maxBytes,
    level: toLevel(level, 'debugOnError.level'),
    triggerLevel: toLevel(triggerLevel, 'debugOnError.triggerLevel'),
  };
}

/** Chooses among held records. */
export type Selection = (node: LoggerNode, record: LogRecord) => boolean;

interface Entry {
  node: LoggerNode;
  record: LogRecord;
  bytes: number;
}

/** The latest records of one request or task that are under the threshold, for `debugOnError`. */
export class HeldRecords {
  readonly level: number;
  readonly #maxBytes: number;
  /** Undefined once released. */
  #entries: BoundedQueue<Entry> | undefined;
  #dropped = 0;

  constructor({ level, capacity, maxBytes }: HoldSettings) {
    this.level = level;
    this.#maxBytes = maxBytes;
    this.#entries = new BoundedQueue(capacity, maxBytes);
  }

  hold(node: LoggerNode, record: LogRecord): void {
    const entries = this.#entries;
    if (entries === undefined) return emit(node, record);
    const copy = snapshot(record, { keepPrimitives: true });
    const bytes = recordSize(copy);
    // One record that could never fit must not push out all the others.
    if (bytes > this.#maxBytes) return this.#overflow([{ record }]);
    entries.push({ node, record: copy, bytes });
    this.#overflow(entries.trim());
  }

  #overflow(dropped: { record: LogRecord }[]): void {
    this.#dropped += dropped.length;
    for (const { record } of dropped) noteDropped(record, 'it would have passed its capacity or maxBytes');
  }

  /** At the end of work that has not failed. */
  discard(): void {
    if (state.probe !== undefined) for (const { record } of this.take()) noteDropped(record);
  }

  /** Takes out the entries, or those that `only` chooses, oldest first. */
  take(only?: Selection): Entry[] {
    const entries = this.#entries;
    const all = entries?.take() ?? [];
    return only === undefined
      ? all
      : all.filter((entry) => only(entry.node, entry.record) || void entries!.push(entry));
  }

  /**
   * Emits the records, oldest first, and later ones as they come; with `only`, just those, and it goes on holding.
   * If some were dropped, `app` first says how many.
   */
  release(app: LoggerNode, context: Fields | undefined, only?: Selection): void {
    if (this.#entries === undefined) return;
    const due = this.take(only);
    if (only === undefined) this.#entries = undefined;
    const dropped = this.#dropped;
    if (dropped > 0 && (only === undefined || due.length > 0)) {
      this.#dropped = 0;
      const message = `debugOnError dropped the ${dropped} oldest or oversized held records; raise its capacity or maxBytes to keep more`;
      logRecord(routeOf(app), new OwnRecord(app.name, WARNING, message, mergeFields(context, { dropped })));
    }
    for (const { node, record } of due) emit(node, record);
  }
}

export function noteDropped(record: LogRecord, why = 'its request or task ended without failing'): void {
  noteOutcome('dropped', deliveryOf(record), undefined, why);
}

function emit(node: LoggerNode, record: LogRecord): void {
  const route = routeOf(node);
  // The call that set them off did not cause them, so they must not use up its allowance of nested calls.
  state.nestedCalls = 0;
  if (record.level >= route.hardFloor) logRecord(route, record, 'lift');
}
