import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scrubSql } from './sql.js';

test.each([
  [
    'postgresql',
    `select "a1", t2.b from t2 where c = 'x' and d = $1`,
    `select "a1", t2.b from t2 where c = ? and d = $1`,
  ],
  [
    'postgresql',
    `values (1, -2.5e-3, .5, 0x1F, 1_000, TRUE, null, a-1)`,
    `values (?, ?, ?, ?, ?, ?, null, a-?)`,
  ],
  ['postgresql', String.raw`select 'it''s', 'C:\', E'it\'s', x'1f', a`, `select ?, ?, ?, ?, a`],
  ['postgresql', `select E'a' -- c\n'b\\'s', 'C:\\', a`, `select ?  \n?, ?, a`],
  ['postgresql', `select $$it's$$, $a$ $$ $b$ $a$, a$b$c`, `select ?, ?, a$b$c`],
  ['postgresql', `select /* a /* it's */ b */ c #> '{d}' -- it's\nfrom t`, `select   c #> ?  \nfrom t`],
  [
    'postgresql',
    `select "it's ""1""", array[1,2] where a like'C:\\' or b`,
    `select "it's ""1""", array[?,?] where a like? or b`,
  ],
  ['mysql', String.raw`select 'it\'s', "a\"b""c", 'C:\\', _utf8'x', ?`, `select ?, ?, ?, _utf8?, ?`],
  ['mysql', "select `it's 1`, 1--'a\nb' # it's\nfrom t /* /* */ x", "select `it's 1`, ?--?  \nfrom t   x"],
  ['mysql', `select /*!50000 'a*/b' */ c`, `select   ? */ c`],
  ['mysql', String.raw`values ('C:\', ' secret')`, `values (?`],
  ['mysql', String.raw`values ('C:\', 'secret #1')`, `values (?`],
  ['sqlite', "select [it's], `b`, ?1, :c, 'C:\\', 2", "select [it's], `b`, ?1, :c, ?, ?"],
  ['mssql', `select [a]]'b], N'x', $12.50, @p1`, `select [a]]'b], ?, ?, @p1`],
  ['oracle', `select q'[it's]', nq'!it's!' from dual`, `select ?, ? from dual`],
  [undefined, 'select `a`, "b", $1 from t where c = 5', 'select `a`, ?, $1 from t where c = ?'],
  [undefined, String.raw`select 'C:\', 'secret'`, `select ?`],
  ['constructor', `{"name": "ann"}`, `{?: ?}`],
])('%s: %s', (system, sql, scrubbed) => {
  expect(scrubSql(sql, system)).toBe(scrubbed);
});

test.each([`'secret`, `"secret`, `E'secret\\'`, `$a$secret$b$`, `/* /* */ secret`])(
  'what is left open hides the rest: %s',
  (rest) => {
    expect(scrubSql(`select ${rest}`, 'postgresql')).toMatch(/^select [? ]$/);
  },
);

const PIECES = [
  "'",
  '"',
  '`',
  '\\',
  '$',
  '$$',
  '$a$',
  '--',
  '#',
  '/*',
  '*/',
  '\n',
  ' ',
  '[',
  ']',
  'é',
  'E',
  '?',
  '7',
];
const value = fc.array(fc.constantFrom(...PIECES, 'SECRET'), { maxLength: 8 }).map((each) => each.join(''));
const literal = (write) => value.map((text) => [write(text), '?']);
const comment = (write) => value.map((text) => [write(text), ' ']);
const doubled = (quote) => (text) => quote + text.replaceAll(quote, quote + quote) + quote;
const escaped = (quote) => (text) => quote + text.replace(/['"\\]/g, '\\$&') + quote;
const name = (quote) => value.map((text) => Array(2).fill(doubled(quote)(text.replaceAll('SECRET', 'a'))));
const flat = (text) => text.replace(/[*/]/g, '');
const common = [
  fc.double({ noNaN: true, noDefaultInfinity: true, min: 0 }).map((number) => [String(number), '?']),
  comment((text) => `/* ${flat(text)} */`),
  comment((text) => `-- ${text.replaceAll('\n', '')}`),
];
const TOKENS = {
  postgresql: [
    literal(doubled("'")),
    literal((text) => `E${escaped("'")(text)}`),
    literal((text) => `$tag$${text}$tag$`),
    literal((text) => `$$${text.replaceAll('$', '')}$$`),
    comment((text) => `/* /* ${flat(text)} */ ${flat(text)} */`),
    name('"'),
  ],
  mysql: [
    literal(escaped("'")),
    literal(escaped('"')),
    literal((text) => doubled("'")(text.replaceAll('\\', '\\\\'))),
    comment((text) => `#${text.replaceAll('\n', '')}`),
    name('`'),
  ],
  sqlite: [literal(doubled("'")), name('"'), name('`')],
};

test.each(Object.keys(TOKENS))('a statement of %s loses its values and nothing else', (system) => {
  const statement = fc.array(fc.oneof(...common, ...TOKENS[system]), { maxLength: 8 });
  fc.assert(
    fc.property(statement, (tokens) => {
      const [sql, scrubbed] = [0, 1].map((side) => tokens.map((token) => token[side]).join('\n, a1 = '));
      expect(scrubSql(sql, system)).toBe(scrubbed);
      expect(scrubSql(sql)).not.toContain('SECRET');
    }),
    { seed: 27, numRuns: 1000 },
  );
});
