// What a request and a task share: an id, a scope, held records, and the errors that have been written.
import type { CallTotals } from '../formatters/index.js';
import {
  activeSpan,
  admittingRule,
  expectScopeLevel,
  isObject,
  mergeFields,
  routeOf,
  scopeLevel,
  SILENT,
  state,
  steadyNow,
  triggers,
  withSpan,
} from '../kernel/index.js';
import type { Fields, LoggerNode, RequestScope, Scope, SpanIds } from '../kernel/index.js';
import { causesOf, isSameError } from './error-identity.js';
import type { Forwarding } from './forwarding.js';
import { HeldRecords, noteDropped, type HoldSettings, type Selection } from './held-records.js';

const MAX_WRITTEN_ERRORS = 16;
/** A task that never settles would otherwise live as long as the work that started it. */
const MAX_OPEN_TASKS = 1000;

/** The count of a request's or task's calls. `calls/` makes it, so that an app without that loads none of it. */
export interface CallTally {
  /** Warns of repeated statements, and gives the totals. `pattern` is the framework's name for the route. */
  close(work: Work, pattern?: string): CallTotals;
}

interface WorkSettings {
  debugOnError: HoldSettings | undefined;
  forwarding: Forwarding | undefined;
}

/** One unit of work. A timer or a pooled connection may keep it alive for long, so it holds no request or response. */
export class Work implements RequestScope {
  id: string;
  app: LoggerNode;
  level = SILENT;
  held: Pick<HeldRecords, 'level' | 'hold'> | undefined;
  /** The name that `setRoute` gave. */
  route: string | undefined = undefined;
  /** The exchange or task, until the work ends. */
  owner: { fail(error: unknown): void } | undefined = undefined;
  /** True once it has failed, is slow, or has logged at `triggerLevel`. */
  isKeptInDetail = false;
  /** True for a request whose client has left. */
  isAborted = false;
  /** OpenTelemetry's span for the work as a whole. */
  span: SpanIds | undefined = activeSpan();
  calls: CallTally | undefined = undefined;
  forwarding: Forwarding | undefined;
  /** Those of `debugOnError`, which a task takes over if it outlasts this work. */
  holdSettings: HoldSettings | undefined;
  /** The open tasks whose lines it holds. */
  tasks: Set<Work> | undefined;
  readonly scope: Scope;
  /** Its own held records. Without them, `#holder` may hold its lines. */
  #records: HeldRecords | undefined;
  #holder: Partial<Work> | undefined;
  #triggerLevel = SILENT;
  /** The errors that were last written at ERROR or above. */
  #written: { error: unknown; id: string }[] | undefined;
  /** All of those, also after the end, when nothing of the work may keep them alive. */
  #everWritten: WeakSet<object> | undefined;

  /** `fields` go on every record, after those of `outer`. With `holder`, that other work holds this one's lines and decides. */
  constructor(
    id: string,
    app: LoggerNode,
    fields: Fields,
    outer: Scope | undefined,
    settings: WorkSettings,
    holder?: Partial<Work>,
  ) {
    this.id = id;
    this.app = app;
    this.#holder = holder;
    this.configure(settings);
    const inherited = outer?.context.fields;
    this.scope = {
      context: { fields: inherited === undefined ? fields : mergeFields(inherited, fields) },
      level: outer === undefined ? SILENT : scopeLevel(outer),
      silent: outer?.silent ?? false,
      request: this,
      causes: outer?.causes,
    };
  }

  configure({ debugOnError, forwarding }: WorkSettings): void {
    const holder = this.#holder;
    this.forwarding = forwarding;
    if (holder?.held === undefined) return this.#hold(debugOnError ?? holder?.holdSettings);
    this.holdSettings = holder.holdSettings;
    this.held = heldBy(holder, holder.held.level);
    const tasks = (holder.tasks ??= new Set()).add(this);
    if (tasks.size > MAX_OPEN_TASKS) tasks.delete(tasks.values().next().value!);
  }

