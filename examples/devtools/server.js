// A small shop for the development page: `npm run dev`. Open both addresses that it prints, and follow the shop's links.
import { withTask } from '@dendrolog/core';
import { captureCalls } from '@dendrolog/core/calls';
import { startDevtools } from '@dendrolog/devtools';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import { charge, findItem, query } from './shop.js';

const { url } = await startDevtools();
// On a terminal it has printed the address itself.
if (!process.stderr.isTTY) console.log(`dendrolog development page: ${url}`);

const app = express();
setupLogging(app, { name: 'shop' });
captureCalls();
app.use(express.json(), express.urlencoded(), express.text());

app.get('/', (req, res) => {
  res.send(`<!doctype html><title>shop</title><link rel="icon" href="data:,"><h1>shop</h1><ul>
    <li><a href="/items/7">An item</a>, with DEBUG lines that the console does not show
    <li><a href="/items/404">An item that is missing</a>
    <li><a href="/orders?status=open">The orders</a>, which run one query again and again
    <li><a href="/reports/sales?year=2025">A slow report</a>
    <li><a href="/events">A response that stays open</a>
    <li><form method="post" action="/orders"><input type="hidden" name="itemId" value="7">
      <button>An order</button>, which starts a task</form>
    <li><form method="post" action="/orders/1042/pay"><input type="hidden" name="password" value="not-for-the-log">
      <button>A payment</button>, which fails</form>
    <li><form method="post" action="/reviews"><input name="text" value="It's sturdy" aria-label="Review">
      <button>A review</button>, to copy as curl</form>`);
});

app.get('/items/:id', async (req, res) => {
  req.logger.info('looking up', { id: req.params.id });
  const item = await findItem(req.params.id);
  if (item === undefined) res.status(404).json({ error: 'No such item' });
  else res.json(item);
});

app.get('/orders', async (req, res) => {
  await query('SELECT id, customer_id FROM orders WHERE status = $1', 18);
  const orders = [];
  for (let id = 1031; id <= 1042; id++) {
    await query('SELECT name FROM customers WHERE id = $1');
    orders.push({ id, customer: 'Ann' });
  }
  res.json({ count: orders.length, orders });
});

app.get('/reports/sales', async (req, res) => {
  await query('SELECT sum(total) FROM orders WHERE year = $1', 1200);
  res.json({ total: 48_210 });
});

app.get('/events', (req, res) => {
  req.logger.info('client subscribed');
  res.type('text/event-stream').write('data: hello\n\n');
});

app.post('/orders', async (req, res) => {
  await query('INSERT INTO orders (item_id) VALUES ($1)');
  req.logger.info('order placed', { orderId: 1042, customer: { id: 31, password: 'not-for-the-log' } });
  res.status(201).json({ id: 1042 });
  void withTask('send-receipt', async () => {
    await query('SELECT email FROM customers WHERE id = $1');
    app.logger.getChild('mail').info('receipt sent', { orderId: 1042 });
  });
});

app.post('/orders/:id/pay', async (req, res) => {
  await query('SELECT * FROM orders WHERE id = $1');
  for (let line = 0; line < 6; line++) await query('SELECT price FROM items WHERE id = $1');
  res.json(await charge({ id: Number(req.params.id), total: 59.9 }));
});

app.post('/reviews', (req, res) => res.status(201).json({ review: req.body }));

app.use((error, req, res, next) => {
  if (res.headersSent) return next(error);
  res.status(error.status ?? 500).json({ error: 'That did not work', requestId: res.get('x-request-id') });
});

app.listen(process.env.PORT ?? 3000, '127.0.0.1');
