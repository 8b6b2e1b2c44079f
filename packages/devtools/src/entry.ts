// One row of the page: a request, a task, or a line outside both. It holds only masked copies.
import { ERROR, sanitize, type TaskEvent } from '@dendrolog/core';
import type { RequestEvent } from '@dendrolog/core/http';
import { Exchange } from './exchange.js';
import type { Line } from './line.js';
import type { Detail, Link, Summary } from './shared/protocol.js';
import { summaryText, type Searchable } from './shared/search.js';
import { sizeOf, startOf } from './size.js';

/** Core fills the event in as the request or task goes on. */
export type Source = { kind: 'request'; event: RequestEvent } | { kind: 'task'; event: TaskEvent };

/** A request or task that takes this long is marked slow, as is one that passes `access.slowMs`. */
const SLOW_MS = 1000;
const PREVIEW_LENGTH = 200;
const LINK_LENGTH = 80;
const MAX_TASK_LINKS = 20;

export class Entry implements Searchable {
  readonly sequence: number;
  readonly source: Source | undefined;
  readonly lines: Line[] = [];
  /** The id under which the history has filed it. */
  id: string | undefined;
  key: string;
  open: boolean;
  droppedCount = 0;
  /** What it and its lines take. */
  bytes = 0;
  /** Changes whenever the entry does. */
  revision = 0;
  readonly #started = performance.now();
  #ownBytes = 0;
  #preview: { text: string; recordId: number; isFailure: boolean } | undefined;
  #callCount = 0;
  #parent: Link | undefined;
  readonly #tasks: Link[] = [];
  #taskCount = 0;
  readonly #exchange: Exchange | undefined;

  constructor(sequence: number, source: Source | undefined) {
    this.sequence = sequence;
    this.source = source;
    this.key = `line~${sequence}`;
    this.open = source !== undefined;
    this.#exchange = source?.kind === 'request' ? new Exchange(source.event) : undefined;
  }

  get kind(): Summary['kind'] {
    return this.source?.kind ?? 'line';
  }

  get request(): RequestEvent | undefined {
    return this.source?.kind === 'request' ? this.source.event : undefined;
  }

  get status(): number | undefined {
    return this.request?.status;
  }

  get failed(): boolean {
    return this.source?.event.failed === true;
  }

  get aborted(): boolean {
    return this.request?.aborted === true;
  }

  get slow(): boolean {
    const durationMs = this.open ? performance.now() - this.#started : (this.source?.event.durationMs ?? 0);
    return this.request?.slow === true || (durationMs >= SLOW_MS && !this.#exchange?.isEventStream);
  }

  add(line: Line): void {
    this.lines.push(line);
    if (line.kind === 'call') this.#callCount++;
    this.offerPreview(line);
  }

  /** The row names the error that failed the request or task. Where core has logged none, it names the latest. */
  offerPreview(line: Line): void {
    const isAlone = this.source === undefined;
    if (!isAlone && (line.level < ERROR || line.kind === 'access')) return;
    if (this.#preview?.isFailure && this.#preview.recordId !== line.recordId) return;
    const { message, error } = line.content();
    // A task's closing record has no error if the task has logged that itself.
    if (!isAlone && line.kind === 'task' && error === undefined && this.#preview !== undefined) return;
    const text = startOf((!isAlone && messageOf(error)) || message, PREVIEW_LENGTH);
    this.#preview = {
      text,
      recordId: line.recordId,
      isFailure: line.kind === 'route-error' || line.kind === 'task',
    };
  }

  startedBy(parent: Entry): void {
    this.#parent = parent.#link();
    if (++parent.#taskCount <= MAX_TASK_LINKS) parent.#tasks.push(this.#link());
  }

  end(): void {
    this.open = false;
    this.#exchange?.end();
  }

  /** Returns by how much the entry has grown, without its lines, since the last call. */
  remeasure(): number {
    const before = this.#ownBytes;
    const links = [this.#parent ?? [], this.#tasks].flat().flatMap((link) => Object.values(link));
    this.#ownBytes =
      sizeOf(...Object.values(this.source?.event ?? {}), ...links, this.#preview?.text) +
      (this.#exchange?.bytes ?? 0);
    return this.#ownBytes - before;
  }

  has(word: RegExp): boolean {
    return (
      this.lines.some((line) => line.has(word)) ||
      this.#exchange?.has(word) ||
      word.test(summaryText(this.summary()))
    );
  }

  summary(): Summary {
    const { key, sequence, kind, open, failed, slow, aborted, droppedCount, lines } = this;
    const top = lines.reduce<Line | undefined>(
      (a, b) => (a === undefined || b.level > a.level ? b : a),
      undefined,
    );
    return {
      ...masked(this.source?.event ?? { name: top!.name, startTime: top!.time }),
      id: this.id && sanitize(this.id),
      key,
      sequence,
      kind,
      preview: this.#preview && sanitize(this.#preview.text),
      open,
      failed,
      slow,
      aborted,
      level: top?.level ?? 0,
      levelName: top?.levelName,
      recordCount: lines.length,
      callCount: this.#callCount,
      unwrittenCount: lines.filter((line) => !line.isWritten).length,
      droppedCount,
      parent: this.#parent && masked(this.#parent),
      tasks: this.#tasks.map(masked),
      taskCount: this.#taskCount,
    };
  }

  detail(): Detail {
    // A route's error is logged once the status is known, but has the time at which it was thrown.
    const records = this.lines.toSorted((a, b) => a.time - b.time).map((line) => line.data());
    return { ...this.summary(), ...this.#exchange?.data(), records };
  }

  /** A copy of a few facts, so that one entry does not keep another alive. */
  #link(): Link {
    const { key, id, startTime, method, url, name } = this.summary();
    return {
      key,
      id,
      startTime,
      method,
      url: url && startOf(url, LINK_LENGTH),
      name: name && startOf(name, LINK_LENGTH),
    };
  }
}

function messageOf(error: unknown): string | undefined {
  const { message, type } = Object(error) as { message?: unknown; type?: unknown };
  return [error, message, type].find((each): each is string => typeof each === 'string' && each !== '');
}

/** Each text by itself: as a field, a fact named `key` could pass for a secret. */
function masked<T extends object>(facts: T): T {
  const entries = Object.entries(facts).map(([name, value]) => [
    name,
    typeof value === 'string' ? sanitize(value) : value,
  ]);
  return Object.fromEntries(entries) as T;
}
