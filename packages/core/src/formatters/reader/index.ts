export * from './parse-values.js';
export * from './parse.js';
