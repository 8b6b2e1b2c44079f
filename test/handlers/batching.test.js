import {
  BatchingHandler,
  createAppLogger,
  defaultHandler,
  getContext,
  getLogger,
  shutdown,
  withContext,
  withTask,
} from '@dendrolog/core';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureStream } from '../support/capture.js';
import { runScript } from '../support/processes.js';
import { collector } from './extending-support.js';

function batching(options, respond = () => {}) {
  const batches = [];
  const handler = new (class Sender extends BatchingHandler {
    async send(records) {
      batches.push(records.map((record) => record.message));
      await respond(records, batches.length);
    }
  })(options);
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(handler);
  return { handler, log, batches };
}

const failure = (hints) => Promise.reject(Object.assign(new Error('refused'), hints));

test('a full batch goes at once, and the rest after the interval', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { log, batches } = batching({ batchSize: 2 });
  for (const message of 'abcde') log.info(message);
  await vi.advanceTimersByTimeAsync(999);
  expect(batches).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
  await vi.advanceTimersByTimeAsync(1);
  expect(batches.at(-1)).toEqual(['e']);
});

test('send gets masked snapshots, outside the context of the call', async () => {
  let seen;
  const { log } = batching({ batchSize: 1 }, ([record]) => (seen = { record, context: getContext() }));
  const order = { state: 'new' };
  withContext({ id: 1 }, () => log.error('m', { order, token: 'abc' }, new TypeError('password=abc')));
  order.state = 'changed';
  await shutdown();
  expect(seen.context).toEqual({});
  expect(seen.record.fields).toEqual({ id: 1, order: { state: 'new' }, token: '[redacted]' });
  expect(seen.record.error).toBeInstanceOf(Error);
  expect(seen.record.error).toMatchObject({ name: 'TypeError', message: 'password=[redacted]' });
});

test('the waits between retries double, unless the error sets one; then stderr gets the batch', async () => {
  const stderr = captureStream();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const times = [];
  const { log } = batching({ batchSize: 1, retries: 3 }, (_, attempt) => {
    times.push(Date.now());
    return failure(attempt === 3 ? { retryAfterMs: 3_600_000 } : {});
  });
  log.info('unsent');
  await vi.advanceTimersByTimeAsync(120_000);
  const waits = times.slice(1).map((time, i) => time - times[i]);
  expect(waits).toEqual([200, 400, expect.closeTo(60_000, -4)]);
  expect([stderr.count('unsent'), stderr.count('failed: refused')]).toEqual([1, 1]);
});

test('what is on the console already does not go there again', async () => {
  const stderr = captureStream();
  const { log, batches } = batching({}, () => failure({ retry: false }));
  log.addHandler(defaultHandler);
  log.info('unsent');
  await shutdown();
  expect([batches.length, stderr.count('unsent')]).toEqual([1, 1]);
});

test('what send logs is not sent', async () => {
  const stderr = captureStream();
  const { log, batches } = batching({}, async () =>
    getLogger('shop.client').info(await Promise.resolve('posted')),
  );
  log.info('one');
  await shutdown();
  expect([batches, stderr.count('posted')]).toEqual([[['one']], 1]);
});

test('under any failures and bounds, each record is delivered in order or is on stderr, once', async () => {
  const stderr = captureStream();
  const answer = fc.constantFrom(
    undefined,
    { retry: false },
    { retryAfterMs: 0 },
    { retryAfterMs: 0, handled: 1 },
  );
  const options = fc.record({
    batchSize: fc.integer({ min: 1, max: 5 }),
    capacity: fc.integer({ min: 1, max: 30 }),
    maxBytes: fc.integer({ min: 500, max: 10_000 }),
    retries: fc.nat(2),
  });
  const property = fc.asyncProperty(
    options,
    fc.array(answer),
    fc.array(fc.boolean(), { maxLength: 40 }),
    async (settings, answers, pauses) => {
      stderr.text = '';
      const delivered = [];
      let sending = 0;
      const { log, handler } = batching(settings, async (records, attempt) => {
        expect(++sending).toBe(1);
        await Promise.resolve();
        sending--;
        const hints = answers[attempt - 1];
        delivered.push(
          ...records.slice(0, hints ? (hints.handled ?? 0) : Infinity).map(({ fields }) => fields.n),
        );
        if (hints) await failure(hints);
      });
      for (const [n, pause] of pauses.entries()) {
        log.info('line', { n });
        if (pause) await new Promise(setImmediate);
      }
      await handler.close();
      log.removeHandler(handler);
      const printed = (stderr.text.match(/(?<= n=)\d+/g) ?? []).map(Number);
      expect(delivered).toEqual(delivered.toSorted((a, b) => a - b));
      expect([...delivered, ...printed].sort((a, b) => a - b)).toEqual([...pauses.keys()]);
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 150 });
});

