import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setRedaction } from '../../index.js';
import { sanitize } from '../../render/index.js';
import { BodyBuffer, sizeOf } from './body-buffer.js';
import { readBody } from './body-content.js';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const SECRET = 'Zq8xw3Lk9Rt2Vb7nM4pYc6Hd';
const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiI0MiJ9.Zq8xw3Lk9Rt2Vb7nM4pYc6Hd';
const PHRASE = 'Zq8x w3Lk 9Rt2 Vb7n';

function read(type, sent, maxBytes = 16_384, parsed = undefined) {
  const body = Object.assign(new BodyBuffer(), { maxBytes, isComplete: true });
  for (const chunk of [sent].flat()) body.add(chunk, undefined, sizeOf(chunk, undefined));
  return readBody('requestBody', body, { 'content-type': type }, maxBytes, parsed);
}

test.for([
  [JSON_TYPE, `{"a":1,"password":"${SECRET}","b":2}`, SECRET],
  [JSON_TYPE, `{"password":"${PHRASE}"}`, PHRASE],
  [JSON_TYPE, `{"secret":{"a":["${PHRASE}"]},"b":2}`, PHRASE],
  [JSON_TYPE, '{"cvv":738291,"b":2}', '738291'],
  [JSON_TYPE, `[{"value":"${SECRET}","name":"password"}]`, SECRET],
  [JSON_TYPE, `[["password","${PHRASE}"]]`, PHRASE],
  [JSON_TYPE, `{"note":"see ${JWT} now"}`, JWT],
  [JSON_TYPE, `{"db":"postgres://shop:${SECRET}@db/shop"}`, SECRET],
  [JSON_TYPE, JSON.stringify({ inner: JSON.stringify({ password: PHRASE }) }), PHRASE],
  [JSON_TYPE, `{"a":1,,"password":"${PHRASE}"}`, PHRASE],
  [FORM, `a=1&password=${PHRASE.replaceAll(' ', '+')}&b=2`, PHRASE],
  [FORM, `code=${SECRET}&b=2`, SECRET],
  [FORM, `code=1&code=${SECRET}`, SECRET],
  [FORM, `user%5Bpassword%5D=${SECRET}`, SECRET],
  [FORM, `value=${SECRET}&name=password`, SECRET],
  [FORM, `flag&code=${SECRET}&b=2`, SECRET],
  [FORM, `sig=${SECRET}&a/b=1`, SECRET],
  [FORM, `{"a":"b=c","password":"${PHRASE}"}`, PHRASE],
  ['text/plain', `token is ${JWT} now`, JWT],
  ['text/plain', `use ghp_${SECRET}${SECRET.slice(0, 12)} now`, SECRET],
  ['text/plain', `a\nAuthorization: Bearer ${SECRET}\nb`, SECRET],
  ['text/plain', `{"password": "${PHRASE}"}`, PHRASE],
  ['text/plain', `-----BEGIN PRIVATE KEY-----\n${SECRET}\n${SECRET}\n-----END PRIVATE KEY-----`, SECRET],
  ['text/plain', 'pay with 4929 1735 8206 3417 now', '4929 1735 8206 3417'],
  ['text/xml', `<a><password><![CDATA[${PHRASE}]]></password></a>`, PHRASE],
  ['text/xml', `<a><b>1</b><password>${PHRASE}</password></a>`, PHRASE],
])('no cut of %s %j shows a part of the secret', ([type, sent, secret]) => {
  setRedaction({ patterns: [/\d{4}( \d{4}){3}/] });
  const parts = Array.from(secret.slice(2), (_, i) => secret.slice(i, i + 3));
  for (let maxBytes = 1; maxBytes <= sent.length; maxBytes++) {
    const { value, text, truncated } = read(type, sent, maxBytes);
    const shown = JSON.stringify([value, text]);
    expect(
      parts.filter((part) => shown.includes(part)),
      shown,
    ).toEqual([]);
    expect(truncated).toBe(maxBytes < sent.length);
    // A formatter masks the value again.
    expect(JSON.stringify(sanitize(value)).includes(`[cut: ${sent.length} bytes in all]`), shown).toBe(
      truncated,
    );
  }
});

