// Nest's level names, and its ways to choose among them.
import { CRITICAL, DEBUG, defaultHandler, ERROR, INFO, makeRecord, TRACE, WARNING } from '@dendrolog/core';
import type { AppLoggerOptions, Level } from '@dendrolog/core';

export const LEVELS = {
  verbose: TRACE,
  debug: DEBUG,
  log: INFO,
  warn: WARNING,
  error: ERROR,
  fatal: CRITICAL,
};
export type NestLevel = keyof typeof LEVELS;
export const NEST_LEVELS = Object.keys(LEVELS) as NestLevel[];

const isNestLevel = (name: unknown): name is NestLevel => NEST_LEVELS.includes(name as NestLevel);

/** The threshold for one of Nest's lists. Nest ignores a name that it does not know, so that is only a notice. */
export function thresholdOf(names: readonly unknown[], place: string): Level | undefined {
  if (names.length === 0) return 'silent';
  for (const name of names.filter((each) => !isNestLevel(each))) {
    const message = `${place}: Nest has no level "${String(name)}", so it is ignored. Use ${NEST_LEVELS.join(', ')}.`;
    defaultHandler.handle(makeRecord({ name: 'dendrolog', level: WARNING, message }));
  }
  const levels = names.filter(isNestLevel).map((name) => LEVELS[name]);
  return levels.length === 0 ? undefined : Math.min(...levels);
}

/** NEST_LOG_LEVEL is `warn`, `warn,error`, `>=warn` or `>log`. */
function thresholdOfEnvironment(): Level | undefined {
  const value = process.env.NEST_LOG_LEVEL?.replaceAll(' ', '').toLowerCase();
  if (!value) return undefined;
  const above = value.startsWith('>') ? NEST_LEVELS.indexOf(value.slice(1) as NestLevel) : -1;
  const names = above >= 0 ? NEST_LEVELS.slice(above + 1) : value.replace(/^>=/, '').split(',');
  return thresholdOf(names, 'NEST_LOG_LEVEL');
}

/** `options`, with the level that the user gave to Nest, unless they name one themselves. */
export function withNestLevel<Options extends AppLoggerOptions>(
  options: Options,
  names?: readonly unknown[],
): Options {
  if (options?.level !== undefined || options?.levels !== undefined) return options;
  const level = names === undefined ? thresholdOfEnvironment() : thresholdOf(names, "Nest's logger option");
  return level === undefined ? options : { ...options, level };
}
