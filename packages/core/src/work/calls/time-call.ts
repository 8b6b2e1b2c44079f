import { check, isThenable, mergeFields, propertyOf, type Fields } from '../../kernel/index.js';
import { maskText } from '../../render/index.js';
import { startCall } from './call.js';
import { redisStatement, sqlStatement } from './statement.js';

/**
 * Runs `fn` as one call of a client that `captureCalls` does not see, with the same record, totals and warnings.
 * Returns what `fn` returns. Calls that `fn` makes are not counted again.
 *
 * For `'db'`, give `system` and `query`. The query loses its literals, by the rules of `postgresql`, `mysql`, `sqlite`,
 * `oracle`, `mssql` or `redis`; with any other system, whatever is quoted goes. A result that is an array gives `rows`.
 * For `'http'`, give `method` and `url`. A result's `status` or `statusCode` gives `status`.
 * Other fields are logged as any are.
 *
 * @example
 * export const select = (db, query, values) =>
 *   timeCall('db', { system: 'sqlite', query }, () => db.prepare(query).all(values));
 */
export function timeCall<T>(kind: 'db' | 'http', fields: object, fn: () => PromiseLike<T>): Promise<T>;
export function timeCall<T>(kind: 'db' | 'http', fields: object, fn: () => T): T;
export function timeCall(kind: 'db' | 'http', fields: object, fn: () => unknown): unknown {
  check(kind === 'db' || kind === 'http', 'timeCall: the kind', kind, "'db' or 'http'");
  check(typeof fields === 'object' && fields !== null, 'timeCall: the fields', fields, 'an object');
  check(typeof fn === 'function', 'timeCall: the last argument', fn, 'a function');
  const call = startCall(kind);
  const run = (): unknown => {
    const value = fn();
    return isThenable(value) ? Promise.resolve(value) : value;
  };
  if (call === undefined) return run();
  const own = withoutValues(mergeFields(fields));
  const succeed = (result: unknown): unknown => {
    const [key, value] = kind === 'db' ? ['rows', rowsOf(result)] : ['status', statusOf(result)];
    if (typeof value === 'number') own[key] ??= value;
    call.end(own);
    return result;
  };
  const fail = (error: unknown): never => {
    call.end(own, { error });
    throw error;
  };
  let result: unknown;
  try {
    // A lazy query starts at its `then`, so that is covered too.
    result = call.cover(run);
  } catch (error) {
    fail(error);
  }
  return isThenable(result) ? result.then(succeed, fail) : succeed(result);
}

function withoutValues(fields: Fields): Fields {
  const { system, query, url } = fields;
  if (system === 'redis' && typeof query === 'string') {
    const [command, key] = query.trim().split(/\s+/, 2);
    fields.query = redisStatement(command, key);
  } else if (query !== undefined) {
    fields.query = sqlStatement(query, typeof system === 'string' ? system : undefined);
  }
  if (typeof url === 'string' || url instanceof URL) fields.url = maskText(String(url));
  return fields;
}

function rowsOf(result: unknown): unknown {
  return Array.isArray(result) ? result.length : undefined;
}

function statusOf(result: unknown): unknown {
  return propertyOf(result, 'statusCode') ?? propertyOf(result, 'status');
}
