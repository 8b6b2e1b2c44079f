import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { readAddress, saveAddress } from './address-file.js';
import { apiRoutes } from './api.js';
import { History } from './history.js';
import { LevelOverrides } from './level-overrides.js';
import { pageRoute } from './page-route.js';
import { recordInto } from './recorder.js';
import { createPageServer, serve } from './server.js';

/** What `startDevtools` takes. */
export interface DevtoolsOptions {
  /** The loopback port. By default, and with 0, the one of the last run if that is free, or else any free one. */
  port?: number | undefined;
  /** Starts the page under `NODE_ENV=production` too. */
  force?: boolean | undefined;
}

/** A running development page. */
export interface Devtools {
  /** The page's address, with its token. */
  readonly url: string;
  /** Stops the page, drops what it kept, and puts back the levels that were changed on it. */
  close(): Promise<void>;
}

const HOST = '127.0.0.1';

// A registered symbol, because the flag loads the ES build and the app may load the CommonJS one.
const PRELOADED = Symbol.for('dendrolog.devtools.preloaded');
const slots = globalThis as { [PRELOADED]?: Promise<Devtools | undefined> | undefined };

/** Starts the page for `--import`. The app's own first call takes it over, or the two would compete for one address. */
export function preloadDevtools(options: DevtoolsOptions): Promise<Devtools> {
  const starting = startDevtools(options);
  slots[PRELOADED] = starting.catch(() => undefined);
  return starting;
}

/**
 * Serves a live page with the requests and the logger tree, on a loopback port of its own. It sees every record
 * from this call on, changes no handler's output, and does not keep the process alive.
 *
 * It rejects under `NODE_ENV=production`, and if the port that you chose is taken.
 * Importing `@dendrolog/devtools/start` calls it for you, and in those cases prints the reason and lets the app
 * run.
 *
 * On the page, `1` and `2` show the requests and the loggers, and `/` goes to the filter. `J`, `K` and the arrows move
 * through the list, and `P` pauses it. `Enter` and `Esc` open and close a request, `PageDown` and `PageUp` scroll it,
 * and `C` and `U` copy it as text and as curl.
 *
 * Every request to the page needs the token of `url`, as `?token=…` or as `Authorization: Bearer …`. An error comes as
 * `{ "error": "…" }`. The routes under `/api/page` are the page's own, and may change.
 *
 * - `GET /api/requests` gives `[{ id, kind, method, url, route, status, durationMs, open, failed, slow, … }]`, newest
 *   first. A task has the `kind` `task`, a `name`, and `parentRequestId` if other work started it.
 * - `GET /api/requests/:id` gives one, with `requestHeaders`, `responseHeaders`, `requestBody`, `responseBody` and
 *   `records`. Each record has the `handlers` that wrote it and its routing `steps`. For a repeated id, use its `key`.
 * - `DELETE /api/requests` clears the list.
 * - `GET /api/loggers` gives the tree, as `TreeData`.
 * - `PUT /api/loggers/:name` sets the `level` of the JSON body, and gives the tree. `null`, or the old level, puts back
 *   what was there. The root's name is `root`.
 * - `GET /api/explain?logger=&level=` gives an `Explanation`, with each handler as `HandlerData`.
 *
 * @env DENDROLOG_DEVTOOLS_PORT is the port of the development page under `@dendrolog/devtools/start`.
 *
 * @example
 * const { url } = await startDevtools({ port: 4400 });
 */
export async function startDevtools(options: DevtoolsOptions = {}): Promise<Devtools> {
  checkOptions(options);
  if (process.env.NODE_ENV?.trim().toLowerCase() === 'production' && options.force !== true) {
    throw new Error(
      'startDevtools: the development page does not start under NODE_ENV=production. ' +
        'Start it only in development, or call startDevtools({ force: true }).',
    );
  }
  const preloading = slots[PRELOADED];
  slots[PRELOADED] = undefined;
  const preloaded = preloading && (await preloading);
  if (preloaded !== undefined) {
    if (!options.port || options.port === Number(new URL(preloaded.url).port)) return preloaded;
    await preloaded.close();
  }
  const history = new History();
  const overrides = new LevelOverrides();
  const routes = [pageRoute(), ...apiRoutes(history, overrides)];
  const server = createPageServer();
  const last = readAddress();
  // Before the first await, so that the page has what the app logs while it loads.
  const stopRecording = recordInto(history);
  try {
    await (options.port
      ? listen(server, options.port)
      : listen(server, last?.port ?? 0).catch(() => listen(server, 0)));
  } catch (cause) {
    stopRecording();
    throw new Error(
      `startDevtools: cannot listen on ${HOST}:${options.port ?? 0} (${(cause as NodeJS.ErrnoException).code}). ` +
        'Choose another port, or leave it out to get a free one.',
      { cause },
    );
  }
  const { port } = server.address() as AddressInfo;
  // An open page may have sent the old token to whatever has the old port now.
  const token = port === last?.port ? last.token : randomBytes(24).toString('base64url');
  const url = `http://${HOST}:${port}/?token=${token}`;
  serve(server, { port, token }, routes);
  saveAddress({ port, token, url }, last);
  // A file or a pipe may end up in a log store, where the token does not belong.
  if (process.stderr.isTTY) process.stderr.write(`dendrolog development page: ${url}\n`);

  const close = async (): Promise<void> => {
    stopRecording();
    overrides.undoAll();
    history.clear();
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  };
  return { url, close };
}

async function listen(server: Server, port: number): Promise<void> {
  // `exclusive`, because cluster workers would otherwise take turns to answer on one port.
  await once(server.listen({ host: HOST, port, exclusive: true }), 'listening');
  server.unref();
}

function checkOptions(options: DevtoolsOptions): void {
  const refuse = (what: string, expected: string, value: unknown): never => {
    throw new TypeError(`startDevtools: ${what} must be ${expected}, not ${inspect(value)}.`);
  };
  if (typeof options !== 'object' || options === null) refuse('the options', 'an object', options);
  const { port = 0, force = false, ...rest } = options;
  for (const key of Object.keys(rest)) refuse('an option', "'port' or 'force'", key);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    refuse('port', 'a whole number from 0 to 65535', port);
  if (typeof force !== 'boolean') refuse('force', 'true or false', force);
}
