import { brand, check, DRY_RUN, SUBTREE, type FilterObject, type LogRecord } from '../../kernel/index.js';

/** True if `name` is `ancestor` or below it. The empty name is above all. */
export function isWithin(name: string, ancestor: string): boolean {
  return ancestor === '' || name === ancestor || (name.startsWith(ancestor) && name[ancestor.length] === '.');
}

/**
 * Passes the records of one logger and its descendants, as Python's `logging.Filter` does.
 *
 * @example
 * getLogger().addHandler(new FileHandler('db.log', { formatter: 'text', filters: [new NameFilter('shop.db')] }));
 */
export class NameFilter implements FilterObject {
  readonly name: string;

  constructor(name = '') {
    check(typeof name === 'string', 'NameFilter: the name', name, 'a logger name such as "shop.db"');
    this.name = name;
  }

  filter(record: LogRecord): boolean {
    return isWithin(record.name, this.name);
  }

  describe(): string {
    return `name='${this.name}'`;
  }

  shutsOut(name: string): boolean {
    return !isWithin(name, this.name);
  }

  /** @internal */
  [DRY_RUN](name: string): boolean {
    return isWithin(name, this.name);
  }

  /** @internal */
  get [SUBTREE](): string {
    return this.name;
  }
}
brand(NameFilter, 'NameFilter');
