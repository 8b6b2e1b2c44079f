// The process's listeners, and the work that must be done before it ends. `DeferredFlush` is the way to use them.
import { sharedV1 } from '../shared.js';
import { isProcessExiting } from './node-internals.js';

type ProcessEvent = 'beforeExit' | 'exit';

function hook(): { tasks: Set<() => void>; listener(): void } {
  const tasks = new Set<() => void>();
  return { tasks, listener: () => tasks.forEach(runQuietly) };
}

const hooks = sharedV1('processHooks', () => ({ beforeExit: hook(), exit: hook() }));
const exit = sharedV1('exit', () => ({
  tasks: new Set<() => void>(),
  begun: false as boolean,
  listener: runAtExit,
}));

/** Work that goes on after a logging call has returned, and that `shutdown` waits for. */
export const pendingWork = sharedV1('pendingWork', () => new Set<Promise<unknown>>());

/** `work` must not reject. */
export function track(work: Promise<unknown>): void {
  pendingWork.add(work);
  void work.then(() => pendingWork.delete(work));
}

/** One listener serves all the tasks of an event, and is there only while it has some. */
export function onProcess(event: ProcessEvent, task: () => void): void {
  const { tasks, listener } = hooks[event];
  if (tasks.size === 0) listen('on', event, listener);
  tasks.add(task);
}

export function offProcess(event: ProcessEvent, task: () => void): void {
  const { tasks, listener } = hooks[event];
  if (tasks.delete(task) && tasks.size === 0) listen('off', event, listener);
}

function listen(method: 'on' | 'off', event: ProcessEvent, listener: () => void): void {
  process[method](event, listener);
  if (event === 'exit' && 'deno' in process.versions)
    process[method]('uncaughtExceptionMonitor', exitAtCrash);
}

/** Deno emits no `exit` after an uncaught error. The process may yet live on, if a listener of Deno's own says so. */
function exitAtCrash(): void {
  if (process.listenerCount('uncaughtException') === 0) runExitHooks();
}

/** Does what we would do at `exit`, for an end that emits none. */
export function runExitHooks(): void {
  exit.begun = true;
  hooks.exit.listener();
  exit.begun = false;
}

/** Has a task run once, at `shutdown` or at exit, unless it is cancelled. */
export function atExit(task: () => void): void {
  onProcess('exit', exit.listener);
  exit.tasks.add(task);
}

export function cancelAtExit(task: () => void): void {
  if (exit.tasks.delete(task) && exit.tasks.size === 0) offProcess('exit', exit.listener);
}

function runAtExit(): void {
  exit.begun = true;
  runExitTasks();
}

/** Runs and forgets every waiting task, and those that they add. */
export function runExitTasks(): void {
  for (const task of exit.tasks) {
    cancelAtExit(task);
    runQuietly(task);
  }
}

/** True once the process is ending: no timer will fire and no task will run, so nothing may be put off. */
export function isExiting(): boolean {
  // The first `exit` listener may be one that logs while we have none.
  return exit.begun || isProcessExiting();
}

function runQuietly(task: () => void): void {
  try {
    task();
  } catch {
    // One task must not cost the others their turn, or change the exit code.
  }
}