test('a bad option is named', () => {
  expect(() => batching({ batchSize: 0 })).toThrow(
    'Sender: batchSize must be a whole number, 1 or more, not 0.',
  );
});

describe('at the end of the process', () => {
  const run = (url, body) =>
    runScript(`
      import { BatchingHandler, captureProcessErrors, getLogger, MemoryHandler } from '@dendrolog/core';
      const handler = new (class extends BatchingHandler {
        send = (records, signal) => fetch('${url}', { method: 'POST', body: records.map((each) => each.message).join(), signal });
      })({ intervalMs: 3_600_000 });
      const log = getLogger();
      ${body}`);

  test.for([
    ['behind a MemoryHandler', 'log.addHandler(new MemoryHandler({ target: handler })); log.warning("last")'],
    [
      'from a beforeExit listener',
      'log.addHandler(handler); process.once("beforeExit", () => log.error("last"))',
    ],
  ])('a record %s is sent', async ([, body]) => {
    const { url, bodies } = await collector();
    expect(await run(url, body)).toMatchObject({ code: 0, stderr: '' });
    expect(bodies).toEqual(['last']);
  });

  test('a listener that logs at every beforeExit does not keep it alive', async () => {
    const { url } = await collector();
    const { code } = await run(
      url,
      'log.addHandler(handler); process.on("beforeExit", () => log.error("bye"))',
    );
    expect(code).toBe(0);
  });

  test('a crash is sent, and ends with the usual code', async () => {
    const { url, bodies } = await collector();
    const { code, stderr } = await run(
      url,
      'log.addHandler(handler); captureProcessErrors(); setInterval(() => {}, 1e3); setImmediate(() => { throw new Error("bo" + "om") })',
    );
    expect({ code, bodies, shown: stderr.match(/boom/g).length }).toEqual({
      code: 1,
      bodies: ['Uncaught exception'],
      shown: 1,
    });
  });

  test('a receiver that hangs is cut off, and stderr gets the record', async () => {
    const { url, bodies } = await collector({ hangs: true });
    const { code, stderr } = await run(url, 'log.addHandler(handler); log.error("un" + "sent")');
    expect({ code, bodies, shown: stderr.match(/unsent/g).length }).toEqual({
      code: 0,
      bodies: ['unsent'],
      shown: 1,
    });
  });
});

test('two handlers whose send logs do not keep each other busy', async () => {
  const stderr = captureStream();
  const noisy = () => getLogger('shop.client').info('posting');
  const [first, second] = [batching({}, noisy), batching({}, noisy)];
  first.log.info('paid');
  for (let turn = 0; turn < 5; turn++) await Promise.all([first.handler.flush(), second.handler.flush()]);
  expect(first.batches).toEqual([['paid'], ['posting']]);
  expect(second.batches).toEqual([['paid'], ['posting']]);
  expect(stderr.text).toContain('sending logs causes more of them');
});

test('what a task within send logs is not sent either', async () => {
  const stderr = captureStream();
  const { log, batches } = batching({}, () => withTask('post', async () => {}));
  log.info('one');
  await shutdown();
  expect([batches, stderr.count('task=post')]).toEqual([[['one']], 1]);
});
