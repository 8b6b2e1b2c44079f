import { check } from './checks.js';
import {
  childSettings,
  redactArgument,
  redactOuter,
  type ChildOptions,
  type ChildSettings,
} from './child-options.js';
import { versionOf } from './copy-record.js';
import { handlersOf } from './default-rule.js';
import { admit, logCall, logRecord } from './dispatch.js';
import { effectiveLevel } from './effective-level.js';
import { copyFields, isPlainObject, mergeFields, read } from './fields.js';
import { checkFilter } from './filtering.js';
import { keepsLogs } from './handler-members.js';
import { hooks } from './hooks.js';
import {
  CRITICAL,
  DEBUG,
  ERROR,
  findLevel,
  INFO,
  nameOf,
  toLevel,
  TRACE,
  unknownLevel,
  WARNING,
} from './levels.js';
import type { ModuleLike } from './module-name.js';
import { noticeOnce } from './notices.js';
import { validateOptions } from './options.js';
import { nodeOfModule, nodeOfName } from './own-code.js';
import { routeOf } from './route.js';
import { SILENT, state } from './state.js';
import { assignLevel, attachHandler, chainOf, detachHandler, root, updateNode } from './tree.js';
import type { Fields, Filter, HandlerLike, Level, LoggerNode, LogRecord } from './types.js';

/**
 * Logs a message, fields and an error, in any order. It never throws, and changes nothing that it is given.
 *
 * - A message with no further arguments is literal. Otherwise `%s %d %i %f %j %o %O` take arguments in order, and `%%`
 *   is `%`. A number placeholder takes no object. One that runs into a letter, as in `'%sam%'`, takes no plain object
 *   and no error.
 * - A plain object gives fields. The call's beat bound ones, which beat the context's. If two objects of a call share a
 *   key, the last keeps it, and earlier values that differ go to the field `shadowed`.
 * - An instance of a class gives fields if it comes first, before a message: what its `toJSON()` returns, or else its
 *   own properties. Errors, collections, requests, responses and streams give none.
 * - An object that is the only argument gives the message too, if it has a string under `msg` or `message`.
 * - An Error, alone or under `err` or `error`, is the record's error. Further ones are the fields `error2`, `error3`
 *   and so on.
 * - Anything else is appended to the message.
 */
export interface LogMethod {
  (message: string, ...args: unknown[]): void;
  (fieldsOrError: object, message?: string, ...args: unknown[]): void;
  (value: unknown, ...args: unknown[]): void;
}

/**
 * A named logger in the tree. Get one with `getLogger`.
 *
 * @example
 * const log = getLogger('shop');
 * log.info('paid %d for %s', 20, 'a hat', { order: 7 });
 * log.bind({ order: 7 }).error('payment failed', new Error('declined'));
 */
export class Logger {
  /** @internal */
  declare readonly node: LoggerNode;
  /** @internal */
  declare readonly bound: Fields | undefined;
  /** @internal Only on a child that was given options, and on its children. */
  declare settings: ChildSettings | undefined;
  /** Logs at TRACE. */
  trace: LogMethod;
  /** Logs at DEBUG. */
  debug: LogMethod;
  /** Logs at INFO. */
  info: LogMethod;
  /** Logs at WARNING. */
  warning: LogMethod;
  /** Logs at ERROR. */
  error: LogMethod;
  /** Logs at CRITICAL. */
  critical: LogMethod;
  /** The same as `warning`. */
  warn: LogMethod;
  /** The same as `error`. Pass the error: JavaScript has no "current exception". */
  exception: LogMethod;
  /** The same as `critical`. */
  fatal: LogMethod;
  /**
   * Logs at any level, given first or as `{ level, message }`. An unknown or missing one is reported once, and the
   * record is logged as a WARNING.
   */
  log: (
    level: Level | { level: Level; message?: unknown; [field: string]: unknown },
    ...args: unknown[]
  ) => void;

