// An access record's line is written from what the record declares. That must change no byte of it.
import { JsonFormatter, makeRecord, setRedaction, TextFormatter } from '@dendrolog/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { watchRoot } from './support.js';

const SECRET = 'q7Hk2mZp9Rt4Vx8Lw3Nb';
const formatters = [
  new TextFormatter(),
  ...[undefined, 'pino', 'ecs', 'logstash', 'gcp'].map((preset) => new JsonFormatter({ preset })),
];
const pieces = [
  '/',
  'items',
  '7',
  '?',
  '&',
  '=',
  'page',
  'token=',
  SECRET,
  '%22',
  '"',
  '\\',
  ':',
  'ana@example.com',
];
const paths = fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), { seed: 31, numRuns: 40 });
const clients = [undefined, '203.0.113.9', '2001:db8::1', `password=${SECRET}`, 'two words'];

describe.for(frameworks)('$name', ({ create, isCaptured }) => {
  test.for([
    {},
    { personal: true },
    { personal: true, pseudonymKey: SECRET },
    { personal: true, censor: 'a "b"' },
  ])(
    'every line is that of a record with the same members and no declaration, under %j and after the rules change',
    async (first) => {
      setRedaction(first);
      const root = watchRoot();
      const { request } = await create({ banner: false }, { trustProxy: true }).listen();
      for (const [i, path] of paths.entries()) {
        const client = clients[i % clients.length];
        await request(`/${path.join('')}`, { headers: client && { 'x-forwarded-for': client } });
      }
      const records = await root.access(paths.length);
      const linesOf = (record) => formatters.map((formatter) => formatter.format(record));
      for (const rules of [undefined, { personal: true }, { keys: ['page'] }, { patterns: [/items/] }]) {
        if (rules !== undefined) setRedaction(rules);
        for (const record of records)
          expect(linesOf(record)).toEqual(linesOf(makeRecord({ ...record, details: { ...record.details } })));
      }
    },
  );

  test('what a filter puts in place of the URL and the message is masked', async () => {
    const root = watchRoot();
    await (await create({ banner: false }).listen()).request('/items/7');
    const [record] = await root.access();
    record.fields.url = record.message = `/login?token=${SECRET}`;
    expect(formatters.filter((formatter) => formatter.format(record).includes(SECRET))).toEqual([]);
  });

  test.skipIf(isCaptured)(
    "the app's own `ip` is the client's address, with no forwarding header",
    async () => {
      const root = watchRoot();
      const made = create();
      made.get('/', ({ request }) => (Object.defineProperty(request, 'ip', { value: '203.0.113.9' }), 'ok'));
      await (await made.listen()).request('/');
      expect((await root.access())[0].fields.remoteAddress).toBe('203.0.113.9');
    },
  );
});
