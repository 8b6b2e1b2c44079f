// Credentials that say what they are: by a scheme, their structure or their armour.
import { endOfWord, looksSecret, withoutPunctuation, wordAt } from './extent.js';
import { REDACTED } from './masks.js';
import { anyCase, findEnding, maskSpans, WORD_START, type Rule } from './rule.js';

const SCHEME = /(?:\b|(?<=\\[nrt]))(bearer|basic)[ \t]{1,256}(?=\S)/gi;
// What a sentence, a challenge or a client's missing variable puts after `Bearer`.
const NO_CREDENTIAL =
  /^(?:(?:(?:access|refresh|id)?[-_]?tokens?|o?auth[a-z]*2?|scheme|header|JWT|API|undefined|null|redacted|)$|(?:realm|error|scope)=)/i;

/** `Bearer 8f2c…`, but not `Bearer token missing` or `Basic plan`. */
export const schemes: Rule = {
  trigger: { at: ' \t', when: new RegExp(`(?<=${anyCase('(?:bearer|basic)')}.)`) },
  mask: (text) =>
    maskSpans(text, SCHEME, ({ 1: scheme, index }, start) => {
      const word = wordAt(text, start);
      const isWholeText = index === 0 && start + word.length === text.length;
      const isCredential =
        scheme!.length === 'basic'.length ? isBasic(word) : isBearer(word, scheme!, isWholeText);
      // RFC 6750 allows little punctuation, but real tokens have more (`42|…`, `%2B`), so all up to a space goes.
      return isCredential ? { start, end: endOfWord(text, start), mask: REDACTED } : undefined;
    }),
};

/** RFC 7617: `user:password` in base64. */
function isBasic(word: string): boolean {
  const encoded = /^[\w+/-]*=*/.exec(word)![0];
  const decoded = Buffer.from(encoded, 'base64').toString('latin1');
  // A long user name may fill the sample.
  const pattern = encoded.length === 64 ? /^[^\0-\x1f]*$/ : /^[ -9;-~\x80-\xff]*:[^\0-\x1f]*$/;
  return (
    decoded.length > 3 &&
    (encoded.length % 4 === 0 || looksSecret(encoded)) &&
    pattern.test(decoded) &&
    !/^[A-Z]?[a-z]*$/.test(encoded)
  );
}

function isBearer(word: string, scheme: string, isWholeText: boolean): boolean {
  const bare = withoutPunctuation(word);
  if (NO_CREDENTIAL.test(bare)) return false;
  const sentenceWord = scheme === 'BEARER' ? /^[A-Z]{1,14}$/ : /^[A-Z]?[a-z\xa0-\uffff]{0,13}$/;
  return isWholeText || !sentenceWord.test(bare);
}

// A header that no dot follows is matched too, and kept, so that no `eyJ` inside it starts the search again.
const JWT = new RegExp(
  String.raw`${WORD_START}eyJ[\w-]+(\.(?:[\w-]*\.[\w-]+\.[\w-]+\.[\w-]+|[\w-]+\.[\w-]*))?`,
  'g',
);

/** Three parts if it is signed (RFC 7515), five if it is encrypted (RFC 7516). */
export const jwts: Rule = {
  trigger: { at: 'J', when: /(?<=eyJ)/ },
  mask: (text) => text.replace(JWT, (found, rest?: string) => (rest === undefined ? found : REDACTED)),
};

const PEM_START = /-----BEGIN [A-Z\d ]{0,24}PRIVATE KEY(?: BLOCK)?-----/g;
const END_OF_PEM = /-----END|(?:\n|\\n) {4}at |$/g;

/** All up to its last line, with the headers of an encrypted key. One that was cut off ends at a stack's frames. */
export const privateKeys: Rule = {
  trigger: { at: '-', when: /(?=BEGIN )/ },
  mask: (text) =>
    maskSpans(text, PEM_START, (_, start) => {
      const end = findEnding(text, start, END_OF_PEM).index;
      return end > start ? { start, end, mask: REDACTED } : undefined;
    }),
};
