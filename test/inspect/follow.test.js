// traceRouting with `follow`: what becomes of a record after a handler has taken it.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Writable } from 'node:stream';
import {
  BatchingHandler,
  createAppLogger,
  getLogger,
  Handler,
  MemoryHandler,
  NullHandler,
  StreamHandler,
  withTask,
} from '@dendrolog/core';
import { traceRouting } from '@dendrolog/core/inspect';
import { SocketHandler } from '@dendrolog/core/network';
import { beforeEach, expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';

let steps;
let logger;
const kinds = (message) => steps.filter(({ record }) => record.message === message).map(({ kind }) => kind);

beforeEach(() => {
  captureStream();
  logger = createAppLogger({ name: 'shop' });
  steps = [];
  traceRouting((step) => steps.push(step), { follow: true });
});

test('a record waits in a MemoryHandler, and is emitted by the target that gets it', () => {
  const target = new ListHandler({ filters: [({ message }) => message !== 'unwanted'] });
  const memory = new MemoryHandler({ target });
  const plain = [];
  logger.addHandler(memory);
  traceRouting(({ kind, handler }) => plain.push([kind, handler]));
  logger.info('early');
  logger.info('unwanted');
  expect(kinds('early')).toEqual(['waiting']);
  logger.error('severe');
  expect(['early', 'unwanted', 'severe'].map(kinds)).toEqual([
    ['waiting', 'emitted'],
    ['waiting', 'filtered'],
    ['emitted'],
  ]);
  expect(steps.at(-1)).toMatchObject({ handler: target, via: [memory], recordId: 3 });
  expect(steps.at(-1).fix).toContain('replaces the default handler');
  // A trace without `follow` still stops at the handler on the logger.
  expect(plain).toEqual(Array(3).fill(['emitted', memory]));
});

test('a failure has its cause, at once or later, and the record falls back to stderr', async () => {
  class Late extends Handler {
    emit = () => Promise.reject(new Error('refused'));
  }
  const full = Object.assign(new Writable(), {
    write() {
      throw new Error('no space');
    },
  });
  const buffered = new StreamHandler(full, { buffer: true });
  for (const [name, handler] of Object.entries({
    sync: new StreamHandler(full),
    late: new Late(),
    buffered,
  })) {
    getLogger(name).addHandler(handler);
    getLogger(name).warning(name);
  }
  getLogger('buffered').warning('next');
  buffered.flush();
  await new Promise(setImmediate);
  expect(['sync', 'late', 'buffered'].map(kinds)).toEqual([
    ['failed', 'fell-back'],
    ['emitted', 'failed', 'fell-back'],
    ['emitted', 'failed', 'fell-back'],
  ]);
  expect(
    steps.filter(({ kind }) => kind === 'failed').map(({ reason }) => reason.split(': ').at(-1)),
  ).toEqual(['no space', 'no space', 'no space', 'refused']);
});

test('a queued record is emitted only once it has been sent', async () => {
  class Sender extends BatchingHandler {
    send(records) {
      if (records[0].message === 'bad') throw Object.assign(new Error('400'), { retry: false });
    }
  }
  const handler = new Sender();
  logger.addHandler(handler);
  for (const message of ['good', 'bad']) {
    logger.info(message);
    expect(kinds(message)).toEqual(['waiting']);
    await handler.flush();
  }
  expect(['good', 'bad'].map(kinds)).toEqual([
    ['waiting', 'emitted'],
    ['waiting', 'failed', 'fell-back'],
  ]);
});

test("a socket's record waits for the connection, and one that a full queue drops is discarded", async () => {
  const server = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const handler = new SocketHandler({ host: '127.0.0.1', port: server.address().port, maxQueueBytes: 1024 });
  logger.addHandler(handler);
  for (let i = 0; i < 20; i++) logger.info(`line ${i}`);
  expect(kinds('line 19')).toEqual(['waiting']);
  await handler.close();
  server.close();
  expect(['line 0', 'line 19'].map(kinds)).toEqual([
    ['waiting', 'discarded'],
    ['waiting', 'emitted'],
  ]);
});

test('a NullHandler discards, which needs a fix only if no other handler writes', () => {
  for (const name of ['shop.alone', 'shop.beside']) getLogger(name).addHandler(new NullHandler());
  getLogger('shop.alone').propagate = false;
  for (const name of ['shop.alone', 'shop.beside']) getLogger(name).info(name);
  expect(steps.map(({ kind, fix }) => [kind, fix])).toEqual([
    ['discarded', expect.stringContaining('Add a handler that writes')],
    ['discarded', undefined],
    ['emitted', undefined],
  ]);
});

test('a held record is discarded when its task ends well, or when newer ones push it out', () => {
  withTask('good', () => withTask('inner', () => logger.debug('unneeded')), { debugOnError: true });
  const fail = () => {
    logger.debug('oldest');
    logger.debug('newest');
    throw new Error('failed');
  };
  expect(() => withTask('bad', fail, { debugOnError: { capacity: 1 } })).toThrow('failed');
  expect(['unneeded', 'oldest', 'newest'].map(kinds)).toEqual([
    ['held', 'discarded'],
    ['held', 'discarded'],
    ['held', 'emitted'],
  ]);
  expect(steps.filter(({ kind }) => kind === 'discarded').map(({ reason }) => reason)).toEqual([
    expect.stringContaining('without failing'),
    expect.stringContaining('capacity'),
  ]);
});

test('a wrong option is refused', () => {
  expect(() => traceRouting(() => {}, { follow: 'yes' })).toThrow('traceRouting: follow');
});
