// Secrets in command lines, SQL, XML, tables and printed lists.
import { END_OF_WORD, endOfLiteral, endOfQuoted, looksSecret, quoteAt, wordAt } from './extent.js';
import { isSecretAfter } from './neighbours.js';
import { REDACTED } from './masks.js';
import { anyCase, maskSpans, type Rule, type Span } from './rule.js';
import { isSecret, isSecretName, secrecyOfName } from './secret-keys.js';

function literalAt(text: string, start: number): Span | undefined {
  const quote = quoteAt(text, start);
  return quote === undefined
    ? undefined
    : { start, end: endOfLiteral(text, start, quote), mask: quote + REDACTED + quote };
}

function argumentAt(text: string, start: number): Span | undefined {
  const end = quoteAt(text, start) === undefined ? END_OF_WORD.find(text, start) : start;
  return end > start ? { start, end, mask: REDACTED } : literalAt(text, start);
}

const LONG_OPTION = /(?<![\w-])(--[\w-]{1,64})[ \t]{1,256}(?!--|\s)/g;

/** `--password hunter22`, but not `--password is required`. */
export const longOptions: Rule = {
  trigger: { at: '-', when: /(?=-\w)/ },
  mask: (text) =>
    maskSpans(text, LONG_OPTION, ([, name], start) => {
      const secrecy = secrecyOfName(name!);
      if (!isSecret(secrecy) && secrecy !== 'text') return undefined;
      return looksSecret(wordAt(text, start)) ? argumentAt(text, start) : literalAt(text, start);
    }),
};

const CURL = /\bcurl\b/;
/** Options whose name says nothing, and the programs in which they take a password. A space parts it from its value. */
const PASSWORD_OPTIONS: Readonly<Record<string, RegExp>> = {
  '-p': /\b(?:mysql|mariadb|sshpass(?= *$))/,
  '-p ': /\b(?:sshpass|mongo(?:sh|dump|restore)?|(?:docker|podman) login)\b/,
  '-a ': /\b(?:redis|valkey)-cli\b/,
  '-u': CURL,
  '-u ': CURL,
  '-U': CURL,
  '-U ': CURL,
  '--user ': CURL,
  '--proxy-user ': CURL,
};
// curl's flags may be joined, as in `-sSu`.
const SHORT_OPTION =
  /[ \t](?:-[fiksvIJLOS]{0,8}([uU])|-([pa])|--((?:proxy-)?user)(?=[ =]))([ \t]{1,256}|(?<=user)=)?/g;
const MAX_COMMAND_LENGTH = 512;

export const programOptions: Rule = {
  trigger: { at: '-', when: /(?<=[ \t]-)(?=[pa]|[fiksvIJLOS]{0,8}[uU]|-(?:proxy-)?user[ =])/ },
  mask: (text) =>
    maskSpans(text, SHORT_OPTION, ({ 1: user, 2: letter, 3: long, 4: space, index }, start) => {
      const option = (long === undefined ? `-${user ?? letter}` : `--${long}`) + (space ? ' ' : '');
      const before = text.slice(Math.max(index - MAX_COMMAND_LENGTH, 0), index);
      // A backslash continues the command on the next line.
      let line = before.lastIndexOf('\n');
      while (line > 0 && before[line - 1] === '\\') line = before.lastIndexOf('\n', line - 1);
      if (!PASSWORD_OPTIONS[option]?.test(before.slice(line + 1))) return undefined;
      return user && !space && !wordAt(text, start).includes(':') ? undefined : argumentAt(text, start);
    }),
};

const COLUMN_GAP = String.raw`(?:[ \t]{0,256}[|│][ \t]{1,256}|[ \t]{2,256}|\t)`;
const COLUMN = new RegExp(String.raw`(?<![\w.-])([\w.-]{1,64})'?${COLUMN_GAP}(?=[^\s:=|│])`, 'g');
const MEASUREMENT = /^\d{1,16}[,.][\d,.]*$/;

