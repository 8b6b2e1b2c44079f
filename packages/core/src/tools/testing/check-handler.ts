import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { check, hooks, messageOf, type HandlerLike } from '../../kernel/index.js';
import { checkMembers, RULES, windUp, type Report } from './handler-contract.js';

/**
 * Runs the handler contract on handlers that `make` returns, a new one for each rule, and resolves to the problems
 * in words. They really write a few records, so point them at a test's file or server. Run one check at a time.
 *
 * @example
 * const problems = await checkHandler(() => new FileHandler('test.log')); // []
 */
export async function checkHandler(make: () => HandlerLike | Promise<HandlerLike>): Promise<string[]> {
  check(
    typeof make === 'function',
    'checkHandler: the argument',
    make,
    'a function such as () => new MyHandler()',
  );
  const problems = new Set<string>();
  const report: Report = (problem) => void problems.add(problem);
  const { print } = hooks;
  // A handler's failure would otherwise show only as a notice on stderr.
  hooks.print = ({ name, message }) => void (name === 'dendrolog' && report(message));
  try {
    const timers = await timersLeftBy(() => runRules(make, report));
    if (timers > 0)
      report('It leaves a timer that keeps the process alive after close(). Clear it, or unref it.');
  } finally {
    hooks.print = print;
  }
  return [...problems];
}

async function runRules(make: () => HandlerLike | Promise<HandlerLike>, report: Report): Promise<void> {
  for (const rule of RULES) {
    const handler = await make();
    if (!checkMembers(handler, report)) return;
    let afterClose: (() => void) | void = undefined;
    try {
      afterClose = rule(handler, report);
    } catch (error) {
      report(`A method threw: ${messageOf(error)}. Extend Handler, and leave handle() to it.`);
    }
    // One that hangs would hang again for each rule.
    if (!(await windUp(handler, report))) return;
    afterClose?.();
  }
}

/** How many timers `work` has started that still keep the process alive. */
async function timersLeftBy(work: () => Promise<void>): Promise<number> {
  const inWork = new AsyncLocalStorage<true>();
  const timers = new Map<number, NodeJS.Timeout>();
  const hook = createHook({
    init(id, type, _trigger, resource) {
      if (type === 'Timeout' && inWork.getStore()) timers.set(id, resource as NodeJS.Timeout);
    },
    destroy: (id) => void timers.delete(id),
  }).enable();
  try {
    await inWork.run(true, work);
    // Node reports a cleared timer on a later turn.
    await nextTurn().then(() => nextTurn());
    return [...timers.values()].filter((timer) => timer.hasRef()).length;
  } finally {
    hook.disable();
    inWork.disable();
  }
}
