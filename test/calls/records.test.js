// Totals, warnings and `timeCall`, none of which needs a database.
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { addContext, createAppLogger, setRoute, withoutLogging, withTask } from '@dendrolog/core';
import { captureCalls, timeCall } from '@dendrolog/core/calls';
import { Get } from '@nestjs/common';
import { describe, expect, test, vi } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { moduleOf, PLATFORMS, start } from '../nestjs/support.js';
import { frameworks, serving } from '../support/frameworks.js';
import { SECRET, watchCalls } from './support.js';

const query = (id = 1, fn = () => [{}]) =>
  timeCall('db', { system: 'sqlite', query: `select * from items where id = ${id}` }, fn);
const STATEMENT = 'select * from items where id = ?';
const loop = (count) => Array.from({ length: count }, (_, id) => query(id));

describe.each(frameworks)('$name', ({ create }) => {
  test('a good request costs one line with the totals, and a failed one shows its calls', async () => {
    const log = watchRoot();
    const app = create({ debugOnError: true, banner: false });
    app.get('/none', () => 'ok');
    app.get('/:status', async ({ request, status }) => {
      loop(2);
      await timeCall('http', { method: 'POST', url: 'https://pay.test/' }, async () => ({ status: 502 }));
      status(Number(request.params.status));
      return 'ok';
    });
    const server = await app.listen();
    for (const path of ['/none', '/200', '/500']) await server.request(path);
    const [none, good, bad] = (await log.access(3)).map(({ fields }) => fields);
    const totals = { dbCalls: 2, dbMs: expect.any(Number), httpCalls: 1, httpMs: expect.any(Number) };
    expect(Object.keys(none).filter((key) => key in totals)).toEqual([]);
    expect([good, bad]).toMatchObject([totals, totals]);
    const { requestId } = bad;
    expect(log.handler.records.filter(({ kind }) => kind === 'call')).toMatchObject([
      ...Array(2).fill({ name: 'shop.calls.db', fields: { requestId, query: STATEMENT, rows: 1 } }),
      { name: 'shop.calls.http', fields: { requestId, method: 'POST', status: 502 } },
    ]);
  });

  test('a statement in a loop gives one warning a minute for each route', async () => {
    const log = watchRoot();
    captureCalls();
    const app = create();
    for (const path of ['/a/:count', '/b/:count'])
      app.get(path, ({ request }) => loop(Number(request.params.count)));
    const server = await app.listen();
    for (const path of ['/a/9', '/a/12', '/a/30', '/b/10']) await server.request(path);
    await log.access(4);
    const uptime = process.uptime;
    vi.spyOn(process, 'uptime').mockImplementation(() => uptime() + 60);
    await server.request('/a/11');
    await log.access(5);
    expect(log.from('shop.calls.db')).toMatchObject(
      [
        ['/a/:count', 12],
        ['/b/:count', 10],
        ['/a/:count', 11],
      ].map(([route, count]) => ({ levelName: 'WARNING', fields: { route, count, query: STATEMENT } })),
    );
  });
});

test.for(PLATFORMS)('NestJS on $platform has the totals and the warning', async ({ adapter }) => {
  captureCalls({ repeated: 3 });
  const { request, log } = await start(adapter(), moduleOf([[Get('items'), () => loop(3)]]));
  await request('/items');
  const [{ fields }] = await log.access();
  expect(fields.dbCalls).toBe(3);
  expect(log.from('shop.calls.db')).toMatchObject([
    { fields: { requestId: fields.requestId, route: '/items', count: 3 } },
  ]);
});

