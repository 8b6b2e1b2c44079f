// What masking must not do.
import { inspect } from 'node:util';
import { sanitize, setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { HOSTILE_UNITS } from './hostile.js';
import { PEOPLE } from './people.js';
import { FORMS, secrets } from './secrets.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 1000);

beforeEach(() => setRedaction({ personal: true, pseudonymKey: 'a made-up key for tests' }));

const STARTS = [
  'Password:',
  'password: ',
  'token=',
  "token='",
  'token="',
  'Pwd={',
  'Bearer ',
  'Cookie: ',
  '--password ',
  '\\',
  '"',
];
const someSecret = fc
  .tuple(fc.constantFrom(...Object.values(FORMS)), secrets)
  .map(([{ show, carry }, s]) => show(carry(s)));
const awkward = fc
  .array(
    fc.oneof(
      fc.constantFrom(...STARTS),
      fc.constantFrom(...HOSTILE_UNITS),
      someSecret,
      PEOPLE.email,
      fc.string(),
    ),
    { maxLength: 3 },
  )
  .map((parts) => parts.join(''));
const shapeOf = (value) => JSON.stringify(value, (_, each) => (typeof each === 'string' ? '' : each));

test('JSON in a message stays JSON, and keeps every member', () => {
  const data = fc.record({
    label: awkward,
    type: awkward,
    list: fc.array(fc.record({ a: awkward }), { maxLength: 2 }),
    n: fc.nat(),
  });
  const property = fc.property(data, fc.constantFrom(0, 2), (value, indent) => {
    const shown = sanitize(`got ${JSON.stringify(value, null, indent)} today`);
    expect(shapeOf(JSON.parse(shown.slice('got '.length, -' today'.length)))).toBe(shapeOf(value));
  });
  fc.assert(property, { seed: 1, numRuns });
});

test('a URL shows its own host or none', () => {
  const parts = fc.record({
    scheme: fc.constantFrom('https', 'HTTP', 'wss', 'postgres', 'amqp', 'ftp'),
    user: fc.constantFrom('', 'ana@', 'ana:pw1@'),
    host: fc.constantFrom(
      'API.example.com',
      'shop.test',
      'localhost',
      'intranet',
      'bücher.test',
      '[::1]',
      '127.0.0.1',
    ),
    port: fc.constantFrom('', ':8443'),
    rest: fc.constantFrom(
      '/users/bo@other.test',
      '/a?to=bo@other.test',
      '?to=bo@other.test',
      '#bo@other.test',
      '/@other.test/a',
    ),
  });
  setRedaction({ personal: false });
  const property = fc.property(parts, ({ scheme, user, host, port, rest }) => {
    const shown = sanitize(`${scheme}://${user}${host}${port}${rest}`);
    const [, authority] = /\/\/(?:\[redacted]@)?([^/?#]*)/.exec(shown);
    expect(host === 'intranet' ? [host + port, '[redacted]'] : [host + port], shown).toContain(authority);
  });
  fc.assert(property, { seed: 1, numRuns });
});

test('sentences, ids, times, URLs and plain data stay as they are, however they are printed', () => {
  const harmless = fc.oneof(
    fc.lorem({ mode: 'sentences' }),
    fc.uuid(),
    fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
    fc.integer().map(String),
    fc.webUrl({ authoritySettings: { withPort: true } }).filter((url) => !url.includes('@')),
  );
  const print = fc.constantFrom(JSON.stringify, inspect, (value) => String(new URLSearchParams(value)));
  const property = fc.property(fc.record({ name: harmless, value: harmless }), print, (value, show) => {
    expect(sanitize(show(value))).toBe(show(value));
  });
  fc.assert(property, { seed: 1, numRuns });
});

test.for([
  'Call getUser(42) failed after 3 tries - Timeout',
  "Delete from S3 failed for 3 of 10 objects, such as Ana's and Bo's - Retrying",
  'Delete from S3 failed for bucket=media attempt=3 status=503 - Retrying in 5s',
  'Insert into queue failed (attempt=2, jobId=8812) - Will retry',
  "Failed to update user('ana') after 3 tries - Timeout",
  'Failed to call getUser(42) - Timeout',
  'Failed to update config 4, cannot set retries=3 - Using defaults',
  "Please select 'a' or 'b' in step 3 - Billing page",
  'Will delete from cache 20 keys where ttl < 5 - Done',
  'Sync: select 20 items from page 3 - OK',
  'Update 42 set to "paid" by job 7 - Done',
  'limit: value "500" is out of range',
])('%j only reads like a failed query, and stays as it is', (sentence) => {
  expect(sanitize(sentence)).toBe(sentence);
});

test.for([
  'call check_pin(738291) - PROCEDURE shop.check_pin does not exist',
  "select 'x738291' from dual - Unknown table",
  "select crypt('x738291', hash) from users - Unknown column 'hash'",
  'update users set pin = 738291 - Unknown column',
  'delete from users where pin in (738291) - Unknown column',
  'insert into users (pin) values (738291) - Unknown column',
  "\n    INSERT INTO\n users (id, hash)\n VALUES (1, 'x738291') - Unknown column",
  "update `users` as `u` inner join `carts` on `u`.`id` = `carts`.`id` set `code` = 'x738291' - Unknown column",
  "/* login */ (select id\nfrom users where code = 'x738291') - Unknown column",
  "[db] Lookup failed - select * from `users` where `code` = 'x738291' - Unknown column",
  "Duplicate entry 'x738291' for k",
  "select aes_decrypt(pan, 'x738291') from cards - Query execution was interrupted",
  "select id from notes where match(body) against ('x738291') - Unknown column",
  "insert into users (name) value ('x738291') - Unknown column",
  "call login(@ok, 'x738291'); select @ok - Unknown column",
  'insert into `users` (`pin`) select 738291 as `pin` union all select 2 as `pin` - SQLITE_ERROR: no such table',
  'Could not select user: select id from users where pin = 738291 - Unknown column',
  "Duplicate entry 'the Smiths' 738291",
  'call check_pin(738291, @ok); select @ok - Unknown column',
  'insert into users set {"pin":"x738291"} - You have an error in your SQL syntax',
  'value "738291" is out of range for type smallint',
])('%j is a failed query, and loses its value', (message) => {
  expect(sanitize(message)).not.toContain('738291');
});

test("a sentence that begins as MySQL's message does loses only the value", () => {
  expect(sanitize("Duplicate entry 'A7' in row 17, skipping")).toBe(
    "Duplicate entry '[redacted]' in row 17, skipping",
  );
});
