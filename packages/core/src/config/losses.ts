// Tells an app what a config has undone, by Python's rules, without being asked to.
import { noticeForApp } from '../inspect/speak-up/index.js';
import { chainOf, discards, effectiveLevel, getNode, labelOf, nameOf, NOTSET } from '../kernel/index.js';
import type { HandlerLike, LoggerNode } from '../kernel/index.js';
import type { Plan } from './plan.js';

const RESETS = 'as in Python, it resets each logger below one that it names.';
const REPLACES = 'it replaces the earlier config. Merge the two, or give the later one incremental: true.';
const EMPTIES = 'as in Python, a logger that it names has only the handlers that it lists.';

/** `before` has a copy of each logger from before `plan` was installed. `old` are the handlers of earlier configs. */
export function tellOfLosses(
  before: ReadonlyMap<LoggerNode, LoggerNode>,
  old: readonly HandlerLike[],
  plan: Plan,
): void {
  const named = new Map(plan.loggers.map((logger) => [getNode(logger.name), logger]));
  const destinations = new Set(plan.parts.handlers.flatMap(({ destination }) => destination ?? []));
  for (const [node, was] of before) {
    const logger = named.get(node);
    if (logger === undefined) tellOfReset(node, was);
    else if (logger.handlers !== undefined) continue;
    for (const handler of was.handlers.filter((each) => !node.handlers.includes(each))) {
      const isOld = old.includes(handler);
      if (discards(handler) || (isOld && destinations.has(handler.destination!))) continue;
      const fix = 'Add that handler after the config is loaded, or move it into the config.';
      const why = isOld ? REPLACES : `${logger === undefined ? RESETS : EMPTIES} ${fix}`;
      noticeForApp(`The logging config took ${labelOf(handler)} off ${node.name}: ${why}`, () =>
        reaches(node, handler),
      );
    }
  }
}

/** Whether the logger's lines get to `handler`, or through another to its destination. */
function reaches(node: LoggerNode, handler: HandlerLike): boolean {
  const { destination, level } = handler;
  return chainOf(node)
    .flatMap((at) => at.handlers)
    .some(
      (other) =>
        other === handler ||
        (destination !== undefined && other.destination === destination && other.level <= level),
    );
}

function tellOfReset(node: LoggerNode, was: LoggerNode): void {
  const tell = (what: string, isMended: () => boolean): void =>
    noticeForApp(
      `The logging config cleared ${what} of ${node.name}: ${RESETS} Set it after the config is loaded, or in the config.`,
      isMended,
    );
  const isFromCode = was.levelSource === 'setLevel' || was.levelSource === 'option';
  if (isFromCode && was.level !== NOTSET && node.level === NOTSET)
    tell(
      `the level ${nameOf(was.level)}`,
      () => node.level !== NOTSET || effectiveLevel(node).level === was.level,
    );
  if (!was.propagate && node.propagate) tell('propagate = false', () => !node.propagate);
}
