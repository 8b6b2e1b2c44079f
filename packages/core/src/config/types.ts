// A config as an object. schema.json says the same for files.
import type { LevelRule } from '../app/index.js';
import type { WritableLike } from '../handlers/index.js';
import type { Filter, Formatter, Level } from '../kernel/index.js';
import type { RedactionConfig } from '../render/index.js';

/** `true` or `false`; also `1`, `0`, and `"yes"`, `"no"`, `"on"`, `"off"`, `"true"`, `"false"` in any letter case. */
type Flag = boolean | number | string;

/** What every formatter, filter and handler has. */
interface PartConfig {
  /** The name of a built-in or registered class, or the class or factory itself. */
  class?: string | ((...args: never[]) => unknown) | (new (...args: never[]) => unknown) | undefined;
  /** The same as `class`. */
  '()'?: PartConfig['class'];
  /** Properties to set on the object once it is made. */
  '.'?: Record<string, unknown> | null | undefined;
  /** The options of the class. */
  [option: string]: unknown;
}

/** An entry of `formatters`. With no class it is a `PatternFormatter`. */
export interface FormatterConfig extends PartConfig {
  format?: string | null | undefined;
  datefmt?: string | null | undefined;
  style?: '%' | '{' | '$' | (string & {}) | undefined;
}

/** An entry of `filters`. With no class it is a `NameFilter`. */
export interface FilterConfig extends PartConfig {
  name?: string | undefined;
  /** On a logger, apply the filter to its whole subtree. */
  descendants?: Flag | undefined;
}

/** An entry of `handlers`. */
export interface HandlerConfig extends PartConfig {
  level?: Level | null | undefined;
  formatter?: string | Formatter | null | undefined;
  filters?: readonly (string | Filter)[] | undefined;
  /** `ext://sys.stdout`, `ext://sys.stderr` or a stream. */
  stream?: string | WritableLike | null | undefined;
  filename?: string | URL | undefined;
  /** Bytes, or a size such as `"10MB"`. */
  maxBytes?: number | string | undefined;
}

/** An entry of `loggers`, or `root`. */
export interface LoggerConfig {
  level?: Level | null | undefined;
  /** Names from `handlers`. They replace the handlers that the logger has. */
  handlers?: readonly string[] | undefined;
  filters?: readonly (string | Filter)[] | undefined;
  propagate?: Flag | undefined;
  disabled?: Flag | undefined;
  /** Accepted and not read. */
  qualname?: string | undefined;
}

/**
 * Python's `dictConfig` schema.
 *
 * | Value | Forms |
 * | --- | --- |
 * | level | A number, or a name in any letter case. |
 * | flag | `true`, `yes`, `on`, `1` or `false`, `no`, `off`, `0`, in any letter case, quoted or not. |
 * | size | Bytes, or `500KB`, `10MB`, `1.5GiB`. A kilobyte is 1024 bytes. `10,000` and `10.000` are refused. |
 * | list | A list, or text with commas. |
 * | `null` | The same as leaving the key out. |
 * | `${NAME}` | An environment variable, in files only. One that is not set is a mistake. `$${` is a literal `${`. |
 * | `${NAME:-default}` | The default stands in for a variable that is unset or empty. |
 * | `cfg://a.b[0]` | Another value of the config. `cfg://handlers.name` is the handler itself; so for formatters and filters. |
 * | `ext://name` | One of the names below. Nothing is imported. |
 *
 * `ext://` knows `sys.stdout`, `sys.stderr`, `flask.logging.wsgi_errors_stream` (stderr), levels such as
 * `logging.INFO`, `time.gmtime`, and Python's syslog and socket constants. Among a logger's handlers,
 * `ext://dendrolog.defaultHandler` or `ext://flask.logging.default_handler` is the default handler.
 *
 * Variables are not filled in within a format whose `style` is `$` or `{`. An unknown top-level key is a mistake,
 * unless it starts with `x-`, holds a YAML anchor or is the target of a `cfg://`.
 */
export interface LoggingConfig {
  /** Always 1. */
  version: number;
  formatters?: Record<string, FormatterConfig> | undefined;
  filters?: Record<string, FilterConfig> | undefined;
  handlers?: Record<string, HandlerConfig> | undefined;
  loggers?: Record<string, LoggerConfig> | undefined;
  root?: LoggerConfig | undefined;
  /** Adds to what is masked, as `setRedaction` does. It replaces what an earlier config added. */
  redaction?: RedactionConfig | undefined;
  /** Rules that lower a threshold for a while. They replace those of an earlier config. */
  levelRules?: readonly LevelRule[] | undefined;
  /** Change only levels and `propagate`, and keep the running handlers. */
  incremental?: Flag | undefined;
  /** Disable the loggers that exist and are not named, apart from the app's and `http`'s. False unless given. */
  disable_existing_loggers?: Flag | undefined;
  $schema?: string | undefined;
  /** Values for `cfg://` to refer to. */
  [own: `x-${string}`]: unknown;
}
