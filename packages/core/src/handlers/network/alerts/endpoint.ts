// A URL that takes logs. A webhook's path is its password, so no error here shows more than the origin.
import { unescape } from 'node:querystring';
import type { LogRecord } from '../../../kernel/index.js';
import { newOwnIdPrefix } from '../../own-requests.js';

const MAX_REDIRECTS = 5;
/** 302 and 303 ask for a GET, and often lead to a login page, whose 200 would pass for a delivery. */
const REDIRECTS = [301, 307, 308];

/** An answer other than 2xx. `BatchingHandler` reads `retry` and `retryAfterMs`. */
export class HttpRefusal extends Error {
  readonly status: number;
  readonly retry: boolean;
  readonly retryAfterMs: number | undefined;

  constructor({ status, headers }: Response) {
    const isRedirect = status >= 300 && status < 400;
    super(
      `the receiver answered ${status}${isRedirect ? ', a redirect that is not followed. Use the final URL' : ''}`,
    );
    this.status = status;
    this.retry = status === 408 || status === 429 || status >= 500;
    this.retryAfterMs = retryAfterMs(headers);
  }
}

function retryAfterMs(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  // A date is measured against the receiver's own clock, which may differ from ours.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const wait = /^\d+(?:\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return wait >= 0 ? wait : undefined;
}

export interface Payload {
  bytes: Uint8Array;
  type: string;
}

export class Endpoint {
  readonly #url: URL;
  readonly #headers: Headers;
  /** Starts the id of each request, by which its records are known if the receiver is this very process. */
  readonly #idPrefix = newOwnIdPrefix();
  #requests = 0;

  constructor(given: unknown, headers: unknown, place: string) {
    const url = URL.canParse(String(given)) ? new URL(String(given)) : undefined;
    if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
      throw new TypeError(`${place}: url must be a whole URL that starts with http:// or https://.`);
    this.#url = url;
    this.#headers = parseHeaders(headers ?? {}, place);
    if ((url.username || url.password) && !this.#headers.has('authorization'))
      this.#headers.set('authorization', basicAuth(percentDecode(url.username), percentDecode(url.password)));
    // `fetch` refuses a URL that has them.
    url.username = url.password = '';
  }

  get origin(): string {
    return this.#url.origin;
  }

  /** True for a record that was logged in serving one of our own requests. */
  caused({ fields: { requestId } }: LogRecord): boolean {
    return typeof requestId === 'string' && requestId.startsWith(this.#idPrefix);
  }

  post({ bytes, type }: Payload, signal: AbortSignal): Promise<void> {
    return this.#request(this.#url, { method: 'POST', body: bytes, signal }, { 'content-type': type });
  }

  get(query: string, signal: AbortSignal): Promise<void> {
    const url = new URL(this.#url);
    url.search += url.search === '' ? query : `&${query}`;
    return this.#request(url, { signal }, {});
  }

  /** Resolves at a 2xx answer. It follows redirects within the origin, and reads no answer's body. */
  async #request(first: URL, init: RequestInit, defaults: Record<string, string>): Promise<void> {
    const id = this.#idPrefix + ++this.#requests;
    const headers = { ...defaults, 'x-request-id': id, ...Object.fromEntries(this.#headers) };
    for (let url = first, redirects = 0; ; redirects++) {
      const response = await fetch(url, { ...init, headers, redirect: 'manual' }).catch(rethrowCause);
      await response.body?.cancel().catch(() => {});
      if (response.ok) return;
      const location = response.headers.get('location');
      const canFollow = REDIRECTS.includes(response.status) && redirects < MAX_REDIRECTS && location !== null;
      const next = canFollow && URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      if (next?.origin !== this.origin || next.username || next.password) throw new HttpRefusal(response);
      url = next;
    }
  }
}

export function basicAuth(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** Unlike decodeURIComponent, it takes a lone `%`. */
function percentDecode(text: string): string {
  return unescape(text);
}

function parseHeaders(given: unknown, place: string): Headers {
  if (given instanceof Headers) return new Headers(given);
  if (typeof given !== 'object' || Array.isArray(given))
    throw new TypeError(`${place}: headers must be an object of names and values.`);
  const headers = new Headers();
  for (const [name, value] of Object.entries(given as object)) {
    const header = `${place}: the header ${JSON.stringify(name.replace(/[:\s].*/s, '…'))}`;
    if (typeof value !== 'string' && typeof value !== 'number')
      throw new TypeError(`${header} must have text as its value. Is its variable set?`);
    try {
      headers.set(name, String(value));
    } catch {
      throw new TypeError(`${header} has a character that HTTP does not allow, such as a line break.`);
    }
  }
  return headers;
}

/** `fetch` says only "fetch failed". Its cause has one error for each address that was tried. */
function rethrowCause(error: { cause?: { errors?: unknown[] } }): never {
  throw error.cause?.errors?.[0] ?? error.cause ?? error;
}
