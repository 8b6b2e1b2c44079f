import { Writable } from 'node:stream';
import { makeRecord, PatternFormatter, sanitize, setRedaction, snapshot } from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { resetLogging } from '@dendrolog/core/testing';
import pino from 'pino';
import { expect, test } from 'vitest';
import { logged } from '../formatters/formatters.js';

const MASK = '[redacted]';
const PIN = 'pin-4711';

test.each([
  'pin',
  'user',
  'user.pin',
  'user.*',
  'users[*].pin',
  'users[1].pin',
  'users[*]',
  '*.pin',
  '*.*.pin',
  'headers["x-a"]',
  "headers['x-a']",
  '["a.b"].pin',
  'user.missing.pin',
])('%s masks what it masks in pino', (path) => {
  const make = () => ({
    pin: 1,
    user: { pin: 2, active: true, inner: { pin: 3 } },
    users: [{ pin: 4 }, { pin: 5, id: 6 }],
    headers: { 'x-a': 'a', 'x-b': 'b' },
    'a.b': { pin: 7 },
    other: { user: { pin: 8 } },
  });
  let line;
  const stream = new Writable({ write: (chunk, _, done) => done(void (line = JSON.parse(chunk))) });
  pino({ redact: { paths: [path], censor: MASK }, base: null, timestamp: false }, stream).info(make());
  const { level: _, ...expected } = line;
  setRedaction({ paths: [path] });
  const fields = make();
  expect(logged('x', fields).json).toMatchObject(expected);
  expect(fields).toEqual(make());
});

class User {
  pin = PIN;
  city = 'Rome';
}

test.each([
  ['an object', () => ({ ...new User() })],
  ['an instance', () => new User()],
  ['a Map', () => new Map(Object.entries(new User()))],
  ["a toJSON's result", () => ({ toJSON: () => new User() })],
  ['an error', () => Object.assign(new Error('e'), new User())],
  [
    'an object that leads back to itself',
    () => {
      const user = new User();
      return Object.assign(user, { orders: [{ user }] });
    },
  ],
])('a key with a dot is a path into %s, in every format', (_, make) => {
  setRedaction({ keys: ['user.pin'] });
  const { json, all } = logged('x', { user: make() });
  expect(json.user).toMatchObject({ pin: MASK, city: 'Rome' });
  expect(all).not.toContain(PIN);
});

test("paths reach the record's error, an argument of the message and a pattern's field", () => {
  setRedaction({ paths: ['err.config.data', 'err.cause.message', 'user.pin'] });
  const error = Object.assign(new TypeError('e', { cause: new Error(PIN) }), {
    config: { data: PIN, url: '/a' },
  });
  const { json, all } = logged('got %o', { user: new User() }, error);
  expect(json.err).toMatchObject({
    type: 'TypeError',
    stack: error.stack,
    config: { data: MASK, url: '/a' },
  });
  expect(all).not.toContain(PIN);
  const record = makeRecord({ fields: { user: new User() } });
  expect(new PatternFormatter('%(user.pin)s %(user.city)s').format(record)).toBe(`${MASK} Rome`);
});

test('a wildcard does not unmask a key that a preset renames', () => {
  setRedaction({ keys: ['requestId'], paths: ['*.pin'] });
  expect(logged('x', { requestId: PIN }).all).not.toContain(PIN);
});

test('a path reaches into the summary of a request, and holds in sanitize and snapshot', () => {
  setRedaction({ paths: ['req.headers["x-tenant"]'] });
  const fields = { req: new Request('http://a.test/', { headers: { 'x-tenant': PIN, accept: '*/*' } }) };
  const expected = { req: { method: 'GET', headers: { 'x-tenant': MASK, accept: '*/*' } } };
  expect(logged('x', fields).json).toMatchObject(expected);
  expect(sanitize(fields)).toMatchObject(expected);
  expect(snapshot(makeRecord({ fields })).fields).toMatchObject(expected);
});

test('a shadowed value is masked as at the top level', () => {
  setRedaction({ paths: ['user.pin'] });
  expect(logged('x', { user: new User() }, { user: 'bo' }).json.shadowed).toEqual([
    { user: { pin: MASK, city: 'Rome' } },
  ]);
});

test('paths end with masking, and with a reset', () => {
  const pin = () => logged('x', { user: new User() }).json.user.pin;
  setRedaction({ paths: ['user.pin'] });
  setRedaction(false);
  expect(pin()).toBe(PIN);
  setRedaction(true);
  expect(pin()).toBe(MASK);
  resetLogging();
  setRedaction({ keys: ['other'] });
  expect(pin()).toBe(PIN);
});

test.each(['', 'a..b', '.a', 'a.', 'a[', 'a["b]', 'a[]', 'a,b', 'a*', 7])(
  '%j is refused as a path',
  (path) => {
    expect(() => setRedaction({ paths: [path] })).toThrow(
      'setRedaction: each path must be a path such as user.pin',
    );
  },
);

test("a config replaces its own settings, and leaves the code's", () => {
  const load = (redaction) => dictConfig({ version: 1, redaction });
  const masked = () => {
    const { json } = logged('x', { ssn: 1, iban: 1, pin: 1, card: { id: 1 }, csrfToken: 1 });
    return Object.keys(json).filter((key) => JSON.stringify(json[key]).includes(MASK));
  };
  setRedaction({ keys: ['ssn'] });
  load({ keys: ['ssn', 'iban'], paths: ['card.id'], allow: ['csrfToken'] });
  expect(masked()).toEqual(['ssn', 'iban', 'card']);
  load({ keys: ['pin'] });
  expect(masked()).toEqual(['ssn', 'pin', 'csrfToken']);
});

test("sanitize masks an error by the paths that begin at a record's error", () => {
  setRedaction({ paths: ['err.data.code', 'top'] });
  const error = Object.assign(new Error('declined'), { data: { code: PIN, id: 7 }, top: PIN });
  expect(sanitize(error)).toMatchObject({
    type: 'Error',
    message: 'declined',
    data: { code: MASK, id: 7 },
    top: MASK,
  });
});

test('a shadowed value stays masked away from the name that made it secret', () => {
  const changed = (name) => logged('changed', { name, value: PIN }, { name, value: 'new' }).json.shadowed;
  expect(changed('DB_PASSWORD')).toEqual([{ value: MASK }]);
  expect(changed('DB_HOST')).toEqual([{ value: PIN }]);
});
