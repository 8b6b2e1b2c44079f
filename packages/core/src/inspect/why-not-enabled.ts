// Why a call makes no record, and what would let it.
import {
  discards,
  effectiveLevel,
  nameOf,
  nodes,
  NOTSET,
  planRoute,
  SILENT,
  state,
} from '../kernel/index.js';
import type { LoggerNode, Scope } from '../kernel/index.js';
import { dryRun, handlerSteps } from './dry-run.js';
import { outsideApp } from './outside-app.js';
import { obstacles } from './why-routed.js';
import { enablingFix, levelWithOrigin, levelWord, loggerCode, loggerName, opening } from './wording.js';

export function whyNotEnabled(
  node: LoggerNode,
  level: number,
  scope: Scope | undefined,
  held: boolean,
): string[] {
  const { cause, fix } = findObstacle(node, level, scope);
  if (held) return [`${cause}, so debugOnError holds it, and emits it only if the request fails.`];
  if (fix !== undefined) return [`${opening(cause)}.`, fix];
  return [`${opening(cause)}.`, ...lowering(node, level), ...[outsideApp(node) ?? []].flat()];
}

/** What stops a call. With no `fix`, it is the logger's level. */
export function findObstacle(
  node: LoggerNode,
  level: number,
  scope: Scope | undefined,
): { cause: string; fix?: string } {
  const name = nameOf(level);
  if (level === NOTSET || level >= SILENT) {
    return { cause: `${name} is a threshold, and no record has it`, fix: 'Log at a level such as INFO.' };
  }
  if (scope?.silent) return { cause: 'the call is inside withoutLogging()', fix: 'Move it out of there.' };
  if (node.disabled) return { cause: `${loggerName(node)} is disabled`, fix: enablingFix(node) };
  if (level <= state.disabledUpTo) {
    const cause = `disable(${levelCode(state.disabledUpTo)}) silences ${name} on every logger`;
    return { cause, fix: 'Call disable(NOTSET) to end that.' };
  }
  return { cause: `${name} is below ${levelWithOrigin(node)}` };
}

function levelCode(level: number): string {
  return /^\d/.test(levelWord(level)) ? String(level) : `'${levelWord(level)}'`;
}

/** The advice, and what would stop the record once it is taken. */
function lowering(node: LoggerNode, level: number): string[] {
  const word = levelWord(level);
  const setLevel = `${loggerCode(node)}.setLevel(${levelCode(level)})`;
  const { from, source } = effectiveLevel(node);
  // A setLevel that comes after the set-up beats LOG_LEVEL.
  const inCode = from === node && source === 'setLevel';
  const byVariable = !inCode && readsLogLevel();
  let advice = `Set ${logLevelWith(node, word)} to see it.`;
  if (source === 'overrideLevel')
    advice = `Undo the override on ${loggerName(from)}, or lower it to ${nameOf(level)}.`;
  else if (inCode) advice = `Change that call to ${setLevel} to see it.`;
  else if (!byVariable) {
    const variable = `${logLevelWith(node, word)} is read only by an app logger, basicConfig or a config`;
    advice = `Call ${setLevel} to see it (${variable}).`;
  }
  const defaultHandler = node.defaultHandler ?? (byVariable ? 'auto' : undefined);
  const route = planRoute({ ...node, level, levelSource: 'setLevel', defaultHandler });
  const steps = dryRun(route, level);
  if (handlerSteps(steps, 'emitted').some(({ handler }) => !discards(handler))) return [advice];
  return [advice, 'That alone is not enough.', ...obstacles(route, level, steps)];
}

/** Whether the set-up shows a trace of a call that applies LOG_LEVEL. */
function readsLogLevel(): boolean {
  if (state.app !== undefined) return true;
  return [...nodes.values()].some(
    ({ levelSource }) =>
      levelSource !== undefined && levelSource !== 'setLevel' && levelSource !== 'overrideLevel',
  );
}

/** The variable as it is now, with this logger's entry put right. */
function logLevelWith(node: LoggerNode, word: string): string {
  const others = (process.env.LOG_LEVEL ?? '')
    .split(',')
    .map((entry) =>
      entry
        .split('=')
        .map((part) => part.trim())
        .join('='),
    )
    .filter((entry) => entry !== '' && !entry.startsWith(`${node.name}=`));
  return `LOG_LEVEL=${[...others, `${node.name}=${word}`].join(',')}`;
}
