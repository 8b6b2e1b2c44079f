import type { LoggerNode } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import { opening } from './wording.js';

/** The kinds of mistake that `diagnose` finds. */
export type FindingCode =
  | 'duplicate-output'
  | 'no-handler'
  | 'unreachable-level'
  | 'filter-not-inherited'
  | 'disabled-logger'
  | 'outside-app'
  | 'swallowed';

/** A mistake in the set-up. */
export interface Finding {
  code: FindingCode;
  /** The name of the highest logger that suffers from it; `root` for the root. */
  logger: string;
  /** What is wrong, and the fix. */
  message: string;
}

export function finding(code: FindingCode, node: LoggerNode, message: string): Finding {
  return { code, logger: node.name, message: escapeInline(opening(message)) };
}