  #hold(settings: HoldSettings | undefined): void {
    this.holdSettings = settings;
    this.held = this.#records = settings && new HeldRecords(settings);
    this.#triggerLevel = settings?.triggerLevel ?? SILENT;
    if (settings === undefined) return;
    expectScopeLevel(settings.level);
    triggers.lowest = Math.min(triggers.lowest, settings.triggerLevel);
  }

  /** For a task whose holder ends. From now on it holds its own lines, beginning with those among `records`. */
  takeOver(records: HeldRecords | undefined): void {
    this.#holder = undefined;
    this.#hold(this.holdSettings);
    for (const { node, record } of records?.take((_node, held) => this.includes(held.fields.requestId)) ?? [])
      this.held?.hold(node, record);
    if (this.isKeptInDetail) this.releaseHeld();
  }

  /** Whether `id` is its own, or that of an open task within it. */
  includes(id: unknown): boolean {
    return id === this.id || [...(this.tasks ?? [])].some((task) => task.includes(id));
  }

  /** The context of a record about the work itself, whichever span is active when that is made. */
  get fields(): Fields | undefined {
    const { fields } = this.scope.context;
    return this.span === undefined ? fields : withSpan(fields, this.span);
  }

  run<T>(fn: () => T): T {
    return state.scopes.run(this.scope, fn);
  }

  /** The one trigger. It writes the records that `debugOnError` holds, and lets later ones through. */
  keepInDetail(): void {
    this.isKeptInDetail = true;
    this.releaseHeld();
  }

  beforeWrite(level: number): void {
    if (level >= this.#triggerLevel) this.keepInDetail();
    else this.#holder?.beforeWrite?.(level);
  }

  setLevel(level: number): void {
    this.level = level;
    expectScopeLevel(level);
    this.releaseHeld((_node, held) => held.level >= level);
  }

  contextChanged(context: Fields): void {
    this.releaseHeld((node, { level }) => admittingRule(routeOf(node), level, context) !== undefined);
  }

  /** In the work's own scope, because the caller's may be silent, or another request's. */
  releaseHeld(only?: Selection): void {
    const records = this.#records;
    if (records !== undefined) this.run(() => records.release(this.app, this.fields, only));
    else if (only !== undefined) this.#holder?.releaseHeld?.(only);
  }

  /** `id` is the `requestId` of the record that showed it: this work's, or that of a task within it. */
  errorWritten(error: unknown, id = this.id): void {
    this.#written = [{ error, id }, ...(this.#written ?? [])].slice(0, MAX_WRITTEN_ERRORS);
    if (isObject(error)) (this.#everWritten ??= new WeakSet()).add(error);
  }

  hasWritten(error: unknown): boolean {
    return this.#everWritten?.has(error as object) === true;
  }

  /** The id under which a record at ERROR or above has shown `error`, itself or as a cause. */
  writtenUnder(error: unknown): string | undefined {
    return this.#written?.find((each) => causesOf(each.error).some((other) => isSameError(error, other)))?.id;
  }

  /** Drops what is held. */
  end(): void {
    this.#holder?.tasks?.delete(this);
    this.tasks?.forEach((task) => task.takeOver(this.#records));
    this.#records?.discard();
    this.held = this.#records = this.#written = this.owner = this.tasks = undefined;
  }
}

function heldBy(holder: Partial<Work>, level: number): Work['held'] {
  return {
    level,
    hold: (node, record) =>
      holder.held === undefined ? noteDropped(record) : holder.held.hold(node, record),
  };
}

/** The request or task that is running. An earlier release's lacks the newer members. */
export function currentWork(): Partial<Work> | undefined {
  return state.scopes.getStore()?.request as Partial<Work> | undefined;
}

/** Milliseconds since `start`, a reading of `steadyNow()`, to two decimals. */
export function millisecondsSince(start: number): number {
  return Math.round((steadyNow() - start) * 100) / 100;
}
