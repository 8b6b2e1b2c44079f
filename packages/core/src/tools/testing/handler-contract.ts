// What the library relies on in a handler, as rules that `checkHandler` runs.
import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CRITICAL, makeRecord, messageOf, targetsOf, withTargets } from '../../kernel/index.js';
import type { HandlerLike, LogRecord, RecordParts } from '../../kernel/index.js';

export type Report = (problem: string) => void;

/** It may return a last step, which runs once the handler is closed. */
type Rule = (handler: HandlerLike, report: Report) => (() => void) | void;

const METHODS = [
  'handle',
  'flush',
  'close',
  'describe',
  'setLevel',
  'setFormatter',
  'addFilter',
  'removeFilter',
] as const;
const TIMEOUT_MS = 5000;

const sample = (parts?: RecordParts): LogRecord =>
  makeRecord({ name: 'checkHandler', level: CRITICAL, message: 'A test record', ...parts });

const isHandler = (value: unknown): value is HandlerLike =>
  typeof (value as HandlerLike)?.handle === 'function';

/** False if it is no handler at all. */
export function checkMembers(handler: HandlerLike, report: Report): boolean {
  const missing: string[] = METHODS.filter((name) => typeof handler?.[name] !== 'function');
  if (!Array.isArray(handler?.filters)) missing.push('filters');
  if (missing.length > 0) report(`It lacks ${missing.join(', ')}. Extend Handler.`);
  return missing.length === 0;
}

function describesItself(handler: HandlerLike, report: Report): void {
  const description: unknown = handler.describe();
  if (typeof description !== 'string' || !/^.+$/.test(description))
    report('describe() must return one line of text.');
  if (!['string', 'undefined'].includes(typeof handler.destination))
    report('destination must be a string or undefined.');
  const targets: unknown = handler.forwardsTo?.() ?? [];
  if (!Array.isArray(targets) || !targets.every(isHandler))
    report('forwardsTo() must return an array of handlers.');
  const known = withTargets(handler);
  if (known.some((each) => targetsOf(each).includes(handler)))
    report('forwardsTo() leads back to the handler itself.');
  for (const [key, value] of Object.entries(handler)) {
    if (![value].flat().some((each) => isHandler(each) && !known.includes(each))) continue;
    report(
      `It has a handler in "${key}" that forwardsTo() does not return, so shutdown would not flush that one.`,
    );
  }
}

function obeysFilters(handler: HandlerLike, report: Report): void {
  if (typeof handler.handle(sample()) !== 'boolean') report('handle() must return true or false.');
  handler.addFilter(() => false);
  if (handler.handle(sample()) !== false)
    report('handle() must return false for a record that a filter drops.');
}

function takesAnyValue(handler: HandlerLike): void {
  const circular: Record<string, unknown> = { big: 1n, missing: undefined, symbol: Symbol('s') };
  circular.self = circular;
  const unreadable = {
    get value(): never {
      throw new Error('a getter of a logged value threw');
    },
  };
  handler.handle(sample({ message: 'Two\nlines, "quotes" and 😀', fields: { circular, unreadable } }));
  handler.handle(sample({ message: '', error: 'not an Error' }));
  handler.handle(sample({ error: new Error('outer', { cause: new Error('inner') }) }));
}

function leavesRecordAlone(handler: HandlerLike, report: Report): () => void {
  const make = (): LogRecord =>
    sample({ time: 1e12, fields: { order: { items: [1] }, password: 'not-a-real-one' } });
  const record = make();
  handler.handle(record);
  return () => {
    if (isDeepStrictEqual(record, make())) return;
    report(
      "It changes the record or the caller's objects, which other handlers see too. Change a snapshot(record).",
    );
  };
}

function readsValuesAtOnce(handler: HandlerLike, report: Report): void {
  let returned = false;
  const order = {
    get state(): string {
      if (returned)
        report(
          "It reads the caller's objects after emit, when they may have changed. Keep a snapshot(record).",
        );
      return 'new';
    },
  };
  handler.handle(sample({ fields: { order } }));
  returned = true;
}

/** Only a file's content can be seen from here. */
function writesOnceAndMasked(handler: HandlerLike, report: Report): () => void {
  const [message, password] = [randomUUID(), randomUUID()];
  handler.handle(sample({ message, fields: { password } }));
  const paths = new Set(withTargets(handler).map(({ destination }) => destination ?? ''));
  return () => {
    for (const path of paths) {
      if (!isAbsolute(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) continue;
      const text = readFileSync(path, 'utf8');
      if (text.includes(password))
        report(`It wrote a password to ${path}. Write format(record), or sanitize the values.`);
      const lines = text.split('\n').filter((line) => line.includes(message));
      if (lines.length > 1) report(`It wrote one record ${lines.length} times to ${path}.`);
    }
  };
}

/** A late record may come, and it must not throw. */
function survivesClose(handler: HandlerLike): void {
  void Promise.resolve(handler.close()).catch(() => {});
  handler.handle(sample());
}

export const RULES: readonly Rule[] = [
  describesItself,
  obeysFilters,
  takesAnyValue,
  leavesRecordAlone,
  readsValuesAtOnce,
  writesOnceAndMasked,
  survivesClose,
];

/** Flushes and closes as `shutdown` does, and then closes again. False if one of those hangs. */
export async function windUp(handler: HandlerLike, report: Report): Promise<boolean> {
  for (const action of ['flush', 'close', 'close'] as const) {
    for (const each of withTargets(handler)) {
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise((resolve) => (timer = setTimeout(resolve, TIMEOUT_MS, 'late')));
      try {
        if ((await Promise.race([each[action](), late])) !== 'late') continue;
        report(`${action}() did not finish within ${TIMEOUT_MS / 1000} s.`);
        return false;
      } catch (error) {
        report(`${action}() failed: ${messageOf(error)}. It may be called at any time, and more than once.`);
      } finally {
        clearTimeout(timer);
      }
    }
  }
  return true;
}
