// The text of an alert mail: each kind of failure once, with its count.
import { CRITICAL, type LogRecord } from '../../../kernel/index.js';

const MAX_IN_FULL = 20;
const MAX_TEXT = 20_000;
const MAX_HEADLINE = 160;

interface Failure {
  count: number;
  readonly level: number;
  readonly headline: string;
  /** The first record as it was formatted. Later kinds have only their headline. */
  readonly text: string | undefined;
}

export class Digest {
  readonly #failures = new Map<string, Failure>();
  /** The first of the highest level. */
  #worst: Failure | undefined;

  get isEmpty(): boolean {
    return this.#failures.size === 0;
  }

  /** Counts one more of a kind that is here. False if it is not. */
  repeat(kind: string): boolean {
    const failure = this.#failures.get(kind);
    if (failure === undefined) return false;
    failure.count++;
    return true;
  }

  /** What the mail would say of a new kind. `record` is a snapshot. */
  describe(record: LogRecord, format: (record: LogRecord) => string): Failure {
    const { level } = record;
    // A crash comes last, and must not lose its stack to the errors that led up to it.
    const isFull = this.#failures.size < MAX_IN_FULL || (level >= CRITICAL && level > this.#worst!.level);
    const text = isFull ? cut(format(record), MAX_TEXT) : undefined;
    return { count: 1, level, headline: headlineOf(record), text };
  }

  add(kind: string, failure: Failure): void {
    this.#failures.set(kind, failure);
    if (this.#worst === undefined || failure.level > this.#worst.level) this.#worst = failure;
  }

  /** `3 times: TypeError: x is not a function (Exception on /items/7 [GET]), and 1 other kind` */
  get subject(): string {
    const title = titleOf(this.#worst!);
    const others = this.#failures.size - 1;
    return others === 0 ? title : `${title}, and ${plural(others, 'other kind')}`;
  }

  get text(): string {
    const sections = [...this.#failures.values()].map((failure) =>
      failure.text === undefined ? titleOf(failure) : `${titleOf(failure)}\n\n${failure.text}\n`,
    );
    return `${sections.join('\n')}\n`;
  }
}

function titleOf({ count, headline }: Failure): string {
  return `${plural(count, 'time')}: ${headline}`;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** One line, whatever the record holds. */
function headlineOf({ message, error }: LogRecord): string {
  const { name, message: reason } = (error ?? {}) as Partial<Error>;
  const thrown = typeof reason === 'string' ? `${name}: ${reason}` : undefined;
  const headline =
    thrown === undefined ? message : message === reason ? thrown : `${cut(thrown, 100)} (${message})`;
  return cut(headline, MAX_HEADLINE).replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}

function cut(text: string, length: number): string {
  // Through a Buffer, because a slice would keep the whole long string alive.
  return text.length > length ? `${Buffer.from(text.slice(0, length))}…` : text;
}
