export * from './parse-values.js';
export * from './parse.js';
export * from './paths.js';
export type { GivenKeys } from './find-parts.js';
