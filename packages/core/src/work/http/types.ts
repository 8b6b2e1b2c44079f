// What an adapter gives the kit, and what it gets for each request.
import type { Logger } from '../../kernel/index.js';

/** What only the framework knows of its request and response. */
export interface Framework<Request, Response> {
  /** The client's address, by the framework's proxy setting. By default, and for undefined, the socket's peer. */
  remoteAddress?(request: Request): string | undefined;
  /** Whether the client used HTTPS, by the framework's proxy setting. By default whether the socket is encrypted. */
  isSecure?(request: Request): boolean;
  /** The pattern of the route that answered. */
  route?(request: Request): string | undefined;
  /** Whether a path is the framework's own, such as that of its scripts. Successful requests for it drop to DEBUG. */
  isInternal?(path: string): boolean;
  /** What the framework made of the request's body. `bodies` shows it in place of a multipart or compressed one. */
  parsedBody?(request: Request): unknown;
  /** For a framework that gathers headers itself: one `setHeader` on Node's response would slow all the others. */
  setHeader?(response: Response, name: string, value: string): void;
}

/** One request and its response, as an adapter sees them. */
export interface Exchange<Request = unknown, Response = unknown> {
  /** The request's id. */
  readonly id: string;
  /** The logger of the app that is serving. A mounted app assigns its own. */
  app: Logger;
  /** The URL to log. */
  url: string;
  /** The access record and errors are dropped below this level. */
  minLevel: number;
  /** Hands over the framework's own objects, for the user's option functions, and its id if it chose one. */
  attach(request: Request, response: Response, id?: unknown): void;
  /** Runs `fn` in the request's context. */
  run<T>(fn: () => T): T;
  /** Reports an error of a route. Reporting one twice logs it once. */
  fail(error: unknown): void;
  /** Ends an exchange that was answered past its response object. */
  answered(status: number): void;
}
