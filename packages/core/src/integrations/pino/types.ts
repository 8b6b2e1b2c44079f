// `any` stands where pino's own types have it, so that a PinoLogger is accepted wherever pino's Logger is.
/* oxlint-disable typescript/no-explicit-any */
import type { EventEmitter } from 'node:events';
import type { LogMethod, RedactOptions } from '../../kernel/index.js';

export type Serializers = Record<string, (value: any) => unknown>;

export interface PinoLevels {
  values: Record<string, number>;
  labels: Record<number, string>;
}

/** The options of pino's `child`. Others are ignored, as pino ignores them. */
export interface PinoChildOptions {
  /** A threshold for this child alone. It raises or lowers the logger's. */
  level?: string | undefined;
  /** Functions that replace the value of a field, by the field's name. They add to the parent's. */
  serializers?: Serializers | undefined;
  /** Paths to mask, on top of dendrolog's own masking. They replace the parent's. */
  redact?: readonly string[] | RedactOptions | undefined;
  /** More logging methods, with pino's numbers: `{ notice: 35 }`. */
  customLevels?: Record<string, number> | undefined;
  /** Goes before each message, after the parent's prefix. */
  msgPrefix?: string | undefined;
}

/** What `asPino` takes. */
export interface AsPinoOptions extends Omit<PinoChildOptions, 'level'> {
  /** Called with each new child or further descendant. */
  onChild?: ((child: PinoLogger) => void) | undefined;
  /** Sees the arguments and the level of every call, before that is checked. The call is dropped if it returns true. */
  skip?: ((this: PinoLogger, args: readonly unknown[], level: number) => boolean) | undefined;
}

/** pino's logger interface. */
export interface PinoLogger extends EventEmitter {
  /** The methods of custom levels. pino-http's types accept no logger without this. */
  [level: string]: any;
  trace: LogMethod;
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
  fatal: LogMethod;
  /** Does nothing. */
  silent: LogMethod;
  /** pino's name for the level in force. Assigning it sets the logger's level, or on a child the child's own. */
  level: string;
  /** pino's number for the level in force. */
  readonly levelVal: number;
  /** pino's names and numbers of the levels. */
  levels: PinoLevels;
  /** The version of pino whose interface this is. */
  readonly version: string;
  /** The prefixes of this logger and its ancestors. */
  readonly msgPrefix: string | undefined;
  /** The `redact` option in force, as on a child of pino's. */
  readonly redact?: PinoChildOptions['redact'];
  /** The levels that `customLevels` options have added. */
  readonly customLevels: any;
  /** Always false. pino's types ask for it. */
  useOnlyCustomLevels: false;
  /** Always false. pino's types ask for it. */
  useLevelLabels: false;
  /** Called with each new child. */
  onChild: (child: any) => void;
  /** Whether a call at this level, made here and now, would make a record. */
  isLevelEnabled(level: string): boolean;
  /** A logger that adds `bindings` to each record. */
  child(bindings: object, options?: PinoChildOptions): PinoLogger;
  // An overload, because TypeScript would hold a lone signature to pino's generic one.
  child(bindings: object, options: null): PinoLogger;
  /** A copy of the bound fields. */
  bindings(): Record<string, any>;
  /** Adds to the bound fields. */
  setBindings(bindings: object): void;
  /** Flushes the handlers that the logger's records reach. */
  flush(done?: (error?: Error) => void): void;
}
