// One --where condition.
import type { JsonLine } from '../../../formatters/reader/index.js';
import { findLevel, lookUp, show, unknownLevel } from '../../../kernel/index.js';
import { UsageError } from '../command.js';

export type Condition = (line: JsonLine) => boolean;

const SYNTAX = /^(.*?)(!=|>=|<=|==|=|>|<)([^]*)/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

/** Each takes the sign of the difference, which is NaN for values that cannot be compared. */
const OPERATORS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>': (order) => order > 0,
  '<': (order) => order < 0,
  '>=': (order) => order >= 0,
  '<=': (order) => order <= 0,
};

export function parseWhere(given: string): Condition {
  const fail = (problem: string): never => {
    throw new UsageError(`--where: ${show(given)} ${problem}`);
  };
  const [, left = '', operator = '', right = ''] =
    SYNTAX.exec(given) ??
    fail(`has no operator. Write KEY=VALUE, or use !=, >, <, >= or <= in quotes, as in 'status>499'.`);
  const [key, wanted] = [left.trim(), right.trim()];
  if (key === '') fail(`has no key before ${operator}. Write it as in user.id=7.`);
  const holds = OPERATORS[operator] ?? fail('has "==". Write a single "=".');
  if (key === 'level') {
    const level = findLevel(wanted) ?? fail(`names no level: ${unknownLevel(wanted)}`);
    return ({ record }) => holds(record.level - level);
  }
  const isNumber = NUMBER.test(wanted);
  if (operator.endsWith('=') && !/[<>]/.test(operator)) {
    return (line) => {
      const value = valueOf(line, key);
      const isEqual =
        typeof value === 'number' && isNumber ? compare(value, wanted) === 0 : textOf(value) === wanted;
      return holds(isEqual ? 0 : NaN);
    };
  }
  if (!isNumber) fail(`needs a number after ${operator}. For times, use --since and --until.`);
  return (line) => holds(compare(valueOf(line, key), wanted));
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** A string of digits counts as a number: that is how an integer past 2^53 is kept. */
function compare(value: unknown, wanted: string): number {
  const text = typeof value === 'number' ? String(value) : value;
  if (typeof text !== 'string' || !NUMBER.test(text)) return NaN;
  const isExact = INTEGER.test(text) && INTEGER.test(wanted);
  return isExact ? Number(BigInt(text) - BigInt(wanted)) : Number(text) - Number(wanted);
}

/** By the name that the output shows, which is the same for every format, or else by the line's own key. */
function valueOf({ record, data }: JsonLine, key: string): unknown {
  if (key === 'logger') return record.name;
  if (key === 'msg') return record.message;
  const field = lookUp(record.fields, key);
  return field === undefined ? (lookUp(data, key) ?? lookUp({ err: record.error }, key)) : field;
}
