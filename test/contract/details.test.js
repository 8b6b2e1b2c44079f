import { setRedaction } from '@dendrolog/core';
import { captureDetails } from '@dendrolog/core/http';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { eventually } from '../support/http.js';
import { observe } from './channels.js';
import { bodiesOf, post, watchRoot } from './support.js';

const SECRET = 'Zq8xw3Lk9Rt2';

/** The details of each request from now on. */
function captureAll(options) {
  const all = [];
  observe('request', (event) => 'failed' in event || all.push(captureDetails(event, options)));
  return all;
}

describe.for(frameworks)('$name', ({ create }) => {
  test("a tool gets a good request's headers and bodies, masked, and the log gets none", async () => {
    setRedaction({ paths: ['req.headers["x-branch"]', 'headers["x-till"]'] });
    const log = watchRoot();
    const all = captureAll();
    const made = create();
    made.post('/', ({ raw }) => {
      const headers = {
        'Content-Type': 'application/json',
        'Set-Cookie': `id=${SECRET}`,
        Link: ['<a>', '<b>'],
      };
      raw().writeHead(201, headers).end('{ "id": 7 }');
    });
    const headers = {
      Authorization: `Bearer ${SECRET}`,
      'X-Branch': 'north',
      'X-Till': '4',
      'X-Shop': 'main',
    };
    await (await made.listen()).request('/', post('application/json', `{"password":"${SECRET}"}`, headers));
    expect((await log.access()).map(bodiesOf)).toEqual([{}]);
    expect({ ...all[0] }).toMatchObject({
      secure: false,
      requestHeaders: {
        authorization: '[redacted]',
        'x-branch': '[redacted]',
        'x-till': '[redacted]',
        'x-shop': 'main',
      },
      responseHeaders: {
        'content-type': 'application/json',
        'set-cookie': '[redacted]',
        link: ['<a>', '<b>'],
      },
      requestBody: { value: { password: '[redacted]' }, text: '{"password":"[redacted]"}', bytes: 27 },
      responseBody: {
        value: { id: 7 },
        text: '{ "id": 7 }',
        type: 'application/json',
        bytes: 11,
        truncated: false,
      },
    });
  });

  test('an open request shows what has passed so far', async () => {
    watchRoot();
    const all = captureAll();
    const made = create({ access: false });
    let res;
    made.get('/', ({ raw }) => (res = raw()));
    const answer = (await made.listen()).request('/', { headers: { accept: 'text/event-stream' } });
    await eventually(() => expect(res).toBeDefined());
    expect({ ...all[0] }).toMatchObject({
      requestHeaders: { accept: 'text/event-stream' },
      responseHeaders: undefined,
      requestBody: undefined,
      responseBody: undefined,
    });
    res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n');
    expect(all[0].responseBody).toMatchObject({
      value: '[text/event-stream, at least 9 bytes]',
      text: undefined,
    });
    res.end();
    await answer;
  });

  test('each tool, and the option, has its own limit', async () => {
    const log = watchRoot();
    const [small, large] = [captureAll({ maxBytes: 4 }), captureAll({ maxBytes: 100 })];
    const made = create({ bodies: { when: 'always', maxBytes: 8 } });
    made.get('/', () => 'one two three');
    await (await made.listen()).request('/');
    expect((await log.access())[0].fields.responseBody).toBe('one two … [cut: 13 bytes in all]');
    expect(small[0].responseBody).toMatchObject({ text: 'one ', truncated: true });
    expect(large[0].responseBody).toMatchObject({ text: 'one two three', truncated: false });
  });

  test('after the start it is too late, and a subscriber that does not ask taps nothing', async () => {
    const log = watchRoot();
    const seen = observe('request');
    const made = create();
    made.post('/', ({ request }) => ({
      isTapped: Object.hasOwn(request.raw ?? request, 'push'),
      details: captureDetails(seen[0].event) ?? null,
    }));
    const { body } = await (await made.listen()).request('/', post('application/json', '{}'));
    await log.access();
    expect(JSON.parse(body)).toEqual({ isTapped: false, details: null });
  });
});
