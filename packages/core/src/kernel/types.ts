// The contracts between the parts. It imports nothing, so that any file can use it without a cycle.

// The keys of members that only built-in classes have. Registered symbols, because copies of the package share them.
/** @internal */
export const DRY_RUN = Symbol.for('dendrolog.dryRun');
/** @internal */
export const SUBTREE = Symbol.for('dendrolog.subtree');
/** @internal */
export const FILTER_FOR = Symbol.for('dendrolog.filterFor');
/** @internal */
export const RELEASE = Symbol.for('dendrolog.release');
/** @internal */
export const DISCARDS = Symbol.for('dendrolog.discards');

/**
 * A level: a number, or a name in any letter case. TRACE is 5, DEBUG 10, INFO 20, WARNING or WARN 30, ERROR 40, and
 * CRITICAL or FATAL 50. `silent` and `off` are above every level. The root starts at WARNING.
 */
export type Level =
  number | 'trace' | 'debug' | 'info' | 'warning' | 'error' | 'critical' | 'silent' | (string & {});

/** Named values that go with a message. */
export type Fields = Record<string, unknown>;

/** Where a logging call was made. */
export interface CallSite {
  file: string;
  line: number;
  function: string;
}

/** One logged event. */
export interface LogRecord {
  /** The name of the logger. */
  name: string;
  level: number;
  levelName: string;
  /** The message, with its placeholders filled. */
  message: string;
  /** Milliseconds since the epoch. */
  time: number;
  /** The context, then bound fields, then the call's. Secrets are not yet masked. */
  fields: Fields;
  /** What was thrown, if anything: usually an Error. */
  error: unknown;
  pid: number;
  /** Captured only when a formatter on the route has `needsSite`. */
  site: CallSite | undefined;
  /** Only on the records that the library makes about a request or task. Copies keep it. */
  kind?: RecordKind | undefined;
  /**
   * Facts of that kind that are no fields. An access record has `httpVersion`, `referer`, `host` and `secure`;
   * a route's error has `route`, the pattern that matched the path in its message.
   */
  details?: Readonly<Fields> | undefined;
}

/**
 * What a record is: a request's access record, a route's error, a task's closing record, or an error that nothing
 * caught. The records of `captureCalls` have the kind `call`.
 */
export type RecordKind = 'access' | 'route-error' | 'task' | 'process-error' | (string & {});

/** What a filter answers: whether the record goes on, or a changed record to go on in its place. */
export type FilterResult = boolean | LogRecord | null | undefined;

/** A filter with state or settings. */
export interface FilterObject {
  filter(record: LogRecord): FilterResult;
  /** One line for the tree printout. */
  describe?(): string;
  /** True if no record of this logger passes. A handler with such a filter leaves the logger its default handler. */
  shutsOut?(name: string): boolean;
  /** @internal The answer for every record of this logger and level; undefined if it takes more to tell. */
  [DRY_RUN]?(name: string, level: number): boolean | undefined;
  /** @internal The logger whose subtree a NameFilter passes. */
  readonly [SUBTREE]?: string;
  /** @internal Called in place of `filter`, for a filter that later sends records of its own onward. */
  [FILTER_FOR]?(record: LogRecord, owner: HandlerLike | LoggerNode): FilterResult;
  /** @internal Sends now what it owes this handler, which is about to close. */
  [RELEASE]?(owner: HandlerLike): void;
}

/** Decides whether a record goes on. One that throws is reported once, and lets the record pass. */
export type Filter = FilterObject | ((record: LogRecord) => FilterResult);

/** Renders a record. */
export interface Formatter {
  /** Returns the text with no final newline. `color` is true where the handler's stream shows colour. */
  format(record: LogRecord, color?: boolean): string;
  /** True to have `record.site` captured, which costs a stack trace for each call. */
  readonly needsSite?: boolean;
  /** One line for the tree printout. */
  describe?(): string;
}

