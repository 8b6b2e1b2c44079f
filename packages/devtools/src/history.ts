// What the page can show: the latest requests, tasks and lines, within fixed bounds.
import { sanitize, type LogRecord, type TaskEvent } from '@dendrolog/core';
import type { FollowedRoutingStep } from '@dendrolog/core/inspect';
import { Entry, type Source } from './entry.js';
import { Line } from './line.js';
import type { LoggerCount } from './shared/protocol.js';

const MIB = 1024 * 1024;
const MAX_BYTES = 32 * MIB;
const MAX_REQUESTS = 2000;
/** Lines outside any request have a bound of their own, so that a chatty timer cannot push the requests out. */
const LOOSE_LINES = { count: 1000, bytes: 4 * MIB };
const LINES_OF_ONE_ENTRY = { count: 1000, bytes: 4 * MIB };
const MAX_COUNTED_LOGGERS = 10_000;

export class History {
  readonly startTime = Date.now();
  /** Changes whenever anything here does. */
  revision = 0;
  lastSequence = 0;
  readonly counts = new Map<string, LoggerCount>();
  /** Requests and tasks, and lines outside both, each oldest first. */
  readonly #tracked = { entries: new Set<Entry>(), bytes: 0 };
  readonly #loose = { entries: new Set<Entry>(), bytes: 0 };
  readonly #open = new Map<Source['event'], Entry>();
  readonly #byId = new Map<string, Entry[]>();
  readonly #byRecordId = new Map<number, { entry: Entry; line: Line }>();

  get hasOpenEntries(): boolean {
    return this.#open.size > 0;
  }

  /** Newest first. */
  entries(): Entry[] {
    return [...this.#tracked.entries, ...this.#loose.entries].sort((a, b) => b.sequence - a.sequence);
  }

  find(key: string): Entry | undefined {
    return this.entries().find((entry) => entry.key === key) ?? this.#byId.get(key)?.at(-1);
  }

  start(source: Source): void {
    const parent = source.kind === 'task' ? this.#parentOf(source.event) : undefined;
    const entry = this.#add(source);
    this.#open.set(source.event, entry);
    this.#index(entry);
    if (parent !== undefined) entry.startedBy(parent);
    this.#measure(entry);
    if (parent !== undefined) this.#measure(parent);
  }

  end(event: Source['event']): void {
    const entry = this.#open.get(event);
    if (entry === undefined) return;
    this.#open.delete(event);
    entry.end();
    this.#index(entry);
    this.#measure(entry);
  }

  /** The request or task of a record with this id. Where ids repeat, the newest that is still open. */
  owner(id: unknown, task: unknown): Entry | undefined {
    if (typeof id !== 'string' && typeof id !== 'number') return undefined;
    const all = this.#withId(String(id));
    // A task may go by the id of the request that started it.
    const fits = ({ source }: Entry): boolean =>
      source?.kind === 'task' ? source.event.name === task : task === undefined;
    return all.findLast((entry) => entry.open && fits(entry)) ?? all.findLast(fits) ?? all.at(-1);
  }

  addRecord(recordId: number, record: LogRecord, owner: Entry | undefined): void {
    const line = new Line(recordId, record);
    const entry = owner ?? this.#add(undefined);
    entry.add(line);
    this.#byRecordId.set(recordId, { entry, line });
    this.#count(line.name, 1, 1);
    this.#measure(entry, line);
  }

  /** For a record that a filter has changed since it was added. */
  replaceRecord(recordId: number, record: LogRecord): void {
    const found = this.#byRecordId.get(recordId);
    if (found === undefined) return;
    found.line.setRecord(record);
    found.entry.offerPreview(found.line);
    this.#measure(found.entry, found.line);
  }

  addStep(step: FollowedRoutingStep): void {
    const found = this.#byRecordId.get(step.recordId);
    if (found === undefined) return;
    const { entry, line } = found;
    const wasWritten = line.isWritten;
    line.addStep(step);
    this.#count(line.name, 0, Number(wasWritten) - Number(line.isWritten));
    this.#measure(entry, line);
  }

  /** Drops all but the requests and tasks that are still open. */
  clear(): void {
    for (const entry of this.entries()) if (!entry.open) this.#remove(entry);
    this.counts.clear();
    this.revision++;
  }

  #groupOf(entry: Entry): { entries: Set<Entry>; bytes: number } {
    return entry.source === undefined ? this.#loose : this.#tracked;
  }

