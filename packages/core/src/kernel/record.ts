// A record has two forms. Built-in handlers and formatters get the layered one, and users' code the flat one.
import { deliveryOf, newDelivery, type Delivery } from './delivery.js';
import { copyFields, mergeFields } from './fields.js';
import { findLevel, INFO, nameOf, NOTSET, toLevel } from './levels.js';
import type { CallSite, Fields, Level, LogRecord } from './types.js';

// Read once: `process` is a slow object to look things up on.
const PID = process.pid;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const READS_LAYERS = Symbol.for('dendrolog.readsLayers');

/** What Apache's formats show of a request beyond an access record's fields. */
export interface RequestDetail {
  httpVersion: string;
  referer: string | undefined;
  /** The Host header, as the client sent it. */
  host?: string | undefined;
  /** True for HTTPS. */
  secure?: boolean | undefined;
}

/**
 * The record that a logging call makes. It has one fixed shape, and keeps its three layers of fields apart:
 * the built-in formatters read those in place, so that most records never merge anything.
 */
export class LayeredRecord implements LogRecord {
  name: string;
  level: number;
  levelName: string;
  message = '';
  time = Date.now();
  error: unknown = undefined;
  pid = PID;
  site: CallSite | undefined = undefined;
  contextFields: Fields | undefined;
  boundFields: Fields | undefined;
  /** The caller's own object until `merged`; after that, ours, and the only layer. */
  callFields: Fields | undefined = undefined;
  merged = false;
  detail: RequestDetail | undefined = undefined;
  fate = newDelivery();

  constructor(name: string, level: number, contextFields?: Fields, boundFields?: Fields) {
    this.name = name;
    this.level = level;
    this.levelName = nameOf(level);
    this.contextFields = contextFields;
    this.boundFields = boundFields;
  }

  get fields(): Fields {
    if (!this.merged) this.fields = mergedFields(this);
    return this.callFields!;
  }

  set fields(fields: Fields) {
    this.contextFields = this.boundFields = undefined;
    this.callFields = fields;
    this.merged = true;
  }

  toJSON(): LogRecord {
    return membersOf(this);
  }

  [INSPECT](): LogRecord {
    return membersOf(this);
  }
}

/** Its own properties are exactly those of `LogRecord`. Getters let the built-in code read it as a layered one. */
class FlatRecord implements LayeredRecord {
  name: string;
  level: number;
  levelName: string;
  message: string;
  time: number;
  fields: Fields;
  error: unknown;
  pid: number;
  site: CallSite | undefined;
  readonly #delivery: Delivery;
  #detail: RequestDetail | undefined;

  constructor(parts: RecordParts, delivery: Delivery, detail: RequestDetail | undefined) {
    const isUsual = typeof parts.level === 'number' && parts.levelName === nameOf(parts.level);
    const named = isUsual ? (parts.level as number) : findLevel(parts.levelName);
    const level = parts.level === undefined ? (named ?? INFO) : toLevel(parts.level, 'makeRecord');
    // A name that belongs to another level is left over from the record that was copied.
    const keepsName = parts.levelName !== undefined && (named ?? level) === level;
    this.name = parts.name || 'root';
    this.level = level;
    this.levelName = keepsName ? parts.levelName! : nameOf(level);
    this.message = String(parts.message ?? '');
    this.time = parts.time ?? Date.now();
    // A layered record's spread, which a released copy may hand over, has its layers but no `fields`.
    this.fields = Object.hasOwn(parts, 'callFields') ? spreadFields(parts) : copyFields({}, parts.fields);
    this.error = parts.error;
    this.pid = parts.pid ?? PID;
    this.site = parts.site;
    this.#delivery = delivery;
    this.#detail = detail;
  }

  // A Proxy of a record, or an object that inherits from one, lacks the private fields.
  get fate(): Delivery {
    return #delivery in this ? this.#delivery : newDelivery();
  }
  get detail(): RequestDetail | undefined {
    return #detail in this ? this.#detail : undefined;
  }
  set detail(detail: RequestDetail | undefined) {
    this.#detail = detail;
  }
  get contextFields(): undefined {
    return undefined;
  }
  get boundFields(): undefined {
    return undefined;
  }
  get callFields(): Fields {
    return this.fields;
  }
  set callFields(fields: Fields) {
    this.fields = fields;
  }
  get merged(): boolean {
    return true;
  }

  toJSON(): LogRecord {
    return membersOf(this);
  }

  [INSPECT](): LogRecord {
    return membersOf(this);
  }
}

function membersOf({
  name,
  level,
  levelName,
  message,
  time,
  fields,
  error,
  pid,
  site,
}: LogRecord): LogRecord {
  return { name, level, levelName, message, time, fields, error, pid, site };
}

function mergedFields(record: Partial<LayeredRecord>): Fields {
  return copyFields(mergeFields(record.contextFields, record.boundFields), record.callFields);
}

function spreadFields(parts: RecordParts): Fields {
  return Object.hasOwn(parts, 'fields') ? copyFields({}, parts.fields) : mergedFields(parts as LayeredRecord);
}

/** The parts of a record, each optional. */
export type RecordParts = Partial<Omit<LogRecord, 'level'>> & { level?: Level };

/** Builds a record from any of its parts. The rest is the root logger, INFO, now and this process. */
export function makeRecord(parts: RecordParts = {}): LogRecord {
  return copyRecord(parts);
}

/** A new record with its own `fields` object. `parts` may be a record, or `{ ...record, changes }`. */
export function copyRecord(parts: RecordParts): LayeredRecord {
  return new FlatRecord(parts, newDelivery(), (parts as Partial<LayeredRecord>).detail);
}

/** A copy that counts as the same record: if one of them is on the console, both are. */
export function versionOf(record: LogRecord, parts: RecordParts = record): LayeredRecord {
  return new FlatRecord(parts, deliveryOf(record), (record as Partial<LayeredRecord>).detail);
}

/** `record` itself if some copy of this package made it, else one of ours with the same parts. */
export function layered(record: LogRecord): LayeredRecord {
  if (record instanceof LayeredRecord) return record;
  // In each form one of the two is a getter, which a spread loses or turns into a property.
  const isOurs =
    'fate' in record &&
    'fields' in record &&
    !(Object.hasOwn(record, 'fields') && Object.hasOwn(record, 'fate'));
  return isOurs ? (record as LayeredRecord) : copyRecord(record);
}

/** The record in the form that users' code gets. */
export function flattened<Given extends LogRecord>(record: Given): Given | LayeredRecord {
  return Object.hasOwn(record, 'fields') ? record : versionOf(record);
}

type Method = ((record: never, ...rest: never[]) => unknown) & { [READS_LAYERS]?: true };

/** Marks a built-in method as one that takes a layered record. A user's override of it has no mark. */
export function readsLayers(method: Method): void {
  method[READS_LAYERS] = true;
}

export function takesLayers(method: Method): boolean {
  return method[READS_LAYERS] === true;
}

/** The record in the form that `method` takes. */
export function recordFor(method: Method, record: LogRecord): LogRecord {
  return takesLayers(method) ? record : flattened(record);
}

/** Stands in for a record of which only the line is left. It counts as that record for "exactly once". */
export function standIn(delivery: Delivery, line: string): LogRecord {
  return Object.assign(new LayeredRecord('dendrolog', NOTSET), { fate: delivery, message: line });
}
