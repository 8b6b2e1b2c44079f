import { readFormat } from '../handlers/index.js';
import {
  assignLevel,
  captureSite,
  getNode,
  loggerOf,
  offerDefaultHandler,
  packageName,
  state,
  toLevel,
  updateNode,
  validateOptions,
  type Boundary,
  type Level,
  type Logger,
  type LoggerNode,
  type OptionTable,
} from '../kernel/index.js';
import { markSetUp } from './first-set-up.js';
import { applyLogLevel, bareLevelTargets } from './log-level.js';

/** The settings of an app's logger. */
export interface AppLoggerOptions {
  /** The logger's name. By default that of the calling package, else `app`. */
  name?: string | undefined;
  /** In debug mode, a logger with no level of its own is at DEBUG. By default on where `NODE_ENV=development`. */
  debug?: boolean | undefined;
  /** The logger's own level. `LOG_LEVEL` beats it. */
  level?: Level | undefined;
}

export const APP_OPTIONS: OptionTable<AppLoggerOptions> = {
  name: {
    type: 'string',
    test: (name: string) => name.trim() !== '',
    expected: 'a logger name such as "shop"',
  },
  debug: { type: 'boolean' },
  level: { type: 'level' },
};

/**
 * Flask's `app.logger`: `getLogger(name)`, at INFO unless something says otherwise, and with the default
 * handler while no other handler would take its records. Call it as often as you like.
 * An adapter passes the function that the user called as `caller`: errors name it, and its caller names the app.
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

  const ownPackage = getNode(packageName(captureSite(caller)?.file) ?? name ?? 'app');
  const app = name === undefined ? ownPackage : getNode(name);
  defineApp(app, { debug, level, ownPackage, accessLogger });
  return app;
}

interface AppSettings {
  debug?: boolean | undefined;
  level?: number | undefined;
  /** The logger of the app's package, which gets the same defaults. A tool that only stands in for the app has none. */
  ownPackage?: LoggerNode;
  accessLogger?: string | undefined;
}

/** Makes `app` the latest app's logger, and gives it and the HTTP loggers their defaults. */
export function defineApp(
  app: LoggerNode,
  { debug, level, ownPackage = app, accessLogger = 'http' }: AppSettings = {},
): void {
  // A later call that says nothing of debug mode must not undo an earlier one that did.
  const inDebugMode = debug ?? (app.role === 'app' ? app.debug : process.env.NODE_ENV === 'development');
  giveDefaults(app, 'app', inDebugMode);
  if (ownPackage.role !== 'app') giveDefaults(ownPackage, 'package', inDebugMode);
  for (const http of ['http', accessLogger].map(getNode)) {
    // Below `http` the defaults are inherited, so that a level set there still holds.
    if (http.role === undefined && !http.name.startsWith('http.')) giveDefaults(http, 'http', false);
  }
  if (level !== undefined) assignLevel(app, level, 'option');
  state.app = app;
  readFormat();
  applyLogLevel();
  markSetUp();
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
}
