// The properties in which the errors of database drivers and ORMs keep the values of a query.
import { isError, isPlainObject, keysOf, read, type Fields } from '../../kernel/index.js';
import { isStatement, maskBoundValue, scrubStatement } from './mask-errors.js';
import { maskText } from './mask-text.js';
import { REDACTED } from './masks.js';
import { isAllowed } from './secret-keys.js';

/** Where Drizzle, Sequelize and TypeORM keep the driver's error. */
const WRAPPED = ['cause', 'parent', 'driverError'];

function systemOf(error: unknown): string | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  if (typeof read(error, 'sqlState') === 'string') return 'mysql';
  return typeof read(error, 'severity') === 'string' && 'routine' in error ? 'postgresql' : undefined;
}

/** True for the error of a query, for a serializer's copy of one, and for an object that throws when it is asked. */
function isFailedQuery(source: object): boolean {
  try {
    // By name, because `read` is slow for a missing key, and most objects that come here are no errors.
    const { sqlState, severity, origin, sql, query } = source as Fields;
    if ((sqlState ?? severity) !== undefined && systemOf(source) !== undefined) return true;
    // An entry of a Sequelize error's `errors`.
    if (origin === 'DB') return 'validatorKey' in source;
    if (!isStatement(sql) && !isStatement(query))
      return (
        (sql ?? query) !== undefined && isError(source) && WRAPPED.some((key) => systemOf(read(source, key)))
      );
  } catch {
    return true;
  }
  return (
    isError(source) ||
    typeof read(source, 'stack') === 'string' ||
    WRAPPED.some((key) => isError(read(source, key)))
  );
}

const maskValue = (value: unknown): unknown =>
  typeof value === 'string' ? maskBoundValue(value, maskText) : REDACTED;

/** `text` with all from the first `opening` to the last `closing` masked. */
function maskBetween(text: string, opening: RegExp, closing: string): string {
  const match = opening.exec(text);
  if (match === null) return text;
  const start = match.index + match[0].length;
  const last = text.lastIndexOf(closing);
  const end = last < start ? text.length : last;
  return text.slice(0, start) + maskValue(text.slice(start, end)) + text.slice(end);
}

/** What may be shown of `source[key]`, which is `value`, if `source` is the error of a query. */
export function withoutBoundValues(value: unknown, key: string, source: object | undefined): unknown {
  if (value == null || source === undefined || !isFailedQuery(source) || isAllowed(key)) return value;
  switch (key) {
    case 'sql':
    case 'query': {
      if (typeof value !== 'string') return REDACTED;
      const errors = [source, ...WRAPPED.map((each) => read(source, each))];
      return scrubStatement(value, errors.map(systemOf).find(Boolean));
    }
    case 'detail':
      if (typeof value !== 'string') return value;
      // Class 22 is PostgreSQL's for bad data: `Token "…" is invalid.` The rest is `Key (email)=(…) already exists.`
      return String(read(source, 'code')).startsWith('22')
        ? maskBetween(value, /"/, '"')
        : maskBetween(value, /\) ?= ?\(/, ')');
    case 'where':
      // `JSON data, line 1: …`, `COPY users, line 2, column age: …` and `parameter $1 = …`
      return typeof value === 'string'
        ? maskBetween(value, /, line \d{1,12}[\w ,]{0,80}: |\$\d{1,5} = /, '')
        : value;
    case 'fields':
      // Sequelize's are the columns of a constraint, as a list or with their values.
      return isPlainObject(value)
        ? Object.fromEntries(keysOf(value).map((column) => [column, maskValue(read(value, column))]))
        : value;
    case 'value':
      return maskValue(value);
    case 'params':
    case 'parameters':
    case 'bindings':
    case 'instance':
      return read(value, 'length') === 0 ? value : REDACTED;
    default:
      return value;
  }
}
