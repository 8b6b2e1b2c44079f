// Masks the value after a secret key in text: query strings, connection strings, JSON, headers, printed objects.
import {
  END_OF_LINE,
  END_OF_WORD,
  Ending,
  endOfLiteral,
  endOfNested,
  endOfQuoted,
  endOfWord,
  looksSecret,
  quoteAt,
  wordAt,
} from './extent.js';
import { maskAt, REDACTED } from './masks.js';
import { findNamedValues } from './named-values.js';
import { maskSpans, type Rule, type Span } from './rule.js';
import { isSecret, isSecretParameter, mayBeSecretParameter, secrecyOfName } from './secret-keys.js';
import type { Secrecy } from './secret-keys.js';
import { normalize } from './words.js';

// A key, the quote that closes it (escaped, in JSON inside JSON), and what joins it to its value. Joi puts the
// numbers of its complaints before the colon.
const KEY =
  /(?<![\w.%+[\]-])([\w.%+[\]-]+)(\\{0,7}["'])?(`?[ \t]{1,256}=>?[ \t]{0,256}|`?=(?:>? {0,8}(?=["']))?|(?: \[[\d, ]{1,16}\])?[ \t]{0,256}:\s{0,256})/g;
/** `?` or `&`, also as HTML writes it. */
const BEFORE_PARAMETER = /(?<=[?&]|&(?:amp;){1,3}|&#0?38;|&#x26;)/y;

/** The colons that join no pair, as seen from just after one. */
const NO_PAIR = [
  // A URL, `Token::parse` and `::ffff:127.0.0.1`.
  String.raw`(?=\/\/|:(?:[A-Za-z_][a-z_]{0,20}\d?|[\da-f:.]{0,24})(?![^\s(\]]))|(?<=::|::ffff:)`,
  // The port of a host.
  String.raw`(?=\d{2,5}(?![^\s/"',)]))(?<=localhost:|\.[a-z\d]{1,16}:)`,
  // A time, and the line and column of a stack frame.
  String.raw`(?<=(?:^|[\s:]|\dT)\d{1,9}:)|(?=\d{1,9}:\d{1,9}(?![^\s)]))`,
  // The rest of a stack: its heading, and Node's own modules.
  String.raw`(?<=^\w{0,64}Error:)|(?<=[ (]node:)(?=\w)`,
  // A pseudonym.
  String.raw`(?<=\[(?:email|ip):)(?=[\da-f]{12}\])`,
].join('|');
const NO_PAIR_HERE = new RegExp(NO_PAIR, 'y');

const SQL_PARAMETER =
  /(?:null|\?|\$\d{1,3}|@p\d{1,3}|[:@](\w{1,64}))(?:::\w{1,16})?\){0,8}(?:[,;]?(?![^\s"])|,[\w."`]{1,64} ?=)/iy;
const HARMLESS = /^(?:null|undefined|true|false|\?|\$\d{1,3})[,;)]?$/;
const NUMBER = /^[\d.]{1,24}\W?$/;
const AUTHORIZATION = /authorization$|auth.?header$/i;
const KNOWN_SCHEME =
  /^(?:Basic|Bearer|Bot|Client-ID|Digest|DPoP|Hawk|Key|Negotiate|NTLM|OAuth|SharedKey|Splunk|SSWS|Token|Api-?Key|AWS4[\w-]*)$/i;

// A password may hold & and ;, so these end a value only where another pair follows.
const NEXT_SETTING = String.raw`;(?= ?[A-Za-z][A-Za-z_ ]{0,31}=)`;
const END_OF_ASSIGNED = new Ending(
  String.raw`\s|${NEXT_SETTING}|&(?=[A-Za-z_](?:[a-z_.[\]-]|[A-Z][a-z]|ID|%5[BD]|\d(?![A-Za-z])){0,39}=)`,
);
const END_OF_VARIABLE = new Ending(String.raw`\s|${NEXT_SETTING}`);
const END_OF_VARIABLE_LINE = new Ending(String.raw`[\r\n]| (?=[A-Z][A-Z\d_]{0,63}=)`);
const END_OF_SETTING = new Ending(String.raw`[\r\n]|${NEXT_SETTING}|;(?=\s|$)`);
// In a query, a flag such as `&pretty` is a parameter too.
const END_OF_PARAMETER = new Ending(String.raw`\s|&(?=[^&\s=]{0,128}=|[a-z_-]{0,16}(?![^&\s"'#]))`);
const END_OF_COOKIES = new Ending(String.raw`(?<!;)\s`);
const END_OF_MEMBER = new Ending(String.raw`\s|,(?=[a-z_]{1,32}:)`);
const END_OF_JSON_VALUE = new Ending(String.raw`[\s,\]}]`);

/** A key in text, and where its value starts. */
interface Pair {
  readonly text: string;
  readonly name: string;
  readonly keyAt: number;
  readonly keyQuote: string | undefined;
  readonly joint: string;
  readonly start: number;
  readonly secrecy: Secrecy;
}

function mask(text: string): string {
  let named: Map<number, Secrecy> | undefined;
  const secrecyAt = (keyAt: number): Secrecy => (named ??= findNamedValues(text)).get(keyAt) ?? 'none';
  return maskSpans(text, KEY, (key, start) => findSecret(text, key, start, secrecyAt));
}

/** Whether a query's parameter with a harmless name ends at `end`. Most URLs have no other `=`. */
function endsHarmlessParameter(text: string, end: number): boolean {
  let start = end;
  while (start > 0 && isNameCharacter(text.charCodeAt(start - 1))) start--;
  if (text[start - 1] !== '?' && text[start - 1] !== '&') return false;
  const name = text.slice(start, end);
  return secrecyOfName(name) === 'none' && !mayBeSecretParameter(name);
}

/** A letter, a digit, `_` or `-`. */
function isNameCharacter(code: number): boolean {
  return (
    ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 48 && code <= 57) || code === 95 || code === 45
  );
}

/** `name=value` */
export const assignments: Rule = { trigger: { at: '=', unless: endsHarmlessParameter }, mask };
/** `name: value` */
export const members: Rule = { trigger: { at: ':', when: new RegExp(`(?!${NO_PAIR})`) }, mask };

function findSecret(
  text: string,
  key: RegExpExecArray,
  start: number,
  namedSecrecyAt: (keyAt: number) => Secrecy,
): Span | undefined {
  const { 1: word = '', 2: keyQuote, 3: joint = '', index: keyAt } = key;
  // Go's JSON writes & as an escape.
  const isAfterEscape = text[keyAt - 1] === '\\' && word.startsWith('u0026');
  const name =
    keyQuote === undefined
      ? decode(isAfterEscape ? word.slice('u0026'.length) : word)
      : quotedName(text, keyAt, word);
  let secrecy = secrecyOfName(name);
  // The first letter may be that of an escape, as in `\npass=`.
  if (secrecy === 'none' && text[keyAt - 1] === '\\' && /^[nrt]./.test(name))
    secrecy = secrecyOfName(name.slice(1));
  if (secrecy === 'named') secrecy = namedSecrecyAt(keyAt);
  BEFORE_PARAMETER.lastIndex = keyAt;
  const inQuery = joint === '=' && (isAfterEscape || BEFORE_PARAMETER.test(text));
  if (!isSecret(secrecy) && secrecy !== 'text') {
    if (!inQuery || !mayBeSecretParameter(name)) return undefined;
    const isHidden = isSecretParameter(name, wordAt(text, start).split(/[&"#]/, 1)[0]!);
    return isHidden ? span(start, END_OF_PARAMETER.find(text, start)) : undefined;
  }
  const pair = { text, name, keyAt, keyQuote, joint, start, secrecy };
  if (inQuery) return inParameter(pair);
  if (isParserMessage(pair)) return undefined;
  if (joint.includes('=')) return isSqlParameter(pair) ? undefined : afterEquals(pair);
  NO_PAIR_HERE.lastIndex = start - joint.length + joint.indexOf(':') + 1;
  return NO_PAIR_HERE.test(text) ? undefined : afterColon(pair);
}

function span(start: number, end: number, quote = ''): Span | undefined {
  return end > start ? { start, end, mask: quote + REDACTED + quote } : undefined;
}

/** An unquoted value, unless it is one that tells nothing. */
function unquoted({ text, secrecy }: Pair, start: number, end: number, quote = ''): Span | undefined {
  const value = text.slice(start, end);
  const isUsersBoolean = secrecy === 'always' && /^(?:true|false)/.test(value);
  const isHarmless = (HARMLESS.test(value) && !isUsersBoolean) || (secrecy === 'text' && NUMBER.test(value));
  return isHarmless ? undefined : span(start, end, quote);
}

function inParameter(pair: Pair): Span | undefined {
  const { text, start } = pair;
  const quote = quoteAt(text, start);
  if (quote === undefined)
    return unquoted(pair, start, endOfCredentials(pair, start) ?? END_OF_PARAMETER.find(text, start));
  // An empty value at the end of a quoted URL.
  if (/^[\s,}\]]?$/.test(text[start + quote.length] ?? '')) return undefined;
  const end = endOfQuoted(text, start, quote);
  return span(start, /\w/.test(text[end] ?? '') ? END_OF_PARAMETER.find(text, end) : end, quote);
}

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

function afterEquals(pair: Pair): Span | undefined {
  const { text, joint } = pair;
  let { start } = pair;
  if (joint === '=' && isBlank(text[start])) {
    // `log.info('password=', value)` puts a space between the two. In `password= user=ana` the value is empty.
    while (isBlank(text[start])) start++;
    if (/^[A-Za-z_.-]{1,24}=/.test(wordAt(text, start))) return undefined;
  }
  // A comparison.
  if (text[start] === '=' && !looksSecret(wordAt(text, start).replace(/^=+/, ''))) return undefined;
  const ending = endingOf(pair);
  const quote = quoteAt(text, start);
  if (quote === undefined && (joint !== '=' || text[start] !== '{'))
    return unquoted(pair, start, endOfCredentials(pair, start) ?? ending.find(text, start));
  let end = quote === undefined ? endOfBraced(text, start) : endOfLiteral(text, start, quote);
  // If more is joined on, the quote or brace was the secret's first character.
  if (!/^(?:[,;)\]}>/.&]{0,3}(?:\s|$|\\?["']|\\n)|[,;&][\w `"]{1,32}=|\/?><)/.test(text.slice(end, end + 40)))
    end = ending.find(text, end);
  return span(start, end, quote);
}

/** The grammar that an assignment belongs to, going by what stands around it. */
function endingOf({ text, name, keyAt, start }: Pair): Ending {
  if (name.startsWith('--')) return END_OF_WORD;
  if (/cookies?$/i.test(name)) return END_OF_COOKIES;
  const isSetting =
    text[keyAt - 1] === ';' ||
    (/^(?:Password|Pwd|PWD)$/.test(name) &&
      (text[keyAt - 2] === ';' || /^[^\n]*;\w/.test(text.slice(start, start + 256))));
  if (isSetting) return END_OF_SETTING;
  if (!/^[A-Z][A-Z\d_]*$/.test(name)) return END_OF_ASSIGNED;
  // `env` prints each value as it is, spaces and all.
  const isDump = keyAt === 0 ? text.includes('\n') : text[keyAt - 1] === '\n';
  return isDump ? END_OF_VARIABLE_LINE : END_OF_VARIABLE;
}

/** ODBC's `{a;b}}c}`, or an object. */
function endOfBraced(text: string, start: number): number {
  if (/^\{\s*["']/.test(text.slice(start, start + 16))) return endOfNested(text, start);
  let at = text.indexOf('}', start);
  while (at >= 0 && text[at + 1] === '}') at = text.indexOf('}', at + 2);
  return at < 0 ? text.length : at + 1;
}

/** RFC 9110, section 11.4: a scheme, a space, and then one token or a list of parameters. */
function endOfCredentials({ text, name }: Pair, start: number): number | undefined {
  const scheme = wordAt(text, start);
  const next = start + scheme.length + 1;
  if (text[next - 1] !== ' ' || !/^[A-Za-z][\w-]{0,31}$/.test(scheme)) return undefined;
  const word = wordAt(text, next);
  const isKnown = KNOWN_SCHEME.test(scheme);
  if (!(AUTHORIZATION.test(name) ? isKnown || looksSecret(word) : isKnown && looksSecret(word)))
    return undefined;
  const hasParameters = /^\w+=(?:\\?"|[^=,]+,$)/.test(word) || scheme.startsWith('AWS4');
  return (hasParameters ? END_OF_LINE : END_OF_WORD).find(text, next);
}

function afterColon(pair: Pair): Span | undefined {
  const { text, keyQuote, start, secrecy } = pair;
  const quote = quoteAt(text, start);
  if (quote !== undefined) {
    const end = endOfQuoted(text, start, quote);
    const isJoinedOn = keyQuote === undefined && /[^\s,;.:)\]}"'\\]/.test(text[end] ?? '');
    return span(start, isJoinedOn ? END_OF_LINE.find(text, end) : end, quote);
  }
  if (keyQuote === undefined) return afterBareName(pair);
  if (text[start] === '[' || (text[start] === '{' && isSecret(secrecy)))
    return span(start, endOfNested(text, start), keyQuote);
  return text[start] === '{'
    ? undefined
    : unquoted(pair, start, END_OF_JSON_VALUE.find(text, start), keyQuote);
}

/** `name: value` is also how sentences go (`Invalid token: expired`), so it takes more than the name. */
function afterBareName(pair: Pair): Span | undefined {
  const { text, name, keyAt, start, secrecy } = pair;
  const before = text.slice(Math.max(keyAt - 2, 0), keyAt);
  const word = wordAt(text, start);
  const block = word[0] === '|' || word[0] === '>' || word[0] === '!' ? blockAt(text, start) : undefined;
  if (block !== undefined) return block;
  const isHeaderName = /^x-|cookie$/i.test(name) || AUTHORIZATION.test(name);
  const startsLine = before.endsWith('\n') || (keyAt === 0 && /^[A-Zx]/.test(name));
  // The quote is that of curl -H "Cookie: a=b".
  const isHeader =
    before === '\r\n' ||
    (isHeaderName &&
      (startsLine ||
        /["']$/.test(before) ||
        /^[\w.-]+=/.test(word) ||
        endOfCredentials(pair, start) !== undefined));
  if (isHeader) return unquoted(pair, start, END_OF_LINE.find(text, start));
  if (maskAt(text, start) !== undefined) return undefined;
  const sample = text.slice(start, start + 64);
  if (/^\[\s*["'`]/.test(sample) || (isSecret(secrecy) && /^\{\s+["']?[\w-]+["']?: /.test(sample)))
    return span(start, endOfNested(text, start));
  const credentials = endOfCredentials(pair, start);
  if (credentials !== undefined) return span(start, credentials);
  const isShortCode = /^\d{3}/.test(word) && (secrecy === 'always' || /(?:cv[cv]2?|otp|code)$/i.test(name));
  return looksSecret(word) || isShortCode || /^x-/i.test(name)
    ? unquoted(pair, start, endOfWord(text, start, END_OF_MEMBER))
    : undefined;
}

const BLOCK_START =
  /(?:!!\w{1,16} )?[|>][\d+-]{0,2}[ \t]{0,256}(?:#[^\r\n]{0,256})?(?:\r?\n){1,8}([ \t]{1,256})/y;

/** YAML's `|` or `>`, and then all the lines that are indented as far as the first. */
function blockAt(text: string, at: number): Span | undefined {
  BLOCK_START.lastIndex = at;
  const indent = BLOCK_START.exec(text)?.[1];
  if (indent === undefined) return undefined;
  const start = BLOCK_START.lastIndex;
  let end = start;
  for (let line = start - indent.length; line < text.length;) {
    const lineEnd = text.indexOf('\n', line);
    const content = text.slice(line, lineEnd < 0 ? undefined : lineEnd).trimEnd();
    if (content !== '' && !content.startsWith(indent)) break;
    if (content !== '') end = line + content.length;
    line = lineEnd < 0 ? text.length : lineEnd + 1;
  }
  return span(start, end);
}

/** `Unexpected token: '}'` */
function isParserMessage({ text, name, keyAt, keyQuote, joint, start }: Pair): boolean {
  if (keyQuote !== undefined || !name.endsWith('token') || quoteAt(text, start) === undefined) return false;
  const isOneCharacter = /^(["'`])(?!\1).?\1(?!\S{2})/.test(text.slice(start, start + 5));
  return isOneCharacter || (!joint.includes('=') && text.endsWith('nexpected ', keyAt));
}

/** `?`, `$1` or `NULL`. A password may start with `:` or `@`, so a named parameter must have its column's name. */
function isSqlParameter({ text, name, start }: Pair): boolean {
  SQL_PARAMETER.lastIndex = start;
  const match = SQL_PARAMETER.exec(text);
  if (match?.[1] === undefined) return match !== null;
  return normalize(name.slice(name.lastIndexOf('.') + 1)) === normalize(match[1]);
}

/** A key in quotes may have spaces: `"api key"`. */
function quotedName(text: string, at: number, word: string): string {
  return text[at - 1] === ' ' ? text.slice(Math.max(at - 16, 0), at).replace(/^.*["']/s, '') + word : word;
}

function decode(key: string): string {
  return key.includes('%')
    ? key.replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : key;
}
