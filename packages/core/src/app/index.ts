export * from './app-logger.js';
export * from './basic-config.js';
export * from './current-logger.js';
export * from './first-set-up.js';
export * from './log-level.js';
export * from './level-rules.js';
