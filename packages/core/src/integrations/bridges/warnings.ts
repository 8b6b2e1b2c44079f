import { loggerOf, warningPrinters } from '../../kernel/index.js';
import { bridge } from './bridge.js';
import { nodeFlags } from './node-flags.js';

type Warning = Error & { code?: string; detail?: string };

/**
 * Turns Node's process warnings into records of the logger `process.warnings`. Returns the function that undoes it.
 *
 * They are WARNINGs, and replace Node's own print. `--disable-warning` and `--no-deprecation` still apply.
 *
 * @example
 * captureWarnings();
 */
export function captureWarnings(): () => void {
  return bridge('process.warnings', (node) => {
    // Node's own listener would print each warning a second time.
    const printers = warningPrinters();
    const listener = (warning: Warning): void => {
      const { name, message, code, detail } = warning;
      if (name === 'DeprecationWarning' && process.noDeprecation) return;
      if (isDisabled(name) || isDisabled(code)) return;
      const fields = { ...(code && { code }), ...(detail && { detail }) };
      const traced = /--trace-(?:warnings|deprecation)/.test(nodeFlags());
      loggerOf(node).warning('%s: %s', name, message, traced ? { ...fields, err: warning } : fields);
    };
    for (const printer of printers) process.off('warning', printer);
    process.on('warning', listener);
    return () => {
      process.off('warning', listener);
      for (const printer of printers) process.prependListener('warning', printer);
    };
  });
}

/** Node honours `--disable-warning` in the listener that we replace. */
function isDisabled(nameOrCode: string | undefined): boolean {
  return [...nodeFlags().matchAll(/--disable-warning[= ]"?([^\s"]+)/g)].some(
    (match) => match[1] === nameOrCode,
  );
}