/** What the tree needs of a handler. Every `Handler` is one. */
export interface HandlerLike {
  name: string | undefined;
  level: number;
  formatter: Formatter | undefined;
  readonly filters: readonly Filter[];
  /** `'stdout'`, `'stderr'`, an absolute path or an address; undefined if the handler does not know. */
  readonly destination: string | undefined;
  readonly needsSite: boolean;
  setLevel(level: Level): void;
  setFormatter(formatter: Formatter | undefined): void;
  addFilter(filter: Filter): void;
  removeFilter(filter: Filter): void;
  /** Runs the filters and emits; says whether it did. Never throws: a full disk must not fail a request. */
  handle(record: LogRecord): boolean;
  flush(): void | Promise<void>;
  close(): void | Promise<void>;
  describe(): string;
  /**
   * The handlers behind this one, for `shutdown`, `tree`, `explain` and `diagnose`. Given a level, it may return
   * only those that get a record of that level.
   */
  forwardsTo?(level?: number): readonly HandlerLike[];
  /** For `explain`: what a record of this level waits for, in words that complete "until …". */
  holdsUntil?(level: number): string | undefined;
  /** False for a handler of alerts: the console then gets what it would get without this handler. */
  readonly replacesDefault?: boolean;
  /** @internal */
  readonly [DISCARDS]?: boolean;
}

/**
 * Members that count on any handler that has them. They are apart from `HandlerLike` because a class may well
 * have a private member of the same name, and must still be a `HandlerLike`.
 */
export interface HandlerConventions {
  /** Stands in for `forwardsTo`, where it is a handler. */
  readonly target?: unknown;
  /** With `false`, the handler is not flushed when it is shut down or replaced. */
  readonly flushOnClose?: boolean;
  /** Stands in for `destination`, so that two handlers on one stream can be found. */
  readonly stream?: object;
}

/** pino's long form of `redact`. */
export interface RedactOptions {
  paths: readonly string[];
  censor?: unknown;
  remove?: boolean | undefined;
}

/** Returns a masked copy of a value, or the value itself if no path leads into it. */
export type Redactor = <T>(value: T) => T;

/** Who set a logger's level. */
export type LevelSource = 'setLevel' | 'option' | 'basicConfig' | 'config' | 'LOG_LEVEL' | 'overrideLevel';

/** One name in the tree. Plain data, because two copies of the package share it. */
export interface LoggerNode {
  /** Calls below this return at once. 0 while the route is not cached, so that the next call rebuilds it. */
  threshold: number;
  route: Route | undefined;
  readonly name: string;
  readonly parent: LoggerNode | undefined;
  children: LoggerNode[] | undefined;
  /** The one `Logger` of this name, once asked for. */
  logger: object | undefined;
  /** False for a placeholder: a name that only has descendants. */
  exists: boolean;
  level: number;
  /** Undefined until someone sets a level. That tells the root's own WARNING from a chosen one. */
  levelSource: LevelSource | undefined;
  /** True once LOG_LEVEL has set this level. */
  envApplied: boolean;
  /** What `setLevel` chose after LOG_LEVEL had applied; it stands when LOG_LEVEL applies again. */
  levelOverEnv: number | undefined;
  /** The setting that LOG_LEVEL replaced. */
  underEnv?: Pick<LoggerNode, 'level' | 'levelSource'> | undefined;
  /** What makes this logger one with a default level: an app's, the app's package's, or an HTTP logger. */
  role: 'app' | 'package' | 'http' | undefined;
  debug: boolean;
  /** `auto` gets the default handler by the rule; `off` opts the subtree out of that. */
  defaultHandler: 'auto' | 'pinned' | 'off' | undefined;
  /** Never holds the default handler. Replaced, not changed, so that a route in use stays whole. */
  handlers: readonly HandlerLike[];
  filters: readonly LoggerFilter[];
  propagate: boolean;
  disabled: boolean;
}

/** A filter as it stands on a logger. */
export interface LoggerFilter {
  readonly filter: Filter;
  readonly owner: LoggerNode;
  readonly descendants: boolean;
}

/** A handler on a route. `default` runs last, and only if the console has not had the record. */
export interface HandlerStop {
  readonly kind: 'handler' | 'default' | 'last-resort';
  readonly node: LoggerNode;
  readonly handler: HandlerLike;
  /** True if the handler shows this logger's records on stdout or stderr. */
  readonly console: boolean;
}

/** An ancestor that a record must pass under `setPropagation('checked')`. */
export interface Gate {
  readonly kind: 'gate';
  readonly node: LoggerNode;
  readonly level: number;
  readonly filters: readonly LoggerFilter[];
}

