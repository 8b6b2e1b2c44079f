// Fields and thresholds that follow `await`.
import { check } from './checks.js';
import { mergeFields } from './fields.js';
import { levelRules } from './level-rules.js';
import { toLevel } from './levels.js';
import { noticeOnce } from './notices.js';
import { SILENT, state, treeChanged } from './state.js';
import type { Fields, Level, Scope } from './types.js';

/** A scope that has nothing of any request or context. */
export function emptyScope(): Scope {
  return { context: { fields: undefined }, level: SILENT, silent: false, request: undefined };
}

/** Runs `fn` in the current scope with these changes. */
export function runInScope<T>(changes: Partial<Scope>, fn: () => T): T {
  return state.scopes.run({ ...(state.scopes.getStore() ?? emptyScope()), ...changes }, fn);
}

function runIn<T>(changes: Partial<Scope>, fn: () => T, place: string): T {
  check(typeof fn === 'function', `${place}: the last argument`, fn, 'a function');
  return runInScope(changes, fn);
}

function checkFields(fields: object, place: string): void {
  check(typeof fields === 'object' && fields !== null, `${place}: the fields`, fields, 'an object');
}

/** Makes calls from `level` up look at their scope. Until some scope asks, a disabled call never does. */
export function expectScopeLevel(level: number): void {
  if (level >= state.lowestScopeLevel) return;
  state.lowestScopeLevel = level;
  treeChanged();
}

/** The threshold that a scope asks for, by itself or through its request. */
export function scopeLevel({ level, request }: Scope): number {
  return Math.min(level, request?.level ?? SILENT);
}

/** A context with more fields. A level rule may now match, and then wants what the request has held. */
function extend(context: Fields | undefined, fields: object): Fields {
  const extended = mergeFields(context, fields);
  if (levelRules.live.length > 0) state.scopes.getStore()?.request?.contextChanged?.(extended);
  return extended;
}

/**
 * Runs `fn`, adding `fields` to every record made in it or in what it starts. Returns what `fn` returns.
 *
 * @example
 * await withContext({ job: 'nightly' }, async () => currentLogger.info('starting'));
 */
export function withContext<T>(fields: object, fn: () => T): T {
  checkFields(fields, 'withContext');
  const outer = state.scopes.getStore()?.context.fields;
  return runIn({ context: { fields: extend(outer, fields) } }, fn, 'withContext');
}

/**
 * Adds `fields` to the rest of the current request, its access record included, or of the current `withContext`.
 *
 * Anywhere else it only warns.
 *
 * @example
 * addContext({ userId: 42 });
 */
export function addContext(fields: object): void {
  checkFields(fields, 'addContext');
  const context = state.scopes.getStore()?.context;
  if (context !== undefined) context.fields = extend(context.fields, fields);
  else noticeOnce('addContext() does nothing outside a request. Wrap the work in withContext(fields, fn).');
}

/**
 * A copy of the current context's fields.
 *
 * @example
 * const job = { order: 7, requestId: getContext().requestId };
 */
export function getContext(): Fields {
  return mergeFields(state.scopes.getStore()?.context.fields, undefined);
}

/**
 * Runs `fn`, letting its records from `level` up through to the handlers that would take an INFO record, or a
 * WARNING where the app's level is above INFO.
 *
 * It never raises a threshold, and the innermost call holds.
 *
 * @example
 * withLevel('debug', () => getLogger('shop').debug('written, though the app is at INFO'));
 */
export function withLevel<T>(level: Level, fn: () => T): T {
  const number = toLevel(level, 'withLevel');
  expectScopeLevel(number);
  return runIn({ level: number }, fn, 'withLevel');
}

/**
 * Runs `fn` with every logger silent, for it alone.
 *
 * @example
 * withoutLogging(() => getLogger('shop').error('never written'));
 */
export function withoutLogging<T>(fn: () => T): T {
  return runIn({ silent: true }, fn, 'withoutLogging');
}
