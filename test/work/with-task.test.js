import {
  addContext,
  createAppLogger,
  currentLogger,
  getContext,
  getLogger,
  withContext,
  withTask,
} from '@dendrolog/core';
import { setImmediate as tick } from 'node:timers/promises';
import { beforeEach, describe, expect, test } from 'vitest';
import { observe } from '../contract/channels.js';
import { watchRoot } from '../contract/support.js';
import { frameworks } from '../support/frameworks.js';
import { runScript } from '../support/processes.js';

const db = getLogger('shop.db');
let log;
const lines = () => log.handler.records.map(({ levelName, message }) => `${levelName} ${message}`);

beforeEach(() => {
  log = watchRoot({ level: 'info' });
  createAppLogger({ name: 'shop' });
});

test("a task's records carry its id and name, and one closing record has its duration", async () => {
  const job = async () => (await tick(), db.info('sending'), addContext({ sent: 2 }), 'done');
  expect(await withContext({ region: 'eu' }, () => withTask('mail', job, { fields: { to: 7 } }))).toBe(
    'done',
  );
  const [first, closing] = log.handler.records;
  expect(lines()).toEqual(['INFO sending', 'INFO Task mail finished']);
  expect(first.fields).toEqual({
    region: 'eu',
    to: 7,
    task: 'mail',
    requestId: expect.stringMatching(/^\w+-\w+$/),
  });
  expect(closing.fields).toEqual({ ...first.fields, sent: 2, durationMs: expect.any(Number) });
  expect(closing.name).toBe('shop');
});

test('a synchronous function stays synchronous, and each task has an id of its own unless it is given one', () => {
  const idOf = (requestId) => withTask('job', () => getContext().requestId, { fields: { requestId } });
  expect(new Set([idOf(undefined), idOf(null), idOf('')]).size).toBe(3);
  expect([idOf('abc'), idOf(7)]).toEqual(['abc', '7']);
});

describe.for([
  ['throws', (work) => work],
  ['rejects', (work) => async () => (await tick(), work())],
])('a task that %s', ([, shape]) => {
  const error = new Error('no paper');
  const run = async (before, options) =>
    withTask(
      'print',
      shape(() => {
        before();
        throw error;
      }),
      options,
    );

  test('emits its held lines, logs the error once and throws it on', async () => {
    await expect(run(() => db.debug('loading'), { debugOnError: true })).rejects.toBe(error);
    expect(lines()).toEqual(['DEBUG loading', 'ERROR Task print failed']);
    expect(log.handler.records[1].error).toBe(error);
  });

  test('does not repeat an error that it has logged itself', async () => {
    await expect(run(() => db.error('mine', error))).rejects.toBe(error);
    expect(log.handler.records.map((record) => record.error)).toEqual([error, undefined]);
  });

  test('inside another task has its stack logged once', async () => {
    await expect(withTask('batch', () => run(() => {}))).rejects.toBe(error);
    expect(log.handler.records.map((record) => [record.fields.task, record.error])).toEqual([
      ['print', error],
      ['batch', undefined],
    ]);
    expect(log.handler.records[1].fields.taskId).toBe(log.handler.records[0].fields.requestId);
  });

  test('is published at its start and its end', async () => {
    const seen = observe('task');
    await run(() => {}, { fields: { requestId: 'abc' } }).catch(() => {});
    const start = { id: 'abc', app: 'shop', name: 'print', startTime: expect.any(Number) };
    expect(seen.map(({ copy }) => copy)).toEqual([
      start,
      { ...start, durationMs: expect.any(Number), failed: true },
    ]);
  });

  test.for(frameworks)('in a route of $name has its stack logged once', async ({ create }) => {
    const made = create();
    made.get('/same', () => run(() => {}, { fields: getContext() }));
    made.get('/own', () => run(() => {}, { fields: { requestId: 'task-1' } }));
    const { request } = await made.listen();
    await request('/same');
    const requestId = (await request('/own')).headers['x-request-id'];
    await log.access(2);
    expect(log.from('shop')).toMatchObject([
      { message: 'Task print failed', error },
      { message: 'Task print failed', error },
      {
        message: 'Exception on /own [GET]: no paper',
        error: undefined,
        fields: { requestId, taskId: 'task-1' },
      },
    ]);
  });
});

