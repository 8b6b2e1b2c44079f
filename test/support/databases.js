// The servers that `.ci/start-databases` runs. Each test gets a database or keys of its own, so runs can share them.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import { onTestFinished } from 'vitest';

const host = '127.0.0.1';
const user = 'dendrolog';
const password = 'dendrolog';

const uniqueName = () => `test_${randomBytes(8).toString('hex')}`;

/** Without the server the test is skipped and says so; in CI it fails. */
async function needServer(context, name, port) {
  const socket = net.connect(port, host);
  try {
    await once(socket, 'connect');
  } catch {
    const problem = `${name} is not running on port ${port}`;
    if (process.env.CI) throw new Error(`${problem}. .ci/run must start it.`);
    console.warn(`Skipped "${context.task.name}": ${problem}. .ci/start-databases starts it.`);
    context.skip(problem);
  } finally {
    socket.destroy();
  }
}

/** An empty database, dropped after the test: `{ host, port, user, password, database }`. */
export async function needPostgres(context) {
  const server = { host, port: 25432, user, password };
  await needServer(context, 'PostgreSQL', server.port);
  const { default: pg } = await import('pg');
  const admin = new pg.Client({ ...server, database: 'postgres' });
  await admin.connect();
  const database = uniqueName();
  await admin.query(`CREATE DATABASE ${database}`);
  onTestFinished(async () => {
    await admin.query(`DROP DATABASE ${database} WITH (FORCE)`);
    await admin.end();
  });
  return { ...server, database };
}

/** An empty database, dropped after the test: `{ host, port, user, password, database }`. */
export async function needMariaDb(context) {
  const server = { host, port: 23306, user, password };
  await needServer(context, 'MariaDB', server.port);
  const { createConnection } = await import('mysql2/promise');
  const admin = await createConnection(server);
  const database = uniqueName();
  await admin.query(`CREATE DATABASE ${database}`);
  onTestFinished(async () => {
    await admin.query(`DROP DATABASE ${database}`);
    await admin.end();
  });
  return { ...server, database };
}

/** `{ host, port, prefix }`. Start each key with `prefix`: those keys are deleted after the test. */
export async function needRedis(context) {
  const server = { host, port: 26379 };
  await needServer(context, 'Redis', server.port);
  const { Redis } = await import('ioredis');
  const admin = new Redis(server);
  await once(admin, 'ready');
  const prefix = uniqueName();
  onTestFinished(async () => {
    const keys = await admin.keys(`${prefix}*`);
    if (keys.length > 0) await admin.del(keys);
    admin.disconnect();
  });
  return { ...server, prefix };
}
