import { once } from 'node:events';
import { withTask } from '@dendrolog/core';
import { captureCalls } from '@dendrolog/core/calls';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import mysql from 'mysql2';
import pg from 'pg';
import QueryStream from 'pg-query-stream';
import postgres from 'postgres';
import { describe, expect, onTestFinished, test } from 'vitest';
import { needMariaDb, needPostgres, needRedis } from '../support/databases.js';
import { frameworks } from '../support/frameworks.js';
import { runScript } from '../support/processes.js';
import { expectOwnCalls, inTurn, nested, SECRET, watchCalls } from './support.js';

/** Returns `client`, and closes it after the test. */
function closing(client, method = 'end') {
  onTestFinished(() => client[method]());
  return client;
}

async function pgPool(context) {
  const pool = closing(new pg.Pool({ ...(await needPostgres(context)), max: 2 }));
  // The database is dropped without waiting for the connections to close.
  return pool.on('error', () => {});
}
const mysqlPool = async (context, options) =>
  mysql.createPool({ ...(await needMariaDb(context)), connectionLimit: 2, ...options });
const closingPool = (pool) => (closing(pool.promise()), pool);
const postgresJs = async (context) => closing(postgres({ ...(await needPostgres(context)), max: 2 }));

async function ioredis(context) {
  const { prefix, ...server } = await needRedis(context);
  const redis = closing(new Redis(server), 'disconnect');
  await once(redis, 'ready');
  return { redis, prefix };
}

async function nodeRedis(context) {
  const { prefix, ...socket } = await needRedis(context);
  const { createClient } = await import('redis');
  return { redis: closing(await createClient({ socket }).connect(), 'destroy'), prefix };
}

const select = (tag) => `select $1::text as ${tag}`;

const CLIENTS = {
  async 'pg with callbacks'(context) {
    const pool = await pgPool(context);
    return nested((tag, done) => pool.query(select(tag), [SECRET], done));
  },
  async 'pg in a transaction'(context) {
    const pool = await pgPool(context);
    return async (tag, count) => {
      const client = await pool.connect();
      await client.query('begin');
      await inTurn(() => client.query(select(tag), [SECRET]))(tag, count);
      await client.query('commit');
      client.release();
    };
  },
  async Drizzle(context) {
    const [{ sql }, { drizzle }] = await Promise.all([
      import('drizzle-orm/sql'),
      import('drizzle-orm/node-postgres'),
    ]);
    const db = drizzle(await pgPool(context));
    return inTurn((tag) => db.execute(sql`select ${SECRET}::text as ${sql.identifier(tag)}`));
  },
  async Knex(context) {
    const { default: knex } = await import('knex');
    const connection = await needPostgres(context);
    const db = closing(knex({ client: 'pg', connection, pool: { min: 0, max: 2 } }), 'destroy');
    return (tag, count) =>
      db.transaction((trx) =>
        inTurn(() =>
          trx('pg_am')
            .select({ [tag]: 'amname' })
            .where('amname', SECRET),
        )(tag, count),
      );
  },
  async TypeORM(context) {
    const { DataSource } = await import('typeorm');
    const { user: username, ...server } = await needPostgres(context);
    const source = new DataSource({ type: 'postgres', ...server, username, poolSize: 2 });
    closing(await source.initialize(), 'destroy');
    return inTurn((tag) =>
      source
        .createQueryBuilder()
        .select('a.amname', tag)
        .from('pg_am', 'a')
        .where('a.amname = :name', { name: SECRET })
        .getRawMany(),
    );
  },
  async 'postgres.js'(context) {
    const sql = await postgresJs(context);
    return inTurn((tag) => sql`select ${SECRET}::text as ${sql(tag)}`);
  },
  async 'postgres.js in a transaction'(context) {
    const sql = await postgresJs(context);
    return (tag, count) => sql.begin((trx) => inTurn(() => trx.unsafe(select(tag), [SECRET]))(tag, count));
  },
  async 'mysql2 with promises'(context) {
    const pool = closingPool(await mysqlPool(context)).promise();
    return inTurn((tag) => pool.execute(`select ? as ${tag}`, [SECRET]));
  },
  async 'mysql2 with callbacks'(context) {
    const pool = closingPool(await mysqlPool(context));
    return nested((tag, done) => pool.query(`select ? as ${tag}`, [SECRET], done));
  },
  async ioredis(context) {
    const { redis, prefix } = await ioredis(context);
    return inTurn((tag) => redis.set(`${prefix}${tag}:${SECRET}`, SECRET));
  },
  async 'node-redis'(context) {
    const { redis, prefix } = await nodeRedis(context);
    return inTurn((tag) => redis.set(`${prefix}${tag}:${SECRET}`, SECRET));
  },
};