test('any JSON object or array is still one wherever it is cut, and its whole text is what was sent', () => {
  const words = fc.string({ unit: fc.constantFrom(...'xy "\\{}[],\n\u0001é😀') });
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(fc.array(tie('value')), fc.dictionary(words, tie('value'), { noNullPrototype: true })),
    value: fc.oneof({ maxDepth: 3 }, fc.oneof(words, fc.integer(), fc.boolean()), tie('node')),
  }));
  fc.assert(
    fc.property(node, fc.nat(2), fc.nat(), (value, indent, at) => {
      const sent = JSON.stringify(value, undefined, indent);
      expect(read(JSON_TYPE, sent)).toMatchObject({ value, text: sent });
      const cut = read(JSON_TYPE, sent, 1 + (at % (Buffer.byteLength(sent) - 1))).value;
      expect([typeof cut, Array.isArray(cut)]).toEqual(['object', Array.isArray(value)]);
    }),
    { seed: 27, numRuns: 100 },
  );
});

test('the start that is held does not depend on the chunks', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 60 }), (chunks, maxBytes) => {
      const body = Object.assign(new BodyBuffer(), { maxBytes });
      for (const chunk of chunks) body.add(chunk, undefined, chunk.length);
      expect(body.start(Infinity)).toEqual(Buffer.concat(chunks).subarray(0, maxBytes));
    }),
    { seed: 27 },
  );
});

test.for([
  [JSON_TYPE, '\ufeff{"a":1}', { a: 1 }],
  ['Application/JSON; charset=UTF-16LE', Buffer.from('{"a":1}', 'utf16le'), { a: 1 }],
  ['text/plain; charset="iso-8859-1"', Buffer.from('Zoë', 'latin1'), 'Zoë'],
  ['text/plain', Buffer.from('password=x', 'utf16le'), '[text/plain, 20 bytes]'],
  [undefined, Buffer.from([0xff, 0xd8]), '[2 bytes]'],
  [JSON_TYPE, '42', '42'],
  ['application/x-ndjson', '{"a":1}\n{"token":"x"}', '{"a":1}\n{"token":"[redacted]"}'],
  [FORM, 'a=1&a=2&__proto__=3&flag', JSON.parse('{"a":["1","2"],"__proto__":"3","flag":""}')],
])('%s %j shows as %j', ([type, sent, value]) => {
  expect(read(type, sent).value).toEqual(value);
});

test.for([
  [
    JSON_TYPE,
    '{"id": 12345678901234567890, "token": "x"}',
    '{"id":12345678901234567890,"token":"[redacted]"}',
  ],
  [JSON_TYPE, '{"a":{"token":"x"},"a":1}', '{"a":1}'],
  [FORM, 'a=%41&b=x+y&a=2&token=x', 'a=%41&b=x+y&a=2&token=%5Bredacted%5D'],
])('the text of %s %j keeps what is no secret', ([type, sent, text]) => {
  expect(read(type, sent).text).toBe(text);
});

test.for([
  [JSON_TYPE, '{"user":{"born":"1980"},}', '[redacted]'],
  ['text/xml', '<user><born>1980</born></user>', '[redacted]'],
  ['text/plain', '{"user":{"born":"1980"},"a":1}', { user: { born: '[redacted]' }, a: 1 }],
  [FORM, '{"user":{"born":"1980"},"a":1}', { user: { born: '[redacted]' }, a: 1 }],
  [FORM, 'user%5Bborn%5D=1980&born=no', { 'user[born]': '[redacted]', born: 'no' }],
  [FORM, 'kids[0][born]=1980&kids[0][name]=Bo', { 'kids[0][born]': '[redacted]', 'kids[0][name]': 'Bo' }],
  [JSON_TYPE, '{"user":{"name":"Ana"},}', '{"user":{"name":"Ana"},}'],
])("the user's paths hold for %s %j", ([type, sent, value]) => {
  setRedaction({ paths: ['requestBody.user.born', 'requestBody.kids[*].born'] });
  const body = read(type, sent);
  expect(body.value).toEqual(value);
  expect(JSON.stringify(body)).not.toContain('1980');
});

test('the start of a long string in JSON is shown', () => {
  expect(read(JSON_TYPE, '{"a":{"note":"one two three"}}', 24).value).toEqual({
    a: { note: 'one two …', '…': '[cut]' },
    '…': '[cut: 30 bytes in all]',
  });
});

test('a parsed body is held to the limit too', () => {
  const { value } = read('multipart/form-data', 'x', 200, { rows: Array(1000).fill('a row') });
  expect(JSON.stringify(value)).toMatch(/^.{100,260}\[cut: \d+ more]"]}$/);
});
