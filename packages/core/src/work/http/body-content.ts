// Turns the bytes of a body into what may be shown of it.
import { isDeepStrictEqual } from 'node:util';
import { isPlainObject, put, type Fields } from '../../kernel/index.js';
import {
  maskQuery,
  maskText,
  pathsBelow,
  REDACTED,
  secretPaths,
  toData,
  ValueWriter,
  visibleFields,
} from '../../render/index.js';
import type { BodyBuffer } from './body-buffer.js';
import {
  closedJson,
  CUT_KEY,
  JSON_STRING,
  markedText,
  withoutLastToken,
  withoutUnnamed,
} from './body-cut.js';

/** A request's or a response's body, masked. */
export interface CapturedBody {
  /**
   * What the option `bodies` logs: an object for JSON or a form, a string for other text, and for the rest the type
   * and size, as in `[image/png, 5120 bytes]`. A cut is marked in it.
   */
  value: unknown;
  /** The media type, in lower case and without parameters. */
  type: string | undefined;
  /** The size that the headers declare, or else how much has passed. */
  bytes: number;
  /** The body as text, which is as it was sent if nothing had to be masked. Undefined for a body that is not text. */
  text: string | undefined;
  /** True if `text` is not all of the body: it is over `maxBytes`, or the rest has not passed. */
  truncated: boolean;
}

export type Headers = Readonly<Record<string, string | string[] | undefined>>;
/** The field's name, where the user's paths begin. */
type Field = 'requestBody' | 'responseBody';
type Content = Pick<CapturedBody, 'value' | 'text'>;

const JSON_TYPE = /[/+]json$/;
const FORM_TYPE = 'application/x-www-form-urlencoded';
const TEXT_TYPE = /^text\/(?!event-stream)|^application\/.*(?:json|\bxml|yaml|javascript|graphql|urlencoded)/;

/** Undefined if there is no body. `parsed` is the framework's, and stands in for one that is not text. */
export function readBody(
  field: Field,
  body: BodyBuffer,
  headers: Headers,
  maxBytes: number,
  parsed?: unknown,
): CapturedBody | undefined {
  const contentType = String(headers['content-type'] ?? '').toLowerCase();
  const type = contentType.split(';', 1)[0]!.trim() || undefined;
  const declared = Number(headers['content-length']);
  const bytes = declared > body.bytes ? declared : body.bytes;
  if (bytes === 0) return undefined;
  const start = body.start(maxBytes);
  const isSizeKnown = body.isComplete || declared === bytes;
  const truncated = start.length < bytes || !isSizeKnown;
  const size = `${isSizeKnown ? '' : 'at least '}${bytes} bytes`;
  const coding = String(headers['content-encoding'] ?? '').replace(/^identity$/i, '');
  // A range may begin in the middle of a secret.
  const isText = coding === '' && !headers['content-range'] && (type === undefined || TEXT_TYPE.test(type));
  const text = isText && start.length > 0 ? decode(start, contentType, truncated) : undefined;
  if (text !== undefined) {
    const mark = truncated ? `[cut: ${size} in all]` : undefined;
    return { ...readText(field, text, type ?? '', mark), type, bytes, truncated };
  }
  const summary = [type, coding, size, body.bytes === 0 && 'not read'].filter(Boolean).join(', ');
  const shown = hasContent(parsed) ? (JSON_TYPE.test(type ?? '') ? parsed : maskQuery(parsed)) : undefined;
  const value = shown === undefined ? masked(field, `[${summary}]`) : masked(field, shown, maxBytes);
  return { value, text: undefined, type, bytes, truncated };
}

/** Express 4 leaves `{}` where no parser took the body. */
function hasContent(parsed: unknown): boolean {
  if (typeof parsed === 'string' || Array.isArray(parsed)) return parsed.length > 0;
  return isPlainObject(parsed) && Object.keys(parsed).length > 0;
}

