// Real INSERTs that fail, through each driver and ORM, on real servers.
import { inspect } from 'node:util';
import { pseudonym, sanitize, setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logged } from '../formatters/formatters.js';
import { needMariaDb, needPostgres } from '../support/databases.js';
import { leakOf, randomText, secrets } from './secrets.js';

const TABLE = 'create table users (email varchar(99) primary key, hash varchar(99), age int check (age > 0))';

/** Each connects, and gives a function that inserts a row and one that disconnects. */
const CLIENTS = {
  async pg(server) {
    const client = new (await import('pg')).default.Client(server);
    await client.connect();
    const insert = (row) => client.query('insert into users values ($1, $2, $3)', Object.values(row));
    return { client, insert, end: () => client.end() };
  },
  async mysql2(server) {
    const client = await (await import('mysql2/promise')).createConnection(server);
    const insert = (row) => client.query('insert into users values (?, ?, ?)', Object.values(row));
    return { client, insert, end: () => client.end() };
  },
  async Drizzle(server, driver) {
    const { client, end } = await CLIENTS[driver](server);
    const { drizzle } = await import(driver === 'pg' ? 'drizzle-orm/node-postgres' : 'drizzle-orm/mysql2');
    const { pgTable, mysqlTable, text } = await import(
      driver === 'pg' ? 'drizzle-orm/pg-core' : 'drizzle-orm/mysql-core'
    );
    const users = (pgTable ?? mysqlTable)('users', { email: text(), hash: text(), age: text() });
    return { insert: (row) => drizzle(client).insert(users).values(row), end };
  },
  async Knex(server, driver) {
    const knex = (await import('knex')).default({ client: driver, connection: { ...server } });
    return { insert: (row) => knex('users').insert(row), end: () => knex.destroy() };
  },
  async Sequelize({ user, ...server }, driver) {
    const { Sequelize, STRING } = (await import('sequelize')).default;
    const dialect = driver === 'pg' ? 'postgres' : 'mysql';
    const db = new Sequelize({ ...server, username: user, dialect, logging: false });
    const users = db.define(
      'users',
      { email: { type: STRING, primaryKey: true }, hash: STRING, age: STRING },
      { timestamps: false },
    );
    // `bulkCreate` writes the values into the statement, and `create` binds them.
    let turn = 0;
    return {
      insert: (row) => (turn++ % 2 ? users.create(row) : users.bulkCreate([row])),
      end: () => db.close(),
    };
  },
  async TypeORM({ user, ...server }, driver) {
    const { DataSource, EntitySchema } = await import('typeorm');
    const columns = {
      email: { type: 'varchar', primary: true },
      hash: { type: 'varchar' },
      age: { type: 'varchar' },
    };
    const entities = [new EntitySchema({ name: 'users', columns })];
    const db = new DataSource({
      ...server,
      username: user,
      type: driver === 'pg' ? 'postgres' : 'mysql',
      entities,
    });
    await db.initialize();
    return { insert: (row) => db.getRepository('users').insert(row), end: () => db.destroy() };
  },
};

const SERVERS = {
  pg: { need: needPostgres, codes: { duplicate: '23505', check: '23514', type: '22P02' } },
  mysql2: { need: needMariaDb, codes: { duplicate: 'ER_DUP_ENTRY', check: '4025', type: 'sqlState' } },
};