describe('a task', () => {
  function watchApp() {
    createAppLogger({ name: 'shop' });
    return watchRoot();
  }

  test('has its own totals, and is warned of by its name', () => {
    const log = watchApp();
    withTask('outer', () => [
      query(),
      withTask('import', () => loop(10)),
      withTask('import', () => loop(11)),
    ]);
    withTask('export', () => loop(10));
    expect(log.from('shop').map(({ fields }) => fields.dbCalls)).toEqual([10, 11, 1, 10]);
    expect(log.from('shop.calls.db').map(({ fields }) => fields.task)).toEqual(['import', 'export']);
  });

  test('is warned of under the name that setRoute gave', () => {
    const log = watchApp();
    for (const name of ['Orders', 'Items']) withTask('job', () => (setRoute(name), loop(10)));
    expect(log.from('shop.calls.db').map(({ fields }) => fields.route)).toEqual(['Orders', 'Items']);
  });

  test("keeps a user's own field of the same name", () => {
    const log = watchApp();
    withTask('job', () => (addContext({ dbMs: 'mine' }), query()));
    expect(log.from('shop')[0].fields).toMatchObject({ dbCalls: 1, dbMs: 'mine' });
  });

  test('counts a call that is silenced', () => {
    const log = watchApp();
    captureCalls({ slowMs: 0 });
    withTask('job', () => withoutLogging(query));
    expect(log.handler.records).toMatchObject([{ kind: 'task', fields: { dbCalls: 1 } }]);
  });

  test('gets one WARNING for a call over slowMs, by the latest settings', async () => {
    const log = watchApp();
    captureCalls({ slowMs: Infinity });
    const undo = captureCalls({ slowMs: 1 });
    await withTask('job', () => query(1, () => sleep(5)));
    undo();
    await withTask('job', () => query(1, () => sleep(5)));
    expect(log.from('shop.calls.db')).toMatchObject([
      { levelName: 'WARNING', message: 'Slow query', fields: { task: 'job', slow: true, query: STATEMENT } },
    ]);
  });
});

describe('timeCall', () => {
  test('passes results and errors through, and logs no message of an error', async () => {
    const log = watchCalls();
    const error = Object.assign(new RangeError(SECRET), { code: 'E_RANGE' });
    const fail = () => {
      throw error;
    };
    expect(query(1, () => 5)).toBe(5);
    expect(await query(1, async () => 6)).toBe(6);
    expect(() => query(1, fail)).toThrow(error);
    await expect(query(1, () => Promise.reject(SECRET))).rejects.toBe(SECRET);
    expect(log.calls().map(({ errorType, errorCode }) => [errorType, errorCode].join())).toEqual([
      ',',
      ',',
      'RangeError,E_RANGE',
      'string,',
    ]);
    expect(JSON.stringify(log.records())).not.toContain(SECRET);
  });

  test('a call that a lower layer publishes too counts once, even a lazy one', async () => {
    const server = http.createServer((_req, res) => res.end()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${serving(server).port}/`;
    const log = watchCalls();
    captureCalls();
    await timeCall('http', { method: 'GET', url }, () => fetch(url));
    // oxlint-disable-next-line no-thenable
    await timeCall('db', { system: 'search' }, () => ({ then: (resolve) => resolve(fetch(url)) }));
    let later;
    query(1, () => void (later = sleep(1).then(() => fetch(url))));
    await later;
    expect(log.calls().map(({ system, status }) => system ?? status)).toEqual([200, 'search', 'sqlite', 200]);
  });

  test.for([
    ['redis', `set cart:7 ${SECRET}`, 'SET cart:?'],
    ['redis', `AUTH a:${SECRET}`, 'AUTH'],
    ['search', `{"match": "${SECRET}"}`, '{?: ?}'],
    ['search', { match: SECRET }, '?'],
    [undefined, `select '${SECRET}'`, 'select ?'],
    ['postgresql', `insert into t values ('${SECRET.repeat(100_000)}')`, 'insert into t values (?…'],
  ])('takes the values out of a query for %s', ([system, text, shown]) => {
    const log = watchCalls();
    timeCall('db', { system, query: text }, () => {});
    expect(log.calls()[0].query).toBe(shown);
  });
});

test.for([
  [() => captureCalls({ slowms: 5 }), /captureCalls.*slowms.*slowMs/],
  [() => captureCalls({ pg: { query() {} } }), /pg must be the module itself/],
  [() => captureCalls({ repeated: 0 }), /repeated must be a number, 2 or more/],
  [() => timeCall('sql', {}, () => {}), /timeCall: the kind must be 'db' or 'http'/],
  [() => timeCall('db', () => {}), /timeCall: the fields must be an object/],
])('a mistake is named: %s', ([call, message]) => {
  expect(call).toThrow(message);
});
