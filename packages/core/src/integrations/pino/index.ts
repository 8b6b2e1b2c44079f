export * from './logger.js';
export * from './types.js';
