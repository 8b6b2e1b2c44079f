// pg publishes nothing, so two methods of the module that the user hands over are wrapped.
import { isThenable, state, type Fields, type Scope } from '../../kernel/index.js';
import { startCall, type Call } from './call.js';
import type { Undo } from './channels.js';
import { queryFields, sqlStatement } from './statement.js';

/** What `captureCalls` needs of the module `pg`. */
export interface PgModule {
  Client: { prototype: { query: unknown } };
  Pool: { prototype: { connect: unknown } };
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A query's settings, or an object with `submit` that runs it: a Query, a cursor or a stream. */
interface Query {
  text?: unknown;
  cursor?: { text?: unknown };
  callback?: unknown;
  submit?: unknown;
}

export function watchPg({ Client, Pool }: PgModule): Undo[] {
  return [
    wrap(Client.prototype, 'query', query),
    // A full pool calls back in the context of whoever released the connection. `pool.query` comes through here.
    wrap(Pool.prototype, 'connect', (connect, pool, args) => connect.apply(pool, args.map(inThisScope))),
  ];
}

/** Once undone, the wrapper only passes on: another library may have wrapped it in turn. */
function wrap(
  target: object,
  name: string,
  around: (original: Method, self: unknown, args: unknown[]) => unknown,
): Undo {
  const methods = target as Record<string, Method>;
  const own = Object.getOwnPropertyDescriptor(target, name);
  let isOn = true;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const original = (own?.value ?? Object.getPrototypeOf(target)[name]) as Method;
    return isOn ? around(original, this, args) : original.apply(this, args);
  }
  Object.defineProperty(target, name, { value: wrapper, configurable: true, writable: true });
  return () => {
    isOn = false;
    if (methods[name] !== wrapper) return;
    if (own === undefined) delete methods[name];
    else Object.defineProperty(target, name, own);
  };
}

/** If `callback` is a function, one that runs it in the present scope. */
function inThisScope(callback: unknown): unknown {
  if (typeof callback !== 'function') return callback;
  const scope = state.scopes.getStore() as Scope;
  return function (this: unknown, ...args: unknown[]): unknown {
    return state.scopes.run(scope, () => callback.apply(this, args));
  };
}

function query(original: Method, client: unknown, args: unknown[]): unknown {
  const call = args[0] == null ? undefined : startCall('db');
  if (call === undefined) return original.apply(client, args.map(inThisScope));
  const config = (typeof args[0] === 'string' ? { text: args[0] } : args[0]) as Query;
  const text = config.text ?? config.cursor?.text;
  if (typeof config.submit === 'function') {
    watchSubmittable(config, call, text);
    return original.apply(client, args.map(inThisScope));
  }

  const ending = (callback: unknown): Method => {
    const bound = inThisScope(callback) as Method;
    return function (error, result) {
      call.end(pgFields(text, result), error ? { error } : undefined);
      return bound.apply(this, arguments as unknown as unknown[]);
    };
  };
  const last = args.findLastIndex((each) => typeof each === 'function');
  if (last > 0) args[last] = ending(args[last]);
  // A copy, because the caller may use its object again.
  else if (typeof config.callback === 'function')
    args[0] = Object.setPrototypeOf({ ...config, callback: ending(config.callback) }, config);

  const promise = original.apply(client, args);
  if (!isThenable(promise)) return promise;
  // The caller gets the new promise, so that a rejection that it ignores is still reported as unhandled.
  return promise.then(
    (result) => (call.end(pgFields(text, result)), result),
    (error: unknown) => {
      call.end(pgFields(text), { error });
      throw error;
    },
  );
}

/** The client tells such an object of its end by these two methods. A listener for `error` would hide errors. */
function watchSubmittable(submittable: object, call: Call, text: unknown): void {
  const undos = ['handleReadyForQuery', 'handleError'].map((name) =>
    wrap(submittable, name, (original, self, args) => {
      for (const undo of undos) undo();
      call.end(pgFields(text), name === 'handleError' ? { error: args[0] } : undefined);
      return original.apply(self, args);
    }),
  );
}

function pgFields(text: unknown, result?: unknown): Fields {
  return queryFields(
    'postgresql',
    sqlStatement(text, 'postgresql'),
    (result as Fields | undefined)?.rowCount,
  );
}
