// The forms in which platforms store a program's lines: Docker's json-file, the CRI format and journalctl's JSON.
import type { Fields } from '../../../kernel/index.js';

/** A line of the program's, or a part of one: container runtimes split lines at 16 KiB. */
export interface Wrapped {
  text: string;
  /** The parts of stdout's and stderr's lines may alternate. */
  stream: string;
  isPartial: boolean;
  time: string | undefined;
  /** What stays in front of the line when it is shown. */
  prefix: string;
}

const CRI = /^(\d{4}-\d\d-\d\dT[\d:.]{8,18}(?:Z|[+-]\d\d:\d\d)) (stdout|stderr) ([PF])(?: |$)/;

export function unwrapText(line: string): Wrapped | undefined {
  const [head, time, stream = '', tag] = CRI.exec(line) ?? [];
  if (head === undefined) return undefined;
  return { text: line.slice(head.length), stream, isPartial: tag === 'P', time, prefix: head };
}

export function unwrapJson(data: Fields): Wrapped | undefined {
  const { log, stream, time, MESSAGE, __REALTIME_TIMESTAMP: micros } = data;
  if (typeof log === 'string' && (stream === 'stdout' || stream === 'stderr')) {
    const text = log.replace(/\r?\n$/, '');
    return { text, stream, isPartial: text.length === log.length, time: textOf(time), prefix: '' };
  }
  // journalctl writes a message that has control characters as a list of bytes.
  const text =
    Array.isArray(MESSAGE) && MESSAGE.every(Number.isInteger) ? Buffer.from(MESSAGE).toString() : MESSAGE;
  if (typeof text !== 'string' || typeof micros !== 'string') return undefined;
  const isPartial = data._LINE_BREAK === 'line-max' || data.CONTAINER_PARTIAL_MESSAGE === 'true';
  return {
    text,
    stream: textOf(data._STREAM_ID ?? data.CONTAINER_ID) ?? '',
    isPartial,
    time: micros,
    prefix: '',
  };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Joins the parts of each stream's lines, and holds at most `maxLength` characters in all. */
export class Joiner {
  readonly #begun = new Map<string, Wrapped>();
  readonly #maxLength: number;
  readonly #onLine: (line: Wrapped) => void;
  #length = 0;

  constructor(maxLength: number, onLine: (line: Wrapped) => void) {
    this.#maxLength = maxLength;
    this.#onLine = onLine;
  }

  add(part: Wrapped): void {
    const before = this.#begun.get(part.stream)?.text ?? '';
    this.#length += part.isPartial ? part.text.length : -before.length;
    part.text = before + part.text;
    if (part.isPartial) this.#begun.set(part.stream, part);
    else {
      this.#begun.delete(part.stream);
      this.#onLine(part);
    }
    if (this.#length > this.#maxLength) this.flush();
  }

  /** Passes on the unfinished lines as they are. */
  flush(): void {
    for (const line of this.#begun.values()) this.#onLine(line);
    this.#begun.clear();
    this.#length = 0;
  }
}
