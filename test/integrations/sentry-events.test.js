// What Sentry is told, and what it is not. The SDK patches the process that it runs in, so each case is a program.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { HOST, httpReceiver, SECRET } from '../network/receivers.js';
import { runScript } from '../support/processes.js';

const MAJOR = parseInt(createRequire(import.meta.url)('@sentry/node/package.json').version);

async function run(body, options = '', isInitLate = false) {
  const receiver = await httpReceiver();
  const source = `
    import * as Sentry from '@sentry/node';
    import * as d from '@dendrolog/core';
    import { HttpHandler } from '@dendrolog/core/network';
    import { SentryHandler } from '@dendrolog/core/sentry';
    const { S, DSN } = process.env;
    const init = () => Sentry.init({ dsn: DSN, release: 'shop@1.0.0', ${options} });
    if (!${isInitLate}) init();
    const log = d.createAppLogger({ name: 'shop' });
    const handler = new SentryHandler(Sentry);
    d.getLogger().addHandler(handler);
    if (${isInitLate}) init();
    ${body}`;
  const env = {
    DSN: receiver.dsn,
    S: SECRET,
    LOG_FORMAT: 'json',
    SENTRY_SPOTLIGHT: undefined,
    no_proxy: HOST,
  };
  const { code, stderr } = await runScript(source, { env });
  const sent = receiver.requests.map(({ body }) => body).join('');
  expect(sent.match(new RegExp(`.{0,100}${SECRET}`))?.[0]).toBeUndefined();
  expect(stderr).not.toContain(SECRET);
  // An item's header has little but its type.
  const isHeader = (item, type) => item?.type === type && !('event_id' in item);
  const of = (type) => receiver.records.filter((_, at, all) => isHeader(all[at - 1], type));
  return {
    code,
    sent,
    of,
    events: receiver.events,
    records: stderr.split('\n').slice(0, -1).map(JSON.parse),
  };
}

const ERROR = `new Error('no postgres://shop:' + S + '@db')`;
const MASKED = 'no postgres://[redacted]@db';
const WITHOUT_LISTENERS = `integrations: (all) => all.filter(({ name }) => !/^OnUn/.test(name))`;

test.for([
  ['Uncaught exception', 'by the SDK alone', '', '', 1],
  ['Uncaught exception', 'by both', '', 'd.captureProcessErrors();', 1],
  ['Uncaught exception', 'by us alone', WITHOUT_LISTENERS, 'd.captureProcessErrors();', 1],
  ['Unhandled rejection', 'by both', '', 'd.captureProcessErrors();', 0],
  ['Unhandled rejection', 'by us alone', WITHOUT_LISTENERS, 'd.captureProcessErrors();', 1],
])(
  '%s, watched %s: one masked record, one unhandled event, a crashed session',
  async ([msg, , options, setUp, exit]) => {
    const fault = msg === 'Uncaught exception' ? `throw ${ERROR}` : `Promise.reject(${ERROR})`;
    const { code, records, events, of } = await run(`${setUp} setTimeout(() => { ${fault}; });`, options);
    expect(code).toBe(exit);
    expect(records).toMatchObject([{ level: 'CRITICAL', logger: 'process', msg, err: { message: MASKED } }]);
    expect(events).toMatchObject([
      { exception: { values: [{ value: MASKED, mechanism: { handled: false } }] } },
    ]);
    expect(of('session').at(-1).status).toBe('crashed');
  },
);

test('every part of an event is masked, by the built-in rules, as personal data and by paths', async () => {
  const { events, of } = await run(
    `d.setRedaction({ paths: ['err.cause.message', 'user.name'], personal: true });
    Sentry.setUser({ id: 7, name: S, email: ['ana', 'example.com'].join('@'), password: S });
    Sentry.setTags({ apiKey: S, upstream: 'https://api.test/?token=' + S, plan: 'free' });
    Sentry.getCurrentScope().setFingerprint(['db', 'postgres://shop:' + S + '@db']);
    Sentry.addEventProcessor((event) => ({ ...event, newPart: { password: S } }));
    Sentry.captureEvent({ logentry: { message: 'login with password=%s', params: [S] } });
    log.error('failed', new Error('outer', { cause: new Error(S) }));
    Sentry.startSpan({ name: 'GET /?token=' + S }, () => Sentry.startSpan({ name: 'db', attributes: { password: S } }, () => {}));
    await Sentry.flush(5000);`,
    `tracesSampleRate: 1, traceLifecycle: 'static'`,
  );
  expect(events).toHaveLength(2);
  expect(events.find(({ logentry }) => logentry).logentry.formatted).toBe('login with password=[redacted]');
  expect(events.find(({ exception }) => exception)).toMatchObject({
    release: 'shop@1.0.0',
    user: { id: 7, name: '[redacted]', email: expect.not.stringContaining('ana') },
    tags: { plan: 'free' },
    fingerprint: ['db', 'postgres://[redacted]@db'],
    exception: {
      values: [{ value: '[redacted]' }, { value: 'outer', stacktrace: { frames: expect.any(Array) } }],
    },
  });
  expect(of('transaction')).toMatchObject([
    { transaction: 'GET /?token=[redacted]', spans: [{ description: 'db' }] },
  ]);
});

