import '../wiring.js';

export { SentryHandler, type SentryHandlerOptions, type SentrySdk } from '../integrations/sentry/index.js';