  #add(source: Source | undefined): Entry {
    const entry = new Entry(++this.lastSequence, source);
    this.#groupOf(entry).entries.add(entry);
    return entry;
  }

  #index(entry: Entry): void {
    const id = String(entry.source!.event.id);
    if (id === entry.id) return;
    this.#unindex(entry);
    const namesakes = this.#byId.get(id) ?? [];
    entry.id = id;
    // A client may have chosen the id.
    const masked = sanitize(id) as string;
    entry.key = namesakes.length === 0 && masked === id ? id : `${masked}~${entry.sequence}`;
    namesakes.push(entry);
    this.#byId.set(id, namesakes);
  }

  #unindex(entry: Entry): void {
    if (entry.id === undefined) return;
    const namesakes = this.#byId.get(entry.id)!;
    namesakes.splice(namesakes.indexOf(entry), 1);
    if (namesakes.length === 0) this.#byId.delete(entry.id);
  }

  /** A task that goes by its parent's id has no `parentRequestId`. */
  #parentOf({ id, parentRequestId }: TaskEvent): Entry | undefined {
    if (parentRequestId === undefined)
      return this.#withId(id).find((entry) => entry.open && entry.kind === 'request');
    const namesakes = this.#withId(parentRequestId);
    return namesakes.findLast((entry) => entry.open) ?? namesakes.at(-1);
  }

  #withId(id: string): Entry[] {
    // Fastify may give a request another id after its start.
    if (!this.#byId.has(id)) for (const entry of this.#open.values()) this.#index(entry);
    return this.#byId.get(id) ?? [];
  }

  #count(name: string, records: number, unwritten: number): void {
    const count = this.counts.get(name) ?? { name, records: 0, unwritten: 0 };
    count.records += records;
    count.unwritten = Math.max(count.unwritten + unwritten, 0);
    if (this.counts.size < MAX_COUNTED_LOGGERS) this.counts.set(name, count);
  }

  /** Notes a change to an entry or to one of its lines, and drops the oldest of whatever is now past its bound. */
  #measure(entry: Entry, line?: Line): void {
    const { lines } = entry;
    const group = this.#groupOf(entry);
    if (!group.entries.has(entry)) return;
    const before = entry.bytes;
    entry.bytes += entry.remeasure() + (line?.remeasure() ?? 0);
    entry.revision = ++this.revision;
    while (
      lines.length > 1 &&
      (lines.length > LINES_OF_ONE_ENTRY.count || entry.bytes > LINES_OF_ONE_ENTRY.bytes)
    ) {
      const oldest = lines.shift()!;
      this.#byRecordId.delete(oldest.recordId);
      entry.bytes -= oldest.bytes;
      entry.droppedCount++;
    }
    group.bytes += entry.bytes - before;

    const loose = this.#loose;
    const tracked = this.#tracked;
    while (loose.entries.size > LOOSE_LINES.count || loose.bytes > LOOSE_LINES.bytes) {
      this.#remove(firstToGo(loose.entries));
    }
    while (tracked.entries.size > MAX_REQUESTS || tracked.bytes + loose.bytes > MAX_BYTES) {
      this.#remove(firstToGo(tracked.entries));
    }
  }

  #remove(entry: Entry): void {
    const group = this.#groupOf(entry);
    group.entries.delete(entry);
    group.bytes -= entry.bytes;
    this.#unindex(entry);
    if (entry.source !== undefined) this.#open.delete(entry.source.event);
    for (const line of entry.lines) this.#byRecordId.delete(line.recordId);
  }
}

/** The oldest entry that has ended: a request that hangs is the one that someone is looking for. */
function firstToGo(entries: Set<Entry>): Entry {
  let oldest: Entry | undefined;
  let skipped = 0;
  for (const entry of entries) {
    if (!entry.open) return entry;
    oldest ??= entry;
    // Hanging requests must not take all the room either.
    if (++skipped > MAX_REQUESTS / 2) break;
  }
  return oldest!;
}