  /** @internal */
  constructor(node: LoggerNode, bound?: Fields) {
    this.node = node;
    this.bound = bound;
    // Arrow functions, so that `promise.catch(logger.error)` works. A disabled call is one comparison:
    // the arguments are only spread onward, so V8 builds no array for them.
    const trace = (...args: unknown[]): void => {
      if (TRACE >= this.node.threshold) write(this, TRACE, ...args);
    };
    const debug = (...args: unknown[]): void => {
      if (DEBUG >= this.node.threshold) write(this, DEBUG, ...args);
    };
    const info = (...args: unknown[]): void => {
      if (INFO >= this.node.threshold) write(this, INFO, ...args);
    };
    const warning = (...args: unknown[]): void => {
      if (WARNING >= this.node.threshold) write(this, WARNING, ...args);
    };
    const error = (...args: unknown[]): void => {
      if (ERROR >= this.node.threshold) write(this, ERROR, ...args);
    };
    const critical = (...args: unknown[]): void => {
      if (CRITICAL >= this.node.threshold) write(this, CRITICAL, ...args);
    };
    const log = (level: unknown, ...args: unknown[]): void => {
      const number = findLevel(level) ?? withoutLevel(level, args);
      if (number >= this.node.threshold) write(this, number, ...args);
    };
    // By way of variables: V8 puts a function that is assigned straight to a property in the old generation,
    // where each request's logger would stay until a full collection.
    this.trace = trace;
    this.debug = debug;
    this.info = info;
    this.warning = this.warn = warning;
    this.error = this.exception = error;
    this.critical = this.fatal = critical;
    this.log = log;
  }

  /** The dotted name; `root` for the root. */
  get name(): string {
    return this.node.name;
  }

  /** The nearest ancestor that is a logger; null for the root. */
  get parent(): Logger | null {
    let at = this.node.parent;
    while (at !== undefined && !at.exists) at = at.parent;
    return at === undefined ? null : loggerOf(at);
  }

  /** The logger's own level; NOTSET if it has none. Assigning it is `setLevel`. */
  get level(): number {
    return this.settings?.level ?? this.node.level;
  }
  set level(level: Level) {
    this.setLevel(level);
  }

  /** Whether records go on to the ancestors' handlers. */
  get propagate(): boolean {
    return this.node.propagate;
  }
  set propagate(propagate: boolean) {
    updateNode(this.node, { propagate: toFlag(propagate, `${this.name}.propagate`) });
  }

  /** Whether calls on this logger are ignored. Its descendants' are not. */
  get disabled(): boolean {
    return this.node.disabled;
  }
  set disabled(disabled: boolean) {
    updateNode(this.node, { disabled: toFlag(disabled, `${this.name}.disabled`) });
  }

  /** The logger's own handlers, and the default handler while it has that. */
  get handlers(): readonly HandlerLike[] {
    return Object.freeze(handlersOf(this.node));
  }

  /** The logger's own filters. */
  get filters(): readonly Filter[] {
    return Object.freeze(this.node.filters.map((entry) => entry.filter));
  }

  /** Sets the level. NOTSET makes the logger inherit one. On a child that was given a level, it sets that child's. */
  setLevel(level: Level): void {
    const number = toLevel(level, `${this.name}.setLevel`);
    if (this.settings?.level !== undefined) return void (this.settings = { ...this.settings, level: number });
    assignLevel(this.node, number, 'setLevel');
    if (this.bound === undefined) return;
    noticeOnce(
      `The level that was set on a child of ${this.name} holds for all of ${this.name}. ` +
        'For that child alone, make it with child(fields, { level }).',
    );
  }

  /** The logger's own level, or else the one that it inherits or has by default. */
  getEffectiveLevel(): number {
    return this.settings?.level || effectiveLevel(this.node).level;
  }

  /** Whether a call at this level, made here and now, would make a record. */
  isEnabledFor(level: Level): boolean {
    const number = toLevel(level, 'isEnabledFor');
    const { node } = this;
    const own = this.settings?.level || undefined;
    return (
      number >= (own ?? node.threshold) &&
      admit(routeOf(node), number, state.scopes.getStore(), own) !== 'drop'
    );
  }

