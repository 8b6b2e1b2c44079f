// Takes the values out of an SQL statement.

/** A literal or a comment. */
interface Hidden {
  start: number;
  end: number;
  isComment: boolean;
}

interface Dialect {
  /** Finds the next literal, comment or quoted name. */
  token: RegExp;
  /** The quotes of strings. Any other quote holds a name. */
  stringQuotes: string;
  backslashEscapes?: boolean;
  nestedComments?: boolean;
}

const WORD_START = String.raw`(?<![\w$\x80-\uffff])`;
const NUMBER = String.raw`(?:(?<=[(,=<>] ?)[+-])?(?:\.|${WORD_START}(?<!\?))\d[\w.]*(?:(?<=e)[+-]\d+)?`;
const BOOLEAN = String.raw`${WORD_START}(?:true|false)(?![\w$\x80-\uffff])`;
const QUOTE = String.raw`${WORD_START}[benx]'|['"]`;

const tokens = (own: string): RegExp => new RegExp(`${own}|/\\*|${QUOTE}|${NUMBER}|${BOOLEAN}`, 'gi');

/** Each as its server reads a statement by default. */
const DIALECTS = {
  postgresql: {
    token: tokens(String.raw`--[^\r\n]*|${WORD_START}\$(?:[a-z_\x80-\uffff][\w\x80-\uffff]*)?\$`),
    stringQuotes: "'",
    nestedComments: true,
  },
  // MySQL runs what is in `/*! … */`, so that is read as code.
  mysql: {
    token: tokens(String.raw`(?:#|--(?![^\0- ]))[^\n]*|/\*M?!\d*|\x60`),
    stringQuotes: `'"`,
    backslashEscapes: true,
  },
  sqlite: { token: tokens(String.raw`--[^\n]*|[[\x60]`), stringQuotes: "'" },
  oracle: { token: tokens(String.raw`--[^\n]*|${WORD_START}n?q'\S`), stringQuotes: "'" },
  mssql: {
    token: tokens(String.raw`--[^\n]*|\[|${WORD_START}\$\d[\d.]*`),
    stringQuotes: "'",
    nestedComments: true,
  },
} satisfies Record<string, Dialect>;

/**
 * `sql` with `?` for each literal, and without its comments, in linear time. What is left open hides the rest.
 * `system` is `postgresql`, `mysql`, `sqlite`, `oracle` or `mssql`. With any other, what might be a literal is one.
 */
export function scrubSql(sql: string, system?: string): string {
  const { postgresql, mysql, sqlite, oracle } = DIALECTS;
  const isKnown = system !== undefined && Object.hasOwn(DIALECTS, system);
  const possible = isKnown
    ? [DIALECTS[system as keyof typeof DIALECTS]]
    : [postgresql, mysql, sqlite, oracle];
  const readings = possible.map((dialect) => findHidden(sql, dialect));
  // Under NO_BACKSLASH_ESCAPES, `\'` ends a string. A statement that is malformed otherwise may mean that.
  if (system === 'mysql' && /\\['"]/.test(sql) && readings[0]!.some((each) => isMalformed(sql, each)))
    readings.push(findHidden(sql, { ...mysql, backslashEscapes: false }));
  const hidden = readings.length === 1 ? readings[0]! : union(readings.flat());
  let text = '';
  let from = 0;
  for (const { start, end, isComment } of hidden) {
    text += sql.slice(from, start) + (isComment ? ' ' : '?');
    from = end;
  }
  return text + sql.slice(from);
}

function findHidden(sql: string, dialect: Dialect): Hidden[] {
  const { token } = dialect;
  const hidden: Hidden[] = [];
  // PostgreSQL continues an E'…' string in the next quote, if only space and comments lie between.
  let continuesAt = -1;
  token.lastIndex = 0;
  for (let match = token.exec(sql); match !== null; match = token.exec(sql)) {
    const { 0: text, index: start } = match;
    const continues = continuesAt >= 0 && sql.slice(continuesAt, start).trim() === '';
    const isComment = /^(?:--|#|\/\*)/.test(text);
    let end = token.lastIndex;
    let isName = false;
    let escapes = false;
    if (text === '/*') end = endOfComment(sql, end, dialect);
    else if (/^n?q'/i.test(text)) end = endOf(sql, `${CLOSERS[text.at(-1)!] ?? text.at(-1)}'`, end);
    else if (text.startsWith('$') && text.endsWith('$')) end = endOf(sql, text, end);
    else if (/^\w?['"`[]$/.test(text)) {
      const quote = text.at(-1)!;
      isName = !dialect.stringQuotes.includes(quote);
      escapes = !isName && (dialect.backslashEscapes ?? (continues || /^e/i.test(text)));
      end = endOfQuoted(sql, CLOSERS[quote] ?? quote, end, escapes);
    }
    if (!isName || end === Infinity) hidden.push({ start, end, isComment });
    if (end === Infinity) break;
    continuesAt = escapes || (continues && isComment) ? end : -1;
    token.lastIndex = end;
  }
  return hidden;
}

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '<': '>' };

// Each of these three gives the index past the end, or Infinity if there is no end.

function endOf(sql: string, closer: string, from: number): number {
  const at = sql.indexOf(closer, from);
  return at < 0 ? Infinity : at + closer.length;
}

function endOfQuoted(sql: string, quote: string, from: number, backslashEscapes: boolean): number {
  for (let at = from; at < sql.length; at++) {
    if (sql[at] === quote && sql[++at] !== quote) return at;
    if (backslashEscapes && sql[at] === '\\') at++;
  }
  return Infinity;
}

function endOfComment(sql: string, from: number, { nestedComments }: Dialect): number {
  let depth = 1;
  for (let at = from; at < sql.length; at++) {
    if (sql.startsWith('*/', at)) depth--;
    else if (nestedComments && sql.startsWith('/*', at)) depth++;
    else continue;
    at++;
    if (depth === 0) return at + 1;
  }
  return Infinity;
}

/** True if it is left open, or is a string that runs into a word. */
function isMalformed(sql: string, { end }: Hidden): boolean {
  return end === Infinity || /^['"]\w/.test(sql.slice(end - 1, end + 1));
}

function union(all: Hidden[]): Hidden[] {
  const merged: Hidden[] = [];
  for (const each of all.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last === undefined || each.start >= last.end) merged.push(each);
    else last.end = Math.max(last.end, each.end);
  }
  return merged;
}
