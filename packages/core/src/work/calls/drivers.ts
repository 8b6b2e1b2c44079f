// The database drivers that publish their calls on diagnostics channels.
import { state, steadyNow, type Fields, type Scope } from '../../kernel/index.js';
import { startCall, type Call } from './call.js';
import { bindScope, listen, type Undo } from './channels.js';
import { queryFields, redisStatement, sqlStatement } from './statement.js';

/** What the drivers put on a tracing channel. Each has some of these. */
interface Trace {
  query?: string;
  command?: string;
  args?: unknown[];
  count?: number | null;
  batchMode?: string;
  operation?: string;
  collection?: string;
  procedure?: string;
  result?: unknown;
  error?: unknown;
}

/** The fields of a call that has ended, or undefined if another channel tells of it. */
type Describe = (trace: Trace) => Fields | undefined;

const sql = (system: string, text: unknown, rows?: unknown): Fields =>
  queryFields(system, sqlStatement(text, system), rows);

const mysql: Describe = ({ query, result }) =>
  sql('mysql', query, Array.isArray(result) ? result.length : (result as Fields | undefined)?.affectedRows);

const mssql: Describe = ({ command, procedure }) => sql('mssql', command ?? `EXEC ${procedure}`);

const mongoose: Describe = ({ operation, collection = '', result }) =>
  queryFields('mongodb', `${operation} ${collection}`.trim(), Array.isArray(result) && result.length);

const DRIVERS: Readonly<Record<string, Describe>> = {
  'postgres:query': ({ query, count }) => sql('postgresql', query, count),
  'mysql2:query': mysql,
  'mysql2:execute': mysql,
  'mssql:query': mssql,
  'mssql:batch': mssql,
  'mssql:execute': mssql,
  'ioredis:command': ({ command, args }) => queryFields('redis', redisStatement(command, args?.[0])),
  'node-redis:command': ({ command, args }) => queryFields('redis', redisStatement(command, args?.[1])),
  // node-redis publishes each command of a pipeline, but of a transaction only the whole.
  'node-redis:batch': ({ batchMode }) => (batchMode === 'MULTI' ? queryFields('redis', 'MULTI') : undefined),
  'mongoose:query': mongoose,
  'mongoose:aggregate': mongoose,
  'mongoose:model:save': mongoose,
  'mongoose:model:insertMany': mongoose,
  'mongoose:model:bulkWrite': mongoose,
};

/** These call back in the context of whoever opened or released the connection, where the next query then starts. */
const CALLING_BACK = ['mysql2:pool:connect', 'mysql2:query', 'mysql2:execute'];

export function watchDrivers(): Undo[] {
  return [
    ...Object.entries(DRIVERS).flatMap(([name, describe]) => watchTraces(name, describe)),
    ...CALLING_BACK.flatMap(callBackInScope),
    // ioredis publishes all that waited for a connection in that connection's context, so it must be no request's.
    bindScope('tracing:ioredis:connect:start', () => undefined),
    listen<{ sql: string; duration: number }>('sqlite.db.query', (message) =>
      startCall('db', steadyNow() - message.duration / 1e6)?.end(sql('sqlite', message.sql)),
    ),
  ];
}

function watchTraces(name: string, describe: Describe): Undo[] {
  const calls = new WeakMap<Trace, Call | undefined>();
  return [
    listen<Trace>(`tracing:${name}:start`, (trace) => calls.set(trace, startCall('db'))),
    listen<Trace>(`tracing:${name}:asyncStart`, (trace) => {
      const call = calls.get(trace);
      const fields = call && describe(trace);
      if (fields !== undefined) call!.end(fields, 'error' in trace ? trace : undefined);
    }),
  ];
}

function callBackInScope(name: string): Undo[] {
  const scopes = new WeakMap<object, Scope | undefined>();
  return [
    listen<object>(`tracing:${name}:start`, (trace) => scopes.set(trace, state.scopes.getStore())),
    bindScope(`tracing:${name}:asyncStart`, (trace) => scopes.get(trace)),
  ];
}
