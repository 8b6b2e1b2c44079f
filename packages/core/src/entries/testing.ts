import '../wiring.js';

export {
  captureLogs,
  checkHandler,
  resetLogging,
  type CapturedLogs,
  type CaptureOptions,
} from '../tools/testing/index.js';
