export * from './capture-calls.js';
export type { PgModule } from './pg.js';
export * from './time-call.js';
