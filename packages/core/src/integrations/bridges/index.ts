export * from './as-stream.js';
export { isBridged } from './bridge.js';
export * from './console.js';
export * from './process-errors.js';
export * from './signals.js';
export * from './warnings.js';
