import { EventEmitter } from 'node:events';
import {
  admit,
  callSafely,
  check,
  CRITICAL,
  DEBUG,
  ERROR,
  INFO,
  logCall,
  mergeFields,
  noticeOnce,
  reportLostRecord,
  routeOf,
  SILENT,
  state,
  TRACE,
  validateOptions,
  WARNING,
} from '../../kernel/index.js';
import type { Fields, Logger, OptionTable } from '../../kernel/index.js';
import { createRedactor } from '../../render/index.js';
import { transformArguments, type Transforms } from './arguments.js';
import { prototypeFor } from './internals.js';
import {
  findPinoLevel,
  fromPino,
  lowestPassing,
  STANDARD_LEVELS,
  toThreshold,
  withCustomLevels,
} from './levels.js';
import { mergeSerializers, serialize } from './serializers.js';
import type { AsPinoOptions, PinoChildOptions, PinoLogger, Serializers } from './types.js';

export const AS_PINO_OPTIONS: OptionTable<AsPinoOptions> = {
  serializers: { type: 'object' },
  redact: { type: 'any' },
  customLevels: { type: 'object' },
  msgPrefix: { type: 'string' },
  onChild: { type: 'function' },
  skip: { type: 'function' },
};

// Symbols, because `#private` members do not survive a Proxy or Object.create.
const LOGGER = Symbol('logger');
const ROOT = Symbol('root');
const BINDINGS = Symbol('bindings');
const INHERITED = Symbol('inherited');
const THRESHOLD = Symbol('threshold');
const TRANSFORMS = Symbol('transforms');
const SKIP = Symbol('skip');

const NO_TRANSFORMS: Transforms = {
  serializers: mergeSerializers({}, {}),
  redact: undefined,
  msgPrefix: undefined,
};

/** As in pino, a child has its parent as its prototype, so it holds only what is its own. */
class Facade extends EventEmitter implements PinoLogger {
  readonly [LOGGER]: Logger;
  /** False on children. */
  [ROOT] = true;
  [BINDINGS]: Fields | undefined;
  /** The bindings from before this logger's `redact` was set. */
  [INHERITED]: (() => Fields | undefined) | undefined = undefined;
  /** A child's own level, as one of our numbers. */
  [THRESHOLD]: number | undefined = undefined;
  [TRANSFORMS] = NO_TRANSFORMS;
  readonly [SKIP]: AsPinoOptions['skip'];
  levels = STANDARD_LEVELS;
  customLevels: Record<string, number> = {};
  declare redact?: PinoChildOptions['redact'];
  useOnlyCustomLevels = false as const;
  useLevelLabels = false as const;
  onChild: (child: PinoLogger) => void;

  constructor(logger: Logger, options: AsPinoOptions) {
    super();
    this[LOGGER] = logger;
    this[BINDINGS] = logger.bound;
    this[SKIP] = options.skip;
    this.onChild = options.onChild ?? (() => {});
    configure(this, options);
  }

  trace(...args: unknown[]): void {
    write(this, TRACE, args);
  }
  debug(...args: unknown[]): void {
    write(this, DEBUG, args);
  }
  info(...args: unknown[]): void {
    write(this, INFO, args);
  }
  warn(...args: unknown[]): void {
    write(this, WARNING, args);
  }
  error(...args: unknown[]): void {
    write(this, ERROR, args);
  }
  fatal(...args: unknown[]): void {
    write(this, CRITICAL, args);
  }
  silent(): void {}

  get version(): string {
    return '10.0.0';
  }

  get msgPrefix(): string | undefined {
    return this[TRANSFORMS].msgPrefix;
  }

  get [Symbol.for('pino.serializers')](): Serializers {
    return this[TRANSFORMS].serializers;
  }

  get levelVal(): number {
    return lowestPassing(this.levels, this[THRESHOLD] ?? this[LOGGER].getEffectiveLevel());
  }

  get level(): string {
    return this.levels.labels[this.levelVal]!;
  }
  set level(level: string) {
    const threshold = toThreshold(this.levels, level);
    const before = [this.level, this.levelVal];
    if (this[ROOT]) this[LOGGER].setLevel(threshold);
    else this[THRESHOLD] = threshold;
    this.emit('level-change', this.level, this.levelVal, ...before, this);
  }

  isLevelEnabled(name: string): boolean {
    const level = findPinoLevel(this.levels, name);
    const threshold = this[THRESHOLD];
    if (level === undefined || level < (threshold ?? 0)) return false;
    return admit(routeOf(this[LOGGER].node), level, state.scopes.getStore(), threshold) !== 'drop';
  }

