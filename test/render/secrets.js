// Made-up secrets, and the ways in which real code shows them.
import { inspect } from 'node:util';
import fc from 'fast-check';

const ALPHANUMERIC = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

/** Seeded random text, made at run time so that no token stands in the repository. */
export function randomText(length, seed, alphabet = ALPHANUMERIC) {
  const character = fc.noBias(fc.constantFrom(...alphabet));
  return fc.sample(character, { seed, numRuns: length }).join('');
}

const run = fc.noBias(fc.string({ unit: fc.constantFrom(...ALPHANUMERIC), minLength: 9, maxLength: 12 }));
const mark = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...PUNCTUATION) },
  { weight: 1, arbitrary: fc.constantFrom('é', 'ß', 'Ж', '密', '🔑') },
  { weight: 1, arbitrary: fc.constant(' ') },
  { weight: 2, arbitrary: fc.constant('') },
);
const digit = fc.constantFrom(...'0123456789');

/** Runs of letters and digits, with a mark before, between and after them. Any one run is enough to leak. */
export const secrets = fc
  .tuple(fc.oneof(digit, mark), run, digit, mark, run, digit, mark, run, digit, mark)
  .map((parts) => parts.join(''));

/** The first eight characters in a row of `secret` that `output` has, if it has any. */
export function leakOf(secret, output) {
  for (let i = 0; i + 8 <= secret.length; i++) {
    if (output.includes(secret.slice(i, i + 8))) return secret.slice(i, i + 8);
  }
  return undefined;
}

const json = JSON.stringify;
const shell = (text) => `'${text.replaceAll("'", "'\\''")}'`;
const sql = (text) => `'${text.replaceAll('\\', '\\\\').replaceAll("'", "''")}'`;
const encoded = encodeURIComponent;
const base64 = (text) => Buffer.from(text).toString('base64');

