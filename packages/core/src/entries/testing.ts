import '../wiring.js';

export { captureLogs, checkHandler, resetLogging } from '../tools/testing/index.js';
export type { CapturedLogs, CaptureOptions } from '../tools/testing/index.js';
