import { brand, DISCARDS } from '../kernel/index.js';
import { Handler, type HandlerOptions } from './handler.js';

/**
 * Takes records and writes nothing. A library adds one so that its records never reach the last resort.
 *
 * @example
 * getLogger('my-library').addHandler(new NullHandler());
 */
export class NullHandler extends Handler {
  constructor(options: HandlerOptions = {}) {
    super(options, {});
  }

  /** @internal */
  get [DISCARDS](): boolean {
    return true;
  }

  emit(): void {}

  override describe(): string {
    return 'Null';
  }
}
brand(NullHandler, 'NullHandler');
