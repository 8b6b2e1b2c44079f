// Hands the model what it needs from the layers above it. Every entry point imports this first.
import { defaultHandler, lastResort, print } from './handlers/index.js';
import { state, type LogRecord } from './kernel/index.js';
import {
  apartFrom,
  ignoreGetterRejection,
  instanceFields,
  recordSize,
  render,
  snapshot,
} from './render/index.js';

function keep(given: LogRecord): { record: LogRecord; bytes: number } {
  const record = snapshot(given, { keepPrimitives: true });
  return { record, bytes: recordSize(record) };
}

// What an earlier copy has set stays, and an older one has not set them all.
state.services = {
  render,
  instanceFields,
  apartFrom,
  ignoreGetterRejection,
  keep,
  print,
  defaultHandler,
  lastResort,
  ...(state.services as object),
};
