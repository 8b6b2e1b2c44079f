import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** An HTTP server on loopback that keeps each body. With `hangs`, it never answers. */
export async function collector({ hangs = false } = {}) {
  const bodies = [];
  const server = createServer(async (req, res) => {
    bodies.push(await text(req));
    if (!hangs) res.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, bodies };
}
