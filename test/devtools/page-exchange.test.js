// In Chromium, against the example app: a request's headers, bodies and calls, and its curl command.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setRedaction } from '@dendrolog/core';
import express from 'express';
import { expect, test } from 'vitest';
import { startApp } from '../support/apps.js';
import { captureStream } from '../support/capture.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { eventually } from '../support/http.js';
import { needProgram, start } from '../support/processes.js';
import { pageClient, startPage, startShop } from './support.js';
import { openTab } from './tab.js';

const SECRET = 'k3J9xQ2mZ7pL4vB8nR1t';

async function startExample(context) {
  needProgram(context, 'chromium');
  const cwd = tempDir({ 'package.json': '{}' });
  const app = await startApp(process.execPath, [join(REPOSITORY, 'examples/devtools/server.js')], { cwd });
  await eventually(() => expect(app.stdout).toMatch(/token=\S+\n/));
  const page = pageClient(/http\S+/.exec(app.stdout)[0]);
  return { app, page, cwd, tab: await openTab(context, page.url, 1280) };
}

const post = (type, body, headers) => ({
  method: 'POST',
  body,
  headers: { 'content-type': type, 'content-length': Buffer.byteLength(body), ...headers },
});

test('a request shows what came in, each call as a bar, the statements that repeat, and what went out', async (context) => {
  const { app, tab } = await startExample(context);
  const received = [];
  tab.on('response', (response) =>
    response.text().then(
      (text) => received.push(text),
      () => {},
    ),
  );
  const body = JSON.stringify({ amount: 59.9, card: { holder: 'Ann', password: SECRET } });
  await app.request(
    `/orders/1042/pay?coupon=OAK&token=${SECRET}`,
    post('application/json', body, { cookie: `sid=${SECRET}`, authorization: `Bearer ${SECRET}` }),
  );
  await tab.expectTexts('.is-failed .calls', ['9']);
  await tab.locator('.is-failed').click();

  await tab.expectTexts('.timeline > .call .text', [
    'SELECT * FROM orders WHERE id = $1',
    '6 timesSELECT price FROM items WHERE id = $1',
    ...Array(2).fill(expect.stringMatching(/^POST http:\/\/127.0.0.1:\d+\/charges 503$/)),
  ]);
  await tab.expectTexts('.call .took', Array(4).fill(expect.stringMatching(/^[\d.]+ m?s$/)));
  expect(await tab.locator('.facts').textContent()).toMatch(/Database7 queries, .*HTTP2 calls, /);
  // The calls were made one after the other, so their bars follow each other along the track.
  const bars = await tab
    .locator('.bar')
    .evaluateAll((all) => all.map(({ style }) => [style.left, style.width].map(parseFloat)));
  const starts = bars.map(([left]) => left);
  expect([bars.length, starts]).toEqual([9, starts.toSorted((a, b) => a - b)]);
  expect(bars.filter(([left, width]) => width <= 0 || left + width > 100.01)).toEqual([]);
  await tab.locator('.repeated > summary').click();
  await eventually(async () => expect(await tab.locator('.repeated .call').count()).toBe(6));

  for (const fold of await tab.getByText(/^\d+ headers$/).all()) await fold.click();
  await tab.expectTexts('.side', [
    expect.stringMatching(
      /cookie \S*\[redacted].*authorization .*\[redacted].*coupon OAK.*amount 59.9.*"password":"\[redacted]"/,
    ),
    expect.stringMatching(/application\/json.*x-request-id.*error "That did not work"/),
  ]);
  expect(await tab.copyBy('c')).toMatch(
    /Database: 7 queries[^]*SELECT price[^]*Request\n[^]*"amount":59.9[^]*Response\n[^]*That did not work/,
  );
  await tab.getByLabel('Filter by text').fill('holder=Ann');
  await tab.expectTexts('.row .note', ['Order 1042 could not be charged']);

  await Promise.all([
    tab.waitForResponse(/history/).then((each) => each.finished()),
    tab.getByLabel('Pause').click(),
  ]);
  await eventually(() => expect(received.join()).toMatch(/"entries":.*"holder"/));
  expect(received.join()).not.toContain(SECRET);
});

