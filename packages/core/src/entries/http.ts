import '../wiring.js';

export { AccessFormatter, type AccessFields } from '../formatters/index.js';
export { type DebugOnErrorOptions, type RequestEvent } from '../work/index.js';
export {
  captureDetails,
  captureRequests,
  createHttpLogging,
  exchangeOf,
  forwardCall,
  ignoreServer,
  mergeHttpOptions,
} from '../work/http/index.js';
export type {
  AccessOptions,
  BodiesOptions,
  CapturedBody,
  CaptureDetailsOptions,
  Exchange,
  ForwardedCall,
  Framework,
  HttpLogging,
  HttpOptions,
  RequestDetails,
  RequestIdOptions,
} from '../work/http/index.js';
