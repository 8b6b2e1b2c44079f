// Runs the filters of loggers and handlers.
import { check } from './checks.js';
import { causeOf } from './fields.js';
import { noticeOnce } from './notices.js';
import { flattened, versionOf, type LayeredRecord } from './record.js';
import {
  DRY_RUN,
  FILTER_FOR,
  type Filter,
  type FilterResult,
  type HandlerLike,
  type LoggerNode,
} from './types.js';

export function checkFilter(filter: Filter, place: string): void {
  const valid =
    typeof filter === 'function' || (typeof filter?.filter === 'function' && !Array.isArray(filter));
  check(valid, `${place}: a filter`, filter, 'a function of the record, or an object with filter(record)');
}

/** A filter in a few words. */
export function describeFilter(filter: Filter): string {
  if (typeof filter === 'function') return filter.name || 'anonymous function';
  return filter.describe?.() ?? filter.constructor?.name ?? 'object';
}

/** True for the built-in filters that change nothing, and so need no copy. */
function onlyReads(filter: Filter): boolean {
  return typeof filter === 'object' && filter[DRY_RUN] !== undefined;
}

/** Returns the record to go on with, or undefined if the filter drops it. */
export function runFilter(
  filter: Filter,
  given: LayeredRecord,
  owner: HandlerLike | LoggerNode,
): LayeredRecord | undefined {
  const record = onlyReads(filter) ? given : flattened(given);
  try {
    let result: FilterResult;
    if (typeof filter === 'function') result = filter(record);
    else
      result = filter[FILTER_FOR] === undefined ? filter.filter(record) : filter[FILTER_FOR](record, owner);
    if (!result) return undefined;
    if (result === record || typeof result !== 'object') return record;
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new Error('it returned a promise, and a filter must answer at once');
    }
    // Any other truthy value, such as a regex match, means yes.
    return typeof result.message === 'string' ? versionOf(record, result) : record;
  } catch (error) {
    const name = describeFilter(filter);
    noticeOnce(
      `The filter ${name} failed: ${causeOf(error)}. Records that it fails on pass.`,
      `filter ${name}`,
    );
    return record;
  }
}

/** Runs a handler's filters on a copy, so that what they change is changed for that handler alone. */
export function runHandlerFilters(
  handler: HandlerLike,
  original: LayeredRecord,
  dropped?: (filter: Filter) => void,
): LayeredRecord | undefined {
  let record: LayeredRecord | undefined = original;
  for (const filter of handler.filters) {
    if (record === original && !onlyReads(filter)) record = versionOf(original);
    record = runFilter(filter, record, handler);
    if (record === undefined) {
      dropped?.(filter);
      break;
    }
  }
  return record;
}
