import {
  appMadeNodes,
  chainOf,
  discards,
  effectiveLevel,
  hasDefaults,
  INFO,
  planRoute,
  root,
  state,
} from '../kernel/index.js';
import type { LoggerNode } from '../kernel/index.js';
import { dryRun, handlerSteps } from './dry-run.js';
import { loggerCode } from './wording.js';

/** The cause and the fix, if the app's own code made this logger outside the app's subtree, and only its level loses INFO. */
export function outsideApp(node: LoggerNode): string | undefined {
  if (!isOutside(node) || effectiveLevel(node).source !== 'root default' || !wouldWriteInfo(node))
    return undefined;
  return (
    `${node.name} is outside the app ${state.app!.name}, so it has the root's WARNING, and its INFO lines are lost. ` +
    `Name it ${codeInside(node)}, or give it a level.`
  );
}

/** The same where no level would help, because the handlers above it take only what is more severe. */
export function outsideDefaultHandler(node: LoggerNode): string | undefined {
  if (!isOutside(node) || effectiveLevel(node).from !== root || wouldWriteInfo(node)) return undefined;
  return (
    `${node.name} is outside the app ${state.app!.name}, so it has no default handler, and no other takes INFO. ` +
    `Those lines are lost. Name it ${codeInside(node)}.`
  );
}

/** The cause and the fix, for an INFO line that was logged on the root itself. */
export function onRoot(): string | undefined {
  const app = state.app!;
  if (effectiveLevel(root).source !== 'root default' || effectiveLevel(app).level > INFO) return undefined;
  return `The root logger has the level WARNING, so its INFO lines are lost. Log on the app's logger, ${loggerCode(app)}.`;
}

function isOutside(node: LoggerNode): boolean {
  const { app } = state;
  if (app === undefined || node.disabled || hasDefaults(node)) return false;
  if (effectiveLevel(app).level > INFO || state.disabledUpTo >= INFO) return false;
  const chain = chainOf(node);
  // A NullHandler is how a library says that it is one.
  return chain.some((at) => appMadeNodes.has(at)) && !chain.some((at) => at.handlers.some(discards));
}

function wouldWriteInfo(node: LoggerNode): boolean {
  const steps = dryRun(planRoute({ ...node, level: INFO, levelSource: 'setLevel' }), INFO);
  return handlerSteps(steps, 'emitted').length > 0;
}

function codeInside(node: LoggerNode): string {
  return loggerCode({ ...node, name: `${state.app!.name}.${node.name}` });
}