describe.each(Object.keys(SERVERS))('on %s', (driver) => {
  test.for([driver, 'Drizzle', 'Knex', 'Sequelize', 'TypeORM'])(
    'a failed INSERT through %s shows its statement, code and column, and no value',
    { timeout: 60_000 },
    async (name, context) => {
      const server = await SERVERS[driver].need(context);
      const admin = await CLIENTS[driver](server);
      await admin.client.query(TABLE).finally(admin.end);
      const [hash] = fc.sample(secrets, { seed: name.length, numRuns: 1 });
      const email = `${randomText(12, 1)}@${randomText(8, 2)}.test`;
      const rows = {
        duplicate: { email, hash, age: '1' },
        check: { email: `x${email}`, hash, age: '-1' },
        type: { email: `x${email}`, hash, age: `x${hash}` },
      };
      const errors = {};
      const { insert, end } = await CLIENTS[name](server, driver);
      try {
        await insert(rows.duplicate);
        for (const [kind, row] of Object.entries(rows))
          errors[kind] = await insert(row).then(expect.unreachable, (error) => error);
      } finally {
        await end();
      }
      const everything = () =>
        Object.values(errors)
          .map((error) => logged(error).all)
          .join('');

      for (const [kind, error] of Object.entries(errors)) {
        const { all, text } = logged('%s', error.message, { copy: { ...error, stack: error.stack } }, error);
        expect(leakOf(hash, all) ?? leakOf(email, all), text).toBeUndefined();
        expect(text).toContain(SERVERS[driver].codes[kind]);
        // pg's own errors have no statement.
        if (name !== 'pg') expect(text).toMatch(/insert into \W{0,2}users\b.*\bvalues \((?:\?|\$1)/i);
        const printed = sanitize(inspect(error));
        expect(leakOf(hash, printed), printed).toBeUndefined();
      }
      expect(logged(errors.duplicate).text).toMatch(/Key \(email\)|for key 'PRIMARY'/);
      expect(logged(errors.check).text).toMatch(/users.age/);

      setRedaction({ personal: true, pseudonymKey: randomText(16, 3) });
      expect([...new Set(everything().match(/\[email:\w+]/g))]).toEqual([pseudonym(email)]);
      setRedaction(false);
      expect(leakOf(hash, everything())).toBeDefined();
    },
  );
});

test("the app's own `query`, `params` and `detail` are left alone, in an error too", () => {
  const own = {
    query: 'red shoes',
    params: { id: '7' },
    detail: 'Key (a)=(b)',
    where: 'a, line 1: b',
    fields: { a: 1 },
  };
  expect(logged(Object.assign(new Error('x'), own)).json.err).toMatchObject(own);
  const chosen = { sql: "select 'a'", parameters: [1] };
  expect(logged('x', chosen).json).toMatchObject(chosen);
});

test.for(['-- sign in\n select $1', '/* route=login */ select $1', 'grant usage on schema a to b'])(
  "Drizzle's error for %j shows no bound value, as an object or as JSON",
  async (statement, context) => {
    const { client, end } = await CLIENTS.pg(await needPostgres(context));
    const [{ drizzle }, { sql }] = [await import('drizzle-orm/node-postgres'), await import('drizzle-orm')];
    const value = randomText(20, 4);
    const error = await drizzle(client)
      .execute(sql`${sql.raw(statement.replace('$1', 'nothing,'))} ${value}`)
      .then(expect.unreachable, (thrown) => thrown)
      .finally(end);
    expect(error.params).toEqual([value]);
    expect(leakOf(value, logged(error).all)).toBeUndefined();
    if (statement.includes('$1')) expect(leakOf(value, sanitize(JSON.stringify(error)))).toBeUndefined();
  },
);

test('a search for words that a statement may begin with is left alone', () => {
  const own = { query: 'Call of Duty 4', params: { page: 2 } };
  expect(logged(Object.assign(new Error('x'), own)).json.err).toMatchObject(own);
});

test.for(['CALL\n            login  (?)', 'call "sign in"(?)'])(
  'the parameters of %j are masked',
  (query) => {
    const error = Object.assign(new Error('x'), { query, parameters: [7] });
    expect(logged(error).json.err.parameters).toBe('[redacted]');
  },
);

test('allow shows the values of a failed query again', () => {
  const error = Object.assign(new Error('x'), { query: "select $1, 'a'", params: [7] });
  expect(logged(error).json.err).toMatchObject({ query: 'select $1, ?', params: '[redacted]' });
  setRedaction({ allow: ['params'] });
  expect(logged(error).json.err).toMatchObject({ query: 'select $1, ?', params: [7] });
});
