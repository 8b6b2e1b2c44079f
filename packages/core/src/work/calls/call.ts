// One call, from its start in the caller's context to its record.
import {
  activeSpan,
  admit,
  causes,
  DEBUG,
  emptyScope,
  isError,
  logRecord,
  mergeFields,
  OwnRecord,
  read,
  root,
  routeOf,
  SILENT,
  state,
  steadyNow,
  WARNING,
} from '../../kernel/index.js';
import type { Fields, Scope } from '../../kernel/index.js';
import { errorParts } from '../../render/index.js';
import { millisecondsSince, type Work } from '../work.js';
import { currentSettings } from './settings.js';
import { isBlocking } from './statement.js';
import { callLogger, Tally, type CallKind } from './tally.js';

/** Calls that start while `covered.active` belong to another call, or to the writing of its record. */
type CallScope = Scope & { readonly covered?: { readonly active: boolean } };

const ALWAYS = { active: true };

const MESSAGES = {
  db: { usual: 'Query', slow: 'Slow query' },
  http: { usual: 'HTTP call', slow: 'Slow HTTP call' },
};

/** Undefined for a call that is not to be recorded: a handler's, or a lower layer's of one that is being timed. */
export function startCall(kind: CallKind, started = steadyNow()): Call | undefined {
  const scope: CallScope = state.scopes.getStore() ?? emptyScope();
  if (state.depth > 0 || causes().length > 0 || scope.covered?.active) return undefined;
  return new Call(kind, scope, started);
}

export class Call {
  /** False once it has ended. */
  active = true;
  readonly #kind: CallKind;
  // Kept from the start, because a pooled connection ends a call in the context of whoever opened it.
  readonly #scope: Scope;
  readonly #span = activeSpan();
  readonly #started: number;
  readonly #heldLevel: number;

  constructor(kind: CallKind, scope: Scope, started: number) {
    this.#kind = kind;
    this.#scope = scope;
    this.#started = started;
    this.#heldLevel = scope.request?.held?.level ?? SILENT;
  }

  /** Runs `fn`. The calls that it makes are part of this one. */
  cover<T>(fn: () => T, covered: CallScope['covered'] = this): T {
    const scope: CallScope = { ...this.#scope, covered };
    return state.scopes.run(scope, fn);
  }

  /** Counts and logs the call, the first time. `fields` must hold none of its values. */
  end(fields: Fields, failure?: { error?: unknown }): void {
    if (!this.active) return;
    this.active = false;
    const kind = this.#kind;
    const scope = this.#scope;
    const durationMs = millisecondsSince(this.#started);
    const work = scope.request as Work | undefined;
    if (work !== undefined) ((work.calls ??= new Tally()) as Tally).add(kind, durationMs, fields);

    const slow = durationMs > currentSettings().slowMs && !isBlocking(fields);
    const level = slow ? WARNING : DEBUG;
    const node = callLogger(work?.app ?? state.app ?? root, kind);
    const route = routeOf(node);
    // A call that outlasts its failed request is often why that failed.
    const isLate = work?.isKeptInDetail === true && work.held === undefined;
    const verdict = admit(route, level, scope, isLate ? this.#heldLevel : SILENT);
    if (verdict === 'drop' && state.probe === undefined) return;

    const span = this.#span && { traceId: this.#span.traceId, spanId: this.#span.spanId };
    const record = new OwnRecord(
      node.name,
      level,
      MESSAGES[kind][slow ? 'slow' : 'usual'],
      mergeFields(scope.context.fields, span, fields),
    );
    record.kind = 'call';
    record.fields.durationMs = durationMs;
    if (slow) record.fields.slow = true;
    if (failure !== undefined) {
      record.message += ' failed';
      Object.assign(record.fields, errorFields(failure.error));
    }
    // Without the cover, a handler that posts each record would be called for its own post, for ever.
    this.cover(() => logRecord(route, record, verdict), ALWAYS);
  }
}

/** Drivers put a statement's values in the rest of an error. */
function errorFields(error: unknown): Fields {
  if (!isError(error)) return { errorType: typeof error };
  const fields: Fields = { errorType: errorParts(error).type };
  const code = read(error, 'code');
  if (typeof code === 'number' || (typeof code === 'string' && /^[\w.-]{1,64}$/.test(code)))
    fields.errorCode = code;
  return fields;
}
