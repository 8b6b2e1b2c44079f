import '../wiring.js';

export { captureCalls, timeCall, type CaptureCallsOptions, type PgModule } from '../work/calls/index.js';
