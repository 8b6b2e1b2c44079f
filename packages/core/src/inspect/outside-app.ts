import {
  appMadeNodes,
  chainOf,
  discards,
  effectiveLevel,
  INFO,
  planRoute,
  state,
  type LoggerNode,
} from '../kernel/index.js';
import { dryRun, handlerSteps } from './dry-run.js';
import { loggerCode } from './wording.js';

/** The cause and the fix, if the app's own code made this logger outside the app's subtree, where INFO is lost. */
export function outsideApp(node: LoggerNode): string | undefined {
  const { app } = state;
  if (app === undefined || node.disabled || effectiveLevel(node).source !== 'root default') return undefined;
  if (effectiveLevel(app).level > INFO || state.disabledUpTo >= INFO) return undefined;
  const chain = chainOf(node);
  // A NullHandler is how a library says that it is one.
  if (!chain.some((at) => appMadeNodes.has(at)) || chain.some((at) => at.handlers.some(discards)))
    return undefined;
  // Where no handler would take INFO either, the level is not the reason.
  const steps = dryRun(planRoute({ ...node, level: INFO, levelSource: 'setLevel' }), INFO);
  if (handlerSteps(steps, 'emitted').length === 0) return undefined;
  const inside = loggerCode({ ...node, name: `${app.name}.${node.name}` });
  return (
    `${node.name} is outside the app ${app.name}, so it has the root's WARNING, and its INFO lines are lost. ` +
    `Name it ${inside}, or give it a level.`
  );
}
