// Python's HTTPHandler: one request for each record, with the record's attributes as a form.
import { ATTRIBUTES, PatternFormatter } from '../../formatters/index.js';
import { BatchingHandler } from '../../handlers/index.js';
import type { Endpoint } from '../../handlers/network/index.js';
import { asRecord, makeRecord, type LogRecord } from '../../kernel/index.js';

/** nginx and Apache refuse a request line of more than about 8 KB. */
const MAX_QUERY = 7500;
const MIN_VALUE = 50;
const MESSAGE_ONLY = new PatternFormatter('%(message)s');

export class PythonHttpHandler extends BatchingHandler {
  readonly #endpoint: Endpoint;
  readonly #method: 'GET' | 'POST';

  constructor(endpoint: Endpoint, method: 'GET' | 'POST') {
    super({ batchSize: 1 });
    this.#endpoint = endpoint;
    this.#method = method;
  }

  override get needsSite(): boolean {
    return true;
  }

  override emit(record: LogRecord): void {
    if (!this.#endpoint.caused(record)) super.emit(record);
  }

  send([record]: LogRecord[], signal: AbortSignal): Promise<void> {
    const form = formOf(record!);
    if (this.#method === 'GET') return this.#endpoint.get(toQuery(form), signal);
    const bytes = Buffer.from(String(new URLSearchParams(form)));
    return this.#endpoint.post({ bytes, type: 'application/x-www-form-urlencoded' }, signal);
  }

  override describe(): string {
    return `HTTP ${this.#method} ${this.#endpoint.origin}`;
  }
}

function formOf(record: LogRecord): [string, string][] {
  const { error, fields } = record;
  const form = new Map<string, unknown>([...ATTRIBUTES].map(([name, get]) => [name, get(asRecord(record))]));
  const stack = error === undefined ? undefined : MESSAGE_ONLY.format(makeRecord({ error })).trim();
  form
    .set('args', '()')
    .set('exc_info', stack?.split('\n', 1)[0])
    .set('exc_text', stack)
    .set('stack_info', undefined);
  for (const [key, value] of Object.entries(fields)) form.set(form.has(key) ? `fields.${key}` : key, value);
  return [...form].map(([key, value]) => [key, pythonText(value)]);
}

function pythonText(value: unknown): string {
  if (value === undefined || value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Error) return String(value);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Cuts the longest values until the form fits in a URL. */
function toQuery(form: [string, string][]): string {
  for (let limit = MAX_QUERY; ; limit >>= 1) {
    const cut = form.map(([key, value]): [string, string] => [
      key,
      value.length > limit ? `${value.slice(0, limit)}…` : value,
    ]);
    const query = String(new URLSearchParams(cut));
    if (query.length <= MAX_QUERY || limit < MIN_VALUE) return query;
  }
}
