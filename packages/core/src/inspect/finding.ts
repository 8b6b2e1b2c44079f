import type { LoggerNode } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import { opening } from './wording.js';

/**
 * The kinds of mistake that `diagnose` finds.
 *
 * | Code | Raised when | Not raised for |
 * | --- | --- | --- |
 * | `duplicate-output` | Two handlers write one record to the same file, stream or address | Handlers whose levels or filters keep them apart; stdout beside stderr |
 * | `no-handler` | A logger with no handler on its chain loses lines below WARNING, is cut off by `propagate = false`, or ends at a `QueueHandler` with no `handlers` | A tree with nothing set up; a cut-off logger at CRITICAL or above |
 * | `unreachable-level` | A level was set that no handler accepts | The root's own WARNING; NOTSET; a level that the default handler takes |
 * | `filter-not-inherited` | A logger has a filter, and descendants whose records bypass it | `{ descendants: true }`; `setPropagation('checked')` |
 * | `disabled-logger` | A logger's `disabled` is true | The level `silent` |
 * | `outside-app` | Your code made a logger outside the app's subtree, which so loses its INFO lines | A logger made in `node_modules`; one with a level or a `NullHandler` |
 * | `swallowed` | Only a `NullHandler` takes an app's lines | A library's or `http`'s `NullHandler` |
 */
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
