// A request's URL is masked for its record, then as a field, and then inside the message, by each handler. A client
// chooses it, so a long one is searched only once: that cuts the time of a hostile request to a third.
import { redaction } from './redaction.js';
import type { Mask } from './rule.js';

export const LONG_URL = 1024;
const MAX_KEPT = 32 * 1024;
/** It looks like a secret, so it is masked wherever the words around the URL would have that masked. */
const STAND_IN = ' /1a2b3c4d5e6f ';

let last = { rules: redaction.rules, url: '', masked: '' };

/** What `mask` makes of a long `text`. */
export function maskLongText(text: string, mask: Mask): string {
  const { rules } = redaction;
  if (text.length > MAX_KEPT) return mask(text);
  if (last.rules === rules && last.url !== '') {
    if (text === last.url || text === last.masked) return last.masked;
    const word = ` ${last.masked} `;
    // A pattern of the user's may match across the URL's edge.
    const parts = rules.textPatterns.length === 0 ? text.split(word, 3) : [];
    const shown = parts.length === 2 ? mask(parts.join(STAND_IN)).split(STAND_IN) : [];
    if (shown.length === 2 && !text.includes(STAND_IN)) return shown.join(word);
  }
  const masked = mask(text);
  if (text[0] === '/' && !/\s/.test(text)) last = { rules, url: text, masked };
  return masked;
}
