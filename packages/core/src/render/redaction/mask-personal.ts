// Personal data, which is masked only on request.
import { IPV4, isPersonalIp, normalEmail, normalIp } from './addresses.js';
import { slashesBefore } from './extent.js';
import { REDACTED } from './masks.js';
import type { PersonalKind } from './privacy.js';
import { maskSpans, WORD_START, type Rule, type Span } from './rule.js';

/** The mask for an address in normal form. */
export type AddressMask = (kind: 'email' | 'ip', address: string) => string;

/** The rules for `kinds`. They are made on demand, because Unicode classes are slow to compile. */
export function personalRules(kinds: readonly PersonalKind[], maskAddress: AddressMask): Rule[] {
  // An IBAN may have a card's number in it, and an e-mail address any of the rest.
  const makers = { email: emails, iban: ibans, card: cards, ip: ips };
  return Object.entries(makers).flatMap(([kind, make]) =>
    kinds.includes(kind as PersonalKind) ? make(maskAddress) : [],
  );
}

/** What follows the @ of a package (`lodash@4.17.21.tgz`) or of an image (`logo@2x.png`). */
const VERSION_OR_SCALE = /^(?:v?\d{1,9}\.(?:\d{1,9}|x)[.-]|\d(?:\.\d)?x\.(?!com$))/i;
/** Ends of file names that are no top-level domains. */
const EXTENSION =
  /^(?:png|jpe?g|gif|svg|webp|avif|ico|[cm]?[jt]sx?|json|s?css|html?|pdf|txt|csv|log|t?gz|patch|service|socket)$/i;

/** Scripts that put no space between words would take the sentence into the address. */
const UNSPACED = String.raw`\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}`;
const word = (more: string, most: number): string =>
  String.raw`(?:(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}${more}]){1,${most}}|[${UNSPACED}]{1,${most}})`;

