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
  type CallSite,
  type ChildOptions,
  type Fields,
  type Formatter,
  type HandlerConventions,
  type HandlerLike,
  type Level,
  type Logger,
  type LogMethod,
  type LogRecord,
  type ModuleLike,
  type RecordKind,
  type RecordParts,
} from './kernel/index.js';

// Filters
export {
  MatchFilter,
  NameFilter,
  RateLimitFilter,
  type FieldMatch,
  type MatchFilterOptions,
  type RateLimitFilterOptions,
} from './handlers/index.js';
export { type Filter, type FilterObject, type FilterResult } from './kernel/index.js';

// Values and formatters
export {
  CsvFormatter,
  formatBytes,
  JsonFormatter,
  PatternFormatter,
  TextFormatter,
  type ByteFormatter,
  type CsvFormatterOptions,
  type JsonFormatterOptions,
  type JsonPreset,
  type PatternFormatterOptions,
  type TextFormatterOptions,
} from './formatters/index.js';
export {
  pseudonym,
  setLimits,
  setRedaction,
  type ByteSink,
  type Limits,
  type RedactionOptions,
} from './render/index.js';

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
  type FileHandlerOptions,
  type FormatName,
  type HandlerOptions,
  type MemoryHandlerOptions,
  type RotatingFileHandlerOptions,
  type StreamHandlerOptions,
  type TimedRotatingFileHandlerOptions,
  type WritableLike,
} from './handlers/index.js';
export { flush, shutdown } from './kernel/index.js';

// Extending
export { BatchingHandler, failureKind, type BatchingHandlerOptions } from './handlers/index.js';
export { DeferredFlush, type DeferredFlushOptions, type Option, type OptionTable } from './kernel/index.js';
export { isCausedBy, onBehalfOf } from './kernel/index.js';
export { recordSize, sanitize, snapshot, type SnapshotOptions } from './render/index.js';

// The app
export {
  basicConfig,
  createAppLogger,
  currentLogger,
  type AppLoggerOptions,
  type BasicConfigOptions,
} from './app/index.js';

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
