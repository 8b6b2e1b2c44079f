// Hands the kernel what it needs from the folders above it. Every entry point imports this first.
import { addOwnPackage } from './app/index.js';
import { checkSetUp, routeCached } from './inspect/speak-up/index.js';
import {
  addEarlierMembers,
  adoptLogger,
  forEarlierCopy,
  fromEarlierCopy,
  warnOfEarlierCopy,
} from './compat/index.js';
import { guessKind } from './formatters/index.js';
import { defaultHandler, lastResort, print } from './handlers/index.js';
import { hooks, type Hooks, type LogRecord } from './kernel/index.js';
import { apartFrom, createRedactor, instanceFields, recordSize, render, snapshot } from './render/index.js';

function keep(given: LogRecord): { record: LogRecord; bytes: number } {
  const record = snapshot(given, { keepPrimitives: true });
  return { record, bytes: recordSize(record) };
}

Object.assign(hooks, {
  render,
  instanceFields,
  apartFrom,
  createRedactor,
  keep,
  print,
  addOwnPackage,
  routeCached,
  checkSetUp,
  defaultHandler,
  lastResort,
  fromEarlierCopy,
  forEarlierCopy,
  adoptLogger,
  warnOfEarlierCopy,
  guessKind,
} satisfies Hooks);
addEarlierMembers();
