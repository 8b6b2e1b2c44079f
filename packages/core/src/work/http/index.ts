export * from './exchange.js';
export * from './http-logging.js';
export * from './options.js';
export * from './types.js';