  /** Adds a handler, unless it is there. Adding `defaultHandler` pins it. */
  addHandler(handler: HandlerLike): void {
    checkHandler(handler, `${this.name}.addHandler`);
    attachHandler(this.node, handler);
  }

  /** Removes a handler, without closing it. Removing `defaultHandler` opts the whole subtree out of it. */
  removeHandler(handler: HandlerLike): void {
    detachHandler(this.node, handler);
  }

  /** Whether this logger, or an ancestor that its records reach, has a handler. */
  hasHandlers(): boolean {
    return chainOf(this.node).some((node) => handlersOf(node).length > 0);
  }

  /** Adds a filter for this logger's own records, or with `descendants` for its whole subtree's. */
  addFilter(filter: Filter, options: { descendants?: boolean } = {}): void {
    const place = `${this.name}.addFilter`;
    checkFilter(filter, place);
    validateOptions(options, { descendants: { type: 'boolean' } }, place);
    const { node } = this;
    const entry = { filter, owner: node, descendants: options.descendants ?? false };
    const at = node.filters.findIndex((other) => other.filter === filter);
    updateNode(node, { filters: at < 0 ? [...node.filters, entry] : node.filters.with(at, entry) });
  }

  /** Removes a filter. */
  removeFilter(filter: Filter): void {
    updateNode(this.node, { filters: this.node.filters.filter((entry) => entry.filter !== filter) });
  }

  /** The logger named `suffix` below this one. It keeps the fields bound to this one. */
  getChild(suffix: string): Logger {
    check(typeof suffix === 'string' && suffix !== '', 'getChild: the suffix', suffix, 'a name such as "db"');
    const node = nodeOfName(
      this.node === root ? suffix : `${this.name}.${suffix}`,
      Logger.prototype.getChild,
    );
    return this.bound === undefined
      ? loggerOf(node)
      : withSettings(new Logger(node, this.bound), this.settings);
  }

  /** A view of the same logger that adds `fields` to each record. */
  bind(fields: object): Logger {
    check(typeof fields === 'object' && fields !== null, 'bind: the fields', fields, 'an object');
    return withSettings(this.view(mergeFields(this.bound, fields)), this.settings);
  }

  /**
   * `bind`, under the name that pino, winston and bunyan use, and with two of pino's options.
   *
   * @example
   * const billing = log.child({ part: 'billing' }, { level: 'debug', redact: ['card.number'] });
   */
  child(fields: object, options?: ChildOptions | null): Logger {
    const child = this.bind(fields);
    // bunyan passes `true` here.
    return typeof options === 'object' && options !== null
      ? withSettings(child, childSettings(options, this.settings))
      : child;
  }

  /** @internal */
  view(bound: Fields): Logger {
    return new Logger(this.node, bound);
  }

  /** Sends a finished record through this logger's filters and on to the handlers, whatever the logger's level. */
  handle(record: LogRecord): void {
    if (!this.node.disabled) logRecord(routeOf(this.node), versionOf(record), 'pass');
  }

  /** @internal Keeps the tree out of a logged or inspected logger. */
  toJSON(): string {
    return `<Logger ${this.name} (${nameOf(this.getEffectiveLevel())})>`;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toJSON();
  }
}

function write(logger: Logger, level: number, ...args: unknown[]): void {
  logCall(logger.node, logger.bound, level, args, write, SILENT);
}

/** Gives a new view methods that heed a child's options, so that the methods of all other loggers need not look. */
function withSettings(view: Logger, settings: ChildSettings | undefined): Logger {
  if (settings === undefined) return view;
  view.settings = settings;
  for (const [name, level] of METHODS) view[name] = (...args: unknown[]) => writeAsChild(view, level, args);
  view.log = (level: unknown, ...args) =>
    writeAsChild(view, findLevel(level) ?? withoutLevel(level, args), args);
  return view;
}

const METHODS = [
  ['trace', TRACE],
  ['debug', DEBUG],
  ['info', INFO],
  ['warning', WARNING],
  ['warn', WARNING],
  ['error', ERROR],
  ['exception', ERROR],
  ['critical', CRITICAL],
  ['fatal', CRITICAL],
] as const;

