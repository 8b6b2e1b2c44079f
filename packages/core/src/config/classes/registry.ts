// The classes that users have made nameable.
import { check, type Filter, type Formatter, type HandlerLike } from '../../kernel/index.js';
import { resettable } from '../resettable.js';

/** Makes a handler, formatter or filter from the other keys of its entry: a function, or a class. */
export type ClassFactory<Options = Record<string, unknown>> =
  | ((options: Options) => HandlerLike | Formatter | Filter)
  | (new (options: Options) => HandlerLike | Formatter | Filter);

export const registered = resettable('config.classes', () => new Map<string, ClassFactory>());

/**
 * Lets a config name `factory` under `class` or `()`. It replaces any class of that name, a built-in one too.
 *
 * The factory gets the entry's keys, apart from `class`, `()`, `.` and those that every handler or filter takes. The
 * keys under `.` are then assigned to its result. It runs once the rest of the config has passed its checks, and again
 * at each reload, so return a new object each time.
 *
 * @example
 * registerClass('shop.Otel', () => new OpenTelemetryHandler());
 * dictConfig({ version: 1, handlers: { otel: { class: 'shop.Otel' } }, root: { handlers: ['otel'] } });
 */
export function registerClass<Options = Record<string, unknown>>(
  name: string,
  factory: ClassFactory<Options>,
): void {
  check(
    typeof name === 'string' && name.trim() !== '',
    'registerClass: the name',
    name,
    'text such as "shop.Audit"',
  );
  check(typeof factory === 'function', 'registerClass: the factory', factory, 'a function or a class');
  registered().set(name.trim(), factory as ClassFactory);
}

export function callFactory(factory: ClassFactory, options: Record<string, unknown>): unknown {
  // A class's prototype cannot be assigned; a function's can.
  const isClass = Object.getOwnPropertyDescriptor(factory, 'prototype')?.writable === false;
  return isClass ? Reflect.construct(factory, [options]) : Reflect.apply(factory, undefined, [options]);
}
