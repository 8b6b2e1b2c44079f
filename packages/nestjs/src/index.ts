export { nestLogger, type NestLoggerService } from './logger-service.js';
export { setupLogging, type LoggingOptions } from './setup.js';
