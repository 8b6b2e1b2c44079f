// A request as a curl command for a POSIX shell. A client chose every part of it, so each is quoted.
import type { Detail } from '../../src/shared/protocol.js';
import { headerPairs } from '../format.js';

/** Where the command expects a body that the page does not have. */
export const BODY_FILE = 'request-body';

/** curl works these out itself. */
const FRAMING = new Set([
  'host',
  'content-length',
  'transfer-encoding',
  'connection',
  'keep-alive',
  'expect',
]);
/** curl adds these unless it is told not to. */
const DEFAULTS = ['accept', 'user-agent'];
/** Anything else, such as `@file`, would mean something to curl. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i;
/** A terminal acts on these when they are pasted, even within quotes, or they hide what follows. */
const UNSAFE_IN_TEXT = /(?!\n)[\p{Cc}\p{Bidi_Control}]/gu;
/** Node reads a URL or a header as one character for each byte. */
const UNSAFE_IN_BYTES = /[^ -~]/g;

export function lacksBody({ requestText, requestBody, requestHeaders = {} }: Detail): boolean {
  const isAnnounced = Number(requestHeaders['content-length']) > 0 || 'transfer-encoding' in requestHeaders;
  return requestText === undefined && (requestBody !== undefined || isAnnounced);
}

export function asCurl(detail: Detail): string {
  const { method = 'GET', url = '/', requestHeaders: headers = {}, requestText = '', secure } = detail;
  const hasBody = requestText !== '' || lacksBody(detail);
  const host = String(headers.host ?? headers[':authority'] ?? '');
  const origin = `${secure ? 'https' : 'http'}://${HOST.test(host) ? host : 'localhost'}`;
  // curl would drop a fragment, resolve dots and escape what is not ASCII.
  const isPlain = /^\/[!-"$-~]*$/.test(url) && !url.includes('/.');

  const words = [`curl --globoff ${bytes(isPlain ? origin + url : origin)}`];
  if (!isPlain) words.push(`--request-target ${bytes(url)}`);
  if (method === 'HEAD') words.push('--head');
  else if (method !== (hasBody ? 'POST' : 'GET')) words.push(`-X ${bytes(method)}`);
  for (const [name, value] of headerPairs(headers)) {
    if (!FRAMING.has(name) && HEADER_NAME.test(name))
      words.push(`-H ${bytes(value === '' ? `${name};` : `${name}: ${value}`)}`);
  }
  for (const name of hasBody ? [...DEFAULTS, 'content-type'] : DEFAULTS)
    if (!(name in headers)) words.push(`-H '${name}:'`);
  if ('accept-encoding' in headers) words.push('--compressed');

  const command = (...last: string[]): string => [...words, ...last].join(' \\\n  ');
  if (lacksBody(detail)) return command(`--data-binary @- < ${BODY_FILE}`);
  if (!hasBody) return command();
  if (requestText.search(UNSAFE_IN_TEXT) < 0) return command(`--data-raw ${quote(requestText)}`);
  return `${printf(requestText, UNSAFE_IN_TEXT, (character) => new TextEncoder().encode(character))} | ${command('--data-binary @-')}`;
}

/** A backslash stands outside the quotes, because fish reads it as an escape within them. */
function quote(text: string): string {
  return `'${text.replace(/['\\]+/g, (run) => `'${run.replace(/./g, '\\$&')}'`)}'`;
}

function bytes(text: string): string {
  if (text.search(UNSAFE_IN_BYTES) < 0) return quote(text);
  return `"$(${printf(text, UNSAFE_IN_BYTES, (character) => [character.charCodeAt(0) & 0xff])})"`;
}

/** A command that prints `text`, and has the `unsafe` characters as octal escapes. */
function printf(text: string, unsafe: RegExp, encode: (character: string) => Iterable<number>): string {
  const escape = (character: string): string =>
    [...encode(character)].map((byte) => `\\0${byte.toString(8).padStart(3, '0')}`).join('');
  return `printf %b ${quote(text.replaceAll('\\', '\\\\').replace(unsafe, escape))}`;
}
