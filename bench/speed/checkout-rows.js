// The rows for a good request with calls, and the upstream that it fetches from.
import { once } from 'node:events';
import { createServer } from 'node:http';
import pg from 'pg';
import { startRequests } from './measure.js';

const DATABASE_URL = 'postgres://dendrolog:dendrolog@127.0.0.1:25432/postgres';

export async function checkoutRows(requests) {
  const client = new pg.Client(DATABASE_URL);
  try {
    await client.connect();
    await client.end();
  } catch (error) {
    if (process.env.CI) throw error;
    console.warn('Skipped the rows with queries: PostgreSQL is not running. .ci/start-databases starts it.');
    return [];
  }
  const upstream = createServer((_req, res) => res.end('{"paid":true}')).unref();
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  const env = { DATABASE_URL, UPSTREAM: `http://127.0.0.1:${upstream.address().port}` };
  return ['Express', 'Fastify'].map((framework) => ({
    title: `${framework}, three queries and a fetch, all kept for a failure`,
    names: ['dendrolog', 'all off'],
    target: 1.1,
    start(name) {
      const mark = name === 'dendrolog' ? /"dbCalls":3,.*"httpCalls":1,/ : /"status":200/;
      return startRequests(framework, name, requests, {
        method: 'POST',
        lines: 1,
        program: 'checkout.js',
        env,
        mark,
      });
    },
  }));
}
