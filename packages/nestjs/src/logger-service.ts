// Nest's LoggerService, on an app's logger.
import { createAppLogger, ERROR, sanitize, type AppLoggerOptions, type Logger } from '@dendrolog/core';
import { lazyMessage, reviveStack, takeContext } from './arguments.js';
import { LEVELS, NEST_LEVELS, thresholdOf, withNestLevel, type NestLevel } from './levels.js';
import { takeReported } from './reported.js';

/** Nest's `LoggerService`, spelled out so that Nest's types are not needed. */
export type NestLoggerService = Record<NestLevel, (message: unknown, ...rest: unknown[]) => void> & {
  /** Nest passes `app.useLogger(['warn', 'error'])` on to this. It sets the app logger to the lowest of them. */
  setLogLevels(names: readonly string[]): void;
};

/** On a service: the logger that it writes below. Registered, so that a second copy of this package finds it. */
export const APP_LOGGER = Symbol.for('dendrolog.nestjs.logger');

// Nest takes any last string for the context, and a logger is never freed. So only names become loggers.
const NAME = /^[\p{L}_$][\p{L}\p{N}_$ .:#<>()[\]-]{0,99}$/u;
const MAX_LOGGERS = 1000;

/**
 * A logger for `NestFactory.create`, so that start-up lines and a failed start are records at once.
 * It takes the options of `createAppLogger`. `setupLogging` then keeps its name.
 *
 * @env NEST_LOG_LEVEL sets a Nest app's level, unless you give `level`. It is `warn`, `warn,error`, `>=warn` or `>log`.
 *
 * @example
 * import { NestFactory } from '@nestjs/core';
 *
 * export const create = (AppModule) => NestFactory.create(AppModule, { logger: nestLogger({ name: 'shop' }) });
 */
export function nestLogger(options: AppLoggerOptions = {}): NestLoggerService {
  return createLoggerService(createAppLogger(withNestLevel(options), nestLogger));
}

/** `redact` is that of the logger which this one replaces. */
export function createLoggerService(app: Logger, redact?: (value: unknown) => unknown): NestLoggerService {
  const loggers = new Map<string, Logger>();

  function loggerFor(context: string | undefined): Logger {
    if (!context) return app;
    let logger = loggers.get(context);
    if (logger !== undefined) return logger;
    // A field is masked, and a logger's name is not.
    const isName = loggers.size < MAX_LOGGERS && NAME.test(context) && sanitize(context) === context;
    if (!isName) return app.bind({ context });
    logger = app.getChild(context);
    loggers.set(context, logger);
    return logger;
  }

  function write(level: number, args: unknown[]): void {
    const context = takeContext(args, level >= ERROR);
    if (level >= ERROR) {
      if (takeReported(context, args)) return;
      reviveStack(args);
    }
    const logger = loggerFor(context);
    if (typeof args[0] === 'function' && logger.isEnabledFor(level))
      args[0] = lazyMessage(args[0] as () => unknown);
    logger.log(level, ...(redact === undefined ? args : args.map((arg) => redact(arg))));
  }

  const methods = NEST_LEVELS.map((name) => [name, (...args: unknown[]) => write(LEVELS[name], args)]);
  return {
    ...Object.fromEntries(methods),
    [APP_LOGGER]: app,
    setLogLevels(names) {
      const level = thresholdOf(names, 'useLogger');
      if (level !== undefined) app.setLevel(level);
    },
  };
}
