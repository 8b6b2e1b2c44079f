import { asStream, getLogger, JsonFormatter } from '@dendrolog/core';
import express from 'express';
import morgan from 'morgan';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { runScript } from '../support/processes.js';

function listen() {
  const handler = new ListHandler();
  const logger = getLogger('a');
  logger.setLevel('debug');
  logger.addHandler(handler);
  return { logger, handler };
}

function recordOf(...args) {
  const { logger, handler } = listen();
  logger.info(...args);
  const [{ message, fields, error }] = handler.records;
  return { message, fields, error };
}

class Order {
  id = 7;
  total = 12;
}
class Account {
  #id = 3;
  hash = 'left out';
  toJSON() {
    return { id: this.#id };
  }
}
class Money {
  toJSON() {
    return '12 EUR';
  }
}
const error = new Error('failed');

test.for([
  [[new Order(), 'paid'], 'paid', { id: 7, total: 12 }],
  [[new Account(), 'opened %s', 'today'], 'opened today', { id: 3 }],
  [[new Money(), 'paid'], 'paid 12 EUR'],
  [[new Map([['a', 1]]), 'a map'], 'a map {"a":1}'],
  [[new Order()], '{"id":7,"total":12}'],
  [['paid', new Order()], 'paid {"id":7,"total":12}'],
  [[{ msg: 'refund failed', err: error, id: 1 }], 'refund failed', { id: 1 }, error],
  [[{ msg: '100%s' }], '100%s'],
  [[{ msg: 5 }], '', { msg: 5 }],
  [[{ msg: 'a field' }, 'the message'], 'the message', { msg: 'a field' }],
  [['m', { state: 'OLD' }, { state: 'NEW' }], 'm', { state: 'NEW', shadowed: [{ state: 'OLD' }] }],
  [['m', { n: 1 }, { n: 2 }, { n: 3 }], 'm', { n: 3, shadowed: [{ n: 1 }, { n: 2 }] }],
  [['m', { n: 1, o: { a: 1 } }, { n: 1, o: { a: 1 } }], 'm', { n: 1, o: { a: 1 } }],
  [['m', { n: 1, shadowed: 'x' }, { n: 2 }], 'm', { n: 2, shadowed: [{ shadowed: 'x' }, { n: 1 }] }],
  [["name LIKE '%sam%'", { userId: 7 }], "name LIKE '%sam%'", { userId: 7 }],
  [["LIKE '%ola%'", error], "LIKE '%ola%'", {}, error],
  [['took %dms, %sx', 5, 'y'], 'took 5ms, yx'],
  [['%s!', { a: 1 }], '{"a":1}!'],
])(
  'arguments %# give the message, fields and error that they hold',
  ([args, message, fields = {}, thrown]) => {
    expect(recordOf(...args)).toEqual({ message, fields, error: thrown });
  },
);

test('a stream that comes first gives no fields', () => {
  expect(recordOf(Readable.from([]), 'm').fields).toEqual({});
});

test('a shadowed secret is masked', () => {
  const { logger, handler } = listen();
  logger.info('m', { password: 'first-secret' }, { password: 'second-secret' });
  const { shadowed } = JSON.parse(new JsonFormatter().format(handler.records[0]));
  expect(shadowed).toEqual([{ password: '[redacted]' }]);
});

test("log takes winston's one object, and child is bind", () => {
  const stderr = captureStream();
  const { logger, handler } = listen();
  logger.child({ a: 1 }).log({ level: 'error', message: '50%s off', b: 2 });
  expect(handler.records).toMatchObject([{ level: 40, message: '50%s off', fields: { a: 1, b: 2 } }]);
  expect(Object.keys(handler.records[0].fields)).toEqual(['a', 'b']);
  expect(stderr.text).toBe('');
});

test.for([
  ['bind', 'log.bind(fields).info("m")'],
  ['withContext', 'withContext(fields, () => log.info("m"))'],
  ['a filter', 'log.addFilter(() => true); log.info("m", fields)'],
])('an async getter that rejects, copied by %s, gives one notice and ends no process', async ([, call]) => {
  const { code, stderr } = await runScript(`
    import { createAppLogger, withContext } from '@dendrolog/core';
    const log = createAppLogger();
    const fields = { get user() { return Promise.reject(new Error('no database')); } };
    ${call}`);
  expect({ code, notices: stderr.match(/no database/g)?.length }).toEqual({ code: 0, notices: 1 });
});

describe('asStream', () => {
  test("turns morgan's dev format into one clean record", async () => {
    const { logger, handler } = listen();
    const app = express().use(morgan('dev', { stream: asStream(logger) }));
    const server = app.get('/', (_req, res) => res.end()).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    await fetch(`http://127.0.0.1:${server.address().port}/`);
    await vi.waitFor(() =>
      expect(handler.messages).toEqual([expect.stringMatching(/^GET \/ 200 [\d.]+ ms - -$/)]),
    );
  });

  test('joins chunks, also inside a character, and logs the last line when it ends', async () => {
    const { logger, handler } = listen();
    const stream = asStream(logger, 'debug');
    for (const byte of Buffer.from('é 50%s\r\n\ntwo\nlast')) stream.write(Buffer.of(byte));
    await once(stream.end(), 'finish');
    expect(handler.records.map(({ level, message }) => `${level} ${message}`)).toEqual([
      '10 é 50%s',
      '10 two',
      '10 last',
    ]);
  });

  test('logs an unfinished line at exit', async () => {
    const { stderr } = await runScript(`
      import { asStream, createAppLogger } from '@dendrolog/core';
      asStream(createAppLogger()).write('no newline');
      process.exit();`);
    expect(stderr).toMatch(/^\[.*no newline\n$/);
  });

  test('names a bad argument', () => {
    expect(() => asStream('shop')).toThrow('asStream: the logger must be a logger');
    expect(() => asStream(getLogger(), 'loud')).toThrow('asStream: level: "loud" is not a level');
  });
});

test('calls that a vm timeout cut short do not silence later ones', async () => {
  const { stdout, stderr } = await runScript(`
    import { runInNewContext } from 'node:vm';
    import { getLogger, StreamHandler } from '@dendrolog/core';
    const log = getLogger();
    log.addHandler(new StreamHandler(process.stdout));
    const endless = { get field() { for (;;); } };
    for (let round = 0; round < 2; round++) {
      for (let i = 0; i < 3 - round * 2; i++) {
        try { runInNewContext('log.error("cut", endless)', { log, endless }, { timeout: 50 }); } catch {}
      }
      for (let i = 0; i < 1500; i++) log.error('later');
    }`);
  expect({ lines: stdout.match(/^later$/gm).length, stderr }).toEqual({ lines: 3000, stderr: '' });
});

test('a Node without process.getBuiltinModule loads the package and logs', async () => {
  const { stderr } = await runScript(`
    delete process.getBuiltinModule;
    const { asStream, createAppLogger } = await import('@dendrolog/core');
    asStream(createAppLogger()).write('logged\\n');`);
  expect(stderr).toMatch(/INFO in .*: logged\n$/);
});
