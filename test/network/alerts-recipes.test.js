// Runs the recipes of docs/alerts.md as they are printed, with each service's address replaced by a local one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { runScript } from '../support/processes.js';
import { httpReceiver, SECRET } from './receivers.js';

const page = readFileSync(join(REPOSITORY, 'docs/alerts.md'), 'utf8');

async function follow(heading, logging) {
  const { url, requests } = await httpReceiver();
  const [, recipe] = page.split(`\n### ${heading}\n`)[1].match(/```js\n([^]*?)```/);
  const source = `${recipe.replace(/https?:\/\/[^/'`]+/g, url)}\nconst log = getLogger('shop');\n${logging}`;
  await runScript(source, {
    env: { SLACK_WEBHOOK_URL: `${url}/services/T/B/X`, LOKI_URL: url, DD_API_KEY: 'key' },
  });
  expect(JSON.stringify(requests)).not.toContain(SECRET);
  expect(requests[0].headers['content-type']).toBe('application/json');
  return requests.map((request) => ({ ...request, json: JSON.parse(request.body) }));
}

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
