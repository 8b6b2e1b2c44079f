// Requests, responses, sockets and streams, each of which would otherwise dump half the process.
// They are known by their shape, so that nothing here loads node:http. Server requests and responses get the
// keys that pino-std-serializers gives them.
import { read, type Fields } from '../kernel/index.js';

/** A short form of `value`, or undefined if it is none of these things. */
export function summarize(value: object, tag: string): Fields | string | undefined {
  const object = value as Fields;
  if (tag === 'Request' && 'headers' in object)
    return { method: object.method, url: object.url, headers: object.headers };
  if (tag === 'Response' && 'headers' in object)
    return { statusCode: object.status, url: object.url || undefined, headers: object.headers };
  // Fastify wraps Node's objects.
  const raw = 'raw' in object && isEmitter(read(object, 'raw')) ? (object.raw as Fields) : object;
  if (!isEmitter(raw)) return undefined;
  if ('httpVersion' in raw && 'headers' in raw) {
    if (typeof raw.method === 'string') return serverRequest(object, raw);
    return { statusCode: raw.statusCode, headers: raw.headers };
  }
  if (
    typeof raw.getHeaders === 'function' &&
    typeof object.getHeaders === 'function' &&
    'headersSent' in raw
  ) {
    const headers: unknown = object.getHeaders();
    if (typeof raw.path !== 'string') return { statusCode: raw.headersSent ? raw.statusCode : null, headers };
    const host = (headers as Fields).host ?? raw.host;
    return { method: raw.method, url: `${String(raw.protocol)}//${String(host)}${raw.path}`, headers };
  }
  if (raw !== object) return undefined;
  if (typeof object.pipe === 'function') {
    const { remoteAddress, remotePort, path } = object;
    if (typeof remoteAddress === 'string')
      return `[${className(object)}: ${remoteAddress}:${Number(remotePort)}]`;
    return typeof path === 'string' ? `[${className(object)}: ${path}]` : `[${className(object)}]`;
  }
  const isServer = typeof object.listen === 'function' && typeof object.getConnections === 'function';
  const isAgent = 'freeSockets' in object;
  const isHttp2Session = typeof object.goaway === 'function';
  return isServer || isAgent || isHttp2Session ? `[${className(object)}]` : undefined;
}

function isEmitter(value: unknown): boolean {
  return typeof (value as Fields | undefined)?.emit === 'function';
}

export function className(value: object, fallback = 'Object'): string {
  const constructor = read(value, 'constructor');
  const name = typeof constructor === 'function' ? read(constructor, 'name') : undefined;
  return typeof name === 'string' && name !== '' ? name : fallback;
}

function serverRequest(request: Fields, raw: Fields): Fields {
  const socket = raw.socket as Fields | null | undefined;
  const id = read(request, 'id');
  return {
    id: typeof id === 'function' ? undefined : id,
    method: raw.method,
    url: raw.originalUrl ?? raw.url,
    query: read(request, 'query'),
    params: read(request, 'params'),
    headers: raw.headers,
    remoteAddress: socket?.remoteAddress,
    remotePort: socket?.remotePort,
  };
}
