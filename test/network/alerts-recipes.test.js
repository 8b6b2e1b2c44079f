// Runs the recipes for log services in docs/recipes.md as they are printed, with each service's address replaced by a local one.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { runScript } from '../support/processes.js';
import { HOST, httpReceiver, SECRET } from './receivers.js';

const page = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8');

const recipeOf = (heading) => page.split(`\n### ${heading}\n`)[1].match(/```js\n([^]*?)```/)[1];

async function follow(heading, logging) {
  const { url, requests } = await httpReceiver();
  const recipe = recipeOf(heading);
  const source = `${recipe.replace(/https?:\/\/[^/'`]+/g, url)}\nconst log = getLogger('shop');\n${logging}`;
  await runScript(source, {
    env: { SLACK_WEBHOOK_URL: `${url}/services/T/B/X`, LOKI_URL: url, DD_API_KEY: 'key' },
  });
  expect(JSON.stringify(requests)).not.toContain(SECRET);
  expect(requests[0].headers['content-type']).toBe('application/json');
  return requests.map((request) => ({ ...request, json: JSON.parse(request.body) }));
}

test('behind a proxy, records go directly, unless the dispatcher of the manual is set', async () => {
  const receiver = await httpReceiver();
  const tunnels = [];
  // undici asks for a tunnel, or in some versions sends a plain request with the whole URL.
  const proxy = createServer((request, response) => {
    tunnels.push(new URL(request.url).host);
    response.end();
  }).on('connect', (request, socket) => {
    tunnels.push(request.url);
    const onward = connect(new URL(receiver.url).port, HOST, () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    pipeline(socket, onward, socket, () => {});
  });
  await once(proxy.listen(0, HOST), 'listening');
  onTestFinished(() => void proxy.close());
  const url = `http://${HOST}:${proxy.address().port}`;
  const env = { HTTP_PROXY: url, http_proxy: url, NO_PROXY: '', no_proxy: '', NODE_USE_ENV_PROXY: undefined };
  const post = `
    import { getLogger } from '@dendrolog/core';
    import { HttpHandler } from '@dendrolog/core/network';
    getLogger().addHandler(new HttpHandler({ url: '${receiver.url}' }));
    getLogger().error('it broke');`;
  await runScript(post, { env });
  expect([receiver.messages, tunnels]).toEqual([['it broke'], []]);
  await runScript(recipeOf('Behind a proxy') + post, { env });
  expect(tunnels).toEqual([receiver.host]);
});

test("Slack: a flood is one line and its summary, and a user's text mentions nobody", async () => {
  const requests = await follow(
    'Slack',
    `for (let i = 0; i < 50; i++) log.error('<!channel> & <@U1>', new Error('<!here> token=${SECRET}'));
    await (await import('@dendrolog/core')).shutdown();`,
  );
  expect(requests.flatMap(({ json }) => json.text.split('\n'))).toEqual([
    'shop: &lt;!channel&gt; &amp; &lt;@U1&gt; Error: &lt;!here&gt; token=[redacted]',
    expect.stringMatching(/^shop: Held back 49 more[^<>]*$/),
  ]);
});

test('Loki: one stream of pairs of nanoseconds and a line', async () => {
  const [{ url, json }] = await follow('Loki', `log.error('it broke', { password: '${SECRET}' });`);
  expect(url).toBe('/loki/api/v1/push');
  expect(json).toEqual({
    streams: [
      {
        stream: { service_name: 'shop' },
        values: [[expect.stringMatching(/^\d{19}$/), expect.stringContaining('"msg":"it broke"')]],
      },
    ],
  });
});

test('Loki: equal lines in one millisecond get times of their own, and a long line is cut', async () => {
  const requests = await follow(
    'Loki',
    `Date.now = () => 1e12;
    for (let i = 0; i < 150; i++) log.error('again');
    log.error('注'.repeat(100_000));`,
  );
  const values = requests.flatMap(({ json }) => json.streams[0].values);
  const times = values.map(([time]) => time);
  expect(new Set(times).size).toBe(151);
  expect(times).toEqual(times.toSorted());
  expect(Buffer.byteLength(values.at(-1)[1])).toBeLessThan(256_000);
  expect(values.at(-1)[1]).toMatch(/"msg":"注{80000}/);
});

test("Datadog: a field with a reserved attribute's name is moved aside", async () => {
  const fields = { host: 'db', hostname: 'db', service: 'db', ddsource: 'db', ddtags: 'db', message: 'db' };
  const [{ json }] = await follow('Datadog', `log.warning('one', ${JSON.stringify(fields)});`);
  expect(Object.keys(json[0]).filter((key) => json[0][key] === 'db')).toEqual(
    Object.keys(fields).map((key) => `fields.${key}`),
  );
});

test('Datadog: an array of entries with its reserved attributes', async () => {
  const [{ url, headers, json }] = await follow(
    'Datadog',
    `log.warning('one', { status: 404 }); log.error('two', { password: '${SECRET}' });`,
  );
  expect([url, headers['dd-api-key']]).toEqual(['/api/v2/logs', 'key']);
  expect(json).toMatchObject([
    { message: 'one', status: expect.stringMatching(/^warn/i), 'fields.status': 404 },
    {
      message: 'two',
      service: 'shop',
      ddsource: 'nodejs',
      hostname: expect.any(String),
      timestamp: expect.any(String),
    },
  ]);
});
