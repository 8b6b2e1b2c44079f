// Runs the filters of loggers and handlers.
import { check } from './checks.js';
import { versionOf } from './copy-record.js';
import { markDropped } from './delivery.js';
import { hooks } from './hooks.js';
import { noticeOnce } from './notices.js';
import { synchronous } from './promises.js';
import { messageOf } from './thrown.js';
import { FILTER_FOR } from './types.js';
import type { Filter, FilterResult, HandlerLike, LoggerNode, LogRecord } from './types.js';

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

/** Returns the record to go on with, or undefined if the filter drops it. */
export function runFilter(
  filter: Filter,
  record: LogRecord,
  owner: HandlerLike | LoggerNode,
): LogRecord | undefined {
  try {
    let result: FilterResult;
    if (typeof filter === 'function') result = filter(record);
    else
      result = filter[FILTER_FOR] === undefined ? filter.filter(record) : filter[FILTER_FOR](record, owner);
    if (!result) return undefined;
    if (result === record || typeof result !== 'object') return record;
    synchronous(result);
    // Any other truthy value, such as a regex match, means yes.
    return typeof result.message === 'string'
      ? versionOf(record, hooks.fromEarlierCopy(result) ?? result)
      : record;
  } catch (error) {
    const name = describeFilter(filter);
    noticeOnce(
      `The filter ${name} failed: ${messageOf(error)}. Records that it fails on pass.`,
      `filter ${name}`,
    );
    return record;
  }
}

/** Runs a handler's filters on a copy, so that what they change is changed for that handler alone. */
export function runHandlerFilters(handler: HandlerLike, original: LogRecord): LogRecord | undefined {
  let record: LogRecord | undefined = versionOf(original);
  for (const filter of handler.filters) {
    record = runFilter(filter, record, handler);
    if (record === undefined) return void markDropped(original, filter);
  }
  return record;
}
