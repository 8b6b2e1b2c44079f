// The options that every adapter takes, and their validation.
import { APP_OPTIONS, type AppLoggerOptions } from '../../app/index.js';
import type { AccessFields } from '../../formatters/index.js';
import { isPlainObject, noticeOnce, validateOptions } from '../../kernel/index.js';
import type { Level, Option, OptionTable } from '../../kernel/index.js';
import { originMatcher, type Forwarding } from '../forwarding.js';
import { DEBUG_ON_ERROR, holdSettings } from '../held-records.js';
import type { DebugOnErrorOptions, HoldSettings } from '../held-records.js';
import { BODIES, bodySettings, type BodiesOptions, type BodySettings } from './bodies.js';

/** The settings of access records. The functions get the framework's own request and response, once it has ended. */
export interface AccessOptions<Request, Response> {
  /** The logger's name, instead of `http.access`. It gets the defaults of `http`. */
  logger?: string | undefined;
  /** Paths or RegExps, matched without the query, or a predicate. Such a request drops to DEBUG if it succeeds. */
  skip?:
    | string
    | RegExp
    | readonly (string | RegExp)[]
    | ((request: Request, response: Response) => boolean)
    | undefined;
  /** Chooses the level; undefined keeps the usual one. */
  level?:
    ((request: Request, response: Response, access: Readonly<AccessFields>) => Level | undefined) | undefined;
  /** Adds fields. */
  fields?:
    | ((request: Request, response: Response, access: Readonly<AccessFields>) => object | undefined)
    | undefined;
  /**
   * A request that has sent no headers after this many milliseconds gets a WARNING while it still runs, and its access
   * record has `slow: true`. With it, a request that is open at exit is logged as aborted.
   */
  slowMs?: number | undefined;
  /**
   * The share, from 0 to 1, of successful requests that get an access record. One that is aborted or slow, had an
   * error, reached `triggerLevel` or was raised to WARNING by `level` always gets one. A hash of the id decides, so
   * services that share the id and the rate keep the same requests.
   */
  sample?: number | undefined;
}

/**
 * The settings of request ids. An incoming id is used if it is at most 128 visible ASCII characters. A generated one is
 * a random prefix and a counter, so it is unique but no secret.
 */
export interface RequestIdOptions<RawRequest> {
  /** The header that brings an id in and carries it out. By default `x-request-id`. */
  header?: string | undefined;
  /** Whether an incoming id is used. By default true; give false where clients reach the app directly. */
  trust?: boolean | ((request: RawRequest) => boolean) | undefined;
  /** Makes an id for a request that brings none, or none that is trusted. */
  generate?: ((request: RawRequest) => string) | undefined;
  /**
   * The origins that get the id on outgoing requests that lack the header. A RegExp must match a whole origin. It
   * covers `fetch` and undici, and from Node 22.12 on also `node:http` and `node:https`.
   */
  forward?: readonly (string | RegExp)[] | undefined;
}

/**
 * What the adapters take. The functions among them must answer at once: one that throws or returns a promise is
 * reported once, and the request is logged without it.
 */
export interface HttpOptions<Request, Response, RawRequest = Request> extends AppLoggerOptions {
  /** `false` turns off the record that `http.access` gets at the end of each request. */
  access?: boolean | AccessOptions<Request, Response> | undefined;
  /** `false` turns off the start-up lines on `http.server`. */
  banner?: boolean | undefined;
  requestId?: RequestIdOptions<RawRequest> | undefined;
  /**
   * Holds each request's records that are under the threshold, and emits them if it is slow or fails: if it ends in a
   * 5xx, or has an error that does not end in a 4xx. Off by default.
   */
  debugOnError?: boolean | DebugOnErrorOptions | undefined;
  /**
   * Adds `requestBody` and `responseBody`, masked, to the access record of a request that went wrong.
   * @example
   * setupLogging(app, { bodies: { maxBytes: 4096 } });
   */
  bodies?: boolean | BodiesOptions<Request, Response> | undefined;
  /**
   * A lower threshold for one request, or undefined for the usual one. It runs before any middleware, so it sees the
   * headers but no body or user.
   */
  requestLevel?: ((request: Request) => Level | undefined) | undefined;
}

export type AnyOptions = HttpOptions<unknown, unknown>;

