// Every use of a private part of Next.js. test/compat/next.test.js fails when one goes.
import type { IncomingMessage } from 'node:http';
import { stripVTControlCharacters } from 'node:util';

const META = Symbol.for('NextInternalRequestMeta');
type Routed = IncomingMessage & {
  [META]?: { match?: { definition?: { pathname?: string } }; invokeOutput?: string };
};

const ERROR_PAGES = new Set<unknown>(['/_error', '/_not-found', '/404', '/500']);

/** Such as `/items/[id]`. Next's public hooks give it only for an error, or to a tracing SDK. */
export function routePattern(req: Routed): string | undefined {
  const { match, invokeOutput } = req[META] ?? {};
  const pathname = match?.definition?.pathname;
  // An error page replaces the match. The router's own choice stays, though it may have a locale in it.
  return (ERROR_PAGES.has(pathname) ? invokeOutput : pathname) || undefined;
}

/** Next's bundlers put the config's `basePath` in place of this expression. */
export function basePath(): string {
  return process.env.__NEXT_ROUTER_BASEPATH ?? '';
}

/** The error, if these are the arguments of `console.error` by which Next prints one. No setting turns that off. */
export function printedError(args: unknown[]): object | undefined {
  const [first] = args;
  const error = args.at(-1);
  if (typeof error !== 'object' || error === null) return undefined;
  // Next 15 prints a route handler's error bare, before the hook. Only the caller tells that from the app's own print.
  if (args.length === 1) return new Error().stack?.includes('.onRequestError ') ? error : undefined;
  const isMarked =
    args.length === 2 && typeof first === 'string' && stripVTControlCharacters(first).trim() === '⨯';
  return isMarked ? error : undefined;
}