/** A level rule that is in force. */
export interface LiveRule {
  /** The top of its subtree. */
  readonly node: LoggerNode;
  readonly level: number;
  /** Epoch milliseconds. */
  readonly until: number;
  /** Undefined for a rule that holds in any context. */
  readonly matches: ((context: Fields) => boolean) | undefined;
  /** Set for a config's rule, and equal for an equal one. */
  readonly key: string | undefined;
  describe(): string;
  end(): void;
}

/** All that a logger needs to handle a call, worked out once and dropped when the tree changes. */
export interface Route {
  readonly node: LoggerNode;
  /** The lowest level that passes. */
  readonly floor: number;
  /** The lowest level that `withLevel` and its kin can let through. */
  readonly hardFloor: number;
  /** The level rules that reach this logger. They may go below `hardFloor`. */
  readonly rules?: readonly LiveRule[] | undefined;
  /** Handlers take such a record as if it had this level. An earlier release's route has none. */
  readonly lift?: number;
  /** True until an INFO line has been lost because the logger is outside the app. */
  readonly watchesInfo?: boolean;
  readonly filters: readonly LoggerFilter[];
  readonly stops: readonly (HandlerStop | Gate)[];
  /** Before set-up, the levels at which a record reaches no handler, and is kept. */
  readonly early?: { readonly from: number; readonly below: number } | undefined;
  /** True while records from before set-up wait to be sent on. */
  readonly awaitsReplay?: boolean;
  readonly needsSite: boolean;
}

/** What becomes of a call. `lift` passes, and reaches the handlers that take the route's `lift`. */
export type Verdict = 'pass' | 'lift' | 'hold' | 'drop';

/** One step of a record's way. `node` is the logger at which it happens. */
export interface Step {
  readonly kind:
    /** The logger's level, `disabled`, `disable()` or `withoutLogging` stopped it. */
    | 'not-enabled'
    /** `debugOnError` holds it. */
    | 'held'
    /** A filter of `handler`, or else of `node`, dropped it. */
    | 'filtered'
    /** Dry runs only: a filter that was not run may drop it. */
    | 'undecided'
    /** An ancestor's level or `disabled` stopped it, under checked propagation. */
    | 'gated'
    | 'below-handler-level'
    /** The default handler skipped it. */
    | 'already-on-console'
    | 'emitted'
    | 'failed';
  readonly record: LogRecord;
  readonly node: LoggerNode;
  readonly handler?: HandlerLike | undefined;
  readonly filter?: Filter | undefined;
}

/** Watches records being routed. A dry one runs no user's filter and emits nothing. */
export interface Probe {
  readonly dry: boolean;
  note(step: Step): void;
  /** Set while a trace follows records beyond their routes. */
  follow?: ((outcome: Outcome) => void) | undefined;
}

/** What a handler did with a record, or with no handler, what became of one that was held or could not be written. */
export interface Outcome {
  readonly kind: 'taken' | 'filtered' | 'failed' | 'queued' | 'sent' | 'dropped' | 'fell-back';
  /** The record's delivery state, which is also its identity. */
  readonly delivery: { readonly routing: boolean; readonly droppedBy?: Filter | undefined };
  readonly handler: HandlerLike | undefined;
  readonly cause: unknown;
}

/** What follows a request, or a `withContext` call, across `await`. */
export interface Scope {
  /** A box, so that `addContext` reaches every scope that shares it. The fields are replaced, never changed. */
  readonly context: { fields: Fields | undefined };
  /** The threshold that `withLevel` or `requestLevel` asks for; SILENT if none. */
  level: number;
  readonly silent: boolean;
  /** Set while serving a request. */
  readonly request: RequestScope | undefined;
  /** The handlers and listeners whose work has led to this code, outermost first. */
  readonly causes?: readonly object[] | undefined;
}

/** The part of a scope that all of one request shares. */
export interface RequestScope {
  /** The logger of the app that is serving. */
  app: LoggerNode;
  /** A threshold for the rest of it, in all of its scopes. */
  level?: number;
  /** Told of a context with new fields, while a level rule is in force. */
  contextChanged?(context: Fields): void;
  /** Told of each record that is about to reach the handlers, from `triggers.lowest` up. */
  beforeWrite?(level: number): void;
  /** Set while `debugOnError` holds records. */
  held: { readonly level: number; hold(node: LoggerNode, record: LogRecord): void } | undefined;
  /** Told of each error that a handler has written at ERROR or above, so that it is not logged again. */
  errorWritten?(error: unknown): void;
}