/** A name and its value in the columns of a table, with no colon between them. */
export const columns: Rule = {
  trigger: { at: ' \t', when: /(?:(?=[ \t|│])|(?<=\t))(?<=[\w'].)/ },
  mask: (text) =>
    maskSpans(text, COLUMN, ([, name], start) => {
      const word = isSecretName(name!) ? wordAt(text, start) : '';
      return looksSecret(word) && !MEASUREMENT.test(word) ? argumentAt(text, start) : undefined;
    }),
};

const SQL_PASSWORD = /\b(?:identified (?:with \w{1,64} )?(?:by|as) |password ?\(|password )(?=\\{0,7}["'])/gi;

/** `IDENTIFIED BY '…'` in MySQL, and `PASSWORD '…'` in PostgreSQL. */
export const sqlPasswords: Rule = {
  trigger: {
    at: `"'`,
    when: new RegExp(String.raw`(?<=${anyCase('(?: by| as|password)')}[ (]{1,2}\\{0,7}.)`),
  },
  mask: (text) =>
    maskSpans(text, SQL_PASSWORD, ({ index }, start) =>
      // The last word of a quoted sentence: "Enter your password ".
      /^\\*["'](?:[,}\]]\s*\\*["'{[]|[\s,}\]]*$)/.test(text.slice(start, start + 12)) &&
      text[index - 1] === ' '
        ? undefined
        : literalAt(text, start),
    ),
};

const ELEMENT = /<([\w:.-]{1,64})( [^<>]{0,256})?>(?=([^<]+|<!\[CDATA\[[^<]*)<\/\1>)/g;
const NAMING_ATTRIBUTE = / (?:name|key)=\\?["']([\w.:-]{1,64})/i;
/** What names the `<value>` that comes next: `<name>…</name>`, or `<setting name="…">`. */
const NAMING_ELEMENT = /^(?:<(?:name|key)>|<\w{1,32} (?:name|key)=["'])([\w.:-]{1,64})/i;

function nameBefore(text: string, at: number): string | undefined {
  const before = text.slice(Math.max(at - 256, 0), at);
  const last = before.lastIndexOf('<');
  const opening = before[last + 1] === '/' ? before.lastIndexOf('<', last - 1) : last;
  return NAMING_ELEMENT.exec(before.slice(opening))?.[1];
}

/** `<password>…</password>`, `<entry key="password">…</entry>` and `<name>password</name><value>…</value>` */
export const xmlElements: Rule = {
  trigger: { at: '<', when: /(?=\\?\/)/ },
  mask: (text) =>
    maskSpans(text, ELEMENT, ({ 1: tag = '', 2: attributes = '', 3: content = '', index }, start) => {
      const name = /^(?:value|string)$/i.test(tag) ? nameBefore(text, index) : tag;
      const names = [name, NAMING_ATTRIBUTE.exec(attributes)?.[1]];
      return names.some((each) => each && isSecretName(each)) && !/^(?:\s*|true|false)$/.test(content)
        ? { start, end: start + content.length, mask: REDACTED }
        : undefined;
    }),
};

const LISTED_NAME = /(?<=[[,]\s{0,32}\\{0,7})["']([\w-]{1,64})\\{0,7}["'],\s{0,32}(?=\\{0,7}["'`])/g;

/** Raw headers or a command's arguments, printed as a list: `'Authorization', 'Bot …'`. */
export const printedLists: Rule = {
  trigger: { at: `"'`, when: /(?=,\s{0,32}\\{0,7}["'`])/ },
  mask: (text) =>
    maskSpans(text, LISTED_NAME, ([, name], start) => {
      const quote = quoteAt(text, start)!;
      const value = text.slice(start + quote.length, start + quote.length + 64).split(quote, 1)[0]!;
      const isValue = isSecretAfter(name!, value) || (isSecretName(name!) && looksSecret(value));
      return isValue
        ? { start, end: endOfQuoted(text, start, quote), mask: quote + REDACTED + quote }
        : undefined;
    }),
};
