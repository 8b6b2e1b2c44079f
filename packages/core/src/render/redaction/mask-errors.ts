// The values that databases and validators repeat in the text of their errors.
import { endOfNested, endOfQuoted } from './extent.js';
import { maskEscaped } from './mask-encoded.js';
import { maskAt, REDACTED } from './masks.js';
import { findEnding, maskSpans, type Mask, type Rule, type Span } from './rule.js';
import { isSecretName, secrecyOfName } from './secret-keys.js';
import { scrubSql } from './sql.js';

/** A message ends where the frames of its stack begin. */
const END_OF_MESSAGE = /\n {4,64}at |$/g;

/** These come from a mistake in the program, and are no one's data. */
const TELLS_NOTHING = /^(?:undefined|null|NaN|\[object Object]|)$/;

/** What shows of a value that a query was given: its pseudonym, if it has one, so that a person can be followed. */
export function maskBoundValue(value: string, maskAll: Mask): string {
  if (TELLS_NOTHING.test(value)) return value;
  const shown = maskAll(value);
  return maskAt(shown, 0) === shown ? shown : REDACTED;
}

const STATEMENT =
  /^[\s(]{0,64}(?:(?:select|insert|update|delete|replace|merge|with|create|alter|set|exec(?:ute)?|--)\s|\/\*(?!\/)|call\s{1,64}(?:["`]|[\w.$]{1,128}\s{0,64}[('?]))/i;

export const isStatement = (value: unknown): value is string =>
  typeof value === 'string' && STATEMENT.test(value);

/** `sql` without its literals. A table's name in double quotes shows that those are not strings, as they are in MySQL. */
export function scrubStatement(sql: string, system?: string): string {
  const quote = /\b(?:into|from|update) (["`])/i.exec(sql)?.[1];
  return scrubSql(sql, system ?? (quote === '"' ? 'postgresql' : quote && 'mysql'));
}

const LISTED_PARAMS = /(?:\n|(\\n))params: | -- PARAMETERS: (?=\[)/g;
const END_OF_ESCAPED_MESSAGE = /\\n {4,64}at |(?<!\\)"|\n|$/g;

/** Drizzle's `Failed query: …`, whose second line lists the values with no quotes, and the like from TypeORM's logger. */
export const listedParams: Rule = {
  trigger: { at: ':', when: /(?<=(?:\n|\\n|["'`])params:|-- PARAMETERS:)(?= )/ },
  mask: (text) =>
    /Failed query: |query failed: /.test(text)
      ? maskSpans(text, LISTED_PARAMS, ([, isEscaped], start) => {
          const end = findEnding(text, start, isEscaped ? END_OF_ESCAPED_MESSAGE : END_OF_MESSAGE).index;
          return end > start ? { start, end, mask: REDACTED } : undefined;
        })
      : text,
};

const MYSQL_PHRASE = String.raw`Duplicate entry |[Ii]ncorrect \w{1,16} value: |syntax to use near `;
const MYSQL_VALUE = new RegExp(`(?:${MYSQL_PHRASE})'`, 'g');
const END_OF_MYSQL_VALUE =
  /' (?:for key '([\w.]{1,128}?)(?:_unique|_key|_idx)?'|for (?:key|column|function) |at line \d)|'?(?:\n {4,64}at |$)/gi;

/** `Duplicate entry '…' for key 'users.email'` */
export const mysqlValues: Rule = {
  trigger: { at: "'", when: new RegExp(String.raw`(?<=(?:${MYSQL_PHRASE})\\{0,7}')`) },
  mask: (text, maskAll) =>
    maskSpans(text, MYSQL_VALUE, ([phrase], start) => {
      const { 0: ending, 1: key = '', index } = findEnding(text, start, END_OF_MYSQL_VALUE);
      // Without MySQL's own ending, it was cut, or is a sentence of the app's that goes on after the value.
      const closing = ending.startsWith("'")
        ? -1
        : text.slice(start, index).search(/' (?:in|at|on|for) [^']*$/);
      const end = closing < 0 || phrase.startsWith('syntax') ? index : start + closing;
      const value = text.slice(start, end);
      if (phrase.startsWith('syntax')) return { start, end, mask: scrubSql(value, 'mysql') };
      return { start, end, mask: isSecretName(key) ? REDACTED : maskBoundValue(value, maskAll) };
    }),
};

const POSTGRES_PHRASE = [
  String.raw`invalid input (?:syntax|value) for [\w ".]{1,128}: `,
  String.raw`malformed \w{1,16} literal: |value out of range: |syntax error in tsquery: `,
  String.raw`at or near (?=\\{0,7}"')|value (?=\\{0,7}"[^"]{1,64}" is out of range for )`,
].join('|');
const POSTGRES_VALUE = new RegExp(String.raw`(?:${POSTGRES_PHRASE})"|Failing row contains \(`, 'g');

/** `invalid input syntax for type uuid: "…"` and `Failing row contains (…).` PostgreSQL escapes nothing in those. */
export const postgresValues: Rule = {
  trigger: { at: '"(', when: new RegExp(String.raw`(?<=(?:${POSTGRES_PHRASE})\\{0,7}"|row contains \()`) },
  mask: (text, maskAll) =>
    maskSpans(text, POSTGRES_VALUE, ([phrase], start) => {
      const rest = text.slice(start, findEnding(text, start, END_OF_MESSAGE).index);
      const closing = rest.lastIndexOf(phrase.endsWith('(') ? ')' : '"');
      const value = closing < 0 ? rest : rest.slice(0, closing);
      return { start, end: start + value.length, mask: maskBoundValue(value, maskAll) };
    }),
};

const POSTGRES_KEY = /\(([\w", ]{1,128})\)=\(/g;
const END_OF_POSTGRES_KEY = /\) (?:already|is |conflicts)|\)?$/gm;

/** PostgreSQL's `Key (token)=(…) already exists.` */
export const postgresKeys: Rule = {
  trigger: { at: '=', when: /(?<=\)=)(?=\()/ },
  mask: (text) =>
    maskSpans(text, POSTGRES_KEY, ([, columns], start) => {
      if (!columns!.split(/[", ]+/).some(isSecretName)) return undefined;
      return { start, end: findEnding(text, start, END_OF_POSTGRES_KEY).index, mask: REDACTED };
    }),
};

/** How the messages of MySQL and SQLite begin. */
const DRIVER_MESSAGE = '(?= (?:[A-Z]|no such |table ))';
const STATEMENT_START = [
  String.raw`(?:insert|replace)\s{1,64}(?:\w{1,12} ){0,2}into\s`,
  String.raw`update\s[^]{1,512}?\sset\s`,
  String.raw`delete\s{1,64}(?:\S{1,128} )?from\s`,
  String.raw`select\s`,
  String.raw`with \S{1,128} as \(`,
  String.raw`(?<=^|: |\n)call \w{1,64}\(`,
];
const KNEX_STATEMENT = new RegExp(String.raw`\b(?=${STATEMENT_START.join('|')})\w`, 'gi');
/** What comes before a statement that is not in the middle of a sentence. */
const LEAD = /(?:^|: |\n|\*\/)[\s(]{0,64}$/;
const LATER_STATEMENT = /: (?:select|insert|update|delete) /i;
const QUOTED_NAME = /\b(?:select|into|from|update) ["`]\w/i;
const LITERAL = /(?<!\w)[NEX]?'/;
const PLACE_OF_VALUE = new RegExp(
  [
    String.raw`\bvalues?\s{0,64}\(`,
    String.raw`\bset\s{1,64}(?:\{|[^\s=]{1,128}\s{0,8}=)`,
    String.raw`\b(?:where|having)\s[^]{1,128}?(?:[=<>]|\bin ?\(|\b(?:between|i?like)\s)`,
    String.raw`^call [^]*\)\s{0,8}(?:;|$)`,
  ].join('|'),
  'i',
);

/** Tells a statement from a sentence such as `Delete from S3 failed, attempt=3`. In mid-sentence that takes more. */
function isSql(statement: string, before: string): boolean {
  const signs = [LITERAL, PLACE_OF_VALUE].filter((sign) => sign.test(statement)).length;
  return (
    QUOTED_NAME.test(statement) || signs >= (LEAD.test(before) || LATER_STATEMENT.test(statement) ? 1 : 2)
  );
}

const QUOTE_OR_DASH = new RegExp(String.raw`\\[^]|'| -${DRIVER_MESSAGE}`, 'g');

/** Knex puts the statement, with its values written in, and ` - ` before the driver's message. */
export const knexStatements: Rule = {
  trigger: { at: '-', when: new RegExp(`(?<= -)${DRIVER_MESSAGE}`) },
  mask: (text) =>
    maskSpans(text, KNEX_STATEMENT, ({ index: start }) => {
      const message = text.slice(start, findEnding(text, start, END_OF_MESSAGE).index);
      let dash = 0;
      let inLiteral = false;
      for (const { 0: found, index } of message.matchAll(QUOTE_OR_DASH)) {
        if (found === "'") inLiteral = !inLiteral;
        else if (found === ' -' && !inLiteral) dash = index;
      }
      const statement = message.slice(0, dash);
      const mask = isSql(statement, text.slice(Math.max(start - 70, 0), start))
        ? scrubStatement(statement) + message.slice(dash)
        : message;
      return { start, end: start + message.length, mask };
    }),
};

const QUERY_MEMBER = /\b(?:(sql|query)"?: ?(?=["'`])|(?:params|parameters)"?: ?(?=\[))/g;
const SIGN_OF_FAILURE = /\n {4,64}at |sqlState|driverError|\broutine"?:/;

/** The statement and the values of a failed query whose error was printed, by `util.inspect` or as JSON. */
export const printedQueries: Rule = {
  trigger: { at: ':', when: /(?<=(?:sql|query)\\{0,7}"?:)(?= ?\\{0,7}["'`])/ },
  mask(text) {
    if (!SIGN_OF_FAILURE.test(text)) return text;
    let hasStatement = false;
    return maskSpans(text, QUERY_MEMBER, ({ 0: member, 1: key }, start): Span | undefined => {
      if (key === undefined) {
        const mask = member.includes('"') ? `"${REDACTED}"` : REDACTED;
        return hasStatement ? { start, end: endOfNested(text, start), mask } : undefined;
      }
      if (!isStatement(text.slice(start + 1, start + 80))) return undefined;
      hasStatement = true;
      const end = Math.max(endOfQuoted(text, start, text[start]!) - 1, start + 1);
      return { start: start + 1, end, mask: maskEscaped(text.slice(start + 1, end), scrubStatement) };
    });
  },
};

const JOI_VALUE = / with value "(?<=([\w .[\]-]{1,64})"? with value ")/g;
const END_OF_JOI_VALUE = /" (?:fails to match|matches) the |"?(?:\n {4,64}at |$)/g;

/** Joi's `"password" with value "…" fails to match the required pattern` */
export const joiValues: Rule = {
  trigger: { at: '"', when: /(?<= with value \\{0,7}")/ },
  mask: (text) =>
    maskSpans(text, JOI_VALUE, ([, label], start) => {
      if (!isSecretName(label!) && secrecyOfName(label!) !== 'text') return undefined;
      return { start, end: findEnding(text, start, END_OF_JOI_VALUE).index, mask: REDACTED };
    }),
};
