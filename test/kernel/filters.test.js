import {
  createAppLogger,
  getLogger,
  makeRecord,
  MatchFilter,
  NullHandler,
  RateLimitFilter,
  setPropagation,
} from '@dendrolog/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { runNode, runScript } from '../support/processes.js';

function listen(options, name = '') {
  const handler = new ListHandler(options);
  getLogger(name).addHandler(handler);
  return handler;
}

test("a logger's filter is for its own records, or with descendants for its subtree's, propagating or not", () => {
  const [root, below] = [listen(), listen({}, 'a.b')];
  const filter = (record) => record.message !== 'noise';
  getLogger('a').addFilter(filter);
  getLogger('a.b').warning('noise');
  getLogger('a').addFilter(filter, { descendants: true });
  getLogger('a.b').propagate = false;
  for (const name of ['a', 'a.b.c', 'ab']) getLogger(name).warning('noise');
  expect(root.records.map((record) => record.name)).toEqual(['a.b', 'ab']);
  expect([below.records.length, getLogger('a').filters]).toEqual([1, [filter]]);
});

test.for([
  ['spreads', (record) => ({ ...record, message: 'changed', fields: { ...record.fields, b: 2 } })],
  ['mutates', (record) => ((record.message = 'changed'), (record.fields.b = 2), true)],
])("a handler's filter that %s the record changes it for that handler alone", ([, filter]) => {
  const [first, second] = [listen({ filters: [filter] }), listen()];
  const fields = { a: 1 };
  getLogger('a').warning('original', fields);
  expect(first.records).toMatchObject([{ message: 'changed', levelName: 'WARNING', fields: { a: 1, b: 2 } }]);
  expect([second.records[0].message, second.records[0].fields, fields]).toEqual([
    'original',
    { a: 1 },
    { a: 1 },
  ]);
});

test("a logger's filter that changes the level changes where the record goes, and keeps its fields", () => {
  const errors = listen({ level: 'error' });
  getLogger('a').addFilter((record) => ({ ...record, level: 40 }));
  getLogger('a').bind({ a: 1 }).warning('raised', { b: 2 });
  expect(errors.records).toMatchObject([{ levelName: 'ERROR', fields: { a: 1, b: 2 } }]);
});

test.for([
  ['throws', (record) => record.no.such],
  ['is async', async () => false],
])('a filter that %s is reported once, and loses no line', ([, filter]) => {
  const [stderr, handler] = [captureStream(), listen()];
  getLogger().addFilter(filter);
  for (let i = 0; i < 2; i++) getLogger().warning('m');
  expect([handler.records.length, stderr.lines]).toEqual([
    2,
    [expect.stringMatching(/The filter .* failed/)],
  ]);
});

test('a NullHandler runs its filters', () => {
  const filter = vi.fn(() => true);
  getLogger().addHandler(new NullHandler({ filters: [filter] }));
  getLogger().warning('m');
  expect(filter).toHaveBeenCalledOnce();
});

describe("setPropagation('checked')", () => {
  test.for([
    ['level', (logger) => logger.setLevel('error')],
    ['filter', (logger) => logger.addFilter(() => false)],
    ['disabled', (logger) => (logger.disabled = true)],
  ])("an ancestor's %s gates a record as it rises", ([, close]) => {
    const handlers = ['a.b', 'a', ''].map((name) => listen({}, name));
    getLogger('a.b').setLevel('info');
    close(getLogger('a'));
    getLogger('a.b').warning('standard');
    setPropagation('checked');
    getLogger('a.b').warning('checked');
    expect(handlers.map((handler) => handler.messages)).toEqual([
      ['standard', 'checked'],
      ['standard'],
      ['standard'],
    ]);
  });

  test('a handler behind a gate does not replace the default handler', () => {
    const [stderr, root] = [captureStream(), listen()];
    setPropagation('checked');
    createAppLogger({ name: 'shop' }).info('not lost');
    expect([root.records.length, stderr.count('not lost')]).toEqual([0, 1]);
  });
});

