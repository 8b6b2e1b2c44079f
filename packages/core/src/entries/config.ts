import '../wiring.js';

export {
  ConfigError,
  dictConfig,
  fileConfig,
  registerClass,
  watchConfig,
  type ClassFactory,
  type ConfigProblem,
  type FilterConfig,
  type FormatterConfig,
  type HandlerConfig,
  type LoggerConfig,
  type LoggingConfig,
  type WatchOptions,
} from '../config/index.js';
