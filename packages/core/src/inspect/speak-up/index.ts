export * from './speak-up.js';
