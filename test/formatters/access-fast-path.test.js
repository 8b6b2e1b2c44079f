// A served request's access record takes a shorter way through the formatters. It must come out the same.
import { JsonFormatter, setLimits, setRedaction, TextFormatter } from '../../packages/core/build/index.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accessMessage } from '../../packages/core/build/formatters/access-message.js';
import { OwnRecord } from '../../packages/core/build/kernel/record.js';
import { PRESETS } from './formatters.js';

const SECRET = 'q7Lm2Xv9Rt4Zp8Kc1Wn6';
const text = (...usual) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...usual) },
    fc.constantFrom(
      '',
      'a"b\\',
      'é\n\x1b',
      `Bearer ${SECRET}`,
      `/a?token=${SECRET}`,
      `/sk_live_${SECRET}`,
      'x'.repeat(300),
    ),
    fc.string(),
  );
const request = fc.record(
  {
    method: fc.constantFrom('GET', 'POST', 'M-SEARCH'),
    url: text('/', '/items/7', '/a?b=c', '/a%20b'),
    route: fc.oneof(text('/items/:id', '/'), fc.constantFrom(undefined, null, { pattern: '/' })),
    status: fc.constantFrom(200, 404, undefined),
    durationMs: fc.nat(500_000).map((count) => count / 100),
    bytes: fc.nat(),
    remoteAddress: text('127.0.0.1', '::1', 'fe80::a:b'),
    userAgent: text('curl/8.5.0'),
    aborted: fc.constant(true),
    password: fc.constant(SECRET),
    level: fc.constant(1),
  },
  { requiredKeys: ['method', 'url', 'durationMs', 'bytes'], noNullPrototype: true },
);
const context = fc.constantFrom(
  undefined,
  { requestId: 'r1', traceId: 't' },
  { status: 'shadowed', route: 'mine' },
);
const formatters = [
  new TextFormatter(),
  new JsonFormatter({ rename: { msg: 'route' } }),
  ...[undefined, ...PRESETS].map((preset) => new JsonFormatter({ preset })),
];

test.each([
  ['the default settings', () => {}],
  [
    'secret keys and paths',
    () => setRedaction({ keys: ['userAgent', 'status'], paths: ['remoteAddress', 'route.pattern'] }),
  ],
  ["a user's pattern", () => setRedaction({ patterns: [/\d+\.\d+/] })],
  ['short strings', () => setLimits({ stringLength: 8 })],
  ['short lines', () => setLimits({ lineLength: 200 })],
  ['few entries', () => setLimits({ entries: 4 })],
])('with %s', (_, configure) => {
  configure();
  const holds = (fields, contextFields) => {
    const record = new OwnRecord('http.access', 20, '', { ...contextFields, ...fields });
    record.details = { httpVersion: '1.1', referer: undefined };
    record.message = accessMessage(fields);
    const fast = formatters.map((formatter) => formatter.format(record));
    // With another message made since, the message takes the usual way.
    accessMessage({ method: 'PUT', url: '/other', durationMs: 0 });
    expect(formatters.map((formatter) => formatter.format(record))).toEqual(fast);
    // So do the fields of a record that was not served here.
    record.details = undefined;
    expect(formatters.map((formatter) => formatter.format(record))).toEqual(fast);
  };
  fc.assert(fc.property(request, context, holds), { numRuns: 300, seed: 20 });
});
