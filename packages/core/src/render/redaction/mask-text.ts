// Masks the secrets, and the personal data, that stand inside a piece of text.
import { isPersonalIp, MAX_IP_LENGTH, normalIp } from './addresses.js';
import { LONG_URL, maskLongText } from './long-urls.js';
import {
  columns,
  longOptions,
  printedLists,
  programOptions,
  sqlPasswords,
  xmlElements,
} from './mask-commands.js';
import { coloured, htmlEscaped, percentEncoded, strings } from './mask-encoded.js';
import {
  joiValues,
  knexStatements,
  listedParams,
  mysqlValues,
  postgresKeys,
  postgresValues,
  printedQueries,
} from './mask-errors.js';
import { assignments, members } from './mask-pairs.js';
import { isCardNumber, personalRules } from './mask-personal.js';
import { jwts, privateKeys, schemes } from './mask-tokens.js';
import { userInfo } from './mask-urls.js';
import { oldVaultTokens, prefixedTokens, shapedTokens, webhooks } from './mask-vendors.js';
import { REDACTED } from './masks.js';
import { privacy } from './privacy.js';
import { addressMask } from './pseudonym.js';
import { redaction } from './redaction.js';
import { RuleTable } from './rule-table.js';
import type { Rule } from './rule.js';

/** In order: a rule that knows where its secret ends comes before one that might cut that secret in two. */
const SECRET_RULES: readonly Rule[] = [
  coloured,
  listedParams,
  strings,
  htmlEscaped,
  privateKeys,
  mysqlValues,
  postgresValues,
  postgresKeys,
  knexStatements,
  printedQueries,
  joiValues,
  userInfo,
  sqlPasswords,
  xmlElements,
  longOptions,
  programOptions,
  printedLists,
  schemes,
  assignments,
  members,
  columns,
  jwts,
  prefixedTokens,
  shapedTokens,
  oldVaultTokens,
  webhooks,
  percentEncoded,
];

/** Keeps a mask off the fast paths, so that `maskText` gets to replace it. */
const censored: Rule = { trigger: { at: '[', when: /(?=redacted\])/ }, mask: (text) => text };

const DEFAULT_TABLE = new RuleTable(SECRET_RULES);
/** What the settings ask for, worked out once for each change of them. */
function derive() {
  const { personal, digest, censor = REDACTED } = privacy();
  const maskAddress = addressMask(digest);
  const kinds = redaction.rules.enabled ? personal : [];
  const more = [...personalRules(kinds, maskAddress), ...(censor === REDACTED ? [] : [censored])];
  const table = more.length === 0 ? DEFAULT_TABLE : new RuleTable([...SECRET_RULES, ...more]);
  return {
    settings: redaction.rules,
    table,
    censor,
    maskAddress,
    cards: kinds.includes('card'),
    ips: kinds.includes('ip'),
  };
}

let current = derive();

const inForce = (): typeof current => (current.settings === redaction.rules ? current : (current = derive()));

/** The built-in rules that the settings ask for. */
export const ruleTable = (): RuleTable => inForce().table;

/** What is shown in place of `REDACTED`. */
export const censorText = (): string => inForce().censor;

/** What stands for `text` if it is one IP address that is masked. Every access record has one, so it skips the rules. */
export function maskedIp(text: string): string | undefined {
  const { ips, maskAddress, censor } = inForce();
  const address = ips && text.length <= MAX_IP_LENGTH ? normalIp(text) : undefined;
  if (address === undefined || !isPersonalIp(address)) return undefined;
  const mask = maskAddress('ip', address);
  return mask === REDACTED ? censor : mask;
}

const SMALLEST_CARD = 4e12;

/** Whether `value` is a number that is masked, because it is a card's. */
export function isMaskedNumber(value: unknown): boolean {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return isNumber && value >= SMALLEST_CARD && inForce().cards && isCardNumber(`${value}`);
}

/** Masks what the user's patterns and the built-in rules find. */
export function maskText(text: string): string {
  if (!redaction.rules.enabled) return text;
  return text.length < LONG_URL ? (maskedIp(text) ?? maskWhole(text)) : maskLongText(text, maskWhole);
}

function maskWhole(text: string): string {
  const { table, censor } = inForce();
  const masked = maskWith(table, asMasked(text, censor), 0, 0);
  const shown = maskPatterns(masked);
  return censor === REDACTED ? shown : shown.replaceAll(REDACTED, () => censor);
}

/** Text is often masked twice. A censor with a space or a bracket in it would be cut in two the second time. */
function asMasked(text: string, censor: string): string {
  return censor !== REDACTED && censor.length > 3 && /[^\w*]/.test(censor)
    ? text.replaceAll(censor, REDACTED)
    : text;
}

function maskPatterns(original: string): string {
  let text = original;
  for (const pattern of redaction.rules.textPatterns)
    text = text.replace(pattern, (match) => match && REDACTED);
  return text;
}

const MAX_DECODINGS = 3;
/** Of strings in strings. No program nests them so deep, and what lies deeper is masked whole. */
const MAX_DEPTH = 8;

function maskWith(table: RuleTable, original: string, decodings: number, depth: number): string {
  const candidates = table.candidates(original);
  if (candidates === 0) return original;
  const maskString = (content: string): string =>
    depth < MAX_DEPTH ? maskWith(table, content, decodings, depth + 1) : REDACTED;
  const maskDecoded = (decoded: string): string =>
    decodings < MAX_DECODINGS ? maskPatterns(maskWith(table, decoded, decodings + 1, depth)) : decoded;
  let text = original;
  let last: Rule['mask'] | undefined;
  for (let i = 0; i < table.rules.length; i++) {
    const rule = table.rules[i]!;
    if (rule === strings) text = rule.mask(text, maskString);
    // Neighbours may be two triggers of one search.
    else if (table.isCandidate(i, candidates) && rule.mask !== last && table.isTriggered(i, text)) {
      last = rule.mask;
      text = last(text, maskDecoded);
    }
  }
  return text;
}
