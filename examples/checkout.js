// A failed request shows what came in, what it called and what went out. A good one costs one line.
//
//   node examples/checkout.js
//   curl --json '{"cart":1,"cardToken":"tok_1"}' http://127.0.0.1:3000/checkout   # is paid
//   curl --json '{"cart":2,"cardToken":"tok_2"}' http://127.0.0.1:3000/checkout   # fails at the payment service
//   curl http://127.0.0.1:3000/carts                                              # runs a query in a loop
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { captureCalls, timeCall } from '@dendrolog/core/calls';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import sqlite from 'node-sqlite3-wasm';

// Stand-ins for a database and a payment service, so that this runs anywhere.
const db = new sqlite.Database();
db.exec('create table carts (id integer primary key, total integer)');
for (let id = 1; id <= 12; id++) db.run('insert into carts values (?, ?)', [id, id * 60]);
const payments = createServer(async (req, res) =>
  res.writeHead((await json(req)).total > 100 ? 503 : 200).end(),
);
await once(payments.listen(0, '127.0.0.1'), 'listening');
const PAYMENTS = `http://127.0.0.1:${payments.address().port}`;

const app = express();
setupLogging(app, { name: 'shop', debugOnError: true, bodies: true });
// This sees fetch, mysql2, postgres.js and Redis; `captureCalls({ pg })` adds pg. Any other client goes through timeCall.
captureCalls();
const select = (query, ...values) => timeCall('db', { system: 'sqlite', query }, () => db.all(query, values));

app.post('/checkout', express.json(), async (req, res) => {
  const [{ total }] = select('select total from carts where id = ?', req.body.cart);
  const body = JSON.stringify({ total, cardToken: req.body.cardToken });
  const payment = await fetch(`${PAYMENTS}/charges`, { method: 'POST', body });
  if (payment.ok) res.json({ paid: total });
  else res.status(502).json({ error: 'payment failed' });
});

app.get('/carts', (_req, res) => {
  res.json(
    select('select id from carts').flatMap(({ id }) => select('select * from carts where id = ?', id)),
  );
});

app.listen(process.env.PORT ?? 3000, '127.0.0.1');
