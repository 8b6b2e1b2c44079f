export * from './current-work.js';
export * from './events.js';
export * from './held-records.js';
export * from './with-task.js';
