// The message of an access record, and how a formatter knows one.
import { read, type LogRecord } from '../kernel/index.js';
import { isPlainText, limits, quote, redaction, type ValueWriter } from '../render/index.js';

/** What an access record says of a request. */
export interface AccessFields {
  method: string;
  /** As the client sent it, with secrets masked. */
  url: string;
  /** The pattern of the route that answered, such as `/items/:id`. */
  route?: string | undefined;
  /** Missing if none was sent. */
  status?: number | undefined;
  durationMs: number;
  /** The size of the body that was sent. */
  bytes: number;
  remoteAddress?: string | undefined;
  userAgent?: string | undefined;
  /** True if the connection ended before the response did. */
  aborted?: true | undefined;
  /** True if no headers had been sent by `access.slowMs`. */
  slow?: true | undefined;
  /** The share of such requests that `access.sample` keeps. */
  sampleRate?: number | undefined;
}

/** The fields that a text line leaves to the message, to stay short. */
export const ACCESS_KEYS: ReadonlySet<string> = new Set(
  'method url route status durationMs bytes remoteAddress userAgent aborted'.split(' '),
);

const NOT_ONE_WORD = /^"|^$|\s/;

/** A client chooses its URL, and behind a proxy its address. Quotes keep either from passing for more of the line. */
function oneWord(text: string): string {
  return NOT_ONE_WORD.test(text) ? quote(text) : text;
}

const TENTHS = Array.from({ length: 10 }, (_, digit) => `.${digit}ms`);

/** The start of the last message, which is mostly that of the next. */
let start = { address: '', method: '', text: '', isPlain: false };
/** The last message, if it is known to have nothing to mask or escape. */
let plainMessage = '';

/** `127.0.0.1 GET /items/7 200 2.1ms` */
export function accessMessage({
  remoteAddress,
  method,
  url,
  status,
  aborted,
  durationMs,
}: AccessFields): string {
  remoteAddress ??= '-';
  if (remoteAddress !== start.address || method !== start.method) {
    const isPlain = /^[\da-f.:-]{1,45}$/.test(remoteAddress) && /^[A-Z]{1,16}$/.test(method);
    start = { address: remoteAddress, method, text: `${oneWord(remoteAddress)} ${method} `, isPlain };
  }
  const outcome = aborted ? (status === undefined ? 'aborted' : `${status} aborted`) : (status ?? '-');
  const tenths = Math.round(durationMs * 10);
  const isPlainUrl = url[0] === '/' && !url.includes(' ') && isPlainText(url);
  // Integers, because toFixed is slow.
  const message = `${start.text}${isPlainUrl ? url : oneWord(url)} ${outcome} ${Math.floor(tenths / 10)}${TENTHS[tenths % 10]}`;
  plainMessage = start.isPlain && isPlainUrl && typeof status === 'number' ? message : '';
  return message;
}

/**
 * True, and counted against the budget, if `message` is the access message that was just made, and can be written as
 * it is. Knowing that from its parts saves V8 joining them, and the search for secrets.
 */
export function takesPlainAccessMessage(writer: ValueWriter, message: string): boolean {
  if (message !== plainMessage || redaction.rules.textPatterns.length > 0) return false;
  if (message.length > Math.min(limits.stringLength, writer.budget / 2)) return false;
  writer.budget -= message.length + 2;
  return true;
}

/** Judged by the content, so that it holds for a record that was read back from JSON too. */
export function isAccessRecord(record: LogRecord): boolean {
  if (record.kind === 'access') return true;
  const fields = record.fields;
  if (fields === undefined || !record.message.endsWith('ms')) return false;
  if (typeof read(fields, 'durationMs') !== 'number' || typeof read(fields, 'bytes') !== 'number')
    return false;
  try {
    return record.message === accessMessage(fields as unknown as AccessFields);
  } catch {
    return false;
  }
}
