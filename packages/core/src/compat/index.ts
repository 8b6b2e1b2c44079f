export * from './loggers.js';
export * from './personal-data.js';
export * from './records.js';
