import type { LogRecord } from '../kernel/index.js';

const MAX_REQUESTS = 10_000;
const MAX_ID_LENGTH = 128;

export function requestIdOf({ fields: { requestId } }: Pick<LogRecord, 'fields'>): string | undefined {
  const isId = typeof requestId === 'string' || typeof requestId === 'number';
  return isId ? String(requestId).slice(0, MAX_ID_LENGTH) : undefined;
}

/** A failed request logs its error and then its access record. This lets a handler raise one alert for the two. */
export class FailedRequests {
  /** The alerts that no access record has followed yet, oldest first. Counted, because clients can repeat an id. */
  readonly #alerts = new Map<string, number>();

  /** Takes each record that would be an alert. True for the access record of a request that has had one. */
  isRepeat(record: LogRecord): boolean {
    const id = requestIdOf(record);
    if (id === undefined) return false;
    const count = this.#alerts.get(id) ?? 0;
    if (record.kind === 'access') {
      if (count > 1) this.#alerts.set(id, count - 1);
      else this.#alerts.delete(id);
      return count > 0;
    }
    this.#alerts.set(id, count + 1);
    if (this.#alerts.size > MAX_REQUESTS) this.#alerts.delete(this.#alerts.keys().next().value!);
    return false;
  }
}
