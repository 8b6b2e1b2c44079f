// Options are declared once, as data. Constructors, adapters, config files and schema.json all read that table.
import { didYouMean, show } from './checks.js';
import { findLevel, unknownLevel } from './levels.js';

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
  /** A further condition on a value of the right type. Say what it asks for in `expected`. */
  test?(value: unknown): boolean;
  /** The options nested in an `object`. It may then have no other keys. */
  members?: OptionTable;
  /** What each item of a `list` accepts. */
  items?: Option;
  /** Another form that the value may take. */
  or?: Option;
  /** The value may hold a password, so no error shows it. */
  secret?: boolean;
  /** One sentence, which an editor shows beside the key in a config file. */
  description?: string;
}

/** An entry for each member of an options interface. */
export type OptionTable<Options = Record<string, unknown>> = { readonly [Key in keyof Options]-?: Option };

/** One mistake, at the keys and list indexes that lead to it. The message of a `value` starts with "must be". */
export interface OptionProblem {
  path: readonly (string | number)[];
  kind: 'value' | 'level' | 'unknown-key';
  message: string;
}

/** Every mistake in `value`, and in what is nested in it. */
export function optionProblems(value: unknown, option: Option, path: OptionProblem['path'] = []) {
  let form: Option | undefined = option;
  while (form !== undefined && !accepts(form, value)) form = form.or;
  if (form === undefined) return [refusal(value, option, path)];
  const { items, members } = form;
  const problems: OptionProblem[] = [];
  if (items !== undefined) {
    for (const [at, item] of (value as unknown[]).entries())
      problems.push(...optionProblems(item, items, [...path, at]));
  }
  if (members === undefined) return problems;
  const known = Object.keys(members);
  for (const key of Object.keys(value as object).filter((each) => !known.includes(each))) {
    const message = `unknown option ${show(key)}.${didYouMean(key, known)} The options are: ${known.join(', ')}.`;
    problems.push({ path, kind: 'unknown-key', message });
  }
  for (const [key, member] of Object.entries(members)) {
    const given = (value as Record<string, unknown>)[key];
    if (given !== undefined || member.required)
      problems.push(...optionProblems(given, member, [...path, key]));
  }
  return problems;
}

/** Throws the first mistake in `options`, as a TypeError that starts with `place`. */
export function validateOptions(options: unknown, table: OptionTable, place: string): void {
  const [problem] = optionProblems(options, { type: 'object', members: table });
  if (problem === undefined) return;
  const name = problem.path.filter((step) => typeof step === 'string').join('.');
  if (problem.kind === 'value') throw new TypeError(`${place}: ${name || 'the options'} ${problem.message}`);
  throw new TypeError(`${place}: ${name && `${name}: `}${problem.message}`);
}

/** The same, but ignores keys that the table lacks. */
export function validateValues(options: unknown, table: OptionTable, place: string): void {
  const own = (given: object) => Object.keys(table).map((key) => [key, Reflect.get(given, key)]);
  validateOptions(isObject(options) ? Object.fromEntries(own(options)) : options, table, place);
}

/** A table of these keys, whose values the caller checks. */
export function anyOptions(keys: readonly string[]): OptionTable {
  return Object.fromEntries(keys.map((key) => [key, { type: 'any' }]));
}

/** Any object but an array. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function accepts(option: Option, value: unknown): boolean {
  return hasType(option, value) && (option.test?.(value) ?? true);
}

function hasType({ type, min = 0, max = Infinity, values }: Option, value: unknown): boolean {
  const listed = (each: unknown): boolean => values === undefined || values.includes(each as string);
  const inRange = typeof value === 'number' && value >= min && value <= max;
  if (type === 'any') return value !== undefined;
  if (type === 'level') return findLevel(value) !== undefined;
  if (type === 'number') return inRange;
  if (type === 'integer' || type === 'bytes') return inRange && Number.isInteger(value);
  if (type === 'list') return Array.isArray(value) && value.every(listed);
  return type === 'object' ? isObject(value) : typeof value === type && listed(value);
}

function refusal(value: unknown, option: Option, path: OptionProblem['path']): OptionProblem {
  if (option.type === 'level') return { path, kind: 'level', message: unknownLevel(value) };
  const given = option.secret ? '' : `, not ${show(value)}`;
  return { path, kind: 'value', message: `must be ${expectation(option)}${given}.` };
}

function expectation({ type, min = 0, max, values, members, expected, or }: Option): string {
  const range = max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
  const choices = values?.map((each) => `'${each}'`).join(', ');
  const byType: Record<Option['type'], string> = {
    any: 'given',
    string: choices === undefined ? 'a string' : `one of ${choices}`,
    boolean: 'true or false',
    integer: `a whole number${range}`,
    bytes: `a whole number${range}`,
    number: `a number${range}`,
    level: 'a level',
    list: choices === undefined ? 'an array' : `an array with any of ${choices}`,
    object: members === undefined ? 'an object' : `an object such as { ${Object.keys(members)[0]}: … }`,
    function: 'a function',
  };
  return expected ?? (or === undefined ? byType[type] : `${byType[type]}, or ${expectation(or)}`);
}
