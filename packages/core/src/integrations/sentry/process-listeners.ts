// The SDK's listeners for uncaught errors print them on stderr, secrets and all. A record takes that print's place.
// All else stays the SDK's: what it captures, what it ignores, and whether the process ends.
import { setUpBridgeLogger } from '../../app/index.js';
import { onBehalfOf, state } from '../../kernel/index.js';
import { isBridged, logProcessError } from '../bridges/index.js';

type Listener = ((...args: unknown[]) => void) & { _errorHandler?: boolean };

/** The SDK offers no hook for this, so its listeners are told by their marks. test/integrations pins both. */
const IS_SENTRYS = {
  uncaughtException: (listener: Listener) => listener._errorHandler === true,
  unhandledRejection: (listener: Listener) => listener.name === 'sendUnhandledPromise',
};

/** `handler` does not get the records, because the SDK has captured their errors. Returns the function that undoes it. */
export function logInPlaceOfPrints(handler: object): () => void {
  const emitter: NodeJS.EventEmitter = process;
  const undos = Object.entries(IS_SENTRYS).flatMap(([event, isSentrys]) =>
    (emitter.listeners(event) as Listener[]).filter(isSentrys).map((original) => {
      const listener = (...args: unknown[]): void => {
        const printed = withoutPrints(() => original(...args));
        // `captureProcessErrors` sees an exception before any listener, but no rejection that has one.
        if (!printed || (event === 'uncaughtException' && isBridged('process'))) return;
        onBehalfOf(handler, () => logProcessError(setUpBridgeLogger('process'), args[0], event));
      };
      // With the mark, by which the SDK knows that the app has no listener of its own.
      emitter.on(event, Object.assign(listener, original)).off(event, original);
      return () =>
        emitter.listeners(event).includes(listener) && emitter.on(event, original).off(event, listener);
    }),
  );
  return () => undos.forEach((undo) => undo());
}

/** Runs `fn`, drops what it prints on stderr, and says whether there was any. Our own handlers still get through. */
function withoutPrints(fn: () => void): boolean {
  const { stderr } = process;
  const own = Object.getOwnPropertyDescriptor(stderr, 'write');
  const write = stderr.write.bind(stderr) as (...args: unknown[]) => boolean;
  let printed = false;
  // Not `console`, because the SDK swaps its methods for the originals while it prints.
  stderr.write = (...args: unknown[]) => (state.depth > 0 ? write(...args) : (printed = true));
  try {
    fn();
  } finally {
    if (own === undefined) Reflect.deleteProperty(stderr, 'write');
    else Object.defineProperty(stderr, 'write', own);
  }
  return printed;
}