describe('with 200 requests on two connections, each call is under its own request', () => {
  test.for(frameworks)('pg in $name', async (framework, context) => {
    const pool = await pgPool(context);
    captureCalls({ pg });
    await expectOwnCalls(
      'db',
      inTurn((tag) => pool.query(select(tag), [SECRET])),
      framework,
    );
  });

  test.for(Object.keys(CLIENTS))('%s', async (name, context) => {
    const call = await CLIENTS[name](context);
    captureCalls({ pg });
    await expectOwnCalls('db', call);
  });
});

const shown = (log) => log.calls().map((fields) => ({ ...fields, durationMs: undefined }));

describe('pg', () => {
  const system = 'postgresql';

  test('each form of a query gives its result, and one record', async (context) => {
    const client = new pg.Client(await needPostgres(context));
    await closing(client).connect();
    const log = watchCalls();
    captureCalls({ pg });
    const text = 'select generate_series(1, $1)\n  as n';
    const rows = [{ n: 1 }, { n: 2 }];
    const calledBack = (start) => new Promise((resolve) => start((_error, result) => resolve(result)));
    const results = [
      await client.query(text, [2]),
      await client.query(Object.freeze({ text, values: [2], name: 'series' })),
      await calledBack((done) => expect(client.query(text, [2], done)).toBeUndefined()),
      await calledBack((callback) => client.query({ text, values: [2], callback })),
      (await once(client.query(new pg.Query(text, [2])), 'end'))[0],
      { rows: await client.query(new QueryStream(text, [2], { batchSize: 1 })).toArray() },
    ];
    expect(results.map((each) => each.rows)).toEqual(Array(6).fill(rows));
    const query = 'select generate_series(?, $1) as n';
    expect(shown(log)).toEqual([
      ...Array(4).fill({ system, query, rows: 2 }),
      ...Array(2).fill({ system, query }),
    ]);
    expect(() => client.query(null)).toThrow('null or undefined query');
  });

  test('a failure reaches the app whole, and the record has only its type and code', async (context) => {
    const pool = await pgPool(context);
    const client = await pool.connect();
    const log = watchCalls();
    captureCalls({ pg });
    const text = 'select $1::int';
    const errors = [
      await (async function caller() {
        await client.query(text, [SECRET]);
      })().catch((error) => error),
      await new Promise((resolve) => client.query(text, [SECRET], resolve)),
      await client
        .query(new QueryStream(text, [SECRET]))
        .toArray()
        .catch((error) => error),
    ];
    client.release();
    for (const error of errors) expect(error.message).toContain(SECRET);
    expect(errors[0].stack).toContain('caller');
    expect(shown(log)).toEqual(
      Array(3).fill({ system, query: text, errorType: 'error', errorCode: '22P02' }),
    );
    expect(log.records()[0]).toMatchObject({ levelName: 'DEBUG', message: 'Query failed', error: undefined });
  });

  test('a rejection that the app ignores is still unhandled', async (context) => {
    const { code, stderr } = await runScript(`
      import { captureCalls } from '@dendrolog/core/calls';
      import * as pg from 'pg';
      captureCalls({ pg });
      const client = new pg.Client(${JSON.stringify(await needPostgres(context))});
      await client.connect();
      client.query('select nothing');`);
    expect(stderr).toContain('column "nothing" does not exist');
    expect(code).toBe(1);
  });

  test('it is wrapped once, and the last undo puts its methods back', async (context) => {
    const pool = await pgPool(context);
    const methods = () => [pg.Client.prototype.query, pg.Pool.prototype.connect];
    const before = methods();
    const log = watchCalls();
    for (const undo of [captureCalls({ pg }), captureCalls({ pg })]) {
      await pool.query('select 1');
      undo();
    }
    await pool.query('select 1');
    expect(log.calls()).toHaveLength(2);
    expect(methods()).toEqual(before);
  });
});

test('postgres.js gives rows, cursors and failures', async (context) => {
  const sql = await postgresJs(context);
  await sql`select 1`;
  const log = watchCalls();
  captureCalls();
  expect(await sql`select generate_series(1, 3)`).toHaveLength(3);
  const rows = [];
  for await (const [row] of sql`select generate_series(1, 2) n`.cursor()) rows.push(row.n);
  expect(rows).toEqual([1, 2]);
  await expect(sql`select ${SECRET}::text::int`).rejects.toThrow(SECRET);
  expect(log.calls()).toMatchObject([
    { system: 'postgresql', query: 'select generate_series(?, ?)', rows: 3 },
    { query: 'select generate_series(?, ?) n' },
    { query: 'select $1::text::int', errorType: 'PostgresError', errorCode: '22P02' },
  ]);
});

