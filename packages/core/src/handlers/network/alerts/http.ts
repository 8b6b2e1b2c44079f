import { JsonFormatter } from '../../../formatters/index.js';
import { brand, type LogRecord, type OptionTable } from '../../../kernel/index.js';
import { BatchingHandler, type BatchingHandlerOptions } from '../../batching.js';
import { Endpoint, HttpRefusal, type Payload } from './endpoint.js';

/** The settings of an `HttpHandler`. */
export interface HttpHandlerOptions extends BatchingHandlerOptions {
  /** Where to POST. A user and password in it are sent as Basic authentication. */
  url: string | URL;
  /** More headers. They replace the handler's own `Content-Type` and `X-Request-Id`. */
  headers?: Record<string, string> | Headers | undefined;
  /**
   * Makes a request's body from masked records: text, bytes, `URLSearchParams`, or an object to send as JSON. The
   * content type follows from that. `format` gives a record's line by the handler's formatter. By default the body is
   * those lines.
   */
  body?:
    | ((
        records: LogRecord[],
        format: (record: LogRecord) => string,
      ) => string | object | Promise<string | object>)
    | undefined;
  /** A batch with a larger body is split. By default 1 MiB. */
  maxBodyBytes?: number | undefined;
}

export const HTTP_OPTIONS: OptionTable<Omit<HttpHandlerOptions, keyof BatchingHandlerOptions>> = {
  // These two are checked apart, so that no error shows them.
  url: { type: 'any', required: true },
  headers: { type: 'any' },
  body: { type: 'function' },
  maxBodyBytes: { type: 'bytes', min: 1 },
};

/**
 * POSTs records in batches: as JSON lines, or as what `body` makes of them.
 *
 * - With no connection, no answer in time, or 408, 429 or a 5xx, it tries again. `Retry-After` sets the wait, up to 60
 *   s.
 * - After a 413 it splits this batch and later ones.
 * - It follows a 301, 307 or 308 within the origin, up to five times.
 * - After any other answer that is no success, or if `body` throws, the batch goes to stderr.
 *
 * @example
 * const headers = { authorization: `Bearer ${process.env.LOG_TOKEN}` };
 * getLogger().addHandler(new HttpHandler({ url: 'https://logs.example.com/ingest', headers }));
 */
export class HttpHandler extends BatchingHandler {
  readonly #endpoint: Endpoint;
  readonly #body: HttpHandlerOptions['body'];
  readonly #maxBodyBytes: number;
  /** Half the size of the latest batch that the receiver found too large, so that later ones are split at once. */
  #learnedLimit = Infinity;

  constructor(options: HttpHandlerOptions) {
    super(options, HTTP_OPTIONS);
    this.#endpoint = new Endpoint(options.url, options.headers, 'HttpHandler');
    this.#body = options.body;
    this.#maxBodyBytes = options.maxBodyBytes ?? 1024 * 1024;
  }

  override format(record: LogRecord): string {
    return (this.formatter ?? JSON_LINES).format(record);
  }

  override emit(record: LogRecord): void {
    if (!this.#endpoint.caused(record)) super.emit(record);
  }

  async send(records: LogRecord[], signal: AbortSignal): Promise<void> {
    const parts = [records];
    let handled = 0;
    try {
      for (let part; (part = parts.shift()) !== undefined;) {
        if (await this.#post(part, signal)) handled += part.length;
        else parts.unshift(part.slice(0, part.length >> 1), part.slice(part.length >> 1));
      }
    } catch (error) {
      throw Object.assign(error as object, { handled });
    }
  }

  override describe(): string {
    return `HTTP ${this.#endpoint.origin}`;
  }

  /** False if the records are too large for one request. */
  async #post(records: LogRecord[], signal: AbortSignal): Promise<boolean> {
    const payload = await this.#payload(records);
    const size = payload.bytes.length;
    if (size > Math.min(this.#maxBodyBytes, this.#learnedLimit) && records.length > 1) return false;
    try {
      await this.#endpoint.post(payload, signal);
    } catch (error) {
      if (!(error instanceof HttpRefusal) || error.status !== 413) throw error;
      // One record that is too large by itself says nothing of how large a batch may be.
      this.#learnedLimit = records.length > 1 ? size / 2 : Infinity;
      if (records.length > 1) return false;
      this.handleError(error, records[0]);
    }
    return true;
  }

  async #payload(records: LogRecord[]): Promise<Payload> {
    const format = (record: LogRecord): string => this.format(record);
    try {
      if (this.#body !== undefined) return toPayload(await this.#body([...records], format));
      const areJson = this.formatter === undefined || this.formatter instanceof JsonFormatter;
      const lines = records.map((record) => `${format(record)}\n`).join('');
      return { bytes: Buffer.from(lines), type: areJson ? 'application/x-ndjson' : PLAIN_TEXT };
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw Object.assign(new Error(`the body could not be made: ${reason}`, { cause }), { retry: false });
    }
  }
}
brand(HttpHandler, 'HttpHandler');

const JSON_LINES = new JsonFormatter();
const PLAIN_TEXT = 'text/plain; charset=utf-8';

function toPayload(body: unknown): Payload {
  if (typeof body === 'string')
    return { bytes: Buffer.from(body), type: isJson(body) ? 'application/json' : PLAIN_TEXT };
  if (ArrayBuffer.isView(body))
    return {
      bytes: new Uint8Array(body.buffer, body.byteOffset, body.byteLength),
      type: 'application/octet-stream',
    };
  if (body instanceof URLSearchParams)
    return { bytes: Buffer.from(String(body)), type: 'application/x-www-form-urlencoded' };
  if (typeof body !== 'object' || body === null)
    throw new TypeError(`body() must return text, bytes or an object, not ${body}`);
  return { bytes: Buffer.from(JSON.stringify(body)), type: 'application/json' };
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}
