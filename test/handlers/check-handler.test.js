import * as core from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { SocketHandler, SyslogHandler } from '@dendrolog/core/network';
import { OpenTelemetryHandler } from '@dendrolog/core/otel';
import { checkHandler } from '@dendrolog/core/testing';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { CollectorHandler } from '../../examples/extending/batching-handler.js';
import { TeeHandler } from '../../examples/extending/tee-handler.js';
import { httpReceiver } from '../network/receivers.js';
import { tcpPeer } from '../network/peers.js';
import { tempDir } from '../support/files.js';
import { collector } from './extending-support.js';

const path = () => join(tempDir(), 'app.log');
const file = (options) => new core.FileHandler(path(), options);

/** A handler of a class that only a config can name. */
function configured(handler, others) {
  dictConfig({ version: 1, handlers: { handler, ...others }, loggers: { made: { handlers: ['handler'] } } });
  const [made] = core.getLogger('made').handlers;
  core.getLogger('made').removeHandler(made);
  return made;
}

const SOUND = {
  QueueHandler: () =>
    configured(
      { class: 'logging.handlers.QueueHandler', handlers: ['file'] },
      { file: { class: 'logging.FileHandler', filename: path() } },
    ),
  "Python's HTTPHandler": async () =>
    configured({ class: 'logging.handlers.HTTPHandler', host: (await httpReceiver()).host, url: '/' }),
  StreamHandler: () => new core.StreamHandler(new PassThrough().resume(), { buffer: true }),
  FileHandler: file,
  RotatingFileHandler: () => new core.RotatingFileHandler(path(), { maxBytes: 200, backupCount: 2 }),
  TimedRotatingFileHandler: () => new core.TimedRotatingFileHandler(path()),
  MemoryHandler: () => new core.MemoryHandler({ target: file(), flushLevel: 100 }),
  NullHandler: () => new core.NullHandler(),
  SocketHandler: async () => new SocketHandler({ host: '127.0.0.1', port: (await tcpPeer()).port }),
  SyslogHandler: async () =>
    new SyslogHandler({ host: '127.0.0.1', port: (await tcpPeer()).port, protocol: 'tcp' }),
  OpenTelemetryHandler: () => new OpenTelemetryHandler({ loggerProvider: new LoggerProvider() }),
  'the tee example': () => new TeeHandler([file(), file({ buffer: true })]),
  'the batching example': async () => new CollectorHandler((await collector()).url),
};

test.for(Object.keys(SOUND))('%s passes', async (name) => {
  expect(await checkHandler(SOUND[name])).toEqual([]);
});

/** A handler with these members in place of its own. */
const broken = (members) => () => Object.assign(new core.Handler(), { emit() {} }, members());

const BROKEN = {
  'It lacks handle': () => ({ emit() {} }),
  'A method threw: no': broken(() => ({
    handle() {
      throw new Error('no');
    },
  })),
  'must return false for a record that a filter drops': broken(() => ({ handle: () => true })),
  'serialize a BigInt': broken(() => ({ emit: (record) => JSON.stringify(record.fields) })),
  'It changes the record': broken(() => ({ emit: (record) => delete record.fields.password })),
  'after emit': broken(() => ({
    async emit(record) {
      await Promise.resolve();
      this.format(record);
    },
  })),
  'It wrote a password': broken(() => ({
    destination: path(),
    emit(record) {
      appendFileSync(this.destination, `${record.fields.password}\n`);
    },
  })),
  'one record 2 times': broken(() => ({
    destination: path(),
    emit(record) {
      appendFileSync(this.destination, `${record.message}\n`.repeat(2));
    },
  })),
  'that forwardsTo() does not return': broken(() => ({ inner: [new core.NullHandler()] })),
  'forwardsTo() must return an array': broken(() => ({ forwardsTo: () => 'file' })),
  'describe() must return one line': broken(() => ({ describe: () => 'two\nlines' })),
  'close() failed: closed twice': broken(() => ({
    async close() {
      if (this.closed) throw new Error('closed twice');
      this.closed = true;
    },
  })),
  'leaves a timer': broken(() => {
    const timer = setInterval(() => {}, 1000);
    onTestFinished(() => clearInterval(timer));
  }),
  'flush() did not finish': broken(() => ({ flush: () => new Promise(() => {}) })),
};

test.for(Object.keys(BROKEN))('a handler that is broken on purpose is told: %s', async (problem) => {
  expect(await checkHandler(BROKEN[problem])).toContainEqual(expect.stringContaining(problem));
});