describe('MatchFilter', () => {
  const record = makeRecord({
    name: 'http.access',
    level: 'info',
    message: 'GET /health',
    fields: { status: 200, url: '/health' },
  });

  test.for([
    [{}, true],
    [{ name: 'http' }, true],
    [{ name: 'htt' }, false],
    [{ level: 'info' }, true],
    [{ level: 'warning' }, false],
    [{ message: '/health' }, true],
    [{ message: '.*' }, false],
    [{ message: /^GET/g }, true],
    [{ fields: { status: '200', url: /^\/h/ } }, true],
    [{ fields: { status: [301, 200], user: null } }, true],
    [{ name: 'http', fields: { status: 404 } }, false],
  ])('conditions %# match as written, and exclude turns that round', ([options, matches]) => {
    const filter = new MatchFilter(options);
    expect([filter.filter(record), filter.filter(record)]).toEqual([matches, matches]);
    expect(new MatchFilter({ ...options, exclude: true }).filter(record)).toBe(!matches);
  });

  test('refuses what it could not match', () => {
    expect(() => new MatchFilter({ fields: { a: () => true } })).toThrow(
      'MatchFilter: fields.a must be a plain value',
    );
    expect(() => new MatchFilter({ msg: 'x' })).toThrow('unknown option "msg"');
  });
});

describe('RateLimitFilter', () => {
  afterEach(() => vi.useRealTimers());
  const repeat = (times, message) => Array.from({ length: times }, () => getLogger('a').warning(message));

  test('lets the limit through for each kind, and sums up the rest when the period ends', () => {
    vi.useFakeTimers();
    const [limited, other] = [
      listen({ filters: [new RateLimitFilter({ limit: 2, perMs: 1000 })] }),
      listen(),
    ];
    repeat(10, 'down');
    repeat(1, 'slow');
    vi.advanceTimersByTime(1000);
    repeat(1, 'down');
    expect(limited.messages).toEqual(['down', 'down', 'slow', 'Held back 8 more like this: down', 'down']);
    expect(limited.records.map(({ fields }) => fields.suppressed)).toEqual([
      undefined,
      undefined,
      undefined,
      8,
      undefined,
    ]);
    expect([other.records.length, vi.getTimerCount()]).toEqual([12, 0]);
  });

  test('a like record that comes before the summary carries the count instead', () => {
    vi.useFakeTimers();
    const handler = listen();
    getLogger('a').addFilter(new RateLimitFilter({ limit: 1, perMs: 1000 }));
    repeat(4, 'down');
    vi.setSystemTime(Date.now() + 1000);
    repeat(1, 'down');
    vi.runAllTimers();
    expect(handler.records.map(({ fields }) => fields)).toEqual([{}, { suppressed: 3 }]);
  });

  test('key decides which records are alike', () => {
    const key = ({ fields }) => fields.user;
    const handler = listen({ filters: [new RateLimitFilter({ limit: 1, perMs: 1000, key })] });
    for (const [message, user] of [
      ['first', 'ann'],
      ['second', 'ann'],
      ['first', 'bob'],
    ])
      getLogger('a').warning(message, { user });
    expect(handler.records.map(({ message, fields }) => `${message} ${fields.user}`)).toEqual([
      'first ann',
      'first bob',
    ]);
  });

  test('says the count at exit, and keeps no process alive', async () => {
    const { stderr } = await runScript(`
      import { getLogger, RateLimitFilter } from '@dendrolog/core';
      getLogger().addFilter(new RateLimitFilter({ limit: 1, perMs: 3_600_000 }));
      for (let i = 0; i < 5; i++) getLogger().warning('down');`);
    expect(stderr).toBe('down\nHeld back 4 more like this: down suppressed=4\n');
  });

  test('ever new messages fit in a small heap, and no count is lost', async () => {
    const program = `
      import { getLogger, NullHandler, RateLimitFilter } from '@dendrolog/core';
      let suppressed = 0;
      getLogger().addFilter(new RateLimitFilter({ limit: 1, perMs: 3_600_000 }));
      getLogger().addHandler(new NullHandler({ filters: [(record) => (suppressed += record.fields.suppressed ?? 0)] }));
      for (let i = 0; i < 200_000; i++) getLogger().warning((i >> 1) + 'x'.repeat(300));
      await (await import('@dendrolog/core')).shutdown();
      console.log(suppressed);`;
    const { stdout } = await runNode(['--max-old-space-size=24', '--input-type=module', '--eval', program]);
    expect(stdout).toBe('100000\n');
  });
});
