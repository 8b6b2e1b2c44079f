import { getLogger } from '@dendrolog/core';
import { captureLogs } from '@dendrolog/core/testing';
import { describe, expect, test, vi } from 'vitest';
import { captureStream } from '../support/capture.js';
import { frameworks } from '../support/frameworks.js';
import { eventually } from '../support/http.js';
import { watchRoot } from './support.js';

describe.for(frameworks)('$name', ({ create }) => {
  function serve(options) {
    const made = create({ banner: false, ...options });
    made.get('/:outcome', ({ request }) => {
      getLogger('shop.db').debug('querying');
      getLogger('shop').info('charging');
      if (request.params.outcome === 'fail') throw new Error('declined');
      return 'ok';
    });
    return made.listen();
  }

  test.for([
    [{ level: 'warn', debugOnError: true }, undefined],
    [{ debugOnError: true }, 'warning'],
    [
      { levels: 'warning', requestLevel: (request) => (request.url === '/fail' ? 'debug' : undefined) },
      undefined,
    ],
  ])("a failed request shows its lines below the app's level: %o", async ([options, variable]) => {
    vi.stubEnv('LOG_LEVEL', variable);
    const { handler } = watchRoot({ level: 'warning' });
    const { request } = await serve(options);
    await request('/ok');
    await request('/fail');
    const own = () =>
      handler.records.filter(({ name }) => name.startsWith('shop')).map(({ message }) => message);
    await eventually(() => expect(own()).toEqual(['querying', 'charging', 'Exception on /fail [GET]']));
  });

  test.for([
    [false, false],
    [true, true],
    [(request) => request.headers['x-gateway'] === 'ours', true],
    [(request) => request.headers['x-gateway'] === 'another', false],
  ])('requestId.trust decides whether an incoming id is used (%$)', async ([trust, isUsed]) => {
    const log = watchRoot();
    const { request } = await serve({ requestId: { trust, generate: () => 'made' } });
    const { headers } = await request('/ok', { headers: { 'x-request-id': 'given', 'x-gateway': 'ours' } });
    const id = isUsed ? 'given' : 'made';
    expect([headers['x-request-id'], (await log.access())[0].fields.requestId]).toEqual([id, id]);
  });

  test('under LOG_LEVEL=silent a capture sees what it otherwise would, and nothing is written', async () => {
    vi.stubEnv('LOG_LEVEL', 'silent');
    const stderr = captureStream();
    const logs = captureLogs();
    const { request } = await serve({ debugOnError: true });
    await request('/ok');
    await request('/fail');
    const access = (status) => expect.stringContaining(` ${status} `);
    const expected = [
      'charging',
      access(200),
      'charging',
      'querying',
      'Exception on /fail [GET]',
      access(500),
    ];
    await eventually(() => expect(logs.records.map(({ message }) => message)).toEqual(expected));
    logs.stop();
    expect([stderr.text, getLogger('shop').isEnabledFor('critical')]).toEqual(['', false]);
  });
});
