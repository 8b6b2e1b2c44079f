import { PatternFormatter } from '../formatters/index.js';
import { FileHandler, readFormat, StreamHandler, type WritableLike } from '../handlers/index.js';
import {
  anyOptions,
  assignLevel,
  attachHandler,
  callSafely,
  check,
  checkHandler,
  hooks,
  keepsLogs,
  labelOf,
  noticeOnce,
  root,
  toLevel,
  updateNode,
  validateOptions,
} from '../kernel/index.js';
import type { Formatter, HandlerLike, Level } from '../kernel/index.js';
import { markSetUp } from './first-set-up.js';
import { applyLogLevel } from './log-level.js';

/** What `basicConfig` takes. Give at most one of `filename`, `stream` and `handlers`. */
export interface BasicConfigOptions {
  /** The root's level. */
  level?: Level | undefined;
  /** A `PatternFormatter` format. By default, the default handler's format is used. */
  format?: string | undefined;
  /** As for a `PatternFormatter`. */
  datefmt?: string | undefined;
  /** As for a `PatternFormatter`. */
  style?: '%' | '{' | '$' | undefined;
  /** Write to this file. */
  filename?: string | undefined;
  /** Write to this stream, instead of stderr. */
  stream?: WritableLike | undefined;
  /** Use these handlers. Those that have no formatter get the format. */
  handlers?: readonly HandlerLike[] | undefined;
  /** Close and replace the handlers that the root has. */
  force?: boolean | undefined;
}

const OUTPUT_OPTIONS = ['format', 'datefmt', 'style', 'filename', 'stream', 'handlers'] as const;

/**
 * Gives the root a handler, by default on stderr. If the root has one already, other than for alerts, only `level`
 * applies, and a warning says what was ignored.
 *
 * @example
 * basicConfig({ level: 'info', filename: 'logs/app.log' });
 */
export function basicConfig(options: BasicConfigOptions = {}): void {
  validateOptions(
    options,
    { ...anyOptions(['level', ...OUTPUT_OPTIONS]), force: { type: 'boolean' } },
    'basicConfig',
  );
  const level = options.level === undefined ? undefined : toLevel(options.level, 'basicConfig: level');
  const formatter = formatterFor(options);
  const existing = root.defaultHandler === 'pinned' ? hooks.defaultHandler : root.handlers.find(keepsLogs);
  if (existing === undefined || options.force) {
    const alerts = options.force ? [] : root.handlers;
    replaceRootHandlers(handlersFor(options), formatter, alerts);
  } else {
    const ignored = OUTPUT_OPTIONS.filter((key) => options[key] !== undefined).join(', ');
    const cause = `the root logger already has ${labelOf(existing)}`;
    if (ignored !== '')
      noticeOnce(`basicConfig ignored ${ignored}: ${cause}. Pass force: true to replace it.`);
  }
  if (level !== undefined) assignLevel(root, level, 'basicConfig');
  applyLogLevel();
  markSetUp();
}

function formatterFor({ format, datefmt, style }: BasicConfigOptions): Formatter {
  if (format !== undefined) return new PatternFormatter(format, { datefmt, style });
  if (datefmt === undefined) return readFormat();
  return new PatternFormatter('[%(asctime)s] %(levelname)s in %(name)s: %(message)s %(fields)s', { datefmt });
}

function handlersFor({ filename, stream, handlers }: BasicConfigOptions): readonly HandlerLike[] {
  if ([filename, stream, handlers].filter((given) => given !== undefined).length > 1) {
    throw new TypeError(
      'basicConfig takes only one of filename, stream and handlers. For several, use handlers.',
    );
  }
  if (handlers === undefined)
    return [filename === undefined ? new StreamHandler(stream) : new FileHandler(filename)];
  check(Array.isArray(handlers), 'basicConfig: handlers', handlers, 'an array');
  for (const handler of handlers) checkHandler(handler, 'basicConfig');
  return handlers;
}

function replaceRootHandlers(
  handlers: readonly HandlerLike[],
  formatter: Formatter,
  kept: readonly HandlerLike[],
): void {
  const old = root.handlers.filter((handler) => !handlers.includes(handler) && !kept.includes(handler));
  updateNode(root, {
    handlers: kept,
    defaultHandler: root.defaultHandler === 'pinned' ? undefined : root.defaultHandler,
  });
  for (const handler of old) void callSafely(handler, 'close');
  for (const handler of handlers) {
    if (handler.formatter === undefined) handler.setFormatter(formatter);
    attachHandler(root, handler);
  }
}
