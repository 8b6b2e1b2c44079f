// What a call's record may show of a statement.
import type { Fields } from '../../kernel/index.js';
import { scrubSql } from '../../render/index.js';

/** A bulk insert can be megabytes long. */
const MAX_LENGTH = 8192;

/** The fields of a database call. */
export function queryFields(system: string, query: string, rows?: unknown): Fields {
  return typeof rows === 'number' ? { system, query, rows } : { system, query };
}

/** `sql` on one line, with no literal or comment. */
export function sqlStatement(sql: unknown, system: string | undefined): string {
  if (typeof sql !== 'string') return '?';
  const text = scrubSql(sql.slice(0, MAX_LENGTH), system)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
  return sql.length > MAX_LENGTH ? `${text}…` : text;
}

/** Commands whose first argument is no key, and may be a password, a message or a script. */
const KEYLESS = /^(?:AUTH|HELLO|ECHO|PING|EVAL|FCALL|MIGRATE|SCAN)/;
/** A key's prefix, or a whole key that is a plain name and so hardly an id or a token. */
const SHOWN_KEY = /^[^\s:]{1,64}:|^[a-z][a-z_-]{0,23}$/i;

/** `GET session:?` */
export function redisStatement(command: unknown, key: unknown): string {
  const name = /^[\w.|-]{0,64}/.exec(String(command))![0].toUpperCase();
  if (typeof key !== 'string' || KEYLESS.test(name)) return name;
  const shown = SHOWN_KEY.exec(key)?.[0] ?? '';
  return `${name} ${shown === key ? key : `${shown}?`}`;
}

/** True for a Redis command that waits on purpose, as a job queue's do. */
export function isBlocking({ system, query }: Fields): boolean {
  return system === 'redis' && typeof query === 'string' && /^(?:B[LRZ]|XREAD)/.test(query);
}
