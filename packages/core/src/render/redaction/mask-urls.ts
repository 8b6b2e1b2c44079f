// The user part of a URL, and whatever is percent-encoded in one.
import { Ending } from './extent.js';
import { REDACTED } from './redaction.js';
import { maskSpans, type Rule, type Span } from './rule.js';

// JSON from PHP and others escapes the slashes.
const SLASHES = String.raw`\\{0,7}\/\\{0,7}\/`;
const AUTHORITY_START = new RegExp(`:${SLASHES}(?=[^\\s/:@]*[:@])`, 'g');
const END_OF_URL = new Ending(String.raw`\s|:${SLASHES}`);
const HOSTS = /^(?:(?:[a-z\d_.-]+|\[[\da-f:.]+])(?::\d{2,5})?(?:,|\\*$))+$/;
const MAX_HOSTS_LENGTH = 1024;

export const userInfo: Rule = {
  trigger: { at: ':', when: new RegExp(`(?=${SLASHES}[^\\s/:@]*[:@])`) },
  mask: (text) =>
    text.includes('@')
      ? maskSpans(text, AUTHORITY_START, ({ index }, start) => findUserInfo(text, index, start))
      : text,
};

/**
 * By the URL standard the user part ends at the last @ before any / ? or #. But connection strings often have a
 * password with those in it, so a later @ counts too, unless what comes before it reads as a host and a path.
 */
function findUserInfo(text: string, colonAt: number, start: number): Span | undefined {
  const url = text.slice(start, END_OF_URL.find(text, start));
  const authority = url.split(/[/?#]/, 1)[0]!;
  const standard = authority.lastIndexOf('@');
  const hosts = authority.slice(standard + 1);
  let at = url.lastIndexOf('@');
  if (at > standard && !authority.includes(':')) at = standard;
  else if (at > standard && hosts.length <= MAX_HOSTS_LENGTH && HOSTS.test(hosts)) {
    const isWeb = /(?:http|ws)s?$/i.test(text.slice(Math.max(colonAt - 5, 0), colonAt));
    const query = url.indexOf('?');
    const inQuery = query >= 0 && query < at && /^\?\w+=/.test(url.slice(query, query + 64));
    const isHost = standard < 0 || /[.:]|^localhost/.test(hosts);
    if (inQuery || (isWeb && isHost)) at = standard;
  }
  return at < 0 ? undefined : { start, end: start + at, mask: REDACTED };
}

const ENCODED_SIGN = /%(?:2[025]|3[adAD]|40)/;
const URL_PART = /[^\s&="?]+/g;

/** A URL or JSON inside a URL. */
export const percentEncoded: Rule = {
  trigger: { at: '%', when: new RegExp(`(?=${ENCODED_SIGN.source.slice(1)})`) },
  mask: (text, maskAll) =>
    text.replace(URL_PART, (part) => (ENCODED_SIGN.test(part) ? maskEncoded(part, maskAll) : part)),
};

/** Masks `part` decoded, then encodes again the characters that were encoded. */
function maskEncoded(part: string, maskAll: (text: string) => string): string {
  const codes = new Map<string, string>();
  const decoded = part.replace(/%[\da-f]{2}/gi, (code) => {
    const character = String.fromCharCode(parseInt(code.slice(1), 16));
    codes.set(character, code);
    return character;
  });
  const masked = maskAll(decoded);
  if (masked === decoded) return part;
  // What comes before the first secret is copied, because a path may have a / both raw and encoded.
  let same = 0;
  let copied = 0;
  for (; masked[same] === decoded[same] && !masked.startsWith(REDACTED, same); same++)
    copied += /^%[\da-f]{2}/i.test(part.slice(copied, copied + 3)) ? 3 : 1;
  const rest = masked.slice(same);
  return part.slice(0, copied) + rest.replace(/\[redacted]|\W/g, (each) => codes.get(each) ?? each);
}
