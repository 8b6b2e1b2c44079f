// A level that keeps the tests quiet hides lines from a capture, so a test that looks for a leak would always pass.
import { effectiveLevel, INFO, noticeOnce, root, SILENT } from '../../kernel/index.js';
import type { LoggerNode, Step } from '../../kernel/index.js';

/** The logger whose level, from LOG_LEVEL or the option `silent`, has stopped a line of INFO or above at this step. */
export function quietLoggerOf({ kind, node, record }: Step): LoggerNode | undefined {
  if (kind !== 'not-enabled' || record.level < INFO) return undefined;
  const { level, from, source } = effectiveLevel(node);
  const isForTests = source === 'LOG_LEVEL' || (source === 'option' && level >= SILENT);
  const isWholeApp = from === root || from.role === 'app' || from.role === 'package';
  return isForTests && isWholeApp && record.level < level ? from : undefined;
}

export function tellOfQuietLogger(node: LoggerNode | undefined): void {
  if (node === undefined) return;
  noticeOnce(
    `captureLogs missed lines, because the level of ${node.name} stopped them. To keep tests quiet, use ` +
      `LOG_LEVEL=silent and no other level. Or call captureLogs({ logger: '${node.name}', level: 'info' }).`,
  );
}
