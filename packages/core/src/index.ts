import './wiring.js';

// The tree
export {
  addContext,
  addLevelName,
  CRITICAL,
  DEBUG,
  disable,
  ERROR,
  getContext,
  getLevelName,
  getLogger,
  hasLevelHandler,
  INFO,
  makeRecord,
  NOTSET,
  setPropagation,
  TRACE,
  WARNING,
  withContext,
  withLevel,
  withoutLogging,
} from './kernel/index.js';
export type {
  CallSite,
  ChildOptions,
  Fields,
  Formatter,
  HandlerConventions,
  HandlerLike,
  Level,
  Logger,
  LogMethod,
  LogRecord,
  ModuleLike,
  RecordKind,
  RecordParts,
} from './kernel/index.js';

// Filters
export { MatchFilter, NameFilter, RateLimitFilter } from './handlers/index.js';
export type { FieldMatch, MatchFilterOptions, RateLimitFilterOptions } from './handlers/index.js';
export { type Filter, type FilterObject, type FilterResult } from './kernel/index.js';

// Values and formatters
export {
  CsvFormatter,
  formatBytes,
  JsonFormatter,
  PatternFormatter,
  TextFormatter,
} from './formatters/index.js';
export type {
  ByteFormatter,
  CsvFormatterOptions,
  JsonFormatterOptions,
  JsonPreset,
  PatternFormatterOptions,
  TextFormatterOptions,
} from './formatters/index.js';
export { pseudonym, setLimits, setRedaction } from './render/index.js';
export type { ByteSink, Limits, RedactionOptions } from './render/index.js';

// Handlers
export {
  defaultHandler,
  FileHandler,
  Handler,
  MemoryHandler,
  NullHandler,
  RotatingFileHandler,
  StreamHandler,
  TimedRotatingFileHandler,
} from './handlers/index.js';
export type {
  FileHandlerOptions,
  FormatName,
  HandlerOptions,
  MemoryHandlerOptions,
  RotatingFileHandlerOptions,
  StreamHandlerOptions,
  TimedRotatingFileHandlerOptions,
  WritableLike,
} from './handlers/index.js';
export { flush, shutdown } from './kernel/index.js';

// Extending
export { BatchingHandler, failureKind, type BatchingHandlerOptions } from './handlers/index.js';
export { DeferredFlush, type DeferredFlushOptions, type Option, type OptionTable } from './kernel/index.js';
export { isCausedBy, onBehalfOf } from './kernel/index.js';
export { recordSize, sanitize, snapshot, type SnapshotOptions } from './render/index.js';

// The app
export { basicConfig, createAppLogger, currentLogger } from './app/index.js';
export type { AppLoggerOptions, BasicConfigOptions } from './app/index.js';

// Requests and tasks
export { addLevelRule, type LevelRule } from './app/index.js';
export { failRequest, setRequestLevel, setRoute } from './work/index.js';
export { withTask, type TaskEvent, type TaskOptions } from './work/index.js';

// Bridges
export {
  asStream,
  captureConsole,
  captureProcessErrors,
  captureSignals,
  captureWarnings,
} from './integrations/bridges/index.js';
