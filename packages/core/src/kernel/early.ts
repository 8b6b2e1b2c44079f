// The store of records that were made before the first set-up and reached no handler.
import { shared } from './shared.js';
import { state, treeChanged } from './state.js';
import type { Filter, HandlerLike, LoggerNode, LogRecord, Verdict } from './types.js';

const MAX_EARLY_RECORDS = 1000;
const MAX_EARLY_BYTES = 2 ** 20;
const MAX_EARLY_MS = 30_000;

/** A snapshot, and what it has been through already. */
export interface EarlyRecord {
  readonly node: LoggerNode;
  readonly record: LogRecord;
  readonly verdict: Verdict;
  readonly filters: readonly Filter[];
  readonly handlers: readonly HandlerLike[];
}

function initial() {
  return {
    /** `due` is the time between the first set-up and the replay. */
    phase: 'keeping' as 'keeping' | 'due' | 'done',
    records: [] as EarlyRecord[],
    bytes: 0,
    /** By `process.uptime`, which no change of the clock moves. */
    deadline: Infinity,
    timer: undefined as NodeJS.Timeout | undefined,
    isFull: false,
    /** The highest level that each logger has lost to the bounds. */
    lost: new Map<LoggerNode, number>(),
  };
}

export const early = shared('early', initial);

/** True until the first set-up. A released copy's set-up only shows in `state.app`. */
export function isBeforeSetUp(): boolean {
  return early.phase === 'keeping' && state.app === undefined;
}

/** The lowest level at which a call still matters: past the bounds, only one above those that were lost. */
export function earlyThreshold(node: LoggerNode): number {
  return early.isFull ? (early.lost.get(node) ?? 0) + 1 : 1;
}

export function keepEarly(entry: EarlyRecord, bytes: number): void {
  if (early.timer === undefined) {
    early.deadline = process.uptime() * 1000 + MAX_EARLY_MS;
    early.timer = setTimeout(expire, MAX_EARLY_MS);
    early.timer.unref?.();
  }
  expireIfLate();
  if (early.isFull || early.bytes + bytes > MAX_EARLY_BYTES) return loseEarly(entry.node, entry.record.level);
  early.bytes += bytes;
  if (early.records.push(entry) >= MAX_EARLY_RECORDS) early.isFull = true;
}

export function loseEarly(node: LoggerNode, level: number): void {
  early.isFull = true;
  if (level <= (early.lost.get(node) ?? 0)) return;
  early.lost.set(node, level);
  treeChanged();
}

/** A program that computes for long lets no timer fire. */
export function expireIfLate(): void {
  if (process.uptime() * 1000 > early.deadline) expire();
}

function expire(): void {
  for (const { node, record } of early.records.splice(0)) loseEarly(node, record.level);
}

/** Empties the store, and goes on in `phase`. */
export function restartEarly(phase: typeof early.phase = 'keeping'): void {
  clearTimeout(early.timer);
  Object.assign(early, initial(), { phase });
  treeChanged();
}
