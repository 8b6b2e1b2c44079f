import '../wiring.js';

export { OpenTelemetryHandler } from '../integrations/otel/index.js';
export type { LoggerProviderLike, OpenTelemetryHandlerOptions } from '../integrations/otel/index.js';
