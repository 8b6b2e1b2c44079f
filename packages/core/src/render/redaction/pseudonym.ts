// The text that stands for one person's address.
import { optionProblems } from '../../kernel/index.js';
import { copyText } from '../copy-text.js';
import { isPersonalIp, normalEmail, normalIp } from './addresses.js';
import type { AddressMask } from './mask-personal.js';
import { REDACTED } from './masks.js';
import { digestWith, privacy, PRIVACY_OPTIONS, type Digest } from './privacy.js';

const DIGITS = 12;
const MAX_KNOWN = 4096;
const KEY_VARIABLE = 'DENDROLOG_PSEUDONYM_KEY';

/** Gives pseudonyms, or plain masks if there is no key. */
export function addressMask(digest: Digest | undefined): AddressMask {
  if (digest === undefined) return () => REDACTED;
  // An HMAC takes as long as the rest of a line, and an address comes again with each request.
  const known = new Map<string, string>();
  return (kind, address) => {
    let mask = known.get(address);
    if (mask === undefined) {
      if (known.size >= MAX_KNOWN) known.clear();
      known.set(copyText(address), (mask = `[${kind}:${digest(address).slice(0, DIGITS)}]`));
    }
    return mask;
  };
}

/**
 * The text that a log has in place of an e-mail or IP address, to search for. The key is the `pseudonymKey` that was
 * set, or else the variable `DENDROLOG_PSEUDONYM_KEY`. A loopback or wildcard address stands for itself.
 *
 * It is the first 12 hex digits of the HMAC-SHA-256 of the address in its normal form: an e-mail address in lower case
 * and NFC with its domain in ASCII, IPv4 in dots even where it is mapped into IPv6, and IPv6 as RFC 5952 writes it.
 *
 * @env DENDROLOG_PSEUDONYM_KEY is the key for `pseudonym()` and `dendrolog pseudonym`. It does not turn pseudonyms on:
 * pass it as `pseudonymKey`.
 *
 * @example
 * setRedaction({ personal: true, pseudonymKey: process.env.DENDROLOG_PSEUDONYM_KEY });
 * pseudonym('Ana@example.com'); // '[email:3f9a1c2b7d4e]'
 */
export function pseudonym(value: string): string {
  const mask = addressMask(privacy().digest ?? digestFromEnvironment());
  const text = typeof value === 'string' ? value.trim() : '';
  const [local, domain, ...rest] = text.split('@');
  if (local && domain?.includes('.') && rest.length === 0 && !/[\s<>]/.test(text))
    return mask('email', normalEmail(local, domain));
  const ip = normalIp(text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : text);
  // The value is not shown: it may be a card's number or a secret.
  if (ip === undefined)
    throw new TypeError('pseudonym: the value must be one e-mail address or one IP address.');
  return isPersonalIp(ip) ? mask('ip', ip) : text;
}

function digestFromEnvironment(): Digest {
  const key = process.env[KEY_VARIABLE];
  if (!key) {
    throw new Error(
      `pseudonym: there is no key. Put the one that the log was written with in ${KEY_VARIABLE}, or give it to setRedaction as pseudonymKey.`,
    );
  }
  const [problem] = optionProblems(key, PRIVACY_OPTIONS.pseudonymKey);
  if (problem !== undefined) throw new TypeError(`pseudonym: ${KEY_VARIABLE} ${problem.message}`);
  return digestWith(key);
}
