import '../wiring.js';

export { asPino } from '../integrations/pino/index.js';
export type { AsPinoOptions, PinoChildOptions, PinoLogger } from '../integrations/pino/index.js';
