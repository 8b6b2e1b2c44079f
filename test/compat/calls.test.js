// The clients that take a large install, a server from conda-forge or a newer Node.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import net from 'node:net';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { captureCalls } from '@dendrolog/core/calls';
import { PrismaPg } from '@prisma/adapter-pg';
import mongoose from 'mongoose';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { expectOwnCalls, inTurn, SECRET, watchCalls } from '../calls/support.js';
import { needPostgres } from '../support/databases.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { eventually } from '../support/http.js';
import { runNode, start } from '../support/processes.js';
import { appFolder } from './support.js';

test("Prisma's pg adapter", async (context) => {
  const server = await needPostgres(context);
  const cwd = appFolder({
    'schema.prisma': `
      generator client {
        provider = "prisma-client-js"
        output = "client"
      }
      datasource db {
        provider = "postgresql"
      }
      model Cart {
        owner String @id
      }`,
  });
  const generated = await runNode([join(REPOSITORY, 'node_modules/prisma/build/index.js'), 'generate'], {
    cwd,
  });
  expect(generated.code, generated.stderr).toBe(0);
  const { PrismaClient } = createRequire(import.meta.url)(join(cwd, 'client'));
  const prisma = new PrismaClient({ adapter: new PrismaPg({ ...server, max: 2 }) });
  onTestFinished(() => prisma.$disconnect());
  await prisma.$executeRaw`create table "Cart" (owner text primary key)`;
  captureCalls({ pg });
  const log = await expectOwnCalls('db', async (tag, count) => {
    await prisma.cart.create({ data: { owner: tag + SECRET } });
    await inTurn(() => prisma.$queryRawUnsafe(`select $1::text as ${tag}`, SECRET))(tag, count);
  });
  const inserts = log.calls().filter(({ query }) => query?.startsWith('INSERT INTO "public"."Cart"'));
  expect(new Set(inserts.map(({ requestId }) => requestId)).size).toBe(200);
});

async function startMongoDb() {
  const reserved = net.createServer().listen(0, '127.0.0.1');
  await once(reserved, 'listening');
  const { port } = reserved.address();
  await once(reserved.close(), 'close');
  const flags = ['--bind_ip=127.0.0.1', `--port=${port}`, '--nounixsocket', `--dbpath=${tempDir()}`];
  const server = start(join(REPOSITORY, 'node/bin/mongod'), flags);
  onTestFinished(() => (server.child.kill('SIGKILL'), server.done));
  await eventually(() => expect(server.stdout).toContain('Waiting for connections'));
  return `mongodb://127.0.0.1:${port}/shop`;
}

test('mongoose', async () => {
  const connection = await mongoose.createConnection(await startMongoDb(), { maxPoolSize: 2 }).asPromise();
  onTestFinished(() => connection.close());
  const schema = new mongoose.Schema({ _id: String }, { autoCreate: false, autoIndex: false });
  const model = (name) => connection.models[name] ?? connection.model(name, schema, name);
  captureCalls();
  const log = await expectOwnCalls(
    'db',
    inTurn((tag) => model(tag).findOne({ _id: SECRET })),
  );

  log.handler.records.length = 0;
  const Cart = model('carts');
  await Cart.create({ _id: SECRET });
  await expect(Cart.insertMany([{ _id: SECRET }])).rejects.toThrow(SECRET);
  await Cart.find({ _id: SECRET });
  await Cart.aggregate([{ $match: { _id: SECRET } }]);
  await Cart.bulkWrite([{ deleteOne: { filter: { _id: SECRET } } }]);
  expect(log.calls()).toMatchObject([
    { system: 'mongodb', query: 'save carts' },
    { query: 'insertMany carts', errorCode: 11000 },
    { query: 'find carts', rows: 1 },
    { query: 'aggregate carts', rows: 1 },
    { query: 'bulkWrite carts' },
  ]);
  expect(JSON.stringify(log.records())).not.toContain(SECRET);
});

test('node:sqlite, which writes bound values into the statement', () => {
  const log = watchCalls();
  captureCalls();
  const values = [`it's \\' ${SECRET}`, -7.5, Buffer.from(SECRET)];
  new DatabaseSync(':memory:').prepare('select ? a, ? b, ? c').all(...values);
  expect(log.calls()).toEqual([
    { system: 'sqlite', query: 'select ? a, ? b, ? c', durationMs: expect.any(Number) },
  ]);
});
