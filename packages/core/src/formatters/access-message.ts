// The message of an access record, and the fields that a text line leaves out because the message has them.
import type { LogRecord } from '../kernel/index.js';
import {
  redaction,
  KeyTable,
  maskAt,
  maskedIp,
  plainTexts,
  quote,
  ruleTable,
  visible,
  type PlainFacts,
} from '../render/index.js';

/** With `captureCalls`, how many calls a request or task made, and the sum of their times. Missing where it made none. */
export interface CallTotals {
  /** With `captureCalls`, how many queries it made. Missing if none. */
  dbCalls?: number | undefined;
  /** The sum of their times. */
  dbMs?: number | undefined;
  /** With `captureCalls`, how many HTTP calls it made. Missing if none. */
  httpCalls?: number | undefined;
  /** The sum of their times. */
  httpMs?: number | undefined;
}

/**
 * What an access record says of a request. It also has the context: `requestId`, `traceId`, `spanId` and your own
 * fields. Its level is INFO, WARNING for a 4xx and for an aborted or slow request, and ERROR for a 5xx.
 */
export interface AccessFields extends CallTotals {
  method: string;
  /** As the client sent it, with secrets masked. */
  url: string;
  /** The pattern of the route that answered, such as `/items/:id`. */
  route?: string | undefined;
  /** Missing if none was sent. */
  status?: number | undefined;
  /** The time to the end of the response. */
  durationMs: number;
  /** The size of the body that was sent. */
  bytes: number;
  /** The client's address, by the framework's proxy setting. */
  remoteAddress?: string | undefined;
  /** The one header that is logged unless you add more. */
  userAgent?: string | undefined;
  /** True if an error failed it though its status is under 400, as after `failRequest`. */
  failed?: boolean;
  /** True if the connection ended before the response did. */
  aborted?: true | undefined;
  /** True if no headers had been sent by `access.slowMs`. */
  slow?: true | undefined;
  /** The share of such requests that `access.sample` keeps. */
  sampleRate?: number | undefined;
}

const ACCESS_KEYS: ReadonlySet<string> = new Set(
  'method url route status durationMs bytes remoteAddress userAgent aborted'.split(' '),
);
const ROUTE_KEY: ReadonlySet<string> = new Set(['route']);
const NOT_ONE_WORD = /^"|^$|\s/;
const keys = new KeyTable(String);

/** An access record's field, masked if its key is secret. */
export function shownOf(key: string, value: unknown): unknown {
  return hasSecretFacts() ? visible(value, keys.get(key).secrecy) : value;
}

/** A field as one word, masked if its key is secret. Quotes keep a client's URL from passing for more of the line. */
function word(key: string, value: unknown): string {
  const shown = shownOf(key, value) ?? '-';
  if (typeof shown !== 'string') return typeof shown === 'number' ? `${shown}` : '-';
  return NOT_ONE_WORD.test(shown) ? quote(shown) : shown;
}

/** For a field that is known to be one word, and no secret. */
const plainWord = (_key: string, value: unknown): string => `${value ?? '-'}`;

/** `127.0.0.1 GET /items/7 200 2.1ms` */
export function accessMessage(
  { remoteAddress, method, url, status, aborted, durationMs }: AccessFields,
  show = word,
): string {
  const outcome =
    aborted && status === undefined ? 'aborted' : show('status', status) + (aborted ? ' aborted' : '');
  const duration = shownOf('durationMs', durationMs);
  const time = typeof duration === 'number' ? toTenths(duration) : word('durationMs', duration);
  return `${show('remoteAddress', remoteAddress)} ${show('method', method)} ${show('url', url)} ${outcome} ${time}ms`;
}

const PLAIN_URL = /^\/[!#-[\]-~]*(?<![^\w/])$/;

const isPlainWord = (text: string): boolean =>
  ruleTable().isPlainWord(text) ? text !== '' : plainTexts.has(text) && !NOT_ONE_WORD.test(text);

/**
 * An access record's `details`. It also declares, where that is so, that the URL, the address and the message are
 * plain: they have been searched for secrets, and every formatter would otherwise do that twice more.
 */
export class AccessDetails {
  [fact: string]: unknown;
  #plain: PlainFacts | undefined = undefined;

  constructor(
    readonly httpVersion: string,
    readonly referer: string | undefined,
    readonly host: string | undefined,
    readonly secure: boolean,
  ) {}

  /** Returns the message of `access`. `sentUrl` is its URL before masking. */
  declare(access: AccessFields, sentUrl: string): string {
    const { url, method, remoteAddress: address = '-' } = access;
    const masked = maskedIp(address);
    const shownAddress = masked ?? address;
    const isPlain =
      url === sentUrl &&
      PLAIN_URL.test(url) &&
      isPlainWord(method) &&
      ((masked !== undefined && maskAt(masked, 0) === masked) || isPlainWord(shownAddress)) &&
      !hasSecretFacts();
    const message = accessMessage(
      masked === undefined ? access : { ...access, remoteAddress: masked },
      isPlain ? plainWord : word,
    );
    if (isPlain) this.#plain = { message, url, address, shownAddress, rules: redaction.rules };
    return message;
  }

  /** It holds for those very texts, so a filter that changes the record cannot make it wrong. */
  static plainFactsOf({ details }: LogRecord): PlainFacts | undefined {
    return details !== undefined && #plain in details ? details.#plain : undefined;
  }
}

let judged: { rules: unknown; isSecret: boolean } | undefined;

/** Whether the user has made a secret of a field that the message shows. */
function hasSecretFacts(): boolean {
  if (judged?.rules !== redaction.rules) {
    const isSecret = [...ACCESS_KEYS].some((key) => keys.get(key).secrecy !== 'none');
    judged = { rules: redaction.rules, isSecret };
  }
  return judged.isSecret;
}

/** As `toFixed(1)`, which is slow. */
function toTenths(value: number): string {
  const tenths = Math.round(value * 10);
  return `${Math.floor(tenths / 10)}.${tenths % 10}`;
}

/**
 * Sets the kind of a record that comes with none: one read from a JSON line, or made by a program that was written
 * before records had kinds. It is an access record if its message is exactly the one that its fields give.
 */
export function guessKind(record: LogRecord): void {
  const { kind, message, fields } = record;
  if (kind !== undefined || fields.durationMs === undefined || fields.bytes === undefined) return;
  if (message === accessMessage(fields as unknown as AccessFields)) record.kind = 'access';
}

/** The fields that a text line leaves to the message, to stay short. None if a filter took the request out of it. */
export function impliedKeys({ kind, details, fields, message }: LogRecord): ReadonlySet<string> | undefined {
  if (kind === 'route-error') return fields.route === details?.route ? ROUTE_KEY : undefined;
  if (kind !== 'access') return undefined;
  const tells = (key: string, value: unknown): boolean =>
    value === undefined || message.includes(word(key, value));
  const { method, url, status } = fields;
  return tells('method', method) && tells('url', url) && tells('status', status) ? ACCESS_KEYS : undefined;
}

/** The keys of both sets. */
export function union(
  first: ReadonlySet<string>,
  second: ReadonlySet<string> | undefined,
): ReadonlySet<string> {
  return second === undefined ? first : new Set([...first, ...second]);
}
