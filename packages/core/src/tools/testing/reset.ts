import { bareLevelTargets } from '../../app/index.js';
import { resetDefaultHandler } from '../../handlers/index.js';
import { resetSpeakUp } from '../../inspect/speak-up/index.js';
import {
  allHandlers,
  callSafely,
  forgetNotices,
  initialSettings,
  resetLevelNames,
  resetNodes,
  restartEarly,
  runExitTasks,
  state,
} from '../../kernel/index.js';
import { resetLimits, resetRedaction } from '../../render/index.js';
import { rememberApps } from './undone-apps.js';

/**
 * Closes every handler, and puts the tree and all settings back as they were at import. Held loggers keep working.
 *
 * @example
 * import { afterEach } from 'node:test';
 *
 * afterEach(() => resetLogging());
 */
export function resetLogging(): void {
  restartEarly('done');
  resetSpeakUp();
  for (const undo of [...state.undos].reverse()) undo();
  runExitTasks();
  const handlers = allHandlers();
  for (const handler of handlers) void callSafely(handler, 'flush');
  for (const handler of handlers) void callSafely(handler, 'close');
  Object.assign(state, initialSettings());
  bareLevelTargets.clear();
  rememberApps();
  resetNodes();
  resetLevelNames();
  resetDefaultHandler();
  resetRedaction();
  resetLimits();
  // Once more, because a handler may have logged as it closed.
  resetSpeakUp();
  forgetNotices();
  restartEarly();
}
