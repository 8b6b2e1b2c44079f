// Masks the secrets that stand inside a piece of text.
import {
  longOptions,
  mysqlKeys,
  postgresKeys,
  printedLists,
  programOptions,
  sqlPasswords,
  xmlElements,
} from './mask-commands.js';
import { assignments, members } from './mask-pairs.js';
import {
  cloudKeys,
  jwts,
  prefixedTokens,
  privateKeys,
  schemes,
  telegramTokens,
  webhooks,
} from './mask-tokens.js';
import { percentEncoded, userInfo } from './mask-urls.js';
import { REDACTED, redaction } from './redaction.js';
import type { Rule } from './rule.js';

const COLOUR = /(?:\x1b|\\u001[bB]|\\x1[bB])\[[\d;]{0,32}m/g;

/** Colour codes part a key from its value. Text that has a secret loses them. */
const coloured: Rule = {
  trigger: { at: '[', when: /(?<=\x1b.|\\u001[bB].|\\x1[bB].)/ },
  mask(text, maskAll) {
    const plain = text.replace(COLOUR, '');
    const masked = plain === text ? plain : maskAll(plain);
    return masked === plain ? text : masked;
  },
};

/** In order: a rule that knows where its secret ends comes before one that might cut that secret in two. */
const RULES: readonly Rule[] = [
  coloured,
  privateKeys,
  userInfo,
  sqlPasswords,
  postgresKeys,
  mysqlKeys,
  xmlElements,
  longOptions,
  programOptions,
  printedLists,
  schemes,
  assignments,
  members,
  jwts,
  prefixedTokens,
  cloudKeys,
  telegramTokens,
  webhooks,
  percentEncoded,
];

const MAX_DECODINGS = 3;

const classOf = (characters: string): string => characters.replace(/[-[\\\]^]/g, '\\$&');

/**
 * Finds where any of `rules` is triggered, or any character of the class `also`. One class comes first, so that most
 * characters cost one test however many rules there are.
 */
function searchFor(rules: readonly Rule[], also = ''): RegExp {
  const triggers = rules.map(({ trigger }) => trigger);
  const cases = triggers.map(({ at, when }) => `[${classOf(at)}]${when?.source ?? ''}`);
  const first = also + classOf(triggers.map(({ at }) => at).join(''));
  // It steps back to read the character again: V8 picks among plain alternatives faster than among lookbehinds.
  return new RegExp(`[${first}](?<=(?=[${also}]|${cases.join('|')})[^])`);
}

/** Finds nothing in text that no built-in rule would change, and that has no character of the class `also`. */
export function secretOr(also: string): RegExp {
  return searchFor(RULES, also);
}

const ANY_TRIGGER = new RegExp(searchFor(RULES), 'g');
/** Each rule's own search, made when it is first needed. */
const triggers: RegExp[] = [];
/** For each character, the rules that it may trigger, as bits. */
const RULES_AT = new Int32Array(128);
for (const [i, { trigger }] of RULES.entries())
  for (const character of trigger.at) RULES_AT[character.charCodeAt(0)]! |= 1 << i;

/** One pass rules out most rules, so that few need a search of their own. */
function candidateRules(text: string): number {
  let rules = 0;
  ANY_TRIGGER.lastIndex = 0;
  while (ANY_TRIGGER.test(text)) rules |= RULES_AT[text.charCodeAt(ANY_TRIGGER.lastIndex - 1)]!;
  return rules;
}

/** Every real token that a rule knows is longer than this. */
const MAX_SHORT_WORD = 16;
const MAX_WORD = 64;
const IN_SHORT_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w./+,#-]/.test(String.fromCharCode(code))),
);
const IN_WORD = IN_SHORT_WORD.map((allowed, code) => (RULES_AT[code] === 0 ? allowed : 0));

/**
 * A 1 for each character that a word of this length may have, if no built-in rule is to look at it and it is to need
 * no escaping. A loop over such a word tells sooner than a RegExp is started.
 */
export function wordCharacters(length: number): Uint8Array | undefined {
  return length <= MAX_SHORT_WORD ? IN_SHORT_WORD : length <= MAX_WORD ? IN_WORD : undefined;
}

export function isPlainWord(text: string): boolean {
  const allowed = wordCharacters(text.length);
  if (allowed === undefined) return false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127 || allowed[code] === 0) return false;
  }
  return true;
}

/** Masks what the user's patterns and the built-in rules find. */
export function maskText(text: string): string {
  return redaction.rules.enabled ? mask(text, 0) : text;
}

function mask(original: string, decodings: number): string {
  const candidates = isPlainWord(original) ? 0 : candidateRules(original);
  let text = candidates === 0 ? original : applyRules(original, candidates, decodings);
  for (const pattern of redaction.rules.textPatterns)
    text = text.replace(pattern, (match) => match && REDACTED);
  return text;
}

function applyRules(original: string, candidates: number, decodings: number): string {
  const maskDecoded = (decoded: string): string =>
    decodings < MAX_DECODINGS ? mask(decoded, decodings + 1) : decoded;
  let text = original;
  let last: Rule['mask'] | undefined;
  for (let i = 0; i < RULES.length; i++) {
    if ((candidates & (1 << i)) === 0) continue;
    const rule = RULES[i]!;
    // Neighbours may be two triggers of one search.
    if (rule.mask === last) continue;
    if (rule.trigger.when !== undefined && !(triggers[i] ??= searchFor([rule])).test(text)) continue;
    last = rule.mask;
    text = last(text, maskDecoded);
  }
  return text;
}