test("an event has its own request's breadcrumbs and context, at full depth and within 1 MB", async () => {
  const hook = await httpReceiver();
  const { events, sent } = await run(
    `
    const order = { items: [{ sku: 'tea', options: { size: 'L' } }] };
    const chat = new HttpHandler({ url: '${hook.url}/hooks/' + S });
    d.getLogger('chat').addHandler(chat);
    d.getLogger('chat').propagate = false;
    d.getLogger('chat').warning('posted');
    await chat.flush();
    await d.withContext({ requestId: 'a' }, () => Sentry.withIsolationScope(async () => {
      Sentry.setTag('requestId', 'mine');
      Sentry.addBreadcrumb({ category: 'aws', data: { requestId: 'theirs' } });
      log.info('step', { order });
      log.error('deep', { order });
      await handler.flush();
    }));

    const held = d.getLogger('held');
    held.propagate = false;
    held.addHandler(new d.MemoryHandler({ target: handler, capacity: 10, flushLevel: 'critical' }));
    d.withContext({ requestId: 'b' }, () => held.error('held'));
    await d.withContext({ requestId: 'c', cart: 3 }, () => Sentry.withIsolationScope(async () => {
      Sentry.setUser({ id: 'c' });
      held.critical('released');
      await handler.flush();
    }));

    const wide = '注'.repeat(9000);
    for (let i = 0; i < 100; i++) Sentry.addBreadcrumb({ message: wide });
    log.error('large', Object.fromEntries(Array.from({ length: 100 }, (_, i) => ['k' + i, wide])));
    Sentry.startSpan({ name: 'GET /?token=' + S, attributes: { password: S, plan: 'free' } }, () => {});
    await Sentry.flush(5000);`,
    'tracesSampleRate: 1',
  );
  const { deep, held, released, large } = Object.fromEntries(events.map((event) => [event.message, event]));
  const order = { items: [{ sku: 'tea', options: { size: 'L' } }] };
  expect(sent.includes('GET /?token=[redacted]')).toBe(true);
  expect(hook.requests).toHaveLength(1);
  expect(deep).toMatchObject({
    tags: { requestId: 'mine' },
    extra: { requestId: 'a', order },
    breadcrumbs: [{ category: 'aws' }, { message: 'step', data: { order } }],
  });
  expect([held.tags.requestId, held.extra.cart, held.user]).toEqual(['b', undefined, undefined]);
  expect([released.tags.requestId, released.extra.cart, released.user.id]).toEqual(['c', 3, 'c']);
  expect(Buffer.byteLength(JSON.stringify(large))).toBeLessThan(1_000_000);
  expect(large.breadcrumbs.length).toBeGreaterThan(20);
});

test.for([
  ['by default, before version 11', '', MAJOR < 11],
  ['with enableOpenTelemetrySetup', 'enableOpenTelemetrySetup: true', true],
])("a line in a span has Sentry's trace id %s", async ([, options, hasId]) => {
  const { records } = await run(
    `Sentry.startSpan({ name: 'job' }, (span) => log.info(span.spanContext().traceId));`,
    `tracesSampleRate: 1, ${options}`,
  );
  expect(records[0].traceId).toBe(hasId ? records[0].msg : undefined);
});

test('a crash at start-up is masked, though the handler came before Sentry.init()', async () => {
  const { events, records } = await run(`throw ${ERROR};`, '', true);
  expect(events).toMatchObject([{ exception: { values: [{ value: MASKED }] } }]);
  expect(records).toMatchObject([{ level: 'CRITICAL', err: { message: MASKED } }]);
});

test("a console call's argument is masked in its breadcrumb, where the format makes it secret", async () => {
  const { events } = await run("console.log('password=%s', S); log.error('failed');");
  expect(events[0].breadcrumbs).toMatchObject([{ category: 'console', message: 'password=[redacted]' }]);
});

// Version 8 hands over only the text.
test.skipIf(MAJOR === 8)("the user's paths hold for an object in such a breadcrumb", async () => {
  const { events } = await run(
    "d.setRedaction({ paths: ['pin'] }); console.log('password=%s', S, { pin: S }); log.error('failed');",
  );
  expect(events[0].breadcrumbs).toMatchObject([{ message: "password=[redacted] { pin: '[redacted]' }" }]);
});

test.for([
  ['JSON.stringify({ user: { pin: S }, n: 1 })', '{"user":{"pin":"[redacted]"},"n":1}'],
  ["'user%5Bpin%5D=' + S + '&n=1'", 'user%5Bpin%5D=%5Bredacted%5D&n=1'],
])("the user's paths reach a request's body of %s", async ([data, expected]) => {
  const { events } = await run(
    `d.setRedaction({ paths: ['requestBody.user.pin'] });
    Sentry.addEventProcessor((event) => ({ ...event, request: { data: ${data} } }));
    log.error('failed');`,
  );
  expect(events[0].request.data).toBe(expected);
});
