import { Logger, root, state, type Fields } from '../kernel/index.js';

class CurrentLogger extends Logger {
  constructor(bound?: Fields) {
    super(root, bound);
    Object.defineProperty(this, 'node', {
      get: () => state.scopes.getStore()?.request?.app ?? state.app ?? root,
    });
  }

  override view(bound: Fields): Logger {
    return new CurrentLogger(bound);
  }
}

/**
 * The logger of the app that is serving the request; outside one, the latest app's, else the root.
 *
 * @example
 * currentLogger.info('charging', { order: 7 });
 */
export const currentLogger: Logger = new CurrentLogger();
