// The calls of undici, and so of `fetch`, and of `node:http`. One ends with its response's headers,
// because the body of an error is often never read.
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Fields } from '../../kernel/index.js';
import { maskText } from '../../render/index.js';
import { startCall, type Call } from './call.js';
import { listen, type Undo } from './channels.js';

interface UndiciMessage {
  request: { method: string; origin: string | URL; path: string };
  response: { statusCode: number };
  error: unknown;
}

interface HttpMessage {
  request: ClientRequest;
  response: IncomingMessage;
  error: unknown;
}

export function watchHttpClients(): Undo[] {
  const calls = new WeakMap<object, Call | undefined>();
  const start = ({ request }: { request: object }): void => {
    if (!calls.has(request)) calls.set(request, startCall('http'));
  };
  const take = (request: object): Call | undefined => {
    const call = calls.get(request);
    calls.delete(request);
    return call;
  };
  return [
    listen('undici:request:create', start),
    listen<UndiciMessage>('undici:request:headers', ({ request, response: { statusCode } }) => {
      if (statusCode >= 200) take(request)?.end(undiciFields(request, statusCode));
    }),
    listen<UndiciMessage>('undici:request:error', (message) =>
      take(message.request)?.end(undiciFields(message.request), message),
    ),
    // Node has `created` from 22.12. `start` comes later, when the whole request has a socket.
    listen('http.client.request.created', start),
    listen('http.client.request.start', start),
    listen<HttpMessage>('http.client.response.finish', ({ request, response }) =>
      take(request)?.end(httpFields(request, response.statusCode)),
    ),
    listen<HttpMessage>('http.client.request.error', (message) =>
      take(message.request)?.end(httpFields(message.request), message),
    ),
  ];
}

function undiciFields({ method, origin, path }: UndiciMessage['request'], status?: number): Fields {
  return requestFields(method, typeof origin === 'string' ? origin : origin.origin, path, status);
}

function httpFields(request: ClientRequest, status?: number): Fields {
  // Only the Host header has the port.
  const origin = `${request.protocol}//${String(request.getHeader('host') ?? request.host)}`;
  return requestFields(request.method, origin, request.path, status);
}

function requestFields(method: string, origin: string, path: string, status: number | undefined): Fields {
  // A request to a proxy has the whole URL as its path.
  const url = maskText(path.startsWith('/') ? origin + path : path);
  return status === undefined ? { method, url } : { method, url, status };
}
