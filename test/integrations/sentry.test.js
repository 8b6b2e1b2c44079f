// The SDK patches the process that it runs in, so each case is a program of its own.
import { SentryHandler } from '@dendrolog/core/sentry';
import { expect, test } from 'vitest';
import { runScript } from '../support/processes.js';
import { HOST, httpReceiver, reservePort, SECRET } from '../network/receivers.js';

function run(dsn, body, sentryOptions = '') {
  const source = `
    import * as Sentry from '@sentry/node';
    import { createAppLogger, getLogger, shutdown } from '@dendrolog/core';
    import { SentryHandler } from '@dendrolog/core/sentry';
    const { S } = process.env;
    Sentry.init({ dsn: process.env.DSN, ${sentryOptions} });
    const log = createAppLogger({ name: 'shop' });
    getLogger().addHandler(new SentryHandler(Sentry));
    ${body}
    await shutdown();`;
  const env = { DSN: dsn, S: SECRET, SENTRY_DSN: undefined, SENTRY_SPOTLIGHT: undefined, no_proxy: HOST };
  return runScript(source, { env });
}

const TWO_REQUESTS = `
  const { default: express } = await import('express');
  const { setupLogging } = await import('@dendrolog/express');
  const app = express();
  setupLogging(app, { name: 'shop', banner: false });
  const both = {};
  both.promise = new Promise((resolve) => (both.resolve = resolve));
  let arrived = 0;
  app.get('/:id', async ({ params: { id } }) => {
    log.info('loading ' + id, { password: S });
    if (++arrived === 2) both.resolve();
    await both.promise;
    throw new TypeError('no item ' + id + ', token=' + S);
  });
  const server = app.listen(0, '${HOST}');
  await new Promise((resolve) => server.on('listening', resolve));
  const url = 'http://${HOST}:' + server.address().port;
  await Promise.all(['a', 'b'].map((id) => fetch(url + '/' + id + '?api_key=' + S, { headers: { 'x-request-id': id, cookie: 'sid=' + S, authorization: 'Bearer ' + S } }).then((r) => r.text())));
  server.close().closeAllConnections();`;

test.for([
  ['its usual integrations', ''],
  ['no isolation of requests', 'defaultIntegrations: false'],
])('with %s, a failed request gives one event, with its own breadcrumbs and id', async ([, options]) => {
  const receiver = await httpReceiver();
  const { stderr } = await run(receiver.dsn, TWO_REQUESTS, options);
  const seen = receiver.events.map(({ exception, tags, breadcrumbs }) => ({
    id: tags?.requestId,
    error: exception.values.at(-1).value,
    trail: breadcrumbs.filter(({ category }) => category === 'shop').map(({ message }) => message),
  }));
  expect(seen.sort((a, b) => a.error.localeCompare(b.error))).toEqual([
    { id: 'a', error: 'no item a, token=[redacted]', trail: ['loading a'] },
    { id: 'b', error: 'no item b, token=[redacted]', trail: ['loading b'] },
  ]);
  expect(JSON.stringify(receiver.requests)).not.toContain(SECRET);
  expect([stderr.match(/loading/g).length, stderr.match(/Exception on/g).length]).toEqual([2, 2]);
});

test('events are masked and bounded, none is sent twice, and none for what the SDK logs', async () => {
  const receiver = await httpReceiver();
  await run(
    receiver.dsn,
    `const cause = Object.assign(new Error('postgres://u:' + S + '@db'), { errno: -2, password: S });
    log.error('failed with token=' + S, { apiKey: S, order: 7 }, Object.assign(new Error('Bearer ' + S, { cause }), { errno: -2, token: S }));
    const [before, after] = [new Error('seen before'), new Error('seen after')];
    Sentry.captureException(before);
    log.error('again', before);
    log.error('first', after);
    Sentry.captureException(after);
    log.error('not an Error', { err: { password: S } });
    const large = Object.fromEntries(Array.from({ length: 100 }, (_, i) => ['k' + i, 'x'.repeat(9000)]));
    for (let i = 0; i < 100; i++) getLogger('quiet').warning('step', large);
    log.critical('no error', { small: 1, ...large });`,
    `beforeSend: (event) => (event.logger && getLogger('hook').error('in beforeSend ' + event.message), event)`,
  );
  const byMessage = Object.fromEntries(receiver.events.map((event) => [event.message ?? 'own', event]));
  expect(receiver.events).toHaveLength(5);
  expect(Object.keys(byMessage).sort()).toEqual([
    'failed with token=[redacted]',
    'first',
    'no error',
    'not an Error',
    'own',
  ]);
  expect(byMessage['failed with token=[redacted]']).toMatchObject({
    level: 'error',
    logger: 'shop',
    extra: { apiKey: '[redacted]', order: 7 },
    exception: { values: [{ value: 'postgres://[redacted]@db' }, { value: 'Bearer [redacted]' }] },
  });
  expect(byMessage['no error']).toMatchObject({ level: 'fatal', extra: { small: 1 } });
  expect(JSON.stringify(byMessage['no error']).length).toBeLessThan(1_000_000);
  expect(JSON.stringify(receiver.requests)).not.toContain(SECRET);
});

const TO_NO_CONSOLE = `
  const { NullHandler } = await import('@dendrolog/core');
  getLogger().addHandler(new NullHandler());
  log.error('it broke');`;

test.for([
  ['answers 500', async () => (await httpReceiver(() => 500)).dsn, /Sentry answered 500/],
  ['is down', async () => `http://public@${HOST}:${await reservePort()}/1`, /Sentry cannot be reached/],
  ['hangs', async () => (await httpReceiver(() => {})).dsn, /Sentry did not answer/],
])('when Sentry %s, the record goes to stderr', async ([, dsn, cause]) => {
  const { stderr } = await run(
    await dsn(),
    `${TO_NO_CONSOLE} await shutdown(); process.exit();`,
    'defaultIntegrations: false',
  );
  expect(stderr).toMatch(cause);
  expect(stderr.match(/it broke/g)).toHaveLength(1);
});

test('at process.exit(), an event that has not gone out goes to stderr', async () => {
  const { stderr } = await run(
    (await httpReceiver()).dsn,
    `${TO_NO_CONSOLE} process.exit();`,
    'defaultIntegrations: false',
  );
  expect(stderr).toMatch(/the process is exiting[^]*it broke/);
});

test('with no DSN, Sentry is off and nothing is reported', async () => {
  expect(await run(undefined, TO_NO_CONSOLE, 'defaultIntegrations: false')).toMatchObject({
    code: 0,
    stderr: '',
  });
});

test('anything but the SDK is refused at set-up', () => {
  expect(() => new SentryHandler({ dsn: 'x' })).toThrow(/import \* as Sentry from '@sentry\/node'/);
});
