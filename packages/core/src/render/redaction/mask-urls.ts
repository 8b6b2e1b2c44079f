// The user part of a URL.
import { Ending } from './extent.js';
import { PSEUDONYM, REDACTED } from './masks.js';
import { maskSpans, type Rule, type Span } from './rule.js';

// JSON from PHP and others escapes the slashes.
const SLASHES = String.raw`\\{0,7}\/\\{0,7}\/`;
const AUTHORITY_START = new RegExp(`:${SLASHES}(?=[^\\s/:@]*[:@])`, 'g');
const END_OF_URL = new Ending(String.raw`\s|:${SLASHES}`);
const HOST = String.raw`[\w.\xa0-\uffff-]+|\[(?:[\da-f:.]+(?:%\w+)?|${PSEUDONYM}|redacted)\]`;
const HOSTS = new RegExp(String.raw`^(?:(?:${HOST})(?::\d{2,5})?(?:,|\\*$))+$`, 'i');
/** What no user name and password look like. */
const SURE_HOST = /^(?:localhost\b|\[|[^:]*\.)/i;
const MAX_HOSTS_LENGTH = 1024;

export const userInfo: Rule = {
  // regexp-ok: it is tried only after a colon, and stops at the next.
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
    if (inQuery || SURE_HOST.test(hosts) || (isWeb && (standard < 0 || hosts.includes(':')))) at = standard;
    // Either @ may end the user part. What follows the last may be an address's domain, so it is not shown as the host.
    else if (/^@[\w-]{1,63}\./.test(url.slice(at, at + 65)))
      return { start, end: start + at + url.slice(at).search(/[^\w@.-]|$/), mask: REDACTED };
  }
  return at < 0 ? undefined : { start, end: start + at, mask: REDACTED };
}
