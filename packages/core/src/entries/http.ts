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
  type AccessOptions,
  type BodiesOptions,
  type CapturedBody,
  type CaptureDetailsOptions,
  type Exchange,
  type ForwardedCall,
  type Framework,
  type HttpLogging,
  type HttpOptions,
  type RequestDetails,
  type RequestIdOptions,
} from '../work/http/index.js';
