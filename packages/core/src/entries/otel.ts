import '../wiring.js';

export {
  OpenTelemetryHandler,
  type LoggerProviderLike,
  type OpenTelemetryHandlerOptions,
} from '../integrations/otel/index.js';
