// An earlier release's `child` ignores `redact`. Others hold that release's loggers, so they cannot be replaced.
import { Logger, type LoggerNode } from '../kernel/index.js';

export function adoptLogger(logger: object, node: LoggerNode): void {
  if (Object.hasOwn(logger, 'child')) return;
  const ours = new Logger(node);
  for (const name of ['bind', 'child'] as const)
    Object.defineProperty(logger, name, { value: ours[name].bind(ours), configurable: true, writable: true });
}
