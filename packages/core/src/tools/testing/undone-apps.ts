// A shared app that `resetLogging` has undone logs no INFO line, so a test that looks for a leak would always pass.
import { chainOf, effectiveLevel, INFO, nodes, noticeOnce, shared, state } from '../../kernel/index.js';
import type { LoggerNode, Step } from '../../kernel/index.js';

const formerApps = shared('formerApps', () => new WeakSet<LoggerNode>());

export function rememberApps(): void {
  for (const node of nodes.values()) if (node.role === 'app') formerApps.add(node);
}

/** The undone app whose INFO line this step has lost, if any. */
export function undoneAppOf({ kind, node, record }: Step): LoggerNode | undefined {
  if (kind !== 'not-enabled' || record.level !== INFO || state.app !== undefined) return undefined;
  return effectiveLevel(node).source === 'root default'
    ? chainOf(node).find((at) => formerApps.has(at))
    : undefined;
}

/** Call it when the capture ends: a test may log first and make its app afterwards. */
export function tellOfUndoneApp(app: LoggerNode | undefined): void {
  if (app === undefined || state.app !== undefined) return;
  noticeOnce(
    `captureLogs missed INFO lines, because resetLogging() has undone the app ${app.name}. ` +
      'Make the app in each test, or do not reset between tests that share it.',
  );
}
