import { flush, installOnce, runExitHooks, runExitTasks } from '../../kernel/index.js';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/**
 * On SIGTERM and SIGINT, flushes every handler, for at most 5 seconds, and then ends the process by that signal.
 * If the app has a listener of its own, it only flushes. Returns the function that undoes it.
 *
 * @example
 * getLogger().addHandler(new HttpHandler({ url: 'https://logs.example.com/ingest' }));
 * captureSignals();
 */
export function captureSignals(): () => void {
  return installOnce('signals', () => {
    let isEnding = false;
    const remove = (): void => SIGNALS.forEach((signal) => process.off(signal, listener));
    const listener = (signal: NodeJS.Signals): void => {
      // A terminal and npm both pass one Ctrl-C on, so a second signal is no sign of impatience.
      if (isEnding) return;
      if (process.listenerCount(signal) > 1 + signalExitListeners()) return void flush();
      isEnding = true;
      runExitTasks();
      void flush().then(() => {
        // Death by a signal emits no `exit`, at which handlers put what they could not send on stderr.
        runExitHooks();
        remove();
        process.kill(process.pid, signal);
      });
    };
    // First in line, because a `once` listener no longer counts after it has run.
    for (const signal of SIGNALS) process.prependListener(signal, listener);
    return remove;
  });
}

/**
 * The widely used package signal-exit also leaves a signal to any other listener. Unless one of us discounts the
 * other, nobody ends the process. Its versions 4 and 3 publish their counts for this purpose.
 */
function signalExitListeners(): number {
  const countOf = (owner: object, key: PropertyKey): number => Reflect.get(owner, key)?.count ?? 0;
  return countOf(globalThis, Symbol.for('signal-exit emitter')) + countOf(process, '__signal_exit_emitter__');
}
