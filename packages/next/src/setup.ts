import type { IncomingMessage, ServerResponse } from 'node:http';
import { captureConsole, captureWarnings } from '@dendrolog/core';
import { captureRequests, type Framework, type HttpOptions } from '@dendrolog/core/http';
import { replaceErrorPrint } from './errors.js';
import { basePath, routePattern } from './internals.js';

/** The adapters' options. Their functions get Node's request and response. */
export type LoggingOptions = HttpOptions<IncomingMessage, ServerResponse>;

const NEXT: Framework<IncomingMessage, ServerResponse> = {
  route: routePattern,
  isInternal(path) {
    // Resolved as Next does, or a client could hide any request behind `/_next/../`.
    const { pathname } = new URL(`http://next${path.startsWith('/') ? path : '/'}`);
    // The development server's own endpoints start with `/__nextjs`.
    return pathname.startsWith(`${basePath()}/_next/`) || pathname.startsWith('/__nextjs');
  },
};

/**
 * Gives every request of a Next.js app an id, an access record with its route, and one record for each error. In
 * production it also captures the console and Node's warnings, so that Next's own lines are records too.
 * On the edge runtime it does nothing.
 * @example
 * // instrumentation.ts
 * export { onRequestError } from '@dendrolog/next';
 * export const register = () => setupLogging({ name: 'shop' });
 */
export function setupLogging(options: LoggingOptions = {}): void {
  captureRequests(options, NEXT, setupLogging);
  if (process.env.NODE_ENV === 'production') {
    captureConsole();
    captureWarnings();
  }
  // Last, so that it sees Next's calls before the captured console does.
  replaceErrorPrint();
}
