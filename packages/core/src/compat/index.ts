export * from './personal-data.js';
export * from './records.js';
