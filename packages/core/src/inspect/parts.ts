// What can be learned of a handler, formatter or filter without knowing its class. Any may be a user's, and throw.
import { conventionsOf, describeFilter, levelRules, targetsOf, unreadable } from '../kernel/index.js';
import type { Filter, Formatter, HandlerLike, LoggerNode } from '../kernel/index.js';

function safely(describe: () => string): string {
  try {
    return String(describe());
  } catch (error) {
    return unreadable(error);
  }
}

export function handlerText(handler: HandlerLike): string {
  return safely(() => handler.describe());
}

export function filterText(filter: Filter): string {
  return safely(() => describeFilter(filter));
}

export function formatterText(formatter: Formatter): string {
  return safely(() => formatter.describe?.() ?? formatter.constructor?.name ?? 'object');
}

/** The handlers behind this one, less those that led to it: users' handlers may lead in a circle. */
export function nextHandlers(handler: HandlerLike, above: readonly HandlerLike[]): HandlerLike[] {
  return targetsOf(handler).filter((target) => target !== handler && !above.includes(target));
}

/** Where a handler writes: its destination, else its stream, else the handler itself. */
export function outputOf(handler: HandlerLike): string | object {
  return handler.destination ?? conventionsOf(handler).stream ?? handler;
}

/** The level rules in force that name this logger, in words. Those that name none are the root's. */
export function rulesOn(node: LoggerNode): string[] {
  return levelRules.live.filter((rule) => rule.node === node).map((rule) => rule.describe());
}
