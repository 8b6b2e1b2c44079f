export * from './classes/registry.js';
export * from './configure.js';
export * from './dry-run.js';
export * from './error.js';
export * from './types.js';
export * from './watch.js';
