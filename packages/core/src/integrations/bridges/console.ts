import {
  DEBUG,
  ERROR,
  INFO,
  isCausedBy,
  logCall,
  onBehalfOf,
  SILENT,
  state,
  WARNING,
} from '../../kernel/index.js';
import { bridge } from './bridge.js';

const LEVELS = { debug: DEBUG, log: INFO, info: INFO, warn: WARNING, error: ERROR };
type Method = keyof typeof LEVELS;

/**
 * Turns `console.log`, `info`, `debug`, `warn` and `error` into records of the logger `console`.
 * Returns the function that undoes it.
 *
 * `log` and `info` are INFO. Like `process` and `process.warnings`, the logger is at INFO unless a level is set on it
 * or above it, and has the default handler by the usual rule. A handler that itself calls `console.log` reaches the
 * real console.
 *
 * @example
 * captureConsole();
 * console.warn('disk is nearly full'); // WARNING in console: disk is nearly full
 */
export function captureConsole(): () => void {
  return bridge('console', (node) => {
    let active = true;
    const restores = (Object.keys(LEVELS) as Method[]).map((method) => {
      const original = console[method];
      const forward = (args: unknown[]): void =>
        onBehalfOf(console, logCall.bind(undefined, node, undefined, LEVELS[method], args, forward, SILENT));
      const captured = (...args: unknown[]): void => {
        // A handler that writes with console.log, at once or later, must reach the real console, not itself.
        if (!active || state.depth > 0 || isCausedBy(console)) original.apply(console, args);
        else forward(args);
      };
      console[method] = captured;
      return () => {
        // Whoever has wrapped us since keeps their place; we only stop capturing.
        if (console[method] === captured) console[method] = original;
      };
    });
    return () => {
      active = false;
      for (const restore of restores) restore();
    };
  });
}
