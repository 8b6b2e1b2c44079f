import { captureSignals, FileHandler, flush, getLogger, MemoryHandler } from '@dendrolog/core';
import { HttpHandler } from '@dendrolog/core/network';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { httpReceiver, range } from '../network/receivers.js';
import { ListHandler } from '../support/capture.js';
import { readLines, tempDir } from '../support/files.js';
import { runScript } from '../support/processes.js';

/** A program that logs 50 records to an HttpHandler, and then gets a signal. */
const signalled = (url, signal, more = '') =>
  runScript(`import { captureSignals, getLogger } from '@dendrolog/core';
    import { HttpHandler } from '@dendrolog/core/network';
    getLogger().addHandler(new HttpHandler({ url: '${url}', intervalMs: 60000 }));
    captureSignals();
    const alive = setInterval(() => {}, 1000);
    ${more}
    for (let n = 0; n < 50; n++) getLogger('shop').warning('record %d', n);
    process.kill(process.pid, '${signal}');`);

test.for([
  ['SIGTERM', ''],
  ['SIGINT', "process.kill(process.pid, 'SIGINT');"],
  ['SIGTERM', "(await import('signal-exit')).onExit(() => {});"],
])('the records that wait arrive, and the process ends by %s %s', async ([signal, more]) => {
  const receiver = await httpReceiver();
  expect(await signalled(receiver.url, signal, more)).toMatchObject({ signal, stderr: '' });
  expect(receiver.messages).toEqual(range(50).map((n) => `record ${n}`));
});

test("an app's own listener keeps the say over the process", async () => {
  const receiver = await httpReceiver();
  const more = "process.once('SIGTERM', () => setTimeout(() => clearInterval(alive), 200));";
  expect(await signalled(receiver.url, 'SIGTERM', more)).toMatchObject({ code: 0, signal: null });
  expect(receiver.messages).toHaveLength(50);
});

test('what cannot be sent in time is on stderr', async () => {
  const receiver = await httpReceiver(
    (_, response) => void response.writeHead(503, { 'retry-after': '60' }).end(),
  );
  const { signal, stderr } = await signalled(receiver.url, 'SIGTERM');
  expect([signal, stderr.match(/record \d+/g).length]).toEqual(['SIGTERM', 50]);
});

test('it listens once however many ask, and only until all have undone it', () => {
  const count = () => process.listenerCount('SIGTERM') + process.listenerCount('SIGINT');
  const before = count();
  const undos = [captureSignals(), captureSignals()];
  expect([count(), ...undos.map((undo) => (undo(), count()))]).toEqual([before + 2, before + 2, before]);
});

test('flush() delivers all that is held, closes nothing, and can run many times at once', async () => {
  const [receiver, path, list] = [await httpReceiver(), join(tempDir(), 'app.log'), new ListHandler()];
  const handlers = [
    new HttpHandler({ url: receiver.url, intervalMs: 60_000 }),
    new MemoryHandler({ target: new FileHandler(path, { buffer: true }) }),
    Object.assign(list, { emit: async (record) => list.records.push(await Promise.resolve(record)) }),
  ];
  const closes = handlers.map((handler) => (getLogger().addHandler(handler), vi.spyOn(handler, 'close')));
  const warn = vi.spyOn(process, 'emitWarning');
  for (const messages of [['one'], ['one', 'two']]) {
    getLogger('job').warning(messages.at(-1));
    await Promise.race(range(20).map(flush));
    expect([receiver.messages, readLines(path), list.messages]).toEqual([messages, messages, messages]);
  }
  for (const spy of [...closes, warn]) expect(spy).not.toHaveBeenCalled();
});
