import {
  brand,
  check,
  DRY_RUN,
  isPlainObject,
  lookUp,
  nameOf,
  toLevel,
  validateOptions,
} from '../../kernel/index.js';
import type { Fields, FilterObject, Level, LogRecord, Option, OptionTable } from '../../kernel/index.js';
import { isWithin } from './name.js';

/**
 * What a field is compared with: a value, a RegExp for its text, or a list of which any one may match.
 *
 * Values are compared as text, and `null` matches a missing field.
 */
export type FieldMatch = string | number | boolean | null | RegExp | readonly FieldMatch[];

/** The conditions of a `MatchFilter`. A record matches if it meets all that are given. */
export interface MatchFilterOptions {
  /** The record is from this logger or one below it. */
  name?: string;
  /** The record is at this level or above. */
  level?: Level;
  /** The message contains this text, or matches this RegExp. */
  message?: string | RegExp;
  /** Each of these fields matches. A key such as `user.id` leads into an object. */
  fields?: Record<string, FieldMatch>;
  /** Drop the records that match, instead of those that do not. */
  exclude?: boolean;
}

export const FIELD_MATCHES: Option = {
  type: 'object',
  test: (fields) => isPlainObject(fields) && Object.values(fields).every(isFieldMatch),
  expected: 'an object such as { userId: 42 }, of plain values, RegExps or lists of them',
};

export const MATCH_OPTIONS: OptionTable<MatchFilterOptions> = {
  name: { type: 'string' },
  level: { type: 'level' },
  message: {
    type: 'string',
    or: { type: 'object', test: (given) => given instanceof RegExp },
    expected: 'a string or a RegExp',
  },
  fields: { type: 'object', test: isPlainObject, expected: 'an object such as { status: 200 }' },
  exclude: { type: 'boolean' },
};

/**
 * A filter made of data, for config files. Nothing in it is run as code.
 *
 * @example
 * getLogger('http.access').addFilter(new MatchFilter({ fields: { userAgent: /kube-probe/ }, exclude: true }));
 */
export class MatchFilter implements FilterObject {
  readonly #name: string;
  readonly #level: number;
  readonly #message: string | RegExp | undefined;
  readonly #fields: [string, FieldMatch][];
  readonly #exclude: boolean;

  constructor(options: MatchFilterOptions = {}) {
    validateOptions(options, MATCH_OPTIONS, 'MatchFilter');
    const { name = '', level = 0, message, fields = {}, exclude = false } = options;
    this.#fields = Object.entries(fields);
    for (const [key, match] of this.#fields) {
      check(
        isFieldMatch(match),
        `MatchFilter: fields.${key}`,
        match,
        'a plain value, a RegExp or a list of them',
      );
    }
    this.#name = name === 'root' ? '' : name;
    this.#level = toLevel(level, 'MatchFilter: level');
    this.#message = message;
    this.#exclude = exclude;
  }

  filter(record: LogRecord): boolean {
    const message = this.#message ?? '';
    const matched =
      this.#matchesSource(record.name, record.level) &&
      (typeof message === 'string' ? record.message.includes(message) : matches(message, record.message)) &&
      matchesFields(this.#fields, record.fields);
    return matched !== this.#exclude;
  }

  describe(): string {
    const parts = [this.#exclude ? 'Match excluding' : 'Match'];
    if (this.#name !== '') parts.push(`name='${this.#name}'`);
    if (this.#level > 0) parts.push(`level>=${nameOf(this.#level)}`);
    if (this.#message !== undefined) parts.push(`message=${describeMatch(this.#message)}`);
    for (const [key, match] of this.#fields) parts.push(`fields.${key}=${describeMatch(match)}`);
    return parts.join(' ');
  }

  /** @internal */
  [DRY_RUN](name: string, level: number): boolean | undefined {
    if (!this.#matchesSource(name, level)) return this.#exclude;
    return this.#message === undefined && this.#fields.length === 0 ? !this.#exclude : undefined;
  }

  #matchesSource(name: string, level: number): boolean {
    return level >= this.#level && isWithin(name, this.#name);
  }
}
brand(MatchFilter, 'MatchFilter');

function isFieldMatch(match: unknown): boolean {
  if (Array.isArray(match)) return match.every(isFieldMatch);
  return match === null || match instanceof RegExp || ['string', 'number', 'boolean'].includes(typeof match);
}

export function matchesFields(conditions: readonly [string, FieldMatch][], fields: Fields): boolean {
  return conditions.every(([key, match]) => matches(match, lookUp(fields, key)));
}

function matches(match: FieldMatch, value: unknown): boolean {
  if (Array.isArray(match)) return match.some((each) => matches(each, value));
  if (value === undefined || value === null) return match === null;
  if (typeof value === 'object') return false;
  // As text, because an INI file or an environment variable can only say "200".
  // `search`, unlike `test`, keeps no position between calls of a global RegExp.
  return match instanceof RegExp ? String(value).search(match) >= 0 : String(value) === String(match);
}

function describeMatch(match: FieldMatch): string {
  if (Array.isArray(match)) return `[${match.map(describeMatch).join(', ')}]`;
  return typeof match === 'string' ? `'${match}'` : String(match);
}