function emails(maskAddress: AddressMask): Rule {
  const email = new RegExp(
    `@(?<=(${word("_.+'-", 256)})@)(${word('-', 63)}(?:\\.${word('-', 63)}){1,8})`,
    'gu',
  );
  const topLevel = new RegExp(String.raw`^(?:xn--[a-z\d-]+|[\p{L}\p{M}]{2,63}(?![\p{L}\p{M}\p{N}]))`, 'iu');

  /** `labels` without what follows the domain: a file's extension, a number, or a dash and more. */
  function domainOf(labels: string[]): string | undefined {
    for (; labels.length > 1; labels.pop()) {
      const last = topLevel.exec(labels.at(-1)!)?.[0];
      if (last !== undefined && !EXTENSION.test(last)) return [...labels.slice(0, -1), last].join('.');
    }
    return undefined;
  }

  return {
    trigger: { at: '@', when: /(?<=[^\s/@\]]@)(?=[^\s@./]{1,63}\.)/ },
    mask: (text) =>
      maskSpans(text, email, ({ 1: before = '', 2: after = '', index }) => {
        // The letter of an escape such as `\n`, and the punctuation of a sentence, are not part of it.
        const isEscape = /^[nrt]./.test(before) && slashesBefore(text, index - before.length) % 2 === 1;
        const local = before
          .slice(isEscape ? 1 : 0)
          .split('..')
          .at(-1)!
          .replace(/^(?:[.'-]+|\+(?!\d))/, '');
        const domain = VERSION_OR_SCALE.test(after) ? undefined : domainOf(after.split('.'));
        if (local === '' || local === 'git' || domain === undefined) return undefined;
        const mask = maskAddress('email', normalEmail(local, domain));
        return { start: index - local.length, end: index + 1 + domain.length, mask };
      }),
  };
}

/** What comes before a version that reads as an address: `Chrome/120.0.0.0` and `version 1.2.3.4`. */
const BEFORE_VERSION = /(?:(?:^|[\s("])[A-Z][\w.-]{0,31}\/|(?:[Vv]ersion["']?[ :=]{1,2}["']?|\brv:))$/;

function ips(maskAddress: AddressMask): Rule[] {
  const ipv4 = new RegExp(String.raw`${WORD_START}(?<!\d\.)${IPV4}(?![A-Za-z\d]|\.[a-z\d])`, 'g');
  // It does not begin in the middle of a longer list of groups, as a fingerprint is.
  const ipv6 = new RegExp(
    String.raw`${WORD_START}(?<!::|\b[\da-f]{1,4}:)(?:[\da-f]{0,4}:){2,8}(?:${IPV4}|\d{5}|[\da-f]{0,4})(?!\w|:[\da-f]{1,4}\b)`,
    'gi',
  );

  function ipv6At(text: string, start: number, found: string): Span | undefined {
    // Node adds a port with no brackets, and a sentence a colon.
    const written = [found, found.replace(/:\d{0,5}$/, '')].find((each) => normalIp(each) !== undefined);
    // Not `Face::add`, `aa:bb:…` or `::1:5432`.
    const looksRight = /\d/.test(found) && /[\da-f]{3}/i.test(found) && !/^::1:\d+$/.test(found);
    const address = written !== undefined && looksRight ? normalIp(written) : undefined;
    if (address === undefined || !isPersonalIp(address)) return undefined;
    const end = start + written!.length;
    const brackets = Number(text[start - 1] === '[' && text[end] === ']');
    return { start: start - brackets, end: end + brackets, mask: maskAddress('ip', address) };
  }

  return [
    {
      trigger: {
        at: ':',
        when: /(?:(?=:)(?!(?<!\w:):(?:1|ffff:127\.0\.0\.1)(?![\w:.]))|(?=(?:[\dA-Fa-f]{1,4}:){5}))/,
      },
      mask: (text) => maskSpans(text, ipv6, ({ 0: found, index }) => ipv6At(text, index, found)),
    },
    {
      trigger: { at: '.', when: /(?<=\d\.)(?=\d{1,3}\.\d{1,3}\.\d)(?<!\b127\.)/, minWord: 7 },
      mask: (text) =>
        maskSpans(text, ipv4, ({ 0: address, index: start }, end) =>
          isPersonalIp(address) && !BEFORE_VERSION.test(text.slice(Math.max(start - 34, 0), start))
            ? { start, end, mask: maskAddress('ip', address) }
            : undefined,
        ),
    },
  ];
}

/** What stands between the groups of a number. A form sends a blank as `+`, and a web page has no-break spaces. */
const GAP = String.raw`[ +\xa0\u202f-]`;

/** The first digits and the lengths of the cards of the large networks. Few ids and no timestamps have those. */
const ISSUED = [
  String.raw`4\d{12}(?:\d{3}){0,2}`, // Visa
  String.raw`(?:5\d|2[2-7])\d{14}`, // Mastercard, Maestro, Mir
  String.raw`3[47]\d{13}`, // American Express
  String.raw`3[0689]\d{12}(?:\d{2})?`, // Diners Club
  String.raw`(?:35|6\d)\d{14}(?:\d{3})?`, // JCB, Discover, UnionPay, Maestro, RuPay
];
const CARD_NUMBER = new RegExp(`^(?:${ISSUED.join('|')})$`);

/** Whether `digits` may be a card's, and pass Luhn's check. */
export function isCardNumber(digits: string): boolean {
  if (!CARD_NUMBER.test(digits)) return false;
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    const digit = Number(digits[digits.length - 1 - i]) * (1 + (i % 2));
    sum += digit > 9 ? digit - 9 : digit;
  }
  return sum % 10 === 0;
}

function cards(): Rule {
  // Only the first digit is taken, so that a number before a card's groups does not hide them.
  const card = new RegExp(
    String.raw`${WORD_START}(?<!_|\d\.|[\s:,[]-)(?=(\d{13,19}|\d{4}(${GAP})(?:\d{6}\2\d{4,5}|\d{4}\2\d{4}\2\d{4}))(?!\w|\.\d)(\2\d{3}(?!\w))?)[2-6]`,
    'g',
  );
  return {
    trigger: {
      at: '23456',
      when: new RegExp(String.raw`(?=\d{3}(?:\d{9}|${GAP}\d{4}(?:\d\d)?${GAP}\d{4}))`),
      minWord: 13,
    },
    mask: (text) =>
      maskSpans(text, card, ({ 1: groups = '', 3: more = '', index: start }) => {
        const found = [groups + more, groups].find((each) => isCardNumber(each.replace(/\D/g, '')));
        if (found === undefined) return undefined;
        const end = start + found.length;
        const isJsonNumber =
          /(?:": ?|[[,]\s*)$/.test(text.slice(Math.max(start - 32, 0), start)) &&
          /^\s*[,\]}]/.test(text.slice(end, end + 32));
        return { start, end, mask: isJsonNumber ? `"${REDACTED}"` : REDACTED };
      }),
  };
}

/** The countries whose IBANs have each length. */
const IBAN_LENGTHS = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB MA NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** ISO 13616: with its first four characters moved to the end, and letters as numbers, it leaves 1 divided by 97. */
function passesMod97(iban: string): boolean {
  let rest = 0;
  for (const character of iban.slice(4) + iban.slice(0, 4)) {
    const value = parseInt(character, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  return rest === 1;
}

function ibanShapes(): string {
  const shapes = Object.entries(IBAN_LENGTHS).map(
    ([length, countries]) =>
      String.raw`(?:${countries.replaceAll(' ', '|')})\d\d(?:${GAP}?[a-z\d]){${Number(length) - 4}}`,
  );
  return shapes.join('|');
}

function ibans(): Rule {
  const iban = new RegExp(String.raw`${WORD_START}(?=[a-z]{2}\d\d)(?=(${ibanShapes()})(?![a-z\d])).`, 'gi');
  return {
    trigger: {
      at: '0123456789',
      when: new RegExp(String.raw`(?<=[A-Za-z]{2}\d)(?=\d(?:${GAP}?[A-Za-z\d]){11})`),
      minWord: 15,
    },
    mask: (text) =>
      maskSpans(text, iban, ({ 1: found = '', index: start }) => {
        // An id in hex may begin as a country does.
        const isHex = /^[\da-f-]+$/.test(found) && /[a-f]/.test(found.slice(4));
        return !isHex && passesMod97(found.replace(/\W/g, ''))
          ? { start, end: start + found.length, mask: REDACTED }
          : undefined;
      }),
  };
}
