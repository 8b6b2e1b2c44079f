// The adapters' option `bodies`: which requests keep theirs, and the fields that they become.
import type { Fields, Option, OptionTable } from '../../kernel/index.js';
import { guarded } from '../guarded.js';
import { DEFAULT_MAX_BYTES, type MessageCapture } from './message-capture.js';

/**
 * The settings of `bodies`.
 *
 * | Body | Shows as |
 * | --- | --- |
 * | JSON or a form | an object, masked like any field; a form also as a URL's query is |
 * | other text | masked text |
 * | multipart or compressed, once the framework has parsed it | the request's `body` |
 * | anything else, and event streams | its type and size: `[image/png, 5120 bytes]` |
 *
 * A longer or aborted body is marked `[cut: 52100 bytes in all]`, and loses its last word, which may be half a secret.
 * A field of your own named `requestBody` or `responseBody` wins.
 */
export interface BodiesOptions<Request, Response> {
  /**
   * Which access records get the bodies. By default those with a status of 400 or more, and those of a request that
   * failed, was slow, or logged at `debugOnError.triggerLevel`. A function decides in place of that rule, once the
   * request has ended, and gets the rule's answer as `byDefault`.
   * @example
   * when: (req, res, byDefault) => byDefault && req.path !== '/login'
   */
  when?: 'always' | ((request: Request, response: Response, byDefault: boolean) => boolean) | undefined;
  /** How much of each body is held and shown. By default 16 KiB. */
  maxBytes?: number | undefined;
}

export type BodySettings = BodiesOptions<unknown, unknown> & { maxBytes: number };

// The upper limit keeps a body within what a string can hold.
export const MAX_BYTES: Option = { type: 'bytes', min: 1, max: 2 ** 28 };

const BODIES_OPTIONS: OptionTable<BodiesOptions<unknown, unknown>> = {
  when: {
    type: 'any',
    test: (when) => when === 'always' || typeof when === 'function',
    expected: '"always" or a function. Leave it out to keep the bodies of failures',
  },
  maxBytes: MAX_BYTES,
};

export const BODIES: Option = { type: 'object', members: BODIES_OPTIONS, or: { type: 'boolean' } };

export function bodySettings(
  given: boolean | BodiesOptions<unknown, unknown> = false,
): BodySettings | undefined {
  if (given === false) return undefined;
  const { when, maxBytes = DEFAULT_MAX_BYTES } = given === true ? {} : given;
  return { when, maxBytes };
}

/** `request` and `response` are the framework's, and undefined if it made none. */
export function keepsBodies(
  { when }: BodySettings,
  request: unknown,
  response: unknown,
  byDefault: boolean,
): boolean {
  if (typeof when !== 'function') return byDefault || when === 'always';
  return request !== undefined && Boolean(guarded('bodies.when', () => when(request, response, byDefault)));
}

export function bodyFields({ maxBytes }: BodySettings, capture: MessageCapture): Fields {
  const fields: Fields = {};
  for (const name of ['requestBody', 'responseBody'] as const) {
    const body = capture[name](maxBytes);
    if (body !== undefined) fields[name] = body.value;
  }
  return fields;
}
