// Makes the start of a body fit to show. Half a secret no longer looks like one, so whatever might be that is dropped.
import { maskText, secrecyOfName } from '../../render/index.js';

/** The key of the mark in an object that was cut, as in any field. */
export const CUT_KEY = '…';

const MAX_TOKEN_LENGTH = 4096;
const END_OF_TOKEN = /[\s"<>]/;
/** The first groups of a card number or an IBAN. */
const GROUPS = /(?:\b[A-Z\d]{2,6} ){1,8}$/;

const OPENING_TAG = /<[A-Za-z][^<>]{0,256}>/g;

/** `start` masked, and without its last word, or the content of its last XML element. */
export function withoutLastToken(start: string): string {
  const masked = maskText(start);
  const first = Math.max(masked.length - MAX_TOKEN_LENGTH, 0);
  const tag = [...masked.slice(first).matchAll(OPENING_TAG)].at(-1);
  let end = tag === undefined ? masked.length : first + tag.index + tag[0].length;
  while (end > first && !END_OF_TOKEN.test(masked[end - 1]!)) end--;
  const groups = GROUPS.exec(masked.slice(Math.max(end - 64, 0), end))?.[0] ?? '';
  return masked.slice(0, end - groups.length);
}

export function markedText(start: string, mark: string): string {
  const marked = `${start}… ${mark}`;
  // A formatter masks the text again, and would take the mark for the value of a secret name before it.
  return maskText(marked) === marked ? marked : `${mark} ${start}`;
}

/** A JSON string. The group is its closing quote, which a string that was cut lacks. */
export const JSON_STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*(?:(")|\\?$)`;
const STRING_OR_STRUCTURE = new RegExp(String.raw`${JSON_STRING}|[[\]{},]`, 'g');

/** Closes the start of a JSON object or array, so that the rules for keys and paths still apply to it. */
export function closedJson(start: string, mark: string): string {
  const open: string[] = [];
  let end = 0;
  let cutString = '';
  for (const { 0: token, 1: quote, index } of start.matchAll(STRING_OR_STRUCTURE)) {
    if (token === '{' || token === '[') open.push(token);
    else if (token === '}' || token === ']') open.pop();
    if (token[0] !== '"') end = token === ',' ? index : index + 1;
    else if (quote === undefined) cutString = token;
  }
  if (open.length === 0) throw new SyntaxError('No object or array is open.');
  const beforeString = start.slice(0, start.length - cutString.length);
  const isValue = cutString !== '' && (open.at(-1) === '[' || beforeString.trimEnd().endsWith(':'));
  let json = isValue ? beforeString + closedString(cutString) : start.slice(0, end);
  let comma = /[[{]/.test(json.at(-1)!) ? '' : ',';
  for (let depth = open.length - 1; depth >= 0; depth--, comma = ',') {
    if (open[depth] === '{') json += `${comma}"${CUT_KEY}":"${depth === 0 ? mark : '[cut]'}"}`;
    else json += depth === 0 ? `${comma}"${mark}"]` : ']';
  }
  return json;
}

function closedString(token: string): string {
  const whole = token.replace(/\\(?:u[\da-f]{0,3}$|$|([^]))/gi, (escape, rest) => (rest ? escape : ''));
  return JSON.stringify(`${withoutLastToken(JSON.parse(`${whole}"`) as string)}…`);
}

/** A reviver for `closedJson`. In `{ value, name: 'password' }` the name may have been cut off. */
export function withoutUnnamed(this: object, key: string, value: unknown): unknown {
  return CUT_KEY in this && typeof value !== 'object' && secrecyOfName(key) === 'named' ? undefined : value;
}
