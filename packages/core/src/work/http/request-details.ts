// The hook that gives a tool a request's headers and bodies.
import { shared, validateOptions, type OptionTable } from '../../kernel/index.js';
import { maskPaths, pathsBelow, secretPaths, toData } from '../../render/index.js';
import type { RequestEvent } from '../events.js';
import { MAX_BYTES } from './bodies.js';
import type { CapturedBody, Headers } from './body-content.js';
import { DEFAULT_MAX_BYTES, type MessageCapture } from './message-capture.js';

/** A request's headers and bodies, masked. Each read shows what has passed so far, and does the masking anew. */
export interface RequestDetails {
  /** True if the connection is TLS. */
  readonly secure: boolean;
  /** The names are in lower case. */
  readonly requestHeaders: Record<string, string | string[]>;
  /** Undefined until they are sent. */
  readonly responseHeaders: Record<string, string | string[]> | undefined;
  /** Undefined if there is none, or it is empty. */
  readonly requestBody: CapturedBody | undefined;
  /** Undefined if there is none, or it is empty. */
  readonly responseBody: CapturedBody | undefined;
}

/** What `captureDetails` takes. */
export interface CaptureDetailsOptions {
  /** How much of each body is held. By default 16 KiB. */
  maxBytes?: number | undefined;
}

const OPTIONS: OptionTable<CaptureDetailsOptions> = { maxBytes: MAX_BYTES };

/** The request whose start is being published. Shared, because the tool may have another copy of this package. */
const starting = shared('startingRequest', () => ({
  request: undefined as { event: RequestEvent; details(maxBytes: number): RequestDetails } | undefined,
}));

/**
 * Captures one request's headers and bodies, whether or not `bodies` is set. Call it in a subscriber of
 * `dendrolog.request.start`: anywhere else it returns undefined. The result may be kept after the request has ended.
 *
 * @example
 * import { subscribe } from 'node:diagnostics_channel';
 *
 * const details = new Map();
 * const onStart = (event) => details.set(event, captureDetails(event, { maxBytes: 4096 }));
 * subscribe('dendrolog.request.start', onStart);
 */
export function captureDetails(
  event: RequestEvent,
  options: CaptureDetailsOptions = {},
): RequestDetails | undefined {
  validateOptions(options, OPTIONS, 'captureDetails');
  const { request } = starting;
  if (request === undefined || request.event !== event) return undefined;
  return request.details(options.maxBytes ?? DEFAULT_MAX_BYTES);
}

/** Lets the subscribers that `publish` calls ask for the details of `event`'s request. */
export function offerDetails(
  event: RequestEvent,
  details: (maxBytes: number) => RequestDetails,
  publish: () => void,
): void {
  const outer = starting.request;
  starting.request = { event, details };
  // A channel does not throw what its subscribers do.
  publish();
  starting.request = outer;
}

export function detailsOf(capture: MessageCapture, secure: boolean, maxBytes: number): RequestDetails {
  capture.reserve(maxBytes);
  // A copy, because middleware may change them.
  const requestHeaders = { ...capture.requestHeaders };
  return {
    secure,
    get requestHeaders() {
      return maskHeaders(requestHeaders, 'req');
    },
    get responseHeaders() {
      const headers = capture.responseHeaders();
      return headers && maskHeaders(headers, 'res');
    },
    get requestBody() {
      return capture.requestBody(maxBytes);
    },
    get responseBody() {
      return capture.responseBody(maxBytes);
    },
  };
}

/** A user's path to a header begins with `headers`, or with `req.headers` or `res.headers`. */
function maskHeaders(headers: Headers, owner: 'req' | 'res'): RequestDetails['requestHeaders'] {
  const paths = pathsBelow([...secretPaths(), ...pathsBelow(secretPaths(), owner)], 'headers');
  const toMembers = paths.map((path) => (path.length === 0 ? [null] : path));
  return toData(maskPaths(headers, toMembers)) as RequestDetails['requestHeaders'];
}
