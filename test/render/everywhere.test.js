// One request's personal data, followed into every place that shows it.
import { pseudonym, setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { startPage, startShop } from '../devtools/support.js';
import { HOST, httpReceiver } from '../network/receivers.js';
import { eventually } from '../support/http.js';
import { runScript } from '../support/processes.js';
import { PEOPLE } from './people.js';
import { FORMS, leakOf, randomText } from './secrets.js';

const KEY = randomText(32, 26);
const [ANA] = fc.sample(
  fc.record({ ...PEOPLE, email: PEOPLE.email.filter((email) => /^[\w.@]+$/.test(email)) }),
  { seed: 3, numRuns: 1 },
);
const SECRET = `k${randomText(18, 5)}4`;
const TEXTS = Object.values(FORMS).map(({ show, carry }) => show(carry(SECRET)));

const REQUEST = {
  path: `/users/${encodeURIComponent(ANA.email.toUpperCase())}?${new URLSearchParams(ANA)}`,
  method: 'POST',
  headers: {
    'x-forwarded-for': ANA.ip,
    'content-type': 'application/json',
    referer: `https://shop.test/?from=${ANA.email}`,
    'user-agent': `Bot (${ANA.email})`,
  },
  body: JSON.stringify(ANA),
};

/** It is also run from its source text, in the program that has Sentry. */
function addRoutes(app, json, texts) {
  app.set('trust proxy', true);
  app.post('/users/:email', json, (req, res) => {
    req.logger.info(`paying with ${req.body.card}`, { req, ...req.body });
    req.logger.warn('forms', { texts });
    res.set('x-user', req.params.email);
    const { email, iban } = req.body;
    const message = `Failed query: insert into "a" values ($1)\nparams: ${texts.at(-1)}`;
    throw new Error(`no account ${iban} for ${email}`, { cause: new Error(message) });
  });
}

function expectNoOne(output) {
  for (const value of [...Object.values(ANA), SECRET]) {
    const leak = leakOf(value.toLowerCase(), output.toLowerCase());
    expect(leak && output.substr(Math.max(output.toLowerCase().indexOf(leak) - 150, 0), 300)).toBeUndefined();
  }
  expect(new Set(output.match(/\[(?:email|ip):\w+]/g))).toEqual(
    new Set([pseudonym(ANA.email), pseudonym(ANA.ip)]),
  );
}

beforeEach(() => setRedaction({ personal: true, pseudonymKey: KEY }));

test("in every format's lines and in Sentry's events, from another process", async () => {
  const receiver = await httpReceiver();
  const { stdout, stderr } = await runScript(
    `import * as Sentry from '@sentry/node';
    import * as core from '@dendrolog/core';
    import { AccessFormatter } from '@dendrolog/core/http';
    import { SentryHandler } from '@dendrolog/core/sentry';
    import { setupLogging } from '@dendrolog/express';
    const { key, request, texts, person } = JSON.parse(process.env.GIVEN);
    Sentry.init({ dsn: process.env.DSN, sendDefaultPii: true });
    Sentry.setUser({ email: person.email, ip_address: person.ip });
    core.setRedaction({ personal: true, pseudonymKey: key });
    const { default: express } = await import('express');
    const app = express();
    setupLogging(app, { name: 'shop', banner: false, bodies: true });
    const formatters = [
      undefined, new core.TextFormatter(), new core.TextFormatter({ compact: true }), new core.CsvFormatter(), new AccessFormatter(),
      new core.PatternFormatter('%(remoteAddress)s %(url)s %(message)s %(fields)s'),
      ...[undefined, 'pino', 'ecs', 'logstash', 'gcp'].map((preset) => new core.JsonFormatter({ preset })),
    ];
    for (const formatter of formatters) {
      const stream = { write: (line) => process.stdout.write(line) };
      core.getLogger().addHandler(new core.StreamHandler(stream, { formatter }));
    }
    core.getLogger().addHandler(new SentryHandler(Sentry));
    (${addRoutes})(app, express.json(), texts);
    const server = app.listen(0, '${HOST}');
    await new Promise((resolve) => server.on('listening', resolve));
    await (await fetch('http://${HOST}:' + server.address().port + request.path, request)).text();
    await new Promise((resolve) => server.close(resolve).closeAllConnections());
    await core.shutdown();`,
    {
      env: {
        DSN: receiver.dsn,
        GIVEN: JSON.stringify({ key: KEY, request: REQUEST, texts: TEXTS, person: ANA }),
        SENTRY_DSN: undefined,
        SENTRY_SPOTLIGHT: undefined,
        no_proxy: HOST,
      },
    },
  );
  expect(stdout, stderr).toContain(`${pseudonym(ANA.ip)} POST /users/${pseudonym(ANA.email)}?`);
  expect(stdout).toContain(`${pseudonym(ANA.ip)} - - [`);
  expectNoOne(stdout + stderr);
  expect(receiver.events).not.toEqual([]);
  expectNoOne(JSON.stringify(receiver.events));
});

test('on the development page', async () => {
  const { default: express } = await import('express');
  const page = await startPage();
  const shop = await startShop((app) => addRoutes(app, express.json(), TEXTS));
  const { id } = await shop.request(REQUEST.path, REQUEST);
  await eventually(async () => expect(await page.api(`requests/${id}`)).toMatchObject({ status: 500 }));
  expectNoOne(JSON.stringify([await page.api('requests'), await page.api(`requests/${id}`)]));
});
