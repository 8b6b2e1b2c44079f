// What needs no Next.js. test/compat/next.test.js builds and runs a real app.
import { getLogger } from '@dendrolog/core';
import { setupLogging } from '@dendrolog/next';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { serving } from '../support/frameworks.js';
import { runNode } from '../support/processes.js';

test('on the edge runtime it has the same exports, does nothing, and loads no core', async () => {
  const script = `
    import * as next from '@dendrolog/next';
    next.setupLogging({ name: 'shop' });
    next.onRequestError(new Error('unseen'));
    console.log(Object.keys(next).join(), Symbol.for('dendrolog') in globalThis);`;
  const result = await runNode(['--conditions=edge-light', '--input-type=module', '--eval', script]);
  const names = Object.keys(await import('@dendrolog/next')).sort();
  expect(result).toMatchObject({ code: 0, stdout: `${names} false\n`, stderr: '' });
});

test('a bad option names setupLogging', () => {
  expect(() => setupLogging({ nmae: 'shop' })).toThrow(/^setupLogging: unknown option "nmae"/);
});

test("only Next's own paths drop to DEBUG", async () => {
  const log = watchRoot();
  getLogger('http').setLevel('debug');
  setupLogging({ name: 'shop' });
  const server = createServer((req, res) => res.end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { request } = serving(server);
  const levels = {
    '/_next/static/a.js?v=1': 'DEBUG',
    '/__nextjs_source-map': 'DEBUG',
    '/files/_next/a': 'INFO',
    '/_next/../api/orders': 'INFO',
    '/_next/%2e%2e/api/orders': 'INFO',
    '//': 'INFO',
  };
  for (const path of Object.keys(levels)) await request(path);
  const records = await log.access(6);
  expect(Object.fromEntries(records.map(({ fields, levelName }) => [fields.url, levelName]))).toEqual(levels);
});