function writeAsChild({ node, bound, settings }: Logger, level: number, args: unknown[]): void {
  const { level: own, redact } = settings!;
  if (level < (own || node.threshold)) return;
  if (redact === undefined) return logCall(node, bound, level, args, writeAsChild, own || SILENT);
  // The bound fields are masked at each call, because an object among them may have changed.
  const masked = args.map((arg) => redactArgument(arg, redact));
  logCall(node, redactOuter(bound, redact), level, masked, writeAsChild, own || SILENT);
}

/** The level of a `log` call whose first argument is none. One that is no misspelt level goes back into `args`. */
function withoutLevel(first: unknown, args: unknown[]): number {
  const given = isPlainObject(first) ? read(first, 'level') : undefined;
  if (typeof given === 'string' || typeof given === 'number') {
    // winston's form.
    const { level: _level, message, ...fields } = copyFields({}, first as Fields);
    args.unshift(fields, ...(message === undefined ? [] : [message]));
    const level = findLevel(given);
    if (level === undefined) noticeOnce(`logger.log: ${unknownLevel(given)} It was logged as WARNING.`);
    return level ?? WARNING;
  }
  const isContent =
    typeof first === 'string' ? /\W/.test(first) : typeof first === 'object' && first !== null;
  if (isContent || args.length === 0) {
    args.unshift(first);
    noticeOnce(
      "logger.log takes a level first, as in log('info', 'message'). A call without one is a WARNING.",
    );
  } else {
    noticeOnce(`logger.log: ${unknownLevel(first)} It was logged as WARNING.`);
  }
  return WARNING;
}

function toFlag(value: unknown, place: string): boolean {
  check(typeof value === 'boolean' || value === 0 || value === 1, place, value, 'true or false');
  return Boolean(value);
}

export function checkHandler(handler: HandlerLike, place: string): void {
  const valid = typeof handler?.handle === 'function' && Array.isArray(handler.filters);
  check(valid, `${place}: a handler`, handler, 'an instance of a class that extends Handler');
}

/** The name of the logger that a user gave as either. */
export function nameOfLogger(logger: string | Logger, place: string): string {
  const name = typeof logger === 'string' ? logger : logger?.node?.name;
  check(typeof name === 'string', place, logger, 'a logger, or a name such as "shop.db"');
  return name;
}

export function loggerOf(node: LoggerNode): Logger {
  const logger = (node.logger ??= new Logger(node));
  if (!(logger instanceof Logger)) hooks.adoptLogger(logger, node);
  return logger as Logger;
}

/**
 * The logger of a dotted name, made on first use. No name, `''` and `'root'` give the root.
 * `import.meta` (or `module` in CommonJS) names it after the file: `src/db/pool.ts` in `shop` is `shop.db.pool`.
 *
 * That name is the package's without its npm scope, then the file's path without a leading `src`, `lib`, `dist` or
 * `build` and a final `index`. `app` stands in for a missing package or file name, and `@acme/http` is `acme.http`.
 *
 * @example
 * const log = getLogger('shop.db');
 * log.info('connected', { pool: 10 });
 */
export function getLogger(name: string | ModuleLike = ''): Logger {
  const valid = typeof name === 'string' || typeof name === 'object';
  check(valid, 'getLogger: the name', name, 'a string, import.meta or module');
  return loggerOf(
    typeof name === 'object' && name !== null ? nodeOfModule(name) : nodeOfName(name ?? '', getLogger),
  );
}

/**
 * Flask's test: whether some handler that the logger's records reach accepts its effective level.
 *
 * @example
 * const log = getLogger('shop');
 * if (!hasLevelHandler(log)) log.addHandler(new StreamHandler());
 */
export function hasLevelHandler(logger: Logger): boolean {
  const level = logger.getEffectiveLevel();
  return chainOf(logger.node).some((node) =>
    handlersOf(node).some((handler) => keepsLogs(handler) && handler.level <= level),
  );
}
