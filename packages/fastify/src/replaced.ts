// The settings of the logger that an instance was made with, which ours takes over.
import type { Fields } from '@dendrolog/core';
import type { AsPinoOptions, PinoLogger } from '@dendrolog/core/pino';
import { pinoSlot } from './internals.js';
import { notice } from './notice.js';

/** A pino, one of ours, or Fastify's stand-in, which has none of these. */
export type Replaced = Partial<Pick<PinoLogger, 'bindings' | 'msgPrefix' | 'level' | 'levels' | 'redact'>>;

export const STANDARD_LEVELS = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };

export function customLevelsOf({ levels }: Replaced): Record<string, number> {
  const taken = Object.values(STANDARD_LEVELS);
  const custom = Object.entries(levels?.values ?? {}).filter(
    ([name]) => !Object.hasOwn(STANDARD_LEVELS, name),
  );
  // pino lets a level share a number, and `asPino` does not. Half a step lower is still the same level of ours.
  return Object.fromEntries(
    custom.map(([name, value]) => [name, taken.includes(value) ? value - 0.5 : value]),
  );
}

type Stringify = (value: unknown) => string;

/** `option` is Fastify's `logger`. Of a pino that was made elsewhere, only the compiled paths can be had. */
export function redactOf(replaced: Replaced, option: unknown): AsPinoOptions['redact'] {
  const given = replaced.redact ?? (option as AsPinoOptions | undefined)?.redact;
  if (given) return given;
  const byKey = pinoSlot<Record<string, Stringify>>(replaced, 'stringifiers') ?? {};
  const anyKey = pinoSlot<Stringify>(byKey, 'wildcardFirst');
  const paths = anyKey ? ['*'] : Object.keys(byKey).map((key) => `[${JSON.stringify(key)}]`);
  const censor = (value: unknown, [key]: [string]): unknown => {
    const stringify = Object.hasOwn(byKey, key) ? byKey[key]! : anyKey!;
    return value instanceof Error ? maskError(value, stringify) : JSON.parse(stringify(value));
  };
  return paths.length === 0 ? undefined : { paths, censor };
}

/** The error itself where no path leads into it, so that it is still logged once. */
function maskError(error: Error, stringify: Stringify): unknown {
  const parts: Fields = { ...error, message: error.message, stack: error.stack };
  const masked = JSON.parse(stringify(parts)) as Fields | string;
  if (typeof masked === 'string') return masked;
  const isUnchanged = JSON.stringify(masked) === JSON.stringify(parts);
  return isUnchanged ? error : Object.assign(Object.create(Object.getPrototypeOf(error) as object), masked);
}

/** Gives the app's logger the level of the replaced pino, and says which of its settings cannot be kept. */
export function takeOver(replaced: Replaced, log: PinoLogger, hasOwnLevel: boolean): void {
  const hooks = pinoSlot<Fields>(replaced, 'hooks');
  if (hooks === undefined) return;
  // `info` is what Fastify fills in, and as a level of its own it would end debug mode.
  if (!hasOwnLevel && replaced.level !== 'info') log.level = replaced.level!;
  const dropped = Object.entries({
    mixin: pinoSlot(replaced, 'mixin'),
    'hooks.logMethod': hooks.logMethod,
    'hooks.streamWrite': hooks.streamWrite,
    'formatters.log': pinoSlot<Fields>(replaced, 'formatters')?.log,
  }).flatMap(([name, value]) => (value ? name : []));
  if (dropped.length === 0) return;
  notice(
    `Fastify's pino has fallen silent, and with it its ${dropped.join(' and ')}. Add fields with addContext(), and change records with a filter.`,
  );
}
