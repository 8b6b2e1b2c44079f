// Reads the records of `captureCalls`, and puts a request's records in the order of its time line.
import type { Detail, RecordData } from '../../src/shared/protocol.js';
import { duration } from '../../src/shared/wording.js';
import { count } from '../format.js';

export const isCall = ({ kind }: RecordData): boolean => kind === 'call';
export const isQuery = (record: RecordData): boolean => isCall(record) && record.name.endsWith('.db');
export const hasFailed = ({ fields }: RecordData): boolean => fields.errorType !== undefined;

/** The statement, or `GET https://…`. */
export function subjectOf(call: RecordData): string {
  const { query, method, url } = call.fields;
  return isQuery(call) ? String(query ?? call.message) : [method, url].join(' ').trim() || call.message;
}

export function msOf(record: RecordData): number {
  return (isCall(record) && Number(record.fields.durationMs)) || 0;
}

export const totalMs = (calls: RecordData[]): number => calls.reduce((sum, call) => sum + msOf(call), 0);

/** A call's record is made when the call ends. */
export const startOf = (record: RecordData): number => record.time - msOf(record);

/** One item for each row: a line, a call, or all the runs of one statement, at the place of the first. */
export function rowsOf(records: RecordData[]): RecordData[][] {
  const rows = new Map<string | RecordData, RecordData[]>();
  // A record's time is in whole milliseconds, so a start may be one too early, and before the line that led to it.
  const orderOf = (record: RecordData): number => Math.min(Math.ceil(startOf(record)), record.time);
  for (const record of records.toSorted((a, b) => orderOf(a) - orderOf(b))) {
    const key = isQuery(record) ? JSON.stringify([record.fields.system, record.fields.query]) : record;
    if (!rows.has(key)) rows.set(key, []);
    rows.get(key)!.push(record);
  }
  return [...rows.values()];
}

/** `{ Database: '12 queries, 34 ms' }` */
export function callTotals({ records, callCount }: Detail): Record<string, string> {
  const calls = records.filter(isCall);
  // The totals are of the calls that are kept.
  const atLeast = calls.length < callCount ? 'over ' : '';
  const total = (name: string, some: RecordData[], one: string, many?: string) =>
    some.length > 0 && { [name]: `${atLeast}${count(some.length, one, many)}, ${duration(totalMs(some))}` };
  return {
    ...total('Database', calls.filter(isQuery), 'query', 'queries'),
    ...total(
      'HTTP',
      calls.filter((call) => !isQuery(call)),
      'call',
    ),
  };
}
