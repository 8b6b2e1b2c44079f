export * from './capture.js';
export * from './check-handler.js';
export * from './reset.js';
