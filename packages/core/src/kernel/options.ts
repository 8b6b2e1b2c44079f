// A class declares its options once, as data. Its constructor, config files and schema.json all read that table.
import { check, checkOptions } from './checks.js';
import { toLevel } from './levels.js';

/** What one option accepts. */
export interface Option {
  /** `bytes` is a whole number that a config file may write as `10MB`. `any` leaves the check to the class. */
  type:
    'string' | 'boolean' | 'integer' | 'number' | 'bytes' | 'level' | 'list' | 'object' | 'function' | 'any';
  min?: number;
  max?: number;
  /** The only values that a string, or each item of a list, may have. */
  values?: readonly string[];
  required?: boolean;
  /** Completes "must be …" in the error, where the type says too little. */
  expected?: string;
}

/** An entry for each member of an options interface. */
export type OptionTable<Options = Record<string, unknown>> = { readonly [Key in keyof Options]-?: Option };

/** Throws unless `options` is an object with none but the table's keys, each with a value of its type. */
export function validateOptions(options: unknown, table: OptionTable, place: string): void {
  checkOptions(options, Object.keys(table), place);
  validateValues(options as object, table, place);
}

/** The same, but lets keys through that the table lacks. */
export function validateValues(options: object, table: OptionTable, place: string): void {
  for (const [key, option] of Object.entries(table)) {
    const value = (options as Record<string, unknown>)[key];
    if (value === undefined && option.required !== true) continue;
    if (option.type === 'level') toLevel(value as string, `${place}: ${key}`);
    else check(accepts(option, value), `${place}: ${key}`, value, option.expected ?? describe(option));
  }
}

function accepts({ type, min = 0, max = Infinity, values }: Option, value: unknown): boolean {
  const listed = (each: unknown): boolean => values === undefined || values.includes(each as string);
  const inRange = typeof value === 'number' && value >= min && value <= max;
  switch (type) {
    case 'any':
      return value !== undefined;
    case 'number':
      return inRange;
    case 'integer':
    case 'bytes':
      return inRange && Number.isInteger(value);
    case 'list':
      return Array.isArray(value) && value.every(listed);
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value);
    default:
      return typeof value === type && listed(value);
  }
}

function describe({ type, min = 0, max, values }: Option): string {
  const range = max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
  const choices = values?.map((each) => `'${each}'`).join(', ');
  switch (type) {
    case 'any':
      return 'given';
    case 'boolean':
      return 'true or false';
    case 'number':
      return `a number${range}`;
    case 'integer':
    case 'bytes':
      return `a whole number${range}`;
    case 'list':
      return choices === undefined ? 'an array' : `an array with any of ${choices}`;
    case 'object':
      return 'an object';
    default:
      return choices === undefined ? `a ${type}` : `one of ${choices}`;
  }
}