/** Undefined for bytes that are not text, in which masking would find nothing. */
function decode(bytes: Buffer, contentType: string, isCut: boolean): string | undefined {
  const charset = /charset="?([\w-]+)/.exec(contentType)?.[1];
  try {
    const text = new TextDecoder(charset, { fatal: contentType === '' }).decode(bytes, { stream: isCut });
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function masked(field: Field, value: unknown, budget = Infinity): unknown {
  const writer = new ValueWriter();
  writer.budget = Math.min(writer.budget, budget + field.length + 16);
  return (toData(visibleFields({ [field]: value }), writer) as Fields)[field];
}

/** `mark` is set if the text is only the start of the body. */
function readText(field: Field, text: string, type: string, mark: string | undefined): Content {
  const content =
    type === FORM_TYPE ? readForm(field, text, mark) : JSON_TYPE.test(type) && readJson(field, text, mark);
  if (content) return content;
  // A path cannot be followed through text, and a body that is malformed or has the wrong type is the likeliest to be logged.
  if (pathsBelow(secretPaths(), field).some((path) => text.includes(path.findLast(Boolean) ?? '')))
    return readJson(field, text, mark) ?? { value: masked(field, REDACTED), text: undefined };
  const whole = type === FORM_TYPE ? maskText(`?${text}`).replace(/^\?/, '') : text;
  const shown = String(masked(field, mark === undefined ? whole : withoutLastToken(whole)));
  return { value: mark === undefined ? shown : markedText(shown, mark), text: shown };
}

const STRING_OR_NUMBER = new RegExp(String.raw`${JSON_STRING}|-?\d[\d.eE+-]*`, 'g');

/** Undefined for text that is no JSON object or array. */
function readJson(field: Field, text: string, mark: string | undefined): Content | undefined {
  const longIntegers = new Set<string>();
  // As strings, because `JSON.parse` would round a 64-bit id to another.
  const quoteIfLong = (token: string): string => {
    if (!/^-?\d{16,}$/.test(token) || Number.isSafeInteger(Number(token))) return token;
    longIntegers.add(token);
    return `"${token}"`;
  };
  let parsed: unknown;
  try {
    const json = (mark === undefined ? text : closedJson(text, mark)).replace(STRING_OR_NUMBER, quoteIfLong);
    parsed = JSON.parse(json, mark === undefined ? undefined : withoutUnnamed);
  } catch {
    return undefined;
  }
  if (typeof parsed !== 'object' || parsed === null) return undefined;
  const value = masked(field, parsed);
  // The text is searched too, because of a repeated key only the last value was parsed.
  if (mark === undefined && isDeepStrictEqual(value, parsed) && maskText(text) === text)
    return { value, text };
  const unquoted = (string: string, digits: string): string => (longIntegers.has(digits) ? digits : string);
  return { value, text: JSON.stringify(value).replace(/(?<!\\)"(-?\d{16,})"(?!:)/g, unquoted) };
}

const FORM_NAME = /^[\w.$[\] \xa0-\uffff-]*$/;

/** Undefined for text that is no form, such as the JSON of `curl -d`. Its secrets would be in keys, which are not masked. */
function readForm(field: Field, text: string, mark: string | undefined): Content | undefined {
  const pairs = text.split('&').filter((pair, i, all) => pair !== '' && (!mark || i < all.length - 1));
  const entries = [...new URLSearchParams(`&${pairs.join('&')}`)];
  if (entries.some(([name]) => !FORM_NAME.test(name)) || !text.includes('=')) return undefined;
  const lists = new Map<string, unknown[]>();
  const positions = entries.map(([name, value]) => {
    if (!lists.has(name)) lists.set(name, []);
    const shown = isOnPath(field, name) ? REDACTED : (maskQuery({ [name]: value }) as Fields)[name];
    return lists.get(name)!.push(shown) - 1;
  });
  const form: Fields = {};
  for (const [name, list] of lists) put(form, name, list.length === 1 ? list[0] : list);
  if (mark !== undefined) form[CUT_KEY] = mark;
  const value = masked(field, mark === undefined ? form : withoutUnnamedIn(form));
  const shownPairs = entries.map(([name, sent], i) => {
    const member = isPlainObject(value) ? value[name] : value;
    const shown: unknown = Array.isArray(member) ? member[positions[i]!] : member;
    return shown === sent ? pairs[i] : String(new URLSearchParams([[name, String(shown ?? '')]]));
  });
  return { value, text: shownPairs.join('&') };
}

/** Whether a path of the user's leads to a form's `user[pin]`, which frameworks read as a nested key. */
function isOnPath(field: Field, name: string): boolean {
  const keys = [field, ...name.replaceAll(']', '').split(/[.[]/)];
  return secretPaths().some(
    (path) => path.length <= keys.length && path.every((key, i) => (key ?? keys[i]) === keys[i]),
  );
}

function withoutUnnamedIn(form: Fields): unknown {
  return JSON.parse(JSON.stringify(form), withoutUnnamed);
}

/** The text of a request's body that someone else has captured, with the user's paths masked in it too. */
export function maskRequestText(text: string): string {
  if (pathsBelow(secretPaths(), 'requestBody').length === 0) return text;
  const type = /^\s*[[{]/.test(text) ? 'application/json' : FORM_TYPE;
  const { value, text: shown = String(value) } = readText('requestBody', text, type, undefined);
  return shown;
}
