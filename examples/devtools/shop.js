// Stands in for a cache and a database, and calls a payment gateway that runs in this process.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { getLogger } from '@dendrolog/core';
import { timeCall } from '@dendrolog/core/calls';

const cache = getLogger('shop.cache');
const payments = getLogger('shop.payments');
const cached = new Map();

/** A real driver needs no `timeCall`: `captureCalls` sees its queries. */
export function query(sql, ms = 4 + 6 * Math.random()) {
  return timeCall('db', { system: 'postgresql', query: sql }, () => sleep(ms));
}

export async function findItem(id) {
  cache.debug(cached.has(id) ? 'hit' : 'miss', { key: `item:${id}` });
  if (!cached.has(id)) {
    await query('SELECT * FROM items WHERE id = $1');
    if (Number(id) < 100) cached.set(id, { id, name: 'Oak shelf' });
  }
  return cached.get(id);
}

const gateway = createServer((req, res) => setTimeout(() => res.writeHead(503).end(), 40));
await once(gateway.listen(0, '127.0.0.1').unref(), 'listening');

export async function charge(order) {
  payments.info('charging the card', { total: order.total, apiKey: 'not-for-the-log' });
  try {
    return await callGateway().catch((error) => {
      payments.warning('trying again', { code: error.code });
      return callGateway();
    });
  } catch (cause) {
    throw new Error(`Order ${order.id} could not be charged`, { cause });
  }
}

async function callGateway() {
  const response = await fetch(`http://127.0.0.1:${gateway.address().port}/charges`, { method: 'POST' });
  await response.text();
  if (!response.ok) throw Object.assign(new Error('The gateway is unavailable'), { code: 'GATEWAY_DOWN' });
}
