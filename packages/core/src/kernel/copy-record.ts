// Records that are made from other records, or from parts.
import { deliveryOf, newDelivery, type Delivery } from './delivery.js';
import { mergeFields } from './fields.js';
import { hooks } from './hooks.js';
import { findLevel, INFO, nameOf, NOTSET, toLevel } from './levels.js';
import { OwnRecord } from './record.js';
import type { Level, LogRecord } from './types.js';

/** The parts of a record, each optional. */
export type RecordParts = Partial<Omit<LogRecord, 'level'>> & { level?: Level };

/**
 * Builds a record from any of its parts. The rest is the root logger, INFO, now and this process.
 *
 * @example
 * new JsonFormatter().format(makeRecord({ name: 'shop', level: 'error', message: 'declined' }));
 */
export function makeRecord(parts: RecordParts = {}): LogRecord {
  const record = buildRecord(hooks.fromEarlierCopy(parts) ?? parts, newDelivery());
  hooks.guessKind(record);
  return record;
}

/** A copy that counts as the same record: if one of them is on the console, both are. */
export function versionOf(record: LogRecord, parts?: RecordParts): LogRecord {
  const ours = hooks.fromEarlierCopy(record) ?? record;
  return buildRecord(parts ?? ours, deliveryOf(ours));
}

/** For a public method, which may be given a plain object or another copy's record. */
export function asRecord(record: LogRecord): LogRecord {
  return record instanceof OwnRecord ? record : versionOf(record);
}

/** Stands in for a record of which only the line is left. It counts as that record for "exactly once". */
export function standIn(delivery: Delivery, line: string): LogRecord {
  return new OwnRecord('dendrolog', NOTSET, line, {}, delivery);
}

/** A record with the given parts and its own `fields` object. */
export function buildRecord(parts: RecordParts, delivery: Delivery): LogRecord {
  const { name, levelName, message, time, pid, kind, details } = parts;
  const isUsual = typeof parts.level === 'number' && levelName === nameOf(parts.level);
  const named = isUsual ? (parts.level as number) : findLevel(levelName);
  const level = parts.level === undefined ? (named ?? INFO) : toLevel(parts.level, 'makeRecord');
  const fields = mergeFields(parts.fields);
  const record = new OwnRecord(name || 'root', level, String(message ?? ''), fields, delivery);
  // A name that belongs to another level is left over from the record that was copied.
  if (levelName !== undefined && (named ?? level) === level) record.levelName = levelName;
  record.time = time ?? record.time;
  record.error = parts.error;
  record.pid = pid ?? record.pid;
  record.site = parts.site;
  if (kind !== undefined) record.kind = kind;
  if (details !== undefined) record.details = details;
  return record;
}
