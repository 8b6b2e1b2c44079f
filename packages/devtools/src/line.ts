// A record as it is kept: a masked copy, and what has become of it.
import { sanitize, snapshot, type HandlerLike, type LogRecord } from '@dendrolog/core';
import { handlerData, type FollowedRoutingStep } from '@dendrolog/core/inspect';
import { isConsole, shortName } from './shared/handler-name.js';
import type { RecordData, StepData } from './shared/protocol.js';
import { contentText, headText } from './shared/search.js';
import { sizeOf } from './size.js';

type Content = Pick<RecordData, 'message' | 'fields' | 'error'>;

/** Stands for a handler, which a kept line must not keep alive. */
interface Label {
  name: string;
  isConsole: boolean;
}

const FALLBACK: Label = { name: 'stderr', isConsole: true };

export class Line {
  readonly recordId: number;
  readonly name: string;
  readonly time: number;
  readonly kind: RecordData['kind'];
  level = 0;
  levelName = '';
  steps: (StepData & { at: Label | undefined })[] = [];
  bytes = 0;
  /** `[message, fields, error]` as JSON: one string has a known size, and can be searched as it is. */
  #json = '';

  constructor(recordId: number, record: LogRecord) {
    this.recordId = recordId;
    this.name = record.name;
    this.time = record.time;
    this.kind = record.kind;
    this.setRecord(record);
  }

  get isWritten(): boolean {
    return this.steps.some(isWrite);
  }

  get handlers(): string[] {
    return this.steps.filter(isWrite).map(({ at }) => at!.name);
  }

  setRecord(record: LogRecord): void {
    const { message, fields, error } = snapshot(record);
    const parts = error === undefined ? [message, fields] : [message, fields, error];
    this.#json = JSON.stringify(parts, (_, value: unknown) =>
      value instanceof Error ? sanitize(value) : value,
    );
    this.level = record.level;
    this.levelName = record.levelName;
  }

  addStep({ kind, reason, fix, handler, via }: FollowedRoutingStep): void {
    const at = kind === 'fell-back' ? FALLBACK : handler && labelOf(handler);
    // What a handler does with the line later replaces its first answer, such as that the line waits in it.
    const outdated = new Set([...via.map(labelOf), at]);
    this.steps = this.steps.filter((step) => step.at === undefined || !outdated.has(step.at));
    // The line has moved on, so an obstacle at its logger needs no fix any more.
    for (const step of this.steps) if (step.at === undefined) step.fix = undefined;
    this.steps.push({ kind, reason, fix, at });
  }

  /** Updates `bytes`, and returns by how much. */
  remeasure(): number {
    const before = this.bytes;
    this.bytes = this.steps.reduce(
      (sum, { reason, fix }) => sum + sizeOf(reason, fix),
      sizeOf(this.#json, this.name),
    );
    return this.bytes - before;
  }

  has(word: RegExp): boolean {
    // The second look is for a value that a later rule has masked.
    return (word.test(this.#json) && word.test(contentText(this.content()))) || word.test(headText(this));
  }

  /** Masked again, because the app may have called setRedaction since the record was made. */
  content(): Content {
    const [message, fields, error] = (JSON.parse(this.#json) as unknown[]).map((part) => sanitize(part));
    return { message, fields, error } as Content;
  }

  data(): RecordData {
    const { recordId, name, level, levelName, time, kind, handlers, steps } = this;
    return {
      recordId,
      name,
      level,
      levelName,
      time,
      kind,
      ...this.content(),
      handlers,
      onConsole: steps.some((step) => isWrite(step) && step.at!.isConsole),
      steps: steps.map((step) => ({
        kind: step.kind,
        reason: sanitize(step.reason),
        fix: step.fix && sanitize(step.fix),
      })),
    };
  }
}

function isWrite({ kind }: StepData): boolean {
  return kind === 'emitted' || kind === 'fell-back';
}

const labels = new WeakMap<HandlerLike, Label & { destination: string | undefined }>();

function labelOf(handler: HandlerLike): Label {
  const { destination } = handler;
  const known = labels.get(handler);
  // `setStream` moves a handler.
  if (known !== undefined && known.destination === destination) return known;
  const label = {
    name: sanitize(shortName(handlerData(handler))),
    isConsole: isConsole(destination ?? null),
    destination,
  };
  labels.set(handler, label);
  return label;
}
