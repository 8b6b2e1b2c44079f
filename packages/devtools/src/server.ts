// The HTTP server. The page polls it, so nothing is ever queued for a browser that has not asked.
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { ignoreServer } from '@dendrolog/core/http';
import type { Socket } from 'node:net';
import type { Address } from './address-file.js';
import { authorize } from './authorize.js';
import { HttpError, type Reply, type Route } from './route.js';

const MAX_CONNECTIONS = 64;
const IDLE_TIMEOUT_MS = 30_000;
const MAX_BODY_LENGTH = 4096;
const MAX_UNSENT_BYTES = 8 * 1024 * 1024;

const HEADERS = {
  'content-type': 'application/json; charset=utf-8',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  // The token is in the page's address.
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** The connections that have shown the token. */
const authorized = new WeakSet<Socket>();

export function createPageServer(): Server {
  const server = ignoreServer(createServer()).setTimeout(IDLE_TIMEOUT_MS);
  const sockets = new Set<Socket>();
  // A failed accept, for want of descriptors say, must not end the app.
  server.on('error', () => {});
  return server.on('connection', (socket) => {
    // An old connection makes room. Refusing the new one would let idle clients lock the page out.
    if (sockets.size >= MAX_CONNECTIONS) {
      const all = [...sockets];
      const oldest = all.find((each) => !authorized.has(each)) ?? all[0]!;
      sockets.delete(oldest);
      oldest.destroy();
    }
    sockets.add(socket.unref().once('close', () => sockets.delete(socket)));
  });
}

export function serve(server: Server, address: Address, routes: readonly Route[]): void {
  const unsent = new UnsentReplies();

  function send(req: IncomingMessage, res: ServerResponse, status: number, reply: Reply): void {
    if (req.socket.destroyed) return;
    const etag = reply.version === undefined ? undefined : `"${reply.version}"`;
    const isUnchanged = etag !== undefined && etag === req.headers['if-none-match'];
    const body = Buffer.from(isUnchanged ? '' : reply.body());
    res.once('close', unsent.add(req.socket, body.length));
    res
      .writeHead(isUnchanged ? 304 : status, { ...HEADERS, ...reply.headers, ...(etag && { etag }) })
      .end(body);
  }

  server.on('request', async (req, res) => {
    try {
      send(req, res, 200, await answer(req, address, routes));
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 500;
      send(req, res, status, {
        body: () => JSON.stringify({ error: (error as Error).message }),
        headers: status === 401 ? { 'www-authenticate': 'Bearer' } : {},
      });
    }
  });
}

async function answer(req: IncomingMessage, address: Address, routes: readonly Route[]): Promise<Reply> {
  const [path = '', ...search] = (req.url ?? '').split('?');
  const query = new URLSearchParams(search.join('?'));
  authorize(req, query, address);
  authorized.add(req.socket);
  const onPath = routes.filter((route) => route.path.test(path));
  const route = onPath.find(({ method }) => method === (req.method === 'HEAD' ? 'GET' : req.method));
  if (onPath.length === 0) throw new HttpError(404, `There is nothing at ${path}.`);
  if (route === undefined)
    throw new HttpError(405, `${path} takes ${onPath.map(({ method }) => method).join(' and ')}.`);
  return route.answer({ param: decode(route.path.exec(path)![1] ?? ''), query, body: await readBody(req) });
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new HttpError(400, 'The path has a broken % escape.');
  }
}

async function readBody(req: IncomingMessage): Promise<string> {
  let body = '';
  for await (const chunk of req.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    body += chunk as string;
    if (body.length > MAX_BODY_LENGTH)
      throw new HttpError(413, `The body is over ${MAX_BODY_LENGTH} characters.`);
  }
  return body;
}

/** Bounds the memory of clients that ask and then stop reading, by hanging up on those that have waited longest. */
class UnsentReplies {
  readonly #replies = new Set<{ socket: Socket; bytes: number }>();
  #bytes = 0;

  /** Returns the function to call once the reply has gone. */
  add(socket: Socket, bytes: number): () => void {
    for (const oldest of this.#replies) {
      if (this.#bytes + bytes <= MAX_UNSENT_BYTES) break;
      oldest.socket.destroy();
      this.#remove(oldest);
    }
    const reply = { socket, bytes };
    this.#replies.add(reply);
    this.#bytes += bytes;
    return () => this.#remove(reply);
  }

  #remove(reply: { socket: Socket; bytes: number }): void {
    if (this.#replies.delete(reply)) this.#bytes -= reply.bytes;
  }
}
