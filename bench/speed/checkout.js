// A server whose route makes three queries and one fetch, with `captureCalls`, `bodies` and `debugOnError` on or off.
// It needs the PostgreSQL of `.ci/start-databases`, and answers each message with its CPU time so far.
import './steady-ticks.js';
import { FileHandler, getLogger, JsonFormatter } from '@dendrolog/core';
import pg from 'pg';

const [framework, name, file] = process.argv.slice(2);
const isOn = name === 'dendrolog';
const options = { name: 'shop', banner: false, ...(isOn && { debugOnError: true, bodies: true }) };
if (isOn) (await import('@dendrolog/core/calls')).captureCalls({ pg, slowMs: 60_000 });
getLogger().addHandler(new FileHandler(file, { formatter: new JsonFormatter() }));

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

async function checkout({ params: { id }, body }) {
  await pool.query("select amname, amtype from pg_am where amname = $1 and amtype <> 'x'", [body.name]);
  await pool.query('select $1::int as id, $2::int * 20 as total', [id, body.quantity]);
  await pool.query('select oid from pg_am order by amname limit 2');
  const { paid } = await (await fetch(`${process.env.UPSTREAM}/charges/${id}`)).json();
  return { id, paid };
}

async function serveExpress() {
  const { default: express } = await import('express');
  const app = express();
  (await import('@dendrolog/express')).setupLogging(app, options);
  app.post('/items/:id', express.json(), async (req, res) => res.json(await checkout(req)));
  return new Promise((resolve) => {
    const server = app.listen(0, '127.0.0.1', () => resolve(server));
  });
}

async function serveFastify() {
  const app = (await import('fastify')).default((await import('@dendrolog/fastify')).loggingOptions(options));
  await app.post('/items/:id', checkout).listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}

const server = await { Express: serveExpress, Fastify: serveFastify }[framework]();
process.send(server.address().port);
process.on('message', () => process.send(process.cpuUsage()));
process.on('disconnect', () => process.exit());
