// The one record. Built-in and users' handlers, filters and formatters all get this object.
import { DELIVERY, newDelivery, type Delivery } from './delivery.js';
import { nameOf } from './levels.js';
import type { CallSite, Fields, LogRecord, RecordKind } from './types.js';

// Read once, because property look-ups on `process` are slow.
const PID = process.pid;

/** Its own properties are exactly those of `LogRecord`. */
export class OwnRecord implements LogRecord {
  name: string;
  level: number;
  levelName: string;
  message: string;
  time: number;
  fields: Fields;
  error: unknown;
  pid: number;
  site: CallSite | undefined;
  declare kind?: RecordKind;
  declare details?: Readonly<Fields>;
  readonly #delivery: Delivery;

  /** The record takes `fields` as its own, so nothing else may hold that object. */
  constructor(name: string, level: number, message = '', fields: Fields = {}, delivery = newDelivery()) {
    this.name = name;
    this.level = level;
    this.levelName = nameOf(level);
    this.message = message;
    this.time = Date.now();
    this.fields = fields;
    this.error = undefined;
    this.pid = PID;
    this.site = undefined;
    this.#delivery = delivery;
  }

  /** Undefined on a Proxy of a record, and on an object that inherits from one. */
  get [DELIVERY](): Delivery | undefined {
    return #delivery in this ? this.#delivery : undefined;
  }

  /** Its members as a plain object. */
  toJSON(): LogRecord {
    return { ...this };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): LogRecord {
    return this.toJSON();
  }
}
