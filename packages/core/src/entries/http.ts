import '../wiring.js';

export { AccessFormatter, type AccessFields } from '../formatters/index.js';
export { type DebugOnErrorOptions, type RequestEvent } from '../work/index.js';
export {
  createHttpLogging,
  exchangeOf,
  forwardCall,
  mergeHttpOptions,
  type AccessOptions,
  type Exchange,
  type ForwardedCall,
  type Framework,
  type HttpLogging,
  type HttpOptions,
  type RequestIdOptions,
} from '../work/http/index.js';
