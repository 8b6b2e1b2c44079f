import '../wiring.js';

export { ConfigError, dictConfig, fileConfig, registerClass, watchConfig } from '../config/index.js';
export type {
  ClassFactory,
  ConfigProblem,
  FilterConfig,
  FormatterConfig,
  HandlerConfig,
  LoggerConfig,
  LoggingConfig,
  WatchOptions,
} from '../config/index.js';
