// What a request and a task share: an id, a scope, held records, and the errors that have been written.
import {
  activeSpan,
  expectScopeLevel,
  mergeFields,
  SILENT,
  state,
  steadyNow,
  withSpan,
  type Fields,
  type LoggerNode,
  type RequestScope,
  type Scope,
  type SpanIds,
} from '../kernel/index.js';
import { causesOf, isSameError } from './error-identity.js';
import type { Forwarding } from './forwarding.js';
import { HeldRecords, type HoldSettings } from './held-records.js';

const MAX_WRITTEN_ERRORS = 16;

/** One unit of work. A timer or a pooled connection may keep it alive for long, so it holds no request or response. */
export class Work implements RequestScope {
  id: string;
  app: LoggerNode;
  held: Pick<HeldRecords, 'level' | 'hold' | 'release'> | undefined;
  /** OpenTelemetry's span for the work as a whole. */
  span: SpanIds | undefined = activeSpan();
  readonly forwarding: Forwarding | undefined;
  readonly scope: Scope;
  /** The errors that were last written at ERROR or above. */
  #written: { error: unknown; id: string }[] | undefined;

  /** `fields` go on every record, after those of `outer`. */
  constructor(
    id: string,
    app: LoggerNode,
    fields: Fields,
    outer: Scope | undefined,
    settings: { debugOnError: HoldSettings | undefined; forwarding: Forwarding | undefined },
  ) {
    const { debugOnError } = settings;
    this.id = id;
    this.app = app;
    this.held = debugOnError && new HeldRecords(debugOnError);
    this.forwarding = settings.forwarding;
    if (debugOnError !== undefined) expectScopeLevel(debugOnError.level);
    const inherited = outer?.context.fields;
    this.scope = {
      context: { fields: inherited === undefined ? fields : mergeFields(inherited, fields) },
      level: outer?.level ?? SILENT,
      silent: outer?.silent ?? false,
      request: this,
      causes: outer?.causes,
    };
  }

  /** The context of a record about the work itself, whichever span is active when that is made. */
  get fields(): Fields | undefined {
    const { fields } = this.scope.context;
    return this.span === undefined ? fields : withSpan(fields, this.span);
  }

  run<T>(fn: () => T): T {
    return state.scopes.run(this.scope, fn);
  }

  /** Emits the records that `debugOnError` holds, and lets later ones through. */
  releaseHeld(): void {
    this.held?.release(this.app, this.fields);
  }

  /** `id` is the `requestId` of the record that showed it: this work's, or that of a task within it. */
  errorWritten(error: unknown, id = this.id): void {
    this.#written = [{ error, id }, ...(this.#written ?? [])].slice(0, MAX_WRITTEN_ERRORS);
  }

  /** The id under which a record at ERROR or above has shown `error`, itself or as a cause. */
  writtenUnder(error: unknown): string | undefined {
    return this.#written?.find((each) => causesOf(each.error).some((other) => isSameError(error, other)))?.id;
  }

  /** Drops what is held. */
  end(): void {
    this.held = this.#written = undefined;
  }
}

/** Milliseconds since `start`, a reading of `steadyNow()`, to two decimals. */
export function millisecondsSince(start: number): number {
  return Math.round((steadyNow() - start) * 100) / 100;
}
