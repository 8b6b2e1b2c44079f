// Text that is encoded inside other text: in a URL, in a string of JSON, in HTML, or between colour codes.
import { MASK, maskAt } from './masks.js';
import { maskSpans, type Mask, type Rule } from './rule.js';
import { nextString } from './strings.js';

interface Encoding {
  /** Finds each code. */
  readonly code: RegExp;
  decode(code: string): string;
}

const MASK_OR_SIGN = new RegExp(String.raw`${MASK}|\W`, 'gu');

/** Masks `part` decoded, then encodes again the characters that were encoded. */
function maskDecoded(part: string, { code, decode }: Encoding, mask: Mask): string {
  const codes = new Map<string, string>();
  /** For each code, its place in the decoded text, and how much longer `part` is by then. */
  const places: number[] = [];
  let longer = 0;
  const decoded = part.replace(code, (found: string, at: number) => {
    const character = decode(found);
    codes.set(character, found);
    places.push(at - longer, (longer += found.length - character.length));
    return character;
  });
  const masked = mask(decoded);
  if (masked === decoded) return part;
  if (codes.size === 0) return masked;
  // What comes before the first secret is copied, because a path may have a / both raw and encoded.
  let same = 0;
  while (masked[same] === decoded[same] && maskAt(masked, same) === undefined) same++;
  let copied = same;
  for (let i = 0; i < places.length && places[i]! < same; i += 2) copied = same + places[i + 1]!;
  return part.slice(0, copied) + masked.slice(same).replace(MASK_OR_SIGN, (each) => codes.get(each) ?? each);
}

const PERCENT: Encoding = {
  // One character in UTF-8, or a form's + before an e-mail address.
  code: /%(?:[cd][\da-f]%[89ab][\da-f]|e[\da-f](?:%[89ab][\da-f]){2}|f[0-4](?:%[89ab][\da-f]){3}|[\da-f]{2})|\+(?=[\w.%-]{1,128}%40)/gi,
  decode(code) {
    // Not a space, which would end a secret as well as begin an address.
    if (code === '+') return '\x1f';
    return code.length === 3
      ? String.fromCharCode(parseInt(code.slice(1), 16))
      : Buffer.from(code.replaceAll('%', ''), 'hex').toString();
  },
};
/** After a `%`: a sign that some rule looks for, or any code in or beside an address whose @ is raw. */
const TELLING_CODE = String.raw`(?=2[025]|3[adAD]|40|[\dA-Fa-f]{2}[\w.+-]{0,64}@)|(?<=@[\w.-]{0,64}%)`;
const URL_PART = /(?<![^\s&="?])[^\s&="?%]*%[^\s&="?]*/g;
const HAS_TELLING_CODE = new RegExp(`%(?:${TELLING_CODE})`);

/** A URL or JSON inside a URL. */
export const percentEncoded: Rule = {
  trigger: { at: '%', when: new RegExp(`(?:${TELLING_CODE})`) },
  mask: (text, maskAll) =>
    maskSpans(text, URL_PART, ({ 0: part, index: start }, end) =>
      HAS_TELLING_CODE.test(part) ? { start, end, mask: maskDecoded(part, PERCENT, maskAll) } : undefined,
    ),
};

const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const BACKSLASH: Encoding = {
  // `util.inspect` ends each line of a long string with `\n' +`.
  code: /\\(?:n["'`] \+\n {0,256}["'`]|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|["'`\\/bfnrt])/g,
  decode: (code) =>
    code[1] === 'u' || code[1] === 'x'
      ? String.fromCharCode(parseInt(code.slice(2), 16))
      : (CONTROLS[code[1]!] ?? code[1]!),
};

/** Masks the content of a quoted string as the text that it stands for. */
export function maskEscaped(content: string, mask: Mask): string {
  return content.includes('\\') ? maskDecoded(content, BACKSLASH, mask) : mask(content);
}

/** Each string of JSON or of a printed object. The other rules leave those to this one, which runs with any of them. */
export const strings: Rule = {
  trigger: { at: '\\', when: /(?=u00[2-7])/ },
  mask(text, maskAll) {
    let masked = '';
    let copied = 0;
    for (let string = nextString(text, 0); string !== undefined; string = nextString(text, string.end + 1)) {
      const content = text.slice(string.start, string.end);
      const shown = maskEscaped(content, maskAll);
      if (shown === content) continue;
      masked += text.slice(copied, string.start) + shown;
      copied = string.end;
    }
    return copied === 0 ? text : masked + text.slice(copied);
  },
};

const QUOTE_ENTITY = 'quot;|apos;|#0?3[49];|#x2[27];';
const HTML: Encoding = {
  code: new RegExp(`&(?:${QUOTE_ENTITY})`, 'g'),
  decode: (code) => (/quot|34|22/.test(code) ? '"' : "'"),
};
const HTML_TEXT = /[^"'<>]+/g;

/** JSON or a printed object on an error page. */
export const htmlEscaped: Rule = {
  trigger: { at: '&', when: new RegExp(`(?=${QUOTE_ENTITY})`) },
  mask: (text, maskAll) =>
    text.replace(HTML_TEXT, (part) => (part.search(HTML.code) < 0 ? part : maskDecoded(part, HTML, maskAll))),
};

const COLOUR = /(?:\x1b|\\u001[bB]|\\x1[bB])\[[\d;]{0,32}m/g;

/** Colour codes part a key from its value. Text that has a secret loses them. */
export const coloured: Rule = {
  trigger: { at: '[', when: /(?<=\x1b.|\\u001[bB].|\\x1[bB].)/ },
  mask(text, maskAll) {
    const plain = text.replace(COLOUR, '');
    const masked = plain === text ? plain : maskAll(plain);
    return masked === plain ? text : masked;
  },
};