/** A form that writes the secret as it is cannot carry the characters that end it. */
const raw = (ends, show) => ({ show, carry: (secret) => secret.replace(ends, '') });
const word = (show) => raw(/ /g, show);
const shellWord = (show) => raw(/[ "'`\\]/g, show);
const any = (show) => ({ show, carry: (secret) => secret });

const html = (text) =>
  text.replace(/[&<>"']/g, (sign) => (sign === '"' ? '&quot;' : `&#${sign.charCodeAt(0)};`));
const drizzle = (s) =>
  `Failed query: insert into "users" ("email", "hash") values ($1, $2)\nparams: ana@a.test,${s}`;
const knex = (s) =>
  `insert into \`users\` (\`hash\`) values (${sql(s)}) - Data too long for column 'hash' at row 1`;

const DATA = {
  'a member': (s) => ({ user: 'ana', password: s, n: 1 }),
  'a header': (s) => ({ headers: { 'x-api-key': s, Authorization: `Bot ${s}` } }),
  'a list': (s) => ({ 'set-cookie': [`id=${s}`, 'a=b'] }),
  'an object under a secret key': (s) => ({ secret: { current: s } }),
  'a name and a value': (s) => [{ name: 'password', value: s }],
  'a value and a name': (s) => ({ errors: [{ value: s, msg: 'too short', path: 'password' }] }),
  'raw headers': (s) => ['Host', 'a.test', 'X-Api-Key', s],
  arguments: (s) => ({ spawnargs: ['--password', s] }),
  'an environment': (s) => ({ HOME: '/home/ana', DB_PASSWORD_PROD: s, STRIPE_KEY: s, API_KEY_2: s }),
  'several lines': (s) => ({ privateKey: `${s}${'-'.repeat(60)}\n${s}` }),
  "class-validator's result": (s) => [{ target: {}, value: s, property: 'password', children: [] }],
  "zod's issue": (s) => [{ path: ['user', 'password'], message: 'must match /a{8,}/', input: s }],
  "Ajv's error": (s) => [{ instancePath: '/password', params: { limit: 30 }, data: s }],
  "Joi's message": (s) => ({
    message: `"password" with value "${s}" fails to match the required pattern: /a/`,
  }),
  "Drizzle's message": (s) => ({ message: drizzle(s), code: 1 }),
  "Knex's message": (s) => ({ message: knex(s), code: 1 }),
  "PostgreSQL's row": (s) => ({ detail: `Failing row contains (1, ${s}, null).`, code: 1 }),
  'a block of YAML': (s) => ({ conf: `user: ana\npassword: |\n  a\n  x${s}\nhost: db` }),
  'lines of settings': (s) => ({ conf: `user=ana\npass=${s.replaceAll(' ', '')}\nhost=db` }),
  'JSON in a member': (s) => ({ body: json({ client_secret: s }) }),
};
export const PRINTERS = {
  JSON: json,
  'indented JSON': (value) => json(value, null, 2),
  'JSON in JSON': (value) => json({ body: json(value) }),
  inspect: (value) => inspect(value, { depth: 5 }),
  'coloured inspect': (value) => inspect(value, { depth: 5, colors: true }),
  'JSON in a URL': (value) => `/search?q=${encoded(json(value))}`,
};

/** Each has `show(secret)`, the text, and `carry(secret)`, the secret less what that form cannot hold. */
export const FORMS = {
  'a header line': any((s) => `GET / HTTP/1.1\r\nX-Api-Key: ${s}\r\nHost: a.test\r\n`),
  'a cookie line': any((s) => `Cookie: theme=dark; id=${s}`),
  'cookies in a pair': word((s) => `cookie=theme=dark; id=${s} status=200`),
  'a header with no space': word((s) => `x-api-key:${s}`),
  'a name with no space': word((s) => `login with password:${s} failed`),
  'a name in a sentence': word((s) => `login with password: ${s} failed`),
  Bearer: word((s) => `sent Bearer ${s} twice`),
  BEARER: word((s) => `BEARER ${s}`),
  Basic: { show: (s) => `got Basic ${s} today`, carry: (secret) => base64(`ana:${secret}`) },
  'another scheme': word((s) => `sent authorization: Bot ${s}`),
  'an unknown scheme': word((s) => `sent authorization: Acme ${s}`),
  'a scheme after =': word((s) => `Authorization=Token ${s} status=401`),
  Digest: any((s) => `Authorization: Digest username="ana", response=${json(s)}`),
  "a URL's encoded password": any((s) => `https://ana:${encoded(s)}@a.test/x`),
  "a URL's raw password": word((s) => `connect postgres://ana:${s}@db:5432/shop failed`),
  "a web URL's raw password": word((s) => `https://ana:${s}@a.test/x`),
  'a URL with no user': word((s) => `redis://:${s}@cache`),
  'a URL with escaped slashes': word((s) =>
    json({ url: `postgres://u:${s}@db/shop` }).replaceAll('/', '\\/'),
  ),
  'a query': any((s) => `GET /cb?page=2&access_token=${encoded(s)}&x=1`),
  'a URL in a URL': any((s) => `/login?next=${encoded(`/cb?token=${encoded(s)}`)}`),
  'a form': any((s) => String(new URLSearchParams({ password: s, user: 'ana' }))),
  'an ADO.NET string': any((s) => `Server=h;Password=${s};User Id=u`),
  'an ODBC string': any((s) => `Driver={x};Pwd={${s.replaceAll('}', '}}')}};Uid=u`),
  'a libpq string': any((s) => `host=db password='${s.replace(/['\\]/g, '\\$&')}' user=ana`),
  'a variable': word((s) => `DB_PASSWORD=${s}`),
  'the output of env': any((s) => `HOME=/home/ana\nDB_PASSWORD=${s}\nLANG=C`),
  'an export': any((s) => `export SECRET_KEY_BASE=${shell(s)}`),
  'a variable in JSON': word((s) => json({ Env: ['LANG=C', `API_KEY_2=${s}`] })),
  'a second argument': word((s) => `password= ${s}`),
  'an option with =': word((s) => `mysql --password=${s} shop`),
  'an option': shellWord((s) => `Command failed: deploy --api-key ${s} --force`),
  'a quoted option': any((s) => `deploy --token ${shell(s)} --force`),
  "curl's header": shellWord((s) => `curl -H "Authorization: Token ${s}" a.test`),
  "curl's user": any((s) => `curl -s -u ${shell(`ana:${s}`)} a.test`),
  "mysql's -p": shellWord((s) => `mysql -u ana -p${s} shop`),
  "redis-cli's -a": shellWord((s) => `redis-cli -a ${s} ping`),
  'IDENTIFIED BY': any((s) => `CREATE USER 'ana'@'%' IDENTIFIED BY ${sql(s)}`),
  'WITH PASSWORD': any((s) => `ALTER ROLE ana WITH PASSWORD ${sql(s)};`),
  'an UPDATE': any((s) => `UPDATE users SET password = ${sql(s)} WHERE id = 7`),
  XML: raw(/</g, (s) => `<login><wsse:Password Type="text">${s}</wsse:Password></login>`),
  "Drizzle's error": any(drizzle),
  "Knex's error": any(knex),
  "MySQL's duplicate": any((s) => `Duplicate entry '${s}' for key 'users.hash'`),
  "MySQL's bad value": any((s) => `Incorrect integer value: '${s}' for column 'age' at row 1`),
  "MySQL's syntax error": any((s) => `the right syntax to use near 'valus (${sql(s)})' at line 1`),
  "PostgreSQL's bad value": any((s) => `invalid input syntax for type uuid: "${s}"`),
  "Joi's annotation": any((s) => `{\n  "password" [1, 2]: ${json(s)}\n}`),
  'an XML attribute': any((s) => `<add key="ApiKey" value="${html(s)}"/><add key="Mode" value="a"/>`),
  'an XML attribute before its name': any((s) => `<input value="${html(s)}" name="password">`),
  'an XML entry': any((s) => `<entry key="db.password">${html(s)}</entry>`),
  'an XML name and value': any((s) => `<name>fs.secret</name>\n<value>${html(s)}</value>`),
  'JSON in HTML': any((s) => `<pre>${html(json({ password: s }))}</pre>`),
  'a link in HTML': any((s) => `<a href="/f?a=1&amp;sig=${encoded(s)}&amp;b=2">`),
  "a URL in Go's JSON": any((s) => json({ url: `/f?a=1&sig=${encoded(s)}` }).replace('&', '\\u0026')),
  'aligned after a colon': word((s) => `HOST:${' '.repeat(21)}db\nDB_PASSWORD:${' '.repeat(14)}${s}`),
  'aligned before a colon': word((s) => `DB_PASSWORD${' '.repeat(40)}: ${s}`),
  'aligned around =': word((s) => `password${' '.repeat(40)}=${' '.repeat(14)}${s}`),
  'aligned after =': word((s) => `password=${' '.repeat(14)}${s}`),
  'a column': raw(/[ "'`\\]|^[:=|]/g, (s) => `HOST           db\nDB_PASSWORD    ${s}`),
  "curl's joined user": shellWord((s) => `curl -uana:${s} a.test`),
  "curl's user on a later line": shellWord((s) => `curl a.test \\\n  -sSu ana:${s}`),
  YAML: any((s) => `db:\n  password: >-\n    x${s}\n\n    ${s}\n  host: db`),
  'a Map': any((s) => inspect(new Map([['token', s]]), { colors: true })),
  ...Object.fromEntries(
    Object.entries(PRINTERS).flatMap(([printer, print]) =>
      Object.entries(DATA).map(([name, make]) => [`${name}, as ${printer}`, any((s) => print(make(s)))]),
    ),
  ),
};
