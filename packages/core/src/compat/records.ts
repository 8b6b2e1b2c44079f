// Records that cross between this copy of the package and an installed copy of an earlier release.
import { buildRecord, deliveryOf, mergeFields, OwnRecord } from '../kernel/index.js';
import type { Delivery, Fields, HandlerLike, LogRecord } from '../kernel/index.js';

/** Earlier releases keep a record's fields in three layers, its delivery in `fate`, and its details in `detail`. */
interface EarlierRecord extends LogRecord {
  fate: Delivery & { failedRoute?: string };
  detail?: Fields;
  contextFields?: Fields;
  boundFields?: Fields;
  callFields?: Fields;
}

/** Gives our records the members that earlier releases read. */
export function addEarlierMembers(): void {
  const getter = (get: (record: LogRecord) => unknown): PropertyDescriptor => ({
    get(this: LogRecord) {
      return get(this);
    },
  });
  Object.defineProperties(OwnRecord.prototype, {
    fate: getter(deliveryOf),
    detail: getter((record) => (record.kind === 'access' ? (record.details ?? {}) : undefined)),
    callFields: getter((record) => record.fields),
  });
}

export function fromEarlierCopy(given: object): LogRecord | undefined {
  if (given instanceof OwnRecord || !('fate' in given) || 'kind' in given) return undefined;
  const record = given as EarlierRecord;
  const { fate, detail, contextFields, boundFields, callFields } = record;
  const fields = record.fields ?? mergeFields(contextFields, boundFields, callFields);
  const kind = detail !== undefined ? 'access' : fate.failedRoute !== undefined ? 'route-error' : undefined;
  // The first release reads `lost` when its routing ends.
  let { lost } = fate;
  const set = (ours: LogRecord | undefined): void => void (lost = ours && withInheritedFields(ours));
  if (!('consoleFailed' in fate)) Object.defineProperty(fate, 'lost', { get: () => lost, set });
  // Not a spread, because the record may inherit its members.
  const { name, level, levelName, message, time, error, pid, site } = record;
  return buildRecord(
    { name, level, levelName, message, time, error, pid, site, fields, kind, details: detail },
    fate,
  );
}

const HANDLER_BRAND = Symbol.for('dendrolog.class.Handler');

export function forEarlierCopy(handler: HandlerLike, record: LogRecord): LogRecord {
  if (HANDLER_BRAND in handler) return record;
  for (let at: object | null = handler; at !== null; at = Object.getPrototypeOf(at) as object | null) {
    if (Object.hasOwn(at, 'handleError') && at.constructor.name === 'Handler')
      return withInheritedFields(record);
  }
  return record;
}

/** The first release takes a record with its own `fields` for a new one, and would show it twice. */
function withInheritedFields(record: LogRecord): LogRecord {
  return Object.create(record, { fate: { value: deliveryOf(record) } }) as LogRecord;
}
