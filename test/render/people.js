// Made-up personal data, and the ways in which real code shows it.
import fc from 'fast-check';
import { PRINTERS } from './secrets.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const run = (alphabet, minLength, maxLength = minLength) =>
  fc.noBias(fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength }));
const digits = (length) => run('0123456789', length);
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const inGroups = (text, separator) => text.match(/.{1,4}/g).join(separator);

/** By the definition: from the right, every second digit is doubled, and all digits add up to a multiple of ten. */
export function passesLuhn(number) {
  const doubled = [...number].reverse().map((digit, at) => digit * (1 + (at % 2)));
  return [...doubled.join('')].reduce((sum, digit) => sum + Number(digit), 0) % 10 === 0;
}

function iban([country, account]) {
  const number = BigInt([...`${account}${country}00`].map((each) => parseInt(each, 36)).join(''));
  return country + String(98n - (number % 97n)).padStart(2, '0') + account;
}

const plainCards = fc
  .constantFrom(['4', 16], ['4', 19], ['55', 16], ['2221', 16], ['37', 15], ['6011', 16], ['36', 14])
  .chain(([start, length]) => digits(length - start.length - 1).map((middle) => start + middle))
  .map((body) => [...'0123456789'].map((last) => body + last).find(passesLuhn));
const groupCard = (card, separator) =>
  card.length < 16
    ? [card.slice(0, 4), card.slice(4, 10), card.slice(10)].join(separator)
    : inGroups(card, separator);

const plainIbans = fc
  .oneof(
    fc.tuple(fc.constant('DE'), digits(18)),
    fc.tuple(fc.constant('NO'), digits(11)),
    fc.tuple(fc.constant('BE'), digits(12)),
    fc.tuple(fc.constant('GB'), joined(run(LETTERS.toUpperCase(), 4), digits(14))),
    fc.tuple(fc.constant('FR'), digits(23)),
  )
  .map(iban);

const octet = fc.noBias(fc.integer({ min: 100, max: 254 }));
const group = run('123456789abcdef', 4);

export const PEOPLE = {
  email: joined(
    run(LETTERS, 8, 10),
    fc.constantFrom('', '.', '+', '_', '-', "'", '7', 'é', 'ü'),
    run(LETTERS, 1, 8),
    fc.constant('@'),
    run(LETTERS, 8, 10),
    fc.constantFrom('.test', '.co.example', '-7.example', 'ü.test'),
  ),
  card: fc.tuple(plainCards, fc.constantFrom('', ' ', '-')).map((each) => groupCard(...each)),
  iban: fc.tuple(plainIbans, fc.constantFrom('', ' ')).map((each) => inGroups(...each)),
  ip: fc.oneof(
    fc.tuple(octet, octet, octet).map((octets) => `10.${octets.join('.')}`),
    fc.tuple(group, group).map((groups) => `2001:db8::${groups.join(':')}`),
    fc.array(group, { minLength: 6, maxLength: 6 }).map((groups) => `2001:0db8:${groups.join(':')}`),
  ),
};

const encoded = encodeURIComponent;

/** Each makes text of a value. */
export const PLACES = {
  alone: (value) => value,
  'a sentence': (value) => `sent to ${value}. Then we waited`,
  brackets: (value) => `Ana <${value}>, (${value})`,
  'a pair': (value) => `user=${value} n=1`,
  'a label': (value) => `from:${value}: refused`,
  'a list': (value) => `${value},${value};${value}`,
  'Chinese text': (value) => `请联系${value}谢谢`,
  'a path': (value) => `https://API.shop.test:8443/users/${encodeURI(value)}/orders`,
  'an encoded path': (value) => `/users/${encoded(value)}/orders`,
  'a query': (value) => `/find?q=${encoded(value)}&page=2`,
  'a form': (value) => String(new URLSearchParams({ note: `write to ${value} today` })),
  'a URL in a URL': (value) => `/login?next=${encoded(`/find?q=${encoded(value)}`)}`,
  "PostgreSQL's duplicate": (value) => `Key (contact)=(${value}) already exists.`,
  "MySQL's duplicate": (value) => `Duplicate entry '${value}' for key 'users.contact'`,
  ...Object.fromEntries(
    Object.entries(PRINTERS).map(([name, print]) => [
      name,
      (value) => print({ to: [value], note: `a\n${value}` }),
    ]),
  ),
};
