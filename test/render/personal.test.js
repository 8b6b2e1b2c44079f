import { createHmac } from 'node:crypto';
import { makeRecord, PatternFormatter, pseudonym, sanitize, setRedaction, snapshot } from '@dendrolog/core';
import { resetLogging } from '@dendrolog/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linesOf, logged } from '../formatters/formatters.js';
import { passesLuhn, PEOPLE, PLACES } from './people.js';
import { leakOf, randomText } from './secrets.js';

const KEY = randomText(32, 26);
const MASK = '[redacted]';
const RUNS = Number(process.env.PROPERTY_RUNS ?? 40);
const [CARD] = fc.sample(
  PEOPLE.card.filter((card) => /^4\d{15}$/.test(card)),
  { seed: 1, numRuns: 1 },
);
const [IBAN] = fc.sample(
  PEOPLE.iban.filter((iban) => /^DE\d+$/.test(iban)),
  { seed: 1, numRuns: 1 },
);
const ALL = { email: 'ana@example.com', card: CARD, iban: IBAN, ip: '203.0.113.7' };

const pseudonymsIn = (text) => [...new Set(text.match(/\[(?:email|ip):[\da-f]{12}]/g))];
const hmac = (text) => createHmac('sha256', KEY).update(text).digest('hex').slice(0, 12);

describe.each(Object.keys(PEOPLE))('a generated %s', (kind) => {
  test.each(Object.entries(PLACES).map((place, seed) => [...place, seed]))(
    'is masked in %s',
    (_, show, seed) => {
      setRedaction({ personal: true, pseudonymKey: KEY });
      const check = (print) =>
        fc.property(PEOPLE[kind], fc.boolean(), (given, upper) => {
          const value = upper ? given.toUpperCase() : given;
          const output = print(show(value));
          expect(leakOf(value, output) ?? leakOf(encodeURIComponent(value), output), output).toBeUndefined();
          expect(pseudonymsIn(output), output).toEqual(
            kind === 'email' || kind === 'ip' ? [pseudonym(given)] : [],
          );
        });
      const twice = (text) => {
        const once = sanitize(text);
        expect(sanitize(once)).toBe(once);
        return once;
      };
      fc.assert(check(twice), { seed, numRuns: RUNS });
      const everyFormat = (text) =>
        logged('%s', text, { value: text, inner: [{ text }] }, new Error(text)).all;
      fc.assert(check(everyFormat), { seed, numRuns: 2 });
    },
  );
});

test('personal data shows until it is asked for, also in text that was written before', () => {
  const masked = () => {
    let json;
    // Often enough for any table of repeated text to hold it.
    for (let i = 0; i < 70; i++) json = sanitize(ALL);
    return Object.keys(ALL).filter((kind) => json[kind] === MASK);
  };
  expect(masked()).toEqual([]);
  setRedaction({ personal: ['card'] });
  setRedaction({ personal: ['ip'] });
  expect(masked()).toEqual(['card', 'ip']);
  setRedaction({ personal: true });
  expect(masked()).toEqual(Object.keys(ALL));
  setRedaction(false);
  expect(masked()).toEqual([]);
  setRedaction({ personal: false });
  expect(masked()).toEqual([]);
  setRedaction({ personal: true });
  resetLogging();
  expect(masked()).toEqual([]);
});

test("a card's number is masked as a number, as a key and in JSON, which stays JSON", () => {
  setRedaction({ personal: ['card'] });
  const fields = { value: Number(CARD), list: [BigInt(CARD)], byCard: { [CARD]: 1 } };
  const { all, json } = logged(`{"n":${CARD},"list":[${CARD}]}`, fields);
  expect(all).not.toContain(CARD);
  expect(JSON.parse(json.msg)).toEqual({ n: MASK, list: [MASK] });
  expect(new PatternFormatter('%(value)d').format(makeRecord({ fields }))).toBe(MASK);
});

test.each([
  ['Ana@Example.COM', `[email:${hmac('ana@example.com')}]`],
  ['ana@bücher.example', `[email:${hmac('ana@xn--bcher-kva.example')}]`],
  ['203.0.113.7', `[ip:${hmac('203.0.113.7')}]`],
  ['::ffff:203.0.113.7', `[ip:${hmac('203.0.113.7')}]`],
  ['2001:0DB8:0:0:0:0:0:1', `[ip:${hmac('2001:db8::1')}]`],
  ['[2001:db8::1]', `[ip:${hmac('2001:db8::1')}]`],
  ['127.0.0.1', '127.0.0.1'],
])('the pseudonym of %s is the HMAC of its normal form', (value, expected) => {
  setRedaction({ personal: true, pseudonymKey: Buffer.from(KEY) });
  expect([pseudonym(value), sanitize(value)]).toEqual([expected, expected]);
});

// « » enclose an address.
test.each([
  'connect ECONNREFUSED «203.0.113.7»:5432',
  'from «2001:db8::1»:54321',
  'http://«[2001:db8::1]»:8080/a',
  'http://«203.0.113.7»:3000/@scope/name',
  'for="«203.0.113.7», «198.51.100.2»"',
  'GET /hosts/«203.0.113.7» by «203.0.113.0»/24',
  'ssh root@«203.0.113.7»',
  "user '«ana@example.com»' wrote to...«bo@163.com»!",
  'mailto:«ana@example.com»?subject=a',
  'saved «ana@example.com».pdf',
  'reset token: «ana@example.com»',
])('only the address is replaced in %j', (template) => {
  setRedaction({ personal: true, pseudonymKey: KEY });
  const expected = template.replace(/«(.*?)»/g, (_, address) => pseudonym(address));
  expect(sanitize(template.replace(/[«»]/g, ''))).toBe(expected);
  expect(sanitize(expected)).toBe(expected);
});