/** The options with their defaults filled in. */
export interface Settings {
  access: (AccessOptions<unknown, unknown> & { logger: string }) | undefined;
  banner: boolean;
  idHeader: string;
  trustId: NonNullable<RequestIdOptions<unknown>['trust']>;
  generateId: RequestIdOptions<unknown>['generate'];
  forwarding: Forwarding | undefined;
  debugOnError: HoldSettings | undefined;
  bodies: BodySettings | undefined;
  requestLevel: AnyOptions['requestLevel'];
}

const SKIPPED_PATH: Option = {
  type: 'any',
  test: (path) => path instanceof RegExp || (typeof path === 'string' && path.startsWith('/')),
  expected: 'a path such as "/health", a RegExp, a list of those, or a function',
};

const ACCESS_OPTIONS: OptionTable<AccessOptions<unknown, unknown>> = {
  logger: { type: 'string', test: (name) => name !== '', expected: 'a logger name such as "audit"' },
  skip: { ...SKIPPED_PATH, or: { type: 'list', items: SKIPPED_PATH, or: { type: 'function' } } },
  level: { type: 'function' },
  fields: { type: 'function' },
  // The upper limit is that of setTimeout.
  slowMs: { type: 'number', min: 1, max: 2 ** 31 - 1 },
  sample: { type: 'number', min: 0, max: 1 },
};

const REQUEST_ID_OPTIONS: OptionTable<RequestIdOptions<unknown>> = {
  header: {
    type: 'string',
    test: (name: string) => /^[\w!#$%&'*+.^`|~-]+$/.test(name),
    expected: 'a header name such as "x-request-id"',
  },
  trust: { type: 'boolean', or: { type: 'function' } },
  generate: { type: 'function' },
  forward: { type: 'list', expected: 'an array of origins, such as ["https://stock.example.com"]' },
};

// In the order that an error lists them.
const { levels, ...NAME_AND_LEVEL } = APP_OPTIONS;
const ADAPTER_OPTIONS: OptionTable<AnyOptions> = {
  ...NAME_AND_LEVEL,
  access: { type: 'object', members: ACCESS_OPTIONS, or: { type: 'boolean' } },
  banner: { type: 'boolean' },
  requestId: { type: 'object', members: REQUEST_ID_OPTIONS },
  debugOnError: DEBUG_ON_ERROR,
  requestLevel: { type: 'function' },
  bodies: BODIES,
  levels,
};

/**
 * The options for an adapter's second set-up of one app: `later` over `earlier`, also inside groups such as `access`.
 *
 * @example
 * mergeHttpOptions({ access: { skip: '/health' } }, { access: { slowMs: 500 } }); // Both hold.
 */
export function mergeHttpOptions<Request, Response, RawRequest>(
  earlier: HttpOptions<Request, Response, RawRequest>,
  later: HttpOptions<Request, Response, RawRequest>,
): HttpOptions<Request, Response, RawRequest> {
  // The earlier level has been applied. Applying it to the same logger again would undo a `setLevel` since.
  const level = (later?.name ?? earlier.name) === earlier.name ? undefined : earlier.level;
  const merged = { ...earlier, level, ...later };
  for (const [key, { members }] of Object.entries(ADAPTER_OPTIONS)) {
    const [first, second] = [Reflect.get(earlier, key), Reflect.get(merged, key)];
    if (members && first !== second && isPlainObject(first) && isPlainObject(second))
      Reflect.set(merged, key, { ...first, ...second });
  }
  return merged;
}

export function toSettings(options: AnyOptions, place: string): Settings {
  validateOptions(options, ADAPTER_OPTIONS, place);
  const { access = true, banner = true, requestId = {}, debugOnError, bodies, requestLevel } = options;
  if (access === false && bodies)
    noticeOnce(`${place}: bodies does nothing with access: false, because bodies go on access records.`);
  const { header = 'x-request-id', trust = true, generate, forward } = requestId;
  const idHeader = header.toLowerCase();
  return {
    access: access === false ? undefined : accessSettings(access === true ? {} : access),
    banner,
    idHeader,
    trustId: trust,
    generateId: generate,
    forwarding: forward && {
      header: idHeader,
      allows: originMatcher(forward, `${place}: requestId.forward`),
    },
    debugOnError: holdSettings(debugOnError),
    bodies: access === false ? undefined : bodySettings(bodies),
    requestLevel,
  };
}

function accessSettings(options: AccessOptions<unknown, unknown>): Settings['access'] {
  const { logger = 'http.access', skip, level, fields, slowMs, sample } = options;
  const skipped = skip === undefined || typeof skip === 'function' ? skip : [skip].flat();
  return { logger, skip: skipped, level, fields, slowMs, sample };
}
