import { getLogger, setRedaction } from '@dendrolog/core';
import { describe, expect, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { logged } from './formatters.js';

const PW = 'fake-pw1';

describe('keys', () => {
  test('an added key is masked at any depth, every time, and the object is unchanged', () => {
    setRedaction({ keys: ['pin'] });
    const fields = { teams: [{ users: [{ pin: 'p1' }, { pin: 'p2' }] }] };
    const users = [{ pin: '[redacted]' }, { pin: '[redacted]' }];
    for (let i = 0; i < 2; i++) {
      const { text, json } = logged('x', fields);
      expect(json.teams).toEqual([{ users }]);
      expect(text).toBe(`x teams=${JSON.stringify([{ users }])}`);
    }
    expect(fields.teams[0].users).toEqual([{ pin: 'p1' }, { pin: 'p2' }]);
  });

  test('a URL object loses its user part but not its host, and is unchanged', () => {
    const url = new URL('https://u:fake-pw@example.test/');
    const { text, json, all } = logged('x', { url });
    expect(json.url).toBe('https://[redacted]@example.test/');
    expect(text).toBe('x url=https://[redacted]@example.test/');
    expect(all).not.toContain('fake-pw');
    expect(url.password).toBe('fake-pw');
  });

  test.each(['%o', '%O', '%j', '%s'])('an argument for %s is masked', (placeholder) => {
    const { text, all } = logged(`got ${placeholder}`, { password: 'fake-pw' });
    expect(text).toBe('got {"password":"[redacted]"}');
    expect(all).not.toContain('fake-pw');
  });

  test.each(
    `password dbPassword DB_PASSWORD password2 password_confirmation x-api-key apiKey client_secret accessToken
    Authorization set-cookie secretAccessKey private_key user[password] pwd smtpPass auth`.split(/\s+/),
  )('%s is secret, in a field, a Map, an instance and an error', (key) => {
    const holder = { [key]: PW };
    const instance = Object.assign(new (class Settings {})(), holder);
    const error = Object.assign(new Error('e'), holder);
    const { json, all } = logged('x', { ...holder, map: new Map([[key, PW]]), instance }, error);
    expect(json[key]).toBe('[redacted]');
    expect(all).not.toContain(PW);
  });

  test.each(
    'tokenCount author authorId passwordLength secretary bypass compass key code sig keyboard'.split(' '),
  )('%s stays readable', (key) => expect(logged('x', { [key]: 'shown' }).json[key]).toBe('shown'));

  test('a count under a word with harmless uses stays readable', () => {
    expect(logged('x', { tokens: 512, pass: 2, auth: { user: 'ana' } }).text).toBe(
      'x tokens=512 pass=2 auth={"user":"ana"}',
    );
  });

  test('a short added word must be a whole word', () => {
    setRedaction({ keys: ['pin'] });
    expect(logged('x', { userPin: 1, USER_PIN: 2, spin: 3 }).text).toBe(
      'x userPin=[redacted] USER_PIN=[redacted] spin=3',
    );
  });

  test.each([
    ['raw headers', ['Host', 'a', 'token', PW]],
    ['a flat list of headers', ['X-Api-Key', PW]],
    ['pairs', [['cookie', PW]]],
    ['a name and a value', [{ name: 'DB_PASSWORD', value: PW }]],
    ["a validator's complaint", { path: 'password', value: PW }],
    ['a command line', ['mysql', '--password', PW]],
    ['URLSearchParams', new URLSearchParams({ sig: PW })],
    ['parsed parameters', { params: { sig: [PW] } }],
    ['a key that is a URL', { [`https://u:${PW}@a.test`]: 1 }],
  ])('a secret in %s is masked', (_, item) => {
    const { all } = logged('x', { item });
    expect(all).toContain('[redacted]');
    expect(all).not.toContain(PW);
  });

  test('lists of mere names are left alone', () => {
    const fields = { changed: ['password', 'email'], allowed: ['Authorization', 'Content-Type'] };
    expect(logged('x', fields).json).toMatchObject(fields);
  });

  test('a Buffer that holds a secret shows only its size', () => {
    expect(logged('x', { body: Buffer.from(`password=${PW}`) }).json.body).toBe('[Buffer: 17 bytes]');
  });
});

describe('text', () => {
  const encoded = encodeURIComponent;

  test.each([
    'postgres://*@db:5432/shop',
    '/cb?access_token=*&page=2',
    '/cb?user%5Bpassword%5D=*&page=2',
    '/cb#id_token=*',
    '/f?X-Amz-Signature=*&X-Amz-Expires=60',
    '/blob?sv=2024&sig=*',
    'host=db password=* user=ana',
    "host=db password='*' user=ana",
    'Server=db;Pwd=*;User Id=ana',
    'AccountName=a;AccountKey=*;EndpointSuffix=b',
    'mysql --password=* shop',
    'password = *',
    'password    = *',
    'password\t=*',
    'password= "*"',
    "password=>'*'",
    "SET `password` = '*'",
    'password:*',
    'x-api-key:*',
    '{"password"  :  "*"}',
    'Command failed: mysql --password * shop',
    "deploy --api-key '*' --force",
    'UPDATE u SET token=?,password=* WHERE id=?',
    '{"password":"*","user":"ana"}',
    '{"api key": "*"}',
    '{\\"password\\":\\"*\\",\\"user\\":\\"ana\\"}',
    "{ password: '*', user: 'ana' }",
    "{'password':'*'}",
    "Map(1) { 'token' => '*' }",
    'login with password: * failed',
    'GET / HTTP/1.1\r\nCookie: *\r\nHost: a\r\n',
    'curl -H "x-api-key: *" a.test',
    'Authorization: *',
    'sent Bearer * twice',
    `/login?next=${encoded('https://a.test/cb?token=')}*${encoded('&page=2')}`,
    `/login?next=${encoded(encoded('/cb?token='))}*`,
    `/p/${encoded('https://')}*${encoded('@a.test/')}`,
    `/s?q=${encoded('{"password":"')}*${encoded('"}')}`,
  ])('only the secret is masked in %j', (template) => {
    const text = template.replace('*', PW);
    const { json, all } = logged(text, { text }, new Error(text));
    expect(json.text).toBe(template.replace('*', '[redacted]'));
    expect(all).not.toContain(PW);
    expect(logged(json.text).json.msg).toBe(json.text);
  });

  test.each([
    ['mysql://ana:p/a#s?s@db/shop', 'mysql://[redacted]@db/shop'],
    ['/a?token=x"y;z=1&page=2', '/a?token=[redacted]&page=2'],
    ['{"url":"/a?token=x","n":1}', '{"url":"/a?token=[redacted]","n":1}'],
    ['/a?token[0]=x&api+key=y', '/a?token[0]=[redacted]&api+key=[redacted]'],
    ['redis://:p@ss@cache', 'redis://[redacted]@cache'],
    ['Pwd={a;b c};Uid=ana', 'Pwd=[redacted];Uid=ana'],
    ['password=" a b" next', 'password="[redacted]" next'],
    ['{"password":"a\\"b\\\\","n":1}', '{"password":"[redacted]","n":1}'],
    [
      '{"password":1234,"cookies":["a]","b"],"n":1}',
      '{"password":"[redacted]","cookies":"[redacted]","n":1}',
    ],
    ['{"token":"cut off', '{"token":"[redacted]"'],
    ['password=@dmin', 'password=[redacted]'],
    ['password=?,x', 'password=[redacted]'],
    ['-----BEGIN PRIVATE KEY----- ZmFr ZQ -----END', '-----BEGIN PRIVATE KEY-----[redacted]-----END'],
    ['Bearer opensesame', 'Bearer [redacted]'],
    [`got Basic ${btoa('ana:pw')}`, 'got Basic [redacted]'],
    ['got eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln today', 'got [redacted] today'],
    [`/cb?code=${'c'.repeat(24)}&state=1`, '/cb?code=[redacted]&state=1'],
    ['-----BEGIN PRIVATE KEY-----\nZmFrZQ==\n-----END', '-----BEGIN PRIVATE KEY-----[redacted]-----END'],
  ])('%j becomes %j', (text, expected) => expect(logged(text).json.msg).toBe(expected));

  test.each([
    'Invalid token: expired',
    'Failed to refresh token: connection refused',
    'password: must be at least 8 characters',
    "Unexpected token: '}'",
    'missing authorization: the user has no role',
    'Bearer token missing',
    'the bearer of bad news is on the Basic plan',
    'Bearer realm="shop"',
    'mail ana@example.test about https://example.test:8443/@ana',
    'file:///app/node_modules/@scope/token:12:3',
    'SELECT 1 WHERE token = $1 AND password = ?',
    'UPDATE u SET password=?,name=? WHERE ((token = $2::uuid))',
    'UPDATE u SET u.api_key = :apiKey, password=@password, secret=@p1, token = NULL WHERE id = :id',
    "Unexpected token: 'else'",
    'Bearer undefined',
    'Bearer API key missing',
    'Token::parse2 échoué',
    'GET /a?token= 200',
    '--password is required, and so is --port 8080ab',
    'if (token === undefined)',
    'tokens=512 tokenCount=3 pass=2',
    '{"token":null,"auth":{"user":"ana"}}',
    '/find?code=US&key=photos/2026/holiday-in-rome.jpg&q=a%3Db%20c',
    '{"url":"/a?token=","n":1}',
    '50%25 off',
  ])('%j is left alone', (text) => expect(logged(text).json.msg).toBe(text));
});

describe('setRedaction', () => {
  test('patterns mask text and keys, and calls add up', () => {
    setRedaction({ patterns: [/\d{4}-\d{4}/] });
    setRedaction({ keys: [/^ssn/] });
    expect(logged('card 1234-5678', { ssnOf: 1, note: 'is 1234-5678', token: 't' }).text).toBe(
      'card [redacted] ssnOf=[redacted] note="is [redacted]" token=[redacted]',
    );
  });

  test('false ends all masking, and true brings it back', () => {
    const fields = { token: 't', url: 'a://u:p@h?sig=1', raw: [['cookie', 'c']], query: { sig: 's' } };
    setRedaction(false);
    expect(logged('x', fields).json).toMatchObject(fields);
    setRedaction(true);
    expect(logged('x', fields).json.token).toBe('[redacted]');
  });

  test('bad options are refused', () => {
    expect(() => setRedaction({ keys: 'pin' })).toThrow('setRedaction: keys must be an array');
    expect(() => setRedaction({ keys: ['-'] })).toThrow('each key must be a word or a RegExp');
    expect(() => setRedaction({ patterns: ['a'] })).toThrow('each pattern must be a RegExp');
  });

  test('the last resort is masked too', () => {
    const stderr = captureStream();
    getLogger('nobody').error('x', { password: PW });
    expect(stderr.text).toBe('x password=[redacted]\n');
  });
});
