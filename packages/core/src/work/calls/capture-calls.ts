import { installOnce, undoable, validateOptions, type OptionTable } from '../../kernel/index.js';
import type { Undo } from './channels.js';
import { watchDrivers } from './drivers.js';
import { watchHttpClients } from './http-clients.js';
import { watchPg, type PgModule } from './pg.js';
import { callSettings, settingsStack } from './settings.js';

/** The settings of `captureCalls`. */
export interface CaptureCallsOptions {
  /** The app's own module `pg`, which publishes nothing. Its `Client#query` and `Pool#connect` are wrapped. */
  pg?: PgModule | undefined;
  /** A call that takes more milliseconds than this is a WARNING. By default 1000; `Infinity` for never. */
  slowMs?: number | undefined;
  /**
   * A statement that one request or task runs this often gives a WARNING with `count` when that ends, at most once
   * a minute for a route and statement. By default 10; `Infinity` for never.
   */
  repeated?: number | undefined;
}

const OPTIONS: OptionTable<CaptureCallsOptions> = {
  pg: {
    type: 'any',
    test: (pg: Partial<PgModule> | null) =>
      typeof pg?.Client?.prototype?.query === 'function' && typeof pg.Pool?.prototype?.connect === 'function',
    expected: "the module itself, as in `import pg from 'pg'`",
  },
  slowMs: { type: 'number' },
  repeated: { type: 'number', min: 2 },
};

/**
 * Logs each database query on `<app>.calls.db` and each outgoing HTTP request on `<app>.calls.http`, at DEBUG, under
 * the request or task that made it, whose own record gets the totals. Returns the function that undoes it.
 * If it is called again, no call counts twice, and the latest settings hold.
 *
 * A call's record is made when it ends, and has the `kind` `call` and `durationMs`. A query adds `system`, `query`
 * without its literals and comments, and `rows` where known. An HTTP call adds `method`, `url` and `status`. A failed
 * call stays DEBUG, and has `errorType` and `errorCode`. No bound value or error message is logged.
 *
 * | Client | Needs |
 * | --- | --- |
 * | `fetch`, undici, `node:http`, `node:https`, so axios | nothing |
 * | pg, alone or under Drizzle, Knex, TypeORM or Prisma's `pg` adapter | the option `pg`, with the copy that the ORM loads |
 * | postgres.js, mysql2, ioredis, node-redis | versions 4.0, 3.20, 5.11 and 5.12 |
 * | mongoose, but not its cursors | version 9.7 |
 * | `node:sqlite` | Node 24.22 or 26.8 |
 * | mssql, which is not tested | version 12.4 |
 * | any other | `timeCall` |
 *
 * @example
 * import pg from 'pg';
 *
 * captureCalls({ pg });
 */
export function captureCalls(options: CaptureCallsOptions = {}): () => void {
  validateOptions(options, OPTIONS, 'captureCalls');
  const { pg } = options;
  const settings = callSettings(options.slowMs, options.repeated);
  settingsStack.push(settings);
  const undos = [
    () => void settingsStack.splice(settingsStack.indexOf(settings), 1),
    installOnce('calls', () => undoAll([...watchHttpClients(), ...watchDrivers()])),
  ];
  if (pg !== undefined) undos.push(installOnce(pg.Client, () => undoAll(watchPg(pg))));
  return undoable(undoAll(undos));
}

function undoAll(undos: Undo[]): Undo {
  return () => undos.forEach((undo) => undo());
}
