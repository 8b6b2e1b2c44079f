// The errors of each kind: one type, one message but for the ids in it, and one route.
import { isError, type LogRecord } from '../../../kernel/index.js';
import { maskText } from '../../../render/index.js';
import { cut, Groups, type Group } from './groups.js';

/** One record of an error. */
export interface Occurrence {
  /** null if the record had only a message. */
  type: string | null;
  message: string;
  /** NaN if it has none. */
  time: number;
  requestId: string | undefined;
  weight: number;
}

export interface ErrorRow {
  type: string | null;
  message: string;
  route: string | null;
  count: number;
  first: string | null;
  last: string | null;
  requestId: string | null;
  new: boolean;
}

const MAX_KINDS = 1000;
const OTHERS = '(other errors)';
const MAX_TYPE = 100;
const MAX_MESSAGE = 500;

/** What the record's error says, or else the record. */
export function describeError({ error, message, fields }: LogRecord): Pick<Occurrence, 'type' | 'message'> {
  const thrown = error ?? Object.values(fields).find(isError);
  const reason = isError(thrown) ? undefined : (thrown ?? fields.error ?? fields.err);
  const text = isError(thrown)
    ? thrown.message || message
    : typeof reason === 'string'
      ? `${message}: ${reason}`
      : message;
  return {
    type: isError(thrown) ? cut(thrown.name, MAX_TYPE) : null,
    // Masked before the cut, which could leave a part of a secret that no rule knows.
    message: cut(maskText(text), MAX_MESSAGE),
  };
}

class Kind implements Group<Kind> {
  readonly type: string | null;
  /** As the first of its kind that was read has it, for a kind with no example. */
  readonly message: string;
  readonly route: string | undefined;
  importance = 0;
  first = Infinity;
  last = -Infinity;
  /** The latest, whose lines are the likeliest to be there still. */
  example: { requestId: string; message: string; time: number } | undefined;

  constructor(type: string | null, message: string, route?: string) {
    this.type = type;
    this.message = message;
    this.route = route;
  }

  merge({ importance, first, last, example }: Pick<Kind, 'importance' | 'first' | 'last' | 'example'>): void {
    this.importance += importance;
    if (first < this.first) this.first = first;
    if (last > this.last) this.last = last;
    if (example !== undefined && !(example.time < (this.example?.time ?? NaN))) this.example = example;
  }
}

export class Errors {
  readonly #kinds = new Groups(MAX_KINDS, new Kind(null, OTHERS));

  add({ type, message, time, requestId, weight }: Occurrence, route: string | undefined): void {
    const key = `${type}\0${route}\0${withoutIds(message)}`;
    const kind = this.#kinds.get(key) ?? this.#kinds.add(key, new Kind(type, message, route));
    const example = requestId === undefined ? undefined : { requestId, message, time };
    kind.merge({ importance: weight, first: time, last: time, example });
  }

  /** The commonest kind comes first. */
  finish(newSince = Infinity): ErrorRow[] {
    const iso = (time: number) => (Number.isFinite(time) ? new Date(time).toISOString() : null);
    return this.#kinds
      .finish()
      .sort((a, b) => b.importance - a.importance)
      .map(({ type, message, route, importance, first, last, example }) => ({
        type,
        message: example === undefined || message === OTHERS ? message : example.message,
        route: route === undefined ? null : maskText(route),
        count: Math.round(importance),
        first: iso(first),
        last: iso(last),
        requestId: example?.requestId ?? null,
        new: Number.isFinite(first) && first > newSince,
      }));
  }
}

function withoutIds(message: string): string {
  return message.replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '#' : word));
}