test('a copied curl command repeats the request in a real shell, and what a client sent stays text', async (context) => {
  needProgram(context, 'curl');
  const shells = ['sh', 'bash'].map((name) => needProgram(context, name));
  const { app, page, cwd, tab } = await startExample(context);
  writeFileSync(join(cwd, 'private'), 'the content of a file');
  const text = `'"; $(touch ran) \`touch ran\` \\' $HOME !! %s \\n`;
  const url = `/reviews?a=${text.replaceAll(' ', '${IFS}')}&b=[1-2]{x,y}%0A`;
  const requests = [
    [url, post('text/plain', `@private\n${text}\n\né`, { 'x-note': `@private ${text}`, 'x-empty': '' })],
    ['/reviews', post('text/plain', '@private')],
    [
      '/reviews',
      post('text/plain', `-\r\n\t\u001b[201~\u202e\u00017${text}\n`, {
        'x-note': Buffer.from(`é\t${text}`).toString('latin1'),
      }),
    ],
    [
      '/reviews',
      post('application/json', `{ "id": 12345678901234567890,\n "text": ${JSON.stringify(text)} }`),
    ],
    ['/reviews', post('application/x-www-form-urlencoded', 'tag=a&tag=b&text=It%27s+good')],
    ['/items/../items/7#top', { method: 'HEAD' }],
    ['/items/7', { ...post('text/plain', 'why'), method: 'GET' }],
    ['/items/7', { method: 'DELETE', headers: { 'user-agent': 'oak', accept: 'text/html' } }],
  ];

  const latest = async () => page.api(`requests/${(await page.api('requests'))[0].key}`);
  const copyLatest = async () => {
    const { key, id } = await latest();
    await tab.evaluate((hash) => (location.hash = hash), `/requests/${key}`);
    await tab.locator('.facts', { hasText: id }).waitFor();
    return tab.copyBy('u');
  };
  const run = async (shell, command) => {
    await page.api('requests', { method: 'DELETE' });
    return start(shell, ['-c', command], { cwd, env: { no_proxy: '*' } }).done;
  };
  const essence = ({ method, url, status, requestText, requestHeaders }) => ({
    method,
    url,
    status,
    requestText,
    headers: { ...requestHeaders, connection: undefined },
  });
  for (const [path, options] of requests) {
    // With a body of bytes, Node writes the headers as Latin-1.
    const response = await app.request(path, { ...options, body: options.body && Buffer.from(options.body) });
    const original = essence(await latest());
    expect(original.requestText).toBe(options.body);
    const command = await copyLatest();
    expect(command).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}]/u);
    for (const shell of shells) {
      const { code, stdout } = await run(shell, command);
      expect([code, essence(await latest())], command).toEqual([0, original]);
      if (options.method === 'POST') expect(stdout).toBe(response.body);
    }
  }
  expect(existsSync(join(cwd, 'ran'))).toBe(false);

  await app.request(
    `/reviews?token=${SECRET}`,
    post('application/json', `{"password":"${SECRET}","stars":5}`, {
      cookie: `sid=${SECRET}`,
      authorization: `Basic ${SECRET}`,
    }),
  );
  const masked = await copyLatest();
  expect(masked).not.toContain(SECRET);
  expect(JSON.parse((await run('sh', masked)).stdout)).toEqual({
    review: { password: '[redacted]', stars: 5 },
  });

  // A command must not send a part of a body as if it were the whole.
  await app.request('/reviews', post('text/plain', 'long '.repeat(10_000)));
  const partial = await copyLatest();
  await tab.expectTexts('.notice code', ['request-body']);
  expect([(await run('sh', partial)).code === 0, await page.api('requests')]).toEqual([false, []]);
  writeFileSync(join(cwd, 'request-body'), 'from the file');
  expect((await run('sh', partial)).stdout).toBe('{"review":"from the file"}');
});

test('the API has the masked headers and bodies without the bodies option, also under a later rule', async () => {
  const stderr = captureStream();
  const page = await startPage();
  const shop = await startShop((app) =>
    app.post('/', express.json(), (req, res) =>
      res.cookie('sid', SECRET).json({ apiKey: SECRET, colour: 'moss' }),
    ),
  );
  const { id } = await shop.request(
    '/',
    post('application/json', '{"nickname":"Twig"}', { authorization: `Bearer ${SECRET}` }),
  );
  const detail = await page.api(`requests/${id}`);
  expect(detail).toMatchObject({
    requestHeaders: {
      'content-type': 'application/json',
      authorization: expect.stringContaining('[redacted]'),
    },
    responseHeaders: { 'x-request-id': id },
    requestBody: { nickname: 'Twig' },
    responseBody: { apiKey: '[redacted]', colour: 'moss' },
  });
  expect(JSON.stringify(detail)).not.toContain(SECRET);
  expect(stderr.text).not.toMatch(/Twig|moss/);

  setRedaction({ keys: ['nickname'] });
  expect((await page.send(`/api/requests/${id}`)).body).not.toContain('Twig');
  expect((await page.api('page/feed?text=Twig')).rows).toEqual([]);
});