  child(bindings: object, options?: PinoChildOptions | null): PinoLogger {
    check(typeof bindings === 'object' && bindings !== null, 'child: the bindings', bindings, 'an object');
    const child = Object.create(options ? prototypeFor(this, options) : this) as Facade;
    child[ROOT] = false;
    if (options) {
      // As in pino, the parent's bindings keep the parent's paths.
      if (options.redact) {
        const parent = {
          [BINDINGS]: this[BINDINGS],
          [INHERITED]: this[INHERITED],
          [TRANSFORMS]: this[TRANSFORMS],
        };
        child[INHERITED] = () => maskedBindings(parent);
        child[BINDINGS] = undefined;
      }
      configure(child, options);
      if (options.level) child[THRESHOLD] = toThreshold(child.levels, options.level);
    }
    child.setBindings(bindings);
    this.onChild(child);
    return child;
  }

  bindings(): Fields {
    return { ...maskedBindings(this) };
  }

  setBindings(bindings: object): void {
    this[BINDINGS] = mergeFields(this[BINDINGS], serialize(bindings as Fields, this[TRANSFORMS].serializers));
  }

  flush(done?: () => void): void {
    check(done == null || typeof done === 'function', 'flush: the callback', done, 'a function');
    const { stops } = routeOf(this[LOGGER].node);
    const flushes = stops.flatMap((stop) => (stop.kind === 'gate' ? [] : callSafely(stop.handler, 'flush')));
    void Promise.all(flushes).then(() => done?.());
  }
}

function configure(facade: Facade, options: PinoChildOptions): void {
  if ((options as { formatters?: object }).formatters)
    noticeOnce("asPino: a child's formatters are ignored. Use a filter, or a formatter on the handler.");
  const { serializers, redact, msgPrefix, customLevels } = options;
  if (serializers || redact || typeof msgPrefix === 'string') {
    const parent = facade[TRANSFORMS];
    facade[TRANSFORMS] = {
      serializers: serializers ? mergeSerializers(parent.serializers, serializers) : parent.serializers,
      redact: redact ? createRedactor(redact, '[Redacted]') : parent.redact,
      msgPrefix: typeof msgPrefix === 'string' ? (parent.msgPrefix ?? '') + msgPrefix : parent.msgPrefix,
    };
  }
  if (redact) facade.redact = redact;
  if (!customLevels) return;
  facade.levels = withCustomLevels(facade.levels, customLevels);
  facade.customLevels = { ...facade.customLevels, ...customLevels };
  for (const [label, value] of Object.entries(customLevels)) {
    const level = fromPino(value);
    Reflect.set(facade, label, function (this: Facade, ...args: unknown[]) {
      write(this, level, args);
    });
  }
}

/** Masked at each call, because a bound object can gain a secret later. */
function maskedBindings(
  facade: Pick<Facade, typeof BINDINGS | typeof INHERITED | typeof TRANSFORMS>,
): Fields | undefined {
  const { redact } = facade[TRANSFORMS];
  return redact === undefined
    ? facade[BINDINGS]
    : mergeFields(facade[INHERITED]?.(), redact(facade[BINDINGS]));
}

function write(facade: Facade, level: number, args: unknown[]): void {
  const { node } = facade[LOGGER];
  const threshold = facade[THRESHOLD];
  let bound: Fields | undefined;
  try {
    if (facade[SKIP]?.(args, level) === true) return;
    // `node.threshold` is 0 until the route is cached, and a disabled call should run no serializer.
    routeOf(node);
    if (level < (threshold ?? node.threshold)) return;
    transformArguments(args, facade[TRANSFORMS]);
    bound = maskedBindings(facade);
  } catch (error) {
    // Not logged as it is, because it may hold what `redact` is there to hide.
    return reportLostRecord(node, error);
  }
  logCall(node, bound, level, args, write, threshold ?? SILENT);
}

/**
 * pino's logger interface on one of ours, for code that expects pino.
 *
 * | Case | pino | Here |
 * | --- | --- | --- |
 * | Arguments that no placeholder takes | dropped | objects become fields, and other values join the message |
 * | No message, or one that is no string | no `msg`, or its own type | `msg` is always text |
 * | An object for `%s` | `[object Object]` | JSON |
 * | An array first | a field for each index | joins the message |
 * | A field named as one of the line's keys | the key comes twice | `fields.level` and so on |
 * | An error's cause | joins the message and the stack | `cause` |
 * | An error under `error` | its own properties | the record's error, under `err` |
 * | A bound object that changes later | as it was at `child` | as it is at each call |
 * | A custom level | its number | also `levelName`; the name holds in the whole process, unless it or the number is taken |
 * | A serializer that throws | throws | `[serializer failed: …]` |
 * | An `err` serializer that leaves no `stack` | `err` | `fields.err` |
 * | A serializer or path for `msg` | applied | not applied; use the `patterns` of `setRedaction` |
 * | A child's `formatters` | applied | ignored, with a notice |
 *
 * @example
 * import { pinoHttp } from 'pino-http';
 *
 * const middleware = pinoHttp({ logger: asPino(getLogger('shop')) });
 */
export function asPino(logger: Logger, options: AsPinoOptions = {}): PinoLogger {
  check(logger?.node !== undefined, 'asPino: the logger', logger, "one of ours, such as getLogger('shop')");
  validateOptions(options, AS_PINO_OPTIONS, 'asPino');
  return new Facade(logger, options);
}