test('mysql2 gives rows, transactions, streams and failures', async (context) => {
  const pool = closingPool(await mysqlPool(context));
  const connection = await pool.promise().getConnection();
  await connection.query('create table t (name varchar(40) primary key)');
  const log = watchCalls();
  captureCalls();
  await connection.beginTransaction();
  await connection.query('insert into t values (?), (?)', ['a', SECRET]);
  await connection.commit();
  await expect(connection.execute('insert into t values (?)', [SECRET])).rejects.toThrow(SECRET);
  expect(await pool.query('select * from t').stream().toArray()).toEqual([{ name: 'a' }, { name: SECRET }]);
  connection.release();
  const system = 'mysql';
  expect(shown(log)).toEqual([
    { system, query: 'START TRANSACTION', rows: 0 },
    { system, query: 'insert into t values (?), (?)', rows: 2 },
    { system, query: 'COMMIT', rows: 0 },
    { system, query: 'insert into t values (?)', errorType: 'Error', errorCode: 'ER_DUP_ENTRY' },
    { system, query: 'select * from t' },
  ]);
});

test.for([
  ['ioredis', ioredis, (redis, ...args) => redis.call(...args), ['MULTI', 'GET user:?', 'EXEC']],
  ['node-redis', nodeRedis, (redis, ...args) => redis.sendCommand(args), ['MULTI']],
])("%s shows a command and a key's prefix", async ([, open, send, transaction], context) => {
  const { redis } = await open(context);
  const log = watchCalls();
  captureCalls({ slowMs: 0 });
  await send(redis, 'get', `user:${SECRET}:cart`);
  await send(redis, 'GET', SECRET);
  await send(redis, 'GET', 'settings');
  await send(redis, 'EVAL', `return 'a:${SECRET}'`, '0');
  await send(redis, 'AUTH', `a:${SECRET}`).catch(() => {});
  await send(redis, 'HELLO', '2', 'AUTH', 'ann', SECRET).catch(() => {});
  await redis.multi().get(`user:${SECRET}`).exec();
  await send(redis, 'BLPOP', 'jobs:none', '0.001');
  expect(log.calls().map(({ query }) => query)).toEqual([
    'GET user:?',
    'GET ?',
    'GET settings',
    'EVAL',
    'AUTH',
    'HELLO',
    ...transaction,
    'BLPOP jobs:?',
  ]);
  expect(JSON.stringify(log.records())).not.toContain(SECRET);
  // A command that waits on purpose is not slow.
  expect(log.records().map(({ levelName }) => levelName)).toEqual([
    ...Array(6 + transaction.length).fill('WARNING'),
    'DEBUG',
  ]);
});

test('what ioredis queued while it connected is not put under the task that made it connect', async (context) => {
  const { prefix: _, ...server } = await needRedis(context);
  const log = watchCalls();
  captureCalls();
  const redis = closing(new Redis({ ...server, lazyConnect: true }), 'disconnect');
  await Promise.all(['first', 'second'].map((name) => withTask(name, () => redis.get(name))));
  expect(log.calls().find(({ query }) => query === 'GET second')).not.toHaveProperty('task');
});

describe('whatever a value holds, the server reads it as one literal and the record has a ? for it', () => {
  const PIECES = ["'", '"', '`', '\\', '$$', '$a$', '--', '#', '/*', '*/', '\n', ' ', ',', '7', 'é', SECRET];
  const value = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((each) => each.join(''));
  const check = (property) => fc.assert(property, { seed: 27, numRuns: 150 });

  test('PostgreSQL', async (context) => {
    const pool = await pgPool(context);
    const log = watchCalls();
    captureCalls({ pg });
    const quote = fc.constantFrom(
      pg.escapeLiteral,
      (text) => `'${text.replaceAll("'", "''")}'`,
      (text) => `E'${text.replace(/['\\]/g, '\\$&')}'`,
      (text) => `$q$${text}$q$`,
    );
    const comment = fc.constantFrom(
      (text) => `/* /* */ ${text.replace(/[*/]/g, '')} */`,
      (text) => `--${text.replaceAll('\n', '')}\n`,
    );
    await check(
      fc.asyncProperty(value, value, quote, quote, comment, async (a, b, first, second, aside) => {
        const { rows } = await pool.query(`select ${first(a)} a, ${aside(a)} ${second(b)} b, $1::text c`, [
          a,
        ]);
        expect(rows).toEqual([{ a, b, c: a }]);
        expect(log.calls().at(-1).query).toBe('select ? a, ? b, $1::text c');
      }),
    );
  });

  test('MariaDB', async (context) => {
    const pool = closingPool(await mysqlPool(context)).promise();
    const log = watchCalls();
    captureCalls();
    await check(
      fc.asyncProperty(value, value, async (a, b) => {
        const sql = `select ? a, "${b.replace(/["\\]/g, '\\$&')}" b # ${a.replaceAll('\n', '')}`;
        expect((await pool.query(sql, [a]))[0]).toEqual([{ a, b }]);
        expect(log.calls().at(-1).query).toBe('select ? a, ? b');
      }),
    );
  });
});
