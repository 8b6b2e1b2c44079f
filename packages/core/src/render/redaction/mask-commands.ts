// Secrets in command lines, SQL, the messages of databases, XML and printed lists.
import { END_OF_WORD, endOfLiteral, endOfQuoted, looksSecret, quoteAt, wordAt } from './extent.js';
import { isSecretAfter } from './neighbours.js';
import { REDACTED } from './redaction.js';
import { anyCase, maskSpans, type Rule, type Span } from './rule.js';
import { isSecret, secrecyOfName } from './secret-keys.js';

const isSecretName = (name: string): boolean => isSecret(secrecyOfName(name));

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

const LONG_OPTION = /(?<![\w-])(--[\w-]{1,64}) {1,8}(?!--)/g;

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

/** Options whose name says nothing, and the programs in which they take a password. */
const PASSWORD_OPTIONS: Readonly<Record<string, RegExp>> = {
  '-p': /\b(?:mysql|mariadb)/,
  '-p ': /\b(?:sshpass|mongo(?:sh|dump|restore)?|(?:docker|podman) login)\b/,
  '-a ': /\b(?:redis|valkey)-cli\b/,
  '-u ': /\bcurl\b/,
  '--user ': /\bcurl\b/,
};
const SHORT_OPTION = / (-[pau] ?|--user )/g;
const MAX_COMMAND_LENGTH = 512;

export const programOptions: Rule = {
  trigger: { at: '-', when: /(?<= -)(?=[pau]|-user )/ },
  mask: (text) =>
    maskSpans(text, SHORT_OPTION, ({ 1: option, index }, start) => {
      const before = text.slice(Math.max(index - MAX_COMMAND_LENGTH, 0), index);
      const isPassword = PASSWORD_OPTIONS[option!]?.test(before.slice(before.lastIndexOf('\n') + 1));
      return isPassword ? argumentAt(text, start) : undefined;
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

const POSTGRES_KEY = /\(([\w", ]{1,128})\)=\(/g;
const END_OF_POSTGRES_KEY = /\) (?:already|is |conflicts)|\)?$/gm;

/** PostgreSQL's `Key (token)=(…) already exists.` */
export const postgresKeys: Rule = {
  trigger: { at: '=', when: /(?<=\)=)(?=\()/ },
  mask: (text) =>
    maskSpans(text, POSTGRES_KEY, ([, columns], start) => {
      if (!columns!.split(/[", ]+/).some(isSecretName)) return undefined;
      END_OF_POSTGRES_KEY.lastIndex = start;
      return { start, end: END_OF_POSTGRES_KEY.exec(text)!.index, mask: REDACTED };
    }),
};

// MySQL cuts the value at 192 characters.
const MYSQL_KEY = /(Duplicate entry ').{1,256}?(' for key '([\w.]{1,128}?)(?:_unique|_key|_idx)?')/gi;

/** MySQL's `Duplicate entry '…' for key 'users.token'` */
export const mysqlKeys: Rule = {
  trigger: { at: "'", when: /(?= for key )/ },
  mask: (text) =>
    text.replace(MYSQL_KEY, (found, head: string, tail: string, name: string) =>
      isSecretName(name) ? head + REDACTED + tail : found,
    ),
};

const ELEMENT = /<([\w:.-]{1,64})(?: [^<>]{0,256})?>(?=([^<]+|<!\[CDATA\[[^<]*)<\/\1>)/g;

/** `<password>…</password>` */
export const xmlElements: Rule = {
  trigger: { at: '<', when: /(?=\/)/ },
  mask: (text) =>
    maskSpans(text, ELEMENT, ([, name, content], start) =>
      isSecretName(name!) && !/^(?:\s*|true|false)$/.test(content!)
        ? { start, end: start + content!.length, mask: REDACTED }
        : undefined,
    ),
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
