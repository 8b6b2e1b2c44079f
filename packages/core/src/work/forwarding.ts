// Puts the current request's id on outgoing requests to the origins that the user has listed.
import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest } from 'node:http';
import { check, noticeOnce, shared, state, undoable } from '../kernel/index.js';
import { isValidId } from './request-id.js';

export interface Forwarding {
  header: string;
  allows(origin: string): boolean;
}

/** What undici, and so `fetch`, publishes. Its `headers` are a flat list, or one string before undici 6. */
interface UndiciRequest {
  origin: string | URL;
  headers: unknown[] | string;
  addHeader(name: string, value: string): void;
}

const setup = shared('forwarding', () => ({
  subscribed: false as boolean,
  latest: undefined as Forwarding | undefined,
}));

export function originMatcher(list: readonly (string | RegExp)[], place: string): Forwarding['allows'] {
  const origins = new Set<string>();
  const patterns: RegExp[] = [];
  for (const entry of list) {
    if (entry instanceof RegExp) {
      // regexp-ok: the user's own pattern.
      patterns.push(new RegExp(`^(?:${entry.source})$`, entry.flags.replace(/[gmy]/g, '')));
      continue;
    }
    const url = typeof entry === 'string' ? parseUrl(entry) : undefined;
    const isOrigin = url !== undefined && url.href === `${url.origin}/` && !url.host.includes('*');
    check(
      isOrigin,
      `${place}: each entry`,
      entry,
      'a RegExp, or an origin with no path such as "https://stock.example.com"',
    );
    origins.add(url.origin);
  }
  return (origin) => origins.has(origin) || patterns.some((pattern) => pattern.test(origin));
}

/** Subscribes when the first app asks for forwarding. */
export function startForwarding(forwarding: Forwarding | undefined): void {
  if (forwarding !== undefined && setup.latest === undefined) undoable(() => (setup.latest = undefined));
  setup.latest = forwarding;
  if (forwarding === undefined || setup.subscribed) return;
  setup.subscribed = true;
  // Both are published in the caller's async context, and again for each redirect.
  subscribe('undici:request:create', (message) => onFetch((message as { request: UndiciRequest }).request));
  let isPublishedInTime = false;
  subscribe('http.client.request.created', (message) => {
    isPublishedInTime = true;
    onHttp((message as { request: ClientRequest }).request);
  });
  subscribe('http.client.request.start', (message) => {
    if (!isPublishedInTime) onLateHttp((message as { request: ClientRequest }).request);
  });
}

/** The latest app's setting, for a task that no request has started. */
export function latestForwarding(): Forwarding | undefined {
  return setup.latest;
}

function onFetch(request: UndiciRequest): void {
  forward(
    () => parseUrl(String(request.origin)),
    (name, id) => {
      const { headers } = request;
      const names =
        typeof headers === 'string'
          ? headers.split('\r\n').map((line) => line.split(':', 1)[0])
          : headers.filter((_, i) => i % 2 === 0);
      if (!names.some((each) => String(each).toLowerCase() === name)) request.addHeader(name, id);
    },
  );
}

function onHttp(request: ClientRequest): void {
  forward(
    () => targetOf(request),
    (name, id) => {
      if (!request.headersSent && !request.hasHeader(name)) request.setHeader(name, id);
    },
  );
}

/** Before 22.12, Node publishes a request only when its headers have gone. */
function onLateHttp(request: ClientRequest): void {
  forward(
    () => targetOf(request),
    (name) => {
      if (request.hasHeader(name)) return;
      noticeOnce(
        'requestId.forward cannot add the id to a request of node:http or axios before Node 22.12. ' +
          `Upgrade Node, use fetch, or set the header ${name} to getContext().requestId.`,
      );
    },
  );
}

function targetOf(request: ClientRequest): URL | undefined {
  // Only the Host header has the port. One that names another host says nothing of where the request goes.
  const url = parseUrl(`${request.protocol}//${String(request.getHeader('host'))}`);
  return url?.hostname.replace(/[[\]]/g, '') === request.host.toLowerCase() ? url : undefined;
}

function forward(target: () => URL | undefined, addHeader: (name: string, id: string) => void): void {
  const work = state.scopes.getStore()?.request as { id?: string; forwarding?: Forwarding } | undefined;
  if (work?.forwarding === undefined || !isValidId(work.id)) return;
  try {
    const url = target();
    if (url !== undefined && work.forwarding.allows(url.origin)) addHeader(work.forwarding.header, work.id);
  } catch {
    // What a subscriber throws is an uncaught exception, and a missing id is not worth the process.
  }
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}
