export { onRequestError } from './errors.js';
export { setupLogging, type LoggingOptions } from './setup.js';
