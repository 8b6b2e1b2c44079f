// What ours takes over from the pino that an instance was made with.
import { getLogger, JsonFormatter } from '@dendrolog/core';
import { asPino } from '@dendrolog/core/pino';
import { loggingOptions, setupLogging } from '@dendrolog/fastify';
import Fastify from 'fastify';
import pino from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { captureStream } from '../support/capture.js';

const INSTANCE = Fastify().version.startsWith('4.') ? 'logger' : 'loggerInstance';
const setUp = (app, options) => (setupLogging(app, { name: 'shop', ...options }), app);
const asJson = (record) => JSON.parse(new JsonFormatter().format(record));

const WAYS = {
  'the logger option': (logger) => setUp(Fastify({ logger })),
  'the logger option, beside loggingOptions': (logger) =>
    Fastify({ ...loggingOptions({ name: 'shop' }), logger }),
  'a pino of its own, set up twice': (options) => setUp(setUp(Fastify({ [INSTANCE]: pino(options) }))),
};

describe.for(Object.keys(WAYS))('%s', (way) => {
  function shop(options) {
    const app = WAYS[way](options);
    onTestFinished(() => app.close());
    return { app, log: watchRoot() };
  }

  test("custom levels are methods, and can be a route's logLevel", async () => {
    const { app, log } = shop({ customLevels: { audit: 35, notice: 30 } });
    const handler = async ({ log }) => (log.info('info'), log.notice('notice'), log.audit('audit'), 'ok');
    app.get('/all', handler);
    app.get('/audit', { logLevel: 'audit' }, handler);
    app.get('/notice', { logLevel: 'notice' }, handler);
    for (const url of ['/all', '/audit', '/notice']) expect((await app.inject(url)).body).toBe('ok');
    const all = ['INFO info', 'INFO notice', 'AUDIT audit'];
    expect(log.from('shop').map(({ levelName, message }) => `${levelName} ${message}`)).toEqual([
      ...all,
      'AUDIT audit',
      ...all,
    ]);
    expect((await log.access(2)).map(({ fields }) => fields.url)).toEqual(['/all', '/notice']);
  });

  test.for([[['patient.diagnosis', 'err.diagnosis']], [['*.diagnosis']]])(
    'redact holds: %j',
    async ([redact]) => {
      const { app, log } = shop({ redact });
      const err = Object.assign(new RangeError('bug'), { diagnosis: 'flu' });
      app.get(
        '/',
        async ({ log }) => (log.warn({ patient: { id: 7, diagnosis: 'flu' }, n: 1, err }, 'seen'), 'ok'),
      );
      await app.inject('/');
      expect(log.from('shop').map(asJson)).toMatchObject([
        {
          patient: { id: 7, diagnosis: '[Redacted]' },
          n: 1,
          err: { type: 'RangeError', message: 'bug', diagnosis: '[Redacted]' },
        },
      ]);
    },
  );

  test('the level holds', () => {
    expect(shop({ level: 'debug' }).app.logger.level).toBe(10);
  });

  test('what has no counterpart is one notice', () => {
    const stderr = captureStream();
    shop({ mixin: () => ({}), formatters: { log: (fields) => fields } });
    expect(stderr.lines).toEqual([expect.stringContaining('its mixin and formatters.log')]);
  });
});

test("a level of ours beats the pino's, and Fastify's default sets none", () => {
  expect(setUp(Fastify({ logger: { level: 'debug' } }), { level: 'error' }).logger.level).toBe(40);
  expect(setUp(Fastify({ logger: true }), { name: 'store' }).logger.level).toBe(0);
});

test('the redact of an asPino that the instance was made with holds', () => {
  const log = watchRoot();
  const app = setUp(Fastify({ [INSTANCE]: asPino(getLogger('shop'), { redact: ['diagnosis'] }) }));
  app.log.info({ diagnosis: 'flu' }, 'seen');
  expect(log.from('shop')).toMatchObject([{ fields: { diagnosis: '[Redacted]' } }]);
});
