// From before the app exists to the end of its process.
import { getLogger } from '@dendrolog/core';
import { nestLogger, setupLogging } from '@dendrolog/nestjs';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { HOST, httpReceiver, SECRET } from '../network/receivers.js';
import { runScript } from '../support/processes.js';
import { moduleOf, PLATFORMS } from './support.js';

function runApp(provider, main, env) {
  const source = `
    import { getLogger } from '@dendrolog/core';
    import { HttpHandler } from '@dendrolog/core/network';
    import { nestLogger, setupLogging } from '@dendrolog/nestjs';
    import { Logger, Module } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    class Shop {}
    Module({ providers: [{ provide: 'db', ${provider} }] })(Shop);
    ${main}`;
  return runScript(source, { env: { LOG_FORMAT: 'json', ...env } });
}

test("what a provider's factory logs while it waits is a record at once", async () => {
  const log = watchRoot();
  let meanwhile;
  async function useFactory() {
    new Logger('Db').log('waiting');
    meanwhile = log.handler.messages;
  }
  const module = moduleOf([], { providers: [{ provide: 'db', useFactory }] });
  const app = await NestFactory.createApplicationContext(module, { logger: nestLogger({ name: 'shop' }) });
  onTestFinished(() => app.close());
  expect(meanwhile).toEqual([expect.stringContaining('Starting Nest'), 'waiting']);
  expect(setupLogging(app)).toBe(getLogger('shop'));
  expect(log.from('shop.Db')).toHaveLength(1);
});

test('nestLogger names the app after the package that called, and itself in errors', () => {
  const { handler } = watchRoot();
  nestLogger().log('text');
  expect(handler.records).toMatchObject([{ name: getLogger(import.meta).name.split('.')[0] }]);
  expect(() => nestLogger({ access: false })).toThrow('nestLogger: unknown option "access"');
});

test('a failed start is one masked record, also with bufferLogs', async () => {
  const { code, stdout, stderr } = await runApp(
    `useFactory() { throw new Error('no postgres://shop:' + process.env.S + '@db'); }`,
    `await NestFactory.createApplicationContext(Shop, { logger: nestLogger({ name: 'shop' }), bufferLogs: true });`,
    { S: SECRET },
  );
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).not.toContain(SECRET);
  const records = stderr.trimEnd().split('\n').map(JSON.parse);
  expect(records.filter(({ level }) => level === 'ERROR')).toMatchObject([
    { logger: 'shop.ExceptionHandler', err: { message: 'no postgres://[redacted]@db' } },
  ]);
});

describe.for(['onModuleInit', 'onApplicationBootstrap'])('an error of %s', (hook) => {
  const start = (end) =>
    runApp(
      `useValue: { async ${hook}() { throw new Error('no postgres://shop:' + process.env.S + '@db'); } }`,
      `async function start() {
        const app = await NestFactory.create(Shop, { logger: nestLogger({ name: 'shop' }) });
        setupLogging(app);
        await app.listen(0, '${HOST}');
      }
      ${end}`,
      { S: SECRET },
    );
  const errorsIn = (stderr) =>
    stderr
      .trimEnd()
      .split('\n')
      .map(JSON.parse)
      .filter(({ err }) => err);

  test.for(['start()', 'await start()'])('that %s leaves uncaught is one masked record', async (end) => {
    const { code, stderr } = await start(end);
    expect(code).toBe(1);
    expect(stderr).not.toContain(SECRET);
    expect(errorsIn(stderr)).toMatchObject([
      { level: 'CRITICAL', err: { message: 'no postgres://[redacted]@db' } },
    ]);
  });

  test('that the app catches is left to it', async () => {
    const { code, stdout, stderr } = await start(
      "start().catch(() => setImmediate(() => console.log(process.listenerCount('uncaughtExceptionMonitor'))))",
    );
    expect({ code, stdout, errors: errorsIn(stderr) }).toEqual({ code: 0, stdout: '0\n', errors: [] });
  });
});

test('at SIGTERM the waiting records are delivered, and those that cannot be go to stderr', async () => {
  const [up, down] = [
    await httpReceiver(),
    await httpReceiver((_, res) => (res.setHeader('retry-after', 30), 503)),
  ];
  const { signal, stderr } = await runApp(
    `useValue: { onApplicationShutdown: async () => (await null, new Logger('Db').log('closed')) }`,
    `getLogger().addHandler(new HttpHandler({ url: '${up.url}', intervalMs: 60_000 }));
    getLogger('audit').addHandler(new HttpHandler({ url: '${down.url}', intervalMs: 60_000 }));
    getLogger('audit').propagate = false;
    const app = await NestFactory.create(Shop, { logger: nestLogger({ name: 'shop' }) });
    setupLogging(app);
    app.enableShutdownHooks();
    await app.listen(0, '${HOST}');
    getLogger('audit').warning('unsent');
    process.kill(process.pid, 'SIGTERM');`,
  );
  expect(signal).toBe('SIGTERM');
  expect(up.messages.slice(-2)).toEqual([expect.stringContaining('Running on'), 'closed']);
  expect(stderr.match(/unsent/g)).toHaveLength(1);
});

test('close() flushes the handlers after the last hook, and leaves them open', async () => {
  const { handler } = watchRoot();
  const useValue = { onApplicationShutdown: () => new Logger('Db').log('closed') };
  const module = moduleOf([], { providers: [{ provide: 'db', useValue }] });
  const app = await NestFactory.createApplicationContext(module, { logger: nestLogger({ name: 'shop' }) });
  setupLogging(app);
  const flushed = [];
  handler.flush = async () => (await new Promise(setImmediate), void flushed.push(handler.messages.at(-1)));
  handler.close = vi.fn();
  await app.close();
  expect(flushed).toEqual(['closed']);
  expect(handler.close).not.toHaveBeenCalled();
});

describe.for(PLATFORMS)('$platform', ({ adapter }) => {
  test('a port in use is one record', async () => {
    const { handler } = watchRoot();
    const port = Number(new URL((await httpReceiver()).url).port);
    const app = await NestFactory.create(moduleOf(), adapter(), { logger: nestLogger({ name: 'shop' }) });
    onTestFinished(() => app.close());
    setupLogging(app);
    await expect(app.listen(port, HOST)).rejects.toMatchObject({ code: 'EADDRINUSE' });
    expect(handler.records.filter(({ level }) => level >= 30)).toMatchObject([
      { name: 'http.server', message: expect.stringContaining(`Port ${port} is in use`) },
    ]);
  });
});
