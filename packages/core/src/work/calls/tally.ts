// What the calls of one request or task add up to, and the warning about a statement in a loop.
import type { CallTotals } from '../../formatters/index.js';
import {
  getNode,
  logRecord,
  mergeFields,
  OwnRecord,
  root,
  routeOf,
  steadyNow,
  WARNING,
} from '../../kernel/index.js';
import type { Fields, LoggerNode } from '../../kernel/index.js';
import type { CallTally, Work } from '../work.js';
import { currentSettings } from './settings.js';

export type CallKind = 'db' | 'http';

/** Distinct statements that are counted for one request or task. */
const MAX_STATEMENTS = 256;
/** Warnings that are remembered. */
const MAX_WARNED = 1000;
const WARNING_INTERVAL_MS = 60_000;

export function callLogger(app: LoggerNode, kind: CallKind): LoggerNode {
  return getNode(app === root ? `calls.${kind}` : `${app.name}.calls.${kind}`);
}

export class Tally implements CallTally {
  readonly #sums = { db: { calls: 0, ms: 0 }, http: { calls: 0, ms: 0 } };
  /** Undefined once closed: a timer or a connection may go on making calls in the same context. */
  #statements: Map<string, { system: unknown; query: string; count: number }> | undefined = new Map();

  add(kind: CallKind, durationMs: number, { system, query }: Fields): void {
    this.#sums[kind].calls++;
    this.#sums[kind].ms += durationMs;
    const statements = this.#statements;
    if (kind !== 'db' || typeof query !== 'string' || statements === undefined) return;
    const known = statements.get(query);
    if (known !== undefined) known.count++;
    else if (statements.size < MAX_STATEMENTS) statements.set(query, { system, query, count: 1 });
  }

  close(work: Work, pattern?: string): CallTotals {
    const { repeated } = currentSettings();
    for (const statement of this.#statements?.values() ?? []) {
      if (statement.count >= repeated) warnOfRepeat(work, work.route ?? pattern, statement);
    }
    this.#statements = undefined;
    const totals: CallTotals = {};
    const { db, http } = this.#sums;
    if (db.calls > 0) [totals.dbCalls, totals.dbMs] = [db.calls, Math.round(db.ms * 100) / 100];
    if (http.calls > 0) [totals.httpCalls, totals.httpMs] = [http.calls, Math.round(http.ms * 100) / 100];
    // A user's own field of such a name wins.
    for (const key in totals)
      if (work.scope.context.fields?.[key] !== undefined) delete (totals as Fields)[key];
    return totals;
  }
}

function warnOfRepeat(work: Work, route: string | undefined, statement: { query: string }): void {
  const { warned } = currentSettings();
  const key = JSON.stringify([work.app.name, route, work.fields?.task, statement.query]);
  const now = steadyNow();
  if (now - (warned.get(key) ?? -Infinity) < WARNING_INTERVAL_MS) return;
  warned.delete(key);
  warned.set(key, now);
  if (warned.size > MAX_WARNED) warned.delete(warned.keys().next().value!);
  const node = callLogger(work.app, 'db');
  const fields = mergeFields(work.fields, route === undefined ? undefined : { route }, statement);
  logRecord(routeOf(node), new OwnRecord(node.name, WARNING, 'Repeated query', fields));
}
