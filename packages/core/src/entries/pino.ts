import '../wiring.js';

export {
  asPino,
  type AsPinoOptions,
  type PinoChildOptions,
  type PinoLogger,
} from '../integrations/pino/index.js';