test('secrets, cards and IBANs get no pseudonym, even a secret that looks like an address', () => {
  setRedaction({ personal: true, pseudonymKey: KEY });
  const { json } = logged(`password=${ALL.email} ${CARD} ${IBAN}`, { token: ALL.ip });
  expect(json).toMatchObject({ msg: `password=${MASK} ${MASK} ${MASK}`, token: MASK });
});

test.each([
  'lodash@4.17.21 lodash@4.17.21.tgz react@19.0.0-rc.next @scope/name@1.x typescript@latest actions/checkout@v4.1.final',
  'logo@2x.png icon@1.5x.webp logo@dark.svg getty@tty1.service render@app.js:1:2 git@github.com:shop/api.git',
  'at x (/app/node_modules/.pnpm/@fastify+cors@11.4.3/node_modules/index.js:12:34)',
  '2026-12-25T13:10:00.123Z 12:30:45 1766668200000 1766668200000123 20261225131000 25.12.2026.1',
  'Mozilla/5.0 (X11; rv:1.9.2.13) Chrome/120.0.0.0 Edg/120.0.2210.91 version 1.2.3.4 v1.2.3.4 1.3.6.1.4.1',
  '127.0.0.1 127.8.0.1 0.0.0.0 255.255.255.0 ::1 :: [::]:80 :::3000 ::1:5432 ::ffff:127.0.0.1 0:0:0:0:0:0:0:1',
  'aa:bb:cc:dd:ee:01 aa:bb:cc:dd:ee:ff:00:11 Face::add std::vector $1::date',
  `0.${CARD} order_${CARD} ${CARD}0 ${CARD.slice(0, -1)}${(Number(CARD.at(-1)) + 1) % 10}`,
  `${IBAN.slice(0, -1)}${(Number(IBAN.at(-1)) + 1) % 10}`,
])('%j is not personal', (text) => {
  setRedaction({ personal: true });
  expect(logged('%s', text, { text }).json).toMatchObject({ msg: text, text });
});

describe('of random ids', () => {
  const COUNT = 10_000;
  const ids = (length, alphabet) =>
    randomText(COUNT * length, length, alphabet).match(new RegExp(`.{${length}}`, 'g'));
  const masked = (all) => all.filter((id) => sanitize(id) !== id);

  // docs/guarantees.md#personal-data gives these shares.
  test.each([
    [16, 0.041],
    [19, 0.021],
    [18, 0],
  ])('of %i digits, a tenth pass the checksum of a card, and a share of %d is masked', (length, share) => {
    setRedaction({ personal: true });
    const all = ids(length, '0123456789');
    expect(all.filter(passesLuhn).length / COUNT).toBeCloseTo(0.1, 1);
    expect(masked(all).length / COUNT).toBeCloseTo(share, 2);
  });

  test('no UUID, trace id or ULID is masked', () => {
    setRedaction({ personal: true });
    const others = fc.sample(fc.noBias(fc.oneof(fc.uuid(), fc.ulid())), { seed: 1, numRuns: COUNT });
    expect(masked([...others, ...ids(32, '0123456789abcdef')])).toEqual([]);
  });
});

describe('censor', () => {
  const MESSAGE = 'Bearer a1b2c3d4e5 token=a1b2c3d4e5 at a://u:p@db by ana@example.com';

  test.each(['***', '', '$&', '(not shown 1)', '[redacted]!'])(
    '%j stands in every format, however often it is masked',
    (censor) => {
      setRedaction({ censor, personal: true, paths: ['user.pin'], patterns: [/acme_\w+/] });
      const fields = { password: 'a', user: { pin: 1 }, key: 'acme_1', url: '/?next=%2F%3Ftoken%3Da1%26b' };
      const expected = {
        password: censor,
        user: { pin: censor },
        key: censor,
        url: `/?next=%2F%3Ftoken%3D${censor}%26b`,
      };
      const msg = `Bearer ${censor} token=${censor} at a://${censor}@db by ${censor}`;
      expect(logged(MESSAGE, fields).json).toMatchObject({ msg, ...expected });
      if (censor === '' || censor === '$&') return;
      const copy = snapshot(makeRecord({ message: MESSAGE, fields }));
      expect(logged(copy.message, copy.fields).json).toMatchObject({ msg, ...expected });
    },
  );

  test('no format keeps the usual mask, and one with quotes or a line break leaves each line whole', () => {
    setRedaction({ censor: '"\n' });
    const lines = linesOf('x', { value: { password: 'a' }, token: 'a' });
    expect(Object.values(lines).join('')).not.toMatch(/redacted|\n/);
    expect(JSON.parse(lines.json).token).toBe('"\n');
  });
});

test.for(['\xa0', '\u202f'])(
  'a card and an IBAN that are grouped by no-break spaces are masked (%$)',
  (gap) => {
    setRedaction({ personal: true });
    const [card, iban] = [CARD, IBAN].map((number) => number.match(/.{1,4}/g).join(gap));
    expect(sanitize(`card ${card} iban ${iban}`)).toBe(`card ${MASK} iban ${MASK}`);
  },
);
