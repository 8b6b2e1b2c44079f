// The headers and bodies of one exchange, for the option `bodies` and for `captureDetails`.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { BodyBuffer, tapRequest } from './body-buffer.js';
import { readBody, type CapturedBody, type Headers } from './body-content.js';

export const DEFAULT_MAX_BYTES = 16 * 1024;

/** It only copies bytes, and does no other work until it is read. */
export class MessageCapture {
  readonly request = new BodyBuffer();
  readonly response = new BodyBuffer();
  readonly requestHeaders: Headers;
  /** What the framework made of the request's body. */
  #parsed: unknown;
  readonly #isHead: boolean;
  #status: number | undefined;
  /** The response, once its headers are sent, and the headers that were given to `writeHead`. */
  #sent: Pick<ServerResponse, 'getHeaders'> | undefined;
  #given: unknown;

  constructor(req: IncomingMessage) {
    const { headers, method } = req;
    this.requestHeaders = headers;
    this.#isHead = method === 'HEAD';
    const isBodiless = method === 'GET' && !headers['content-length'] && !headers['transfer-encoding'];
    if (!isBodiless) tapRequest(req, this.request);
  }

  /** Each reader asks for its own limit, before any of a body has passed. */
  reserve(maxBytes: number): this {
    this.request.maxBytes = this.response.maxBytes = Math.max(this.request.maxBytes, maxBytes);
    return this;
  }

  /** `given` is the headers argument of `writeHead`. Node forgets those if no other was set. */
  headersSent(res: ServerResponse, given: unknown): void {
    this.#status = res.statusCode;
    this.#sent = res;
    this.#given = given;
  }

  ended(aborted: boolean, parsed: unknown): void {
    this.response.isComplete = !aborted;
    this.#parsed = parsed;
  }

  /** Lets go of the response, and of a parsed body beyond what is shown, for a tool that keeps this. */
  detach(): void {
    const headers = this.#sent?.getHeaders();
    this.#sent = headers && { getHeaders: () => headers };
    if (this.#parsed === undefined) return;
    const body = this.requestBody(this.request.maxBytes);
    this.#parsed = body?.text === undefined ? body?.value : undefined;
  }

  /** Unmasked, and undefined until they are sent. */
  responseHeaders(): Headers | undefined {
    if (this.#sent === undefined) return undefined;
    const given = grouped(pairsOf(this.#given));
    // With any header set, Node has merged those given into them.
    return { ...given, ...grouped(Object.entries(this.#sent.getHeaders())) };
  }

  requestBody(maxBytes: number): CapturedBody | undefined {
    return readBody('requestBody', this.request, this.requestHeaders, maxBytes, this.#parsed);
  }

  responseBody(maxBytes: number): CapturedBody | undefined {
    const headers = this.responseHeaders();
    if (headers === undefined || this.#isHead || this.#status === 204 || this.#status === 304)
      return undefined;
    return readBody('responseBody', this.response, headers, maxBytes);
  }
}

/** `writeHead` takes an object, a list of pairs, or a flat list. */
function pairsOf(headers: unknown): unknown[][] {
  if (typeof headers !== 'object' || headers === null) return [];
  if (!Array.isArray(headers)) return Object.entries(headers);
  if (Array.isArray(headers[0])) return headers as unknown[][];
  return headers.flatMap((name: unknown, i) => (i % 2 === 0 ? [[name, headers[i + 1]]] : []));
}

function grouped(pairs: unknown[][]): Headers {
  const headers = new Map<string, string | string[]>();
  for (const [given, value] of pairs) {
    const name = String(given).toLowerCase();
    const values = [headers.get(name) ?? [], value ?? []].flat().map(String);
    headers.set(name, values.length === 1 ? values[0]! : values);
  }
  return Object.fromEntries(headers);
}
