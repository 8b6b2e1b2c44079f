// `disable_existing_loggers`, which must spare the app's loggers even if the app is made after the config.
import { isDisabledAsExisting, treeChanged, type LoggerNode } from '../../kernel/index.js';

/** True for an app's logger, its package's, the HTTP loggers, and all below them. */
function isSpared(node: LoggerNode): boolean {
  for (let at = node; at.parent !== undefined; at = at.parent) {
    if (at.role !== undefined || at.name === 'http') return true;
  }
  return false;
}

/** Makes `disabled` a getter until it is assigned, so that a logger is enabled again if it later becomes an app's. */
export function disableAsExisting(node: LoggerNode): void {
  if (node.disabled || isSpared(node)) return;
  Object.defineProperty(node, 'disabled', {
    get: () => !isSpared(node),
    set(value: boolean) {
      Object.defineProperty(node, 'disabled', { value, writable: true });
    },
  });
  treeChanged();
}

/** Undoes `disableAsExisting`. A logger that the program itself disabled stays so. */
export function enableAsExisting(node: LoggerNode): void {
  if (!isDisabledAsExisting(node)) return;
  node.disabled = false;
  treeChanged();
}
