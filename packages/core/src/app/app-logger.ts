import { readFormat } from '../handlers/index.js';
import {
  assignLevel,
  captureSite,
  getNode,
  loggerOf,
  offerDefaultHandler,
  packageName,
  root,
  shared,
  state,
  toLevel,
  updateNode,
  validateOptions,
} from '../kernel/index.js';
import type { Boundary, Level, Logger, LoggerNode, OptionTable } from '../kernel/index.js';
import { markSetUp } from './first-set-up.js';
import { applyLevels, applyLogLevel, bareLevelTargets, parseLevels, type LevelList } from './log-level.js';

/** The settings of an app's logger. */
export interface AppLoggerOptions {
  /** The logger's name. By default that of the calling package, else `app`. */
  name?: string | undefined;
  /** In debug mode, a logger with no level of its own is at DEBUG. By default on where `NODE_ENV=development`. */
  debug?: boolean | undefined;
  /** The logger's own level. `LOG_LEVEL` beats it. */
  level?: Level | undefined;
  /**
   * Levels with the syntax and reach of `LOG_LEVEL`, which beats them: `'warning,shop.db=debug'`. A bare level sets
   * the root, the app, its packages and `http`.
   */
  levels?: string | undefined;
}

export const APP_OPTIONS: OptionTable<AppLoggerOptions> = {
  name: {
    type: 'string',
    test: (name: string) => name.trim() !== '',
    expected: 'a logger name such as "shop"',
  },
  debug: { type: 'boolean' },
  level: { type: 'level' },
  levels: { type: 'string', expected: 'a text such as "warning,shop.db=debug"' },
};

/**
 * Flask's `app.logger`: `getLogger(name)`, at INFO unless something says otherwise, and with the default
 * handler while no other handler would take its records. Call it as often as you like.
 * An adapter passes the function that the user called as `caller`: errors name it, and its caller names the app.
 *
 * With no level of its own, the logger is at DEBUG in debug mode, and otherwise inherits a level that was set on an
 * ancestor. The logger `http` is at INFO unless a level is set on it, whatever the root's is.
 *
 * @env LOG_LEVEL sets levels, as in `info,shop.db=debug`. A bare level sets the root, the app, its packages and `http`.
 * A named logger gets its level, and the default handler by the usual rule. It beats options and config files, and a
 * later `setLevel` beats it. A bad entry is reported once and skipped.
 * @env NODE_ENV turns debug mode on if it is `development`. If it is `production`, the default handler writes JSON.
 *
 * @example
 * const log = createAppLogger({ name: 'shop' });
 * log.info('started');
 */
export function createAppLogger(
  options: AppLoggerOptions = {},
  caller: (...args: never[]) => unknown = createAppLogger,
): Logger {
  validateOptions(options, APP_OPTIONS, caller.name);
  return loggerOf(setUpApp(options, caller));
}

/** `caller` is the function that the user called: it names the place in errors, and leads to their package. */
export function setUpApp(options: AppLoggerOptions, caller: Boundary, accessLogger?: string): LoggerNode {
  const { name, debug } = options;
  const level = options.level === undefined ? undefined : toLevel(options.level, `${caller.name}: level`);
  const levels = parseLevels(options.levels ?? '', (entry, cause) => {
    throw new TypeError(`${caller.name}: levels: ${entry}. ${cause} Write it as in "warning,shop.db=debug".`);
  });

  const ownPackage = getNode(packageName(captureSite(caller)?.file) ?? name ?? 'app');
  const app = name === undefined ? ownPackage : getNode(name);
  defineApp(app, { debug, level, levels, ownPackage, accessLogger });
  return app;
}

interface AppSettings {
  debug?: boolean | undefined;
  level?: number | undefined;
  levels?: LevelList;
  /** The logger of the app's package, which gets the same defaults. A tool that only stands in for the app has none. */
  ownPackage?: LoggerNode;
  accessLogger?: string | undefined;
}

/** The packages of the app's own code that have module loggers. Modules keep theirs, so `resetLogging` leaves this. */
const ownPackages = shared('ownPackages', () => new Set<string>());

/** Makes `app` the latest app's logger, and gives it and the HTTP loggers their defaults. */
export function defineApp(
  app: LoggerNode,
  { debug, level, levels, ownPackage = app, accessLogger = 'http' }: AppSettings = {},
): void {
  // A later call that says nothing of debug mode must not undo an earlier one that did.
  const inDebugMode = debug ?? (app.role === 'app' ? app.debug : process.env.NODE_ENV === 'development');
  giveDefaults(app, 'app', inDebugMode);
  for (const node of [ownPackage, ...[...ownPackages].map(getNode)]) {
    if (node.role !== 'app' && node.role !== 'http') giveDefaults(node, 'package', inDebugMode);
  }
  for (const http of ['http', accessLogger].map(getNode)) {
    // Below `http` the defaults are inherited, so that a level set there still holds.
    if (http.role === undefined && !http.name.startsWith('http.')) giveDefaults(http, 'http', false);
  }
  if (levels !== undefined) applyLevels(levels, (node, each) => assignLevel(node, each, 'option'));
  if (level !== undefined) assignLevel(app, level, 'option');
  state.app = app;
  readFormat();
  applyLogLevel();
  markSetUp();
}

export function addOwnPackage(name: string): void {
  ownPackages.add(name);
  const node = getNode(name);
  if (state.app === undefined || node.role !== undefined) return;
  giveDefaults(node, 'package', state.app.debug);
  applyLogLevel(node);
}

/** A logger for output that was going to be seen anyway, so it gets the defaults of the app's own package. */
export function setUpBridgeLogger(name: string): LoggerNode {
  const node = getNode(name);
  if (node.role === undefined) giveDefaults(node, 'package', false);
  applyLogLevel();
  return node;
}

function giveDefaults(node: LoggerNode, role: LoggerNode['role'], debug: boolean): void {
  updateNode(node, { role, debug });
  offerDefaultHandler(node);
  bareLevelTargets.add(node);
  // A bare level in `levels` also reaches a logger that comes later.
  if (root.levelSource === 'option' && node.levelSource === undefined)
    assignLevel(node, root.level, 'option');
}