test("with no debugOnError of its own, a task's lines are held by what started it", () => {
  const batch = () => {
    withTask('step', () => db.debug('in the step'));
    withTask('quiet', () => db.debug('opted out'), { debugOnError: false });
    throw new Error('failed');
  };
  expect(() => withTask('batch', batch, { debugOnError: true })).toThrow('failed');
  expect(lines().slice(2)).toEqual(['DEBUG in the step', 'ERROR Task batch failed']);
});

test('a task that succeeds drops its held lines', () => {
  withTask('job', () => db.debug('loading'), { debugOnError: true });
  expect(lines()).toEqual(['INFO Task job finished']);
});

test('logger gets the closing record, with its bound fields, and is currentLogger', () => {
  withTask('job', () => currentLogger.info('inside'), { logger: db.bind({ pool: 1 }) });
  expect(log.from('shop.db')).toMatchObject([{ message: 'inside' }, { fields: { pool: 1 } }]);
});

test('a thenable is awaited once, inside the task', async () => {
  // oxlint-disable-next-line unicorn/no-thenable
  const query = { then: (resolve) => (db.info('querying'), resolve(3)) };
  expect(await withTask('job', () => query)).toBe(3);
  expect(log.from('shop.db')).toMatchObject([{ fields: { task: 'job' } }]);
});

test('a rejection that the caller ignores stays unhandled', async () => {
  const { code, stderr } = await runScript(`
    import { withTask } from '@dendrolog/core';
    withTask('job', async () => { throw new Error('ignored'); });`);
  expect(code).toBe(1);
  expect(stderr).toContain('Task job failed');
});

test('maxBytes bounds the held records, and one that is too large pushes no other out', () => {
  const job = () => {
    for (const n of [1, 2, 3, 4]) db.debug(`line ${n}`, { text: 'x'.repeat(4000) });
    db.debug('huge', { a: 'x'.repeat(8000), b: 'x'.repeat(8000) });
    throw new Error('failed');
  };
  expect(() => withTask('job', job, { debugOnError: { maxBytes: 10_000 } })).toThrow('failed');
  expect(lines()).toEqual([
    expect.stringContaining('dropped the 3 oldest'),
    'DEBUG line 3',
    'DEBUG line 4',
    'ERROR Task job failed',
  ]);
});

test('200 held slices of large strings take less than a megabyte', async () => {
  const { stdout } = await runScript(
    `import { createAppLogger, withTask } from '@dendrolog/core';
    const logger = createAppLogger();
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const slice = (n) => (n + 'x'.repeat(500_000)).slice(0, 80);
    withTask('job', () => {
      logger.debug('warm up', { text: 'a', nested: { text: 'b' } });
      const before = used();
      for (let n = 0; n < 200; n++) logger.debug(slice(n), { text: slice(n), nested: { text: slice(n) } });
      /a/.test('a'); // V8 keeps the last string that matched.
      console.log(logger.isEnabledFor('debug'), used() - before < 1e6);
    }, { debugOnError: true });`,
    { env: { NODE_OPTIONS: '--expose-gc' } },
  );
  expect(stdout).toBe('true true\n');
});

test.for([
  [[() => {}], /withTask: the name must be a string such as "send-invoice", not a function/],
  [['job', Promise.resolve()], /withTask: the second argument must be a function, not an object/],
  [['job', () => {}, { field: {} }], /withTask: unknown option "field". Did you mean "fields"/],
  [['job', () => {}, { logger: 'shop' }], /withTask: logger must be a logger from getLogger\(\), not "shop"/],
  [
    ['job', () => {}, { debugOnError: { maxBytes: 0 } }],
    /withTask: debugOnError.maxBytes must be a whole number/,
  ],
])('bad arguments are refused (%#)', ([args, message]) => {
  expect(() => withTask(...args)).toThrow(message);
});
