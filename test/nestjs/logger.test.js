import { getLogger, sanitize } from '@dendrolog/core';
import { setupLogging } from '@dendrolog/nestjs';
import { ConsoleLogger, Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { captureStream } from '../support/capture.js';
import { moduleOf } from './support.js';

/** An app with no server, and the records that it makes after start-up. */
async function shop(options, logger) {
  const { handler } = watchRoot();
  const app = await NestFactory.createApplicationContext(moduleOf(), { bufferLogs: true, logger });
  onTestFinished(() => app.close());
  setupLogging(app, { name: 'shop', ...options });
  handler.records.length = 0;
  return { app, handler, records: handler.records };
}

test('a lone object gives its message', async () => {
  const { records } = await shop();
  new Logger('Orders').log({ message: 'paid', id: 7 });
  expect(records).toMatchObject([{ name: 'shop.Orders', message: 'paid', fields: { id: 7 } }]);
});

test("each of Nest's methods has its level, on a logger named after the context", async () => {
  const { records } = await shop({ level: 'trace' });
  for (const method of ['verbose', 'debug', 'log', 'warn', 'error', 'fatal'])
    new Logger('Orders')[method](method);
  expect(records.map(({ name, levelName, message }) => `${name} ${levelName} ${message}`)).toEqual([
    'shop.Orders TRACE verbose',
    'shop.Orders DEBUG debug',
    'shop.Orders INFO log',
    'shop.Orders WARNING warn',
    'shop.Orders ERROR error',
    'shop.Orders CRITICAL fatal',
  ]);
});

test('a class can be levelled alone', async () => {
  const { handler } = await shop();
  getLogger('shop.Orders').setLevel('debug');
  for (const context of ['Orders', 'Users']) new Logger(context).debug(context);
  expect(handler.messages).toEqual(['Orders']);
});

const error = new RangeError('out of\nrange');
const revived = { name: 'RangeError', message: error.message, stack: error.stack };
const orders = new Logger('Orders');

test.for([
  ['no context', () => Logger.log('text'), { name: 'shop', message: 'text' }],
  ['a context in the call', () => Logger.warn('text', 'Boot'), { name: 'shop.Boot', message: 'text' }],
  ['fields after the message', () => orders.log('text', { a: 1 }), { message: 'text', fields: { a: 1 } }],
  ['fields before the message', () => orders.log({ a: 1 }, 'text'), { message: 'text', fields: { a: 1 } }],
  [
    'an object with a message',
    () => orders.error({ message: 'text', a: 1 }),
    { message: 'text', fields: { a: 1 } },
  ],
  ['a function for the message', () => orders.log(() => 'text'), { message: 'text' }],
  ['a class for the message', () => orders.log(class Cart {}), { message: 'Cart' }],
  ['an error', () => orders.error(error), { name: 'shop.Orders', message: error.message, error }],
  ['a message and an error', () => orders.error('text', error), { message: 'text', error }],
  ['a message and a stack', () => orders.error('text', error.stack), { message: 'text', error: revived }],
  ['a stack and no context', () => Logger.error('text', error.stack), { name: 'shop', error: revived }],
  ['an error and its stack', () => orders.error(error, error.stack), { message: error.message, error }],
  [
    'a stack before fields',
    () => orders.error('text', error.stack, { a: 1 }),
    { message: 'text', error: revived, fields: { a: 1 } },
  ],
  [
    'no stack before fields',
    () => orders.error('text', undefined, { a: 1 }),
    { message: 'text', fields: { a: 1 } },
  ],
  [
    'a name with brackets',
    () => new Logger('TypeORM[default]').log('text'),
    { name: 'shop.TypeORM[default]' },
  ],
  ['a name that ends in dots', () => Logger.log('text', 'Wait...'), { message: 'text' }],
  [
    "other text in the stack's place",
    () => orders.error('text', 'more'),
    { message: 'text more', error: undefined },
  ],
  [
    'a last string that is no name',
    () => Logger.log('text', 'a@b.test'),
    { name: 'shop', message: 'text', fields: { context: 'a@b.test' } },
  ],
  [
    'an exception outside a request',
    () => new Logger('ExceptionsHandler').error(error),
    { name: 'shop.ExceptionsHandler', error },
  ],
])('%s', async ([, call, record]) => {
  const { records } = await shop();
  call();
  expect(records).toMatchObject([record]);
  expect(Object.keys(records[0].fields)).toEqual(Object.keys(record.fields ?? {}));
});

test('a function for the message is not called where the level is off', async () => {
  await shop();
  const message = vi.fn();
  orders.debug(message);
  expect(message).not.toHaveBeenCalled();
});

test('contexts past the thousandth are a field, not a logger each', async () => {
  const { records } = await shop();
  for (let i = 0; i <= 1000; i++) Logger.log('text', `User${i}`);
  expect(records.at(-1)).toMatchObject({ name: 'shop', fields: { context: 'User1000' } });
});

test("Nest's list of levels sets the app logger's level", async () => {
  const { app } = await shop();
  app.useLogger(['error', 'warn']);
  expect(getLogger('shop').level).toBe(30);
});

test('a token in the place of the context names no logger, and is masked', async () => {
  const { records } = await shop();
  Logger.warn('refused', `ghp_${'a1B2c3'.repeat(6)}`);
  expect(records).toMatchObject([{ name: 'shop', message: 'refused' }]);
  expect(JSON.stringify(sanitize(records[0].fields))).not.toContain('a1B2c3');
});

test('a million line breaks in the place of the stack are only text', async () => {
  const { records } = await shop();
  // A search that is quadratic in these would outlast the test.
  orders.error('text', '\n'.repeat(1e6));
  expect(records).toMatchObject([{ name: 'shop.Orders', error: undefined }]);
});

test('a level that Nest does not know is a notice, and an empty list is silence', async () => {
  const { app } = await shop();
  const stderr = captureStream();
  app.useLogger(['info', 'error']);
  expect(stderr.lines).toEqual([expect.stringMatching(/no level "info".*Use verbose, debug, log/)]);
  expect(getLogger('shop').level).toBe(40);
  app.useLogger([]);
  expect(getLogger('shop').isEnabledFor('critical')).toBe(false);
});

test.for([
  ["Nest's logger option", { logger: ['warn', 'error'] }, 30],
  ["a ConsoleLogger's levels", { logger: new ConsoleLogger('', { logLevels: ['debug'] }) }, 10],
  ['a ConsoleLogger with no levels', { logger: new ConsoleLogger() }, 20],
  ['NEST_LOG_LEVEL with a list', { env: 'error, warn' }, 30],
  ['NEST_LOG_LEVEL with >=', { env: '>=debug' }, 10],
  ['NEST_LOG_LEVEL with >', { env: '>warn' }, 40],
  ["our own option, beside Nest's,", { logger: ['warn'], options: { level: 'debug' } }, 10],
])('%s gives the level', async ([, { logger, env, options }, level]) => {
  vi.stubEnv('NEST_LOG_LEVEL', env);
  await shop(options, logger);
  expect(getLogger('shop').getEffectiveLevel()).toBe(level);
});

test.skipIf(!('redact' in ConsoleLogger.prototype))("a replaced ConsoleLogger's redact holds", async () => {
  const { records } = await shop({}, new ConsoleLogger({ redact: ['diagnosis'] }));
  orders.log('text', { patient: { diagnosis: 'flu' } });
  expect(records).toMatchObject([{ fields: { patient: { diagnosis: '[REDACTED]' } } }]);
});

test('bad arguments are named', async () => {
  const { app } = await shop();
  expect(() => setupLogging(Promise.resolve(app))).toThrow(
    'setupLogging(await NestFactory.create(AppModule))',
  );
  expect(() => setupLogging(app, { acess: false })).toThrow('setupLogging: unknown option "acess"');
});
