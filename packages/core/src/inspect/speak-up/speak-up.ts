// Says what `diagnose` finds without being asked: once, soon after the first logging call that follows a change.
import {
  DeferredFlush,
  effectiveLevel,
  hasDefaults,
  highestAppMade,
  isDisabledAsExisting,
  isFirstTime,
  lostInfo,
  nodes,
  notice,
  noticeOnce,
  root,
  shared,
  state,
} from '../../kernel/index.js';
import type { Route } from '../../kernel/index.js';
import { escapeInline } from '../../render/index.js';
import { diagnose } from '../diagnose.js';
import { isLastResort } from '../dry-run.js';
import { findDuplicates } from '../duplicates.js';
import type { Finding } from '../finding.js';
import { onRoot, outsideApp, outsideDefaultHandler } from '../outside-app.js';
import { loggersFrom } from '../tree.js';
import { fileNotices } from './file-notices.js';

/** How long a check waits for a server that has been set up, whose start tells of doubled lines itself. */
const SERVER_WAIT_MS = 1000;
/** A check visits every logger, so a larger tree is checked less often: after a millisecond for each logger. */
const LARGE_TREE = 200;

const initial = () => ({
  /** False from a change of the tree until a check has been planned. */
  isPlanned: false,
  awaitsServer: false,
  /** Notices that only a program with an app logger gets, each with the test of whether it has been mended since. */
  forApp: new Map<string, () => boolean>(),
});

const status = shared('speakUp', initial);
const check = new DeferredFlush(() => speakUp());
/** True while a check waits for the end of this tick. */
let isDue = false;

/** `isFirst` is true for the first route since the tree changed. */
export function routeCached(route: Route, isFirst: boolean): void {
  if (isFirst) status.isPlanned = false;
  if (!status.isPlanned && (state.app !== undefined || !isLastResort(route))) checkSetUp();
}

/** Plans a check. It waits for the rest of this tick, which may be in the middle of a set-up. */
export function checkSetUp(): void {
  status.isPlanned = true;
  const delay = Math.max(status.awaitsServer ? SERVER_WAIT_MS : 0, nodes.size > LARGE_TREE ? nodes.size : 0);
  if (delay > 0) return check.schedule(delay);
  if (isDue) return;
  isDue = true;
  check.schedule();
  process.nextTick(() => isDue && void check.run());
}

export function expectServer(): void {
  status.awaitsServer = true;
}

/** Has the next check say `message`, if the program has an app logger by then and the cause is still there. */
export function noticeForApp(message: string, isMended: () => boolean): void {
  status.forApp.set(message, isMended);
}

/** Checks the set-up now. `tellOfDuplicate` takes the place of stderr for doubled lines. */
export function speakUp(tellOfDuplicate?: (finding: Finding) => void): void {
  cancelCheck();
  status.awaitsServer = false;
  const { app } = state;
  // Python's configs list a handler both on a logger and behind a MemoryHandler, and a plain program's stderr stays as in Python.
  const findings =
    app === undefined ? findDuplicates(loggersFrom(root), true) : diagnose().filter(costsLines);
  for (const finding of findings) {
    if (!isFirstTime(finding.message)) continue;
    if (finding.code === 'duplicate-output' && tellOfDuplicate !== undefined) tellOfDuplicate(finding);
    else notice(finding.message);
  }
  if (app === undefined) return;
  for (const node of lostInfo) {
    const advice = node === root ? onRoot() : (outsideApp(node) ?? outsideDefaultHandler(node));
    if (advice !== undefined) noticeOnce(escapeInline(advice), `outside ${node.name}`);
  }
  for (const message of fileNotices(app)) noticeOnce(message);
  for (const [message, isMended] of status.forApp) if (!isMended()) noticeOnce(message);
  status.forApp.clear();
}

export function resetSpeakUp(): void {
  cancelCheck();
  Object.assign(status, initial());
  lostInfo.clear();
}

function cancelCheck(): void {
  check.cancel();
  isDue = false;
}

/** Whether the app's lines are lost or doubled. How a library sets up its own loggers is not the app's mistake. */
function costsLines({ code, logger }: Finding): boolean {
  if (code === 'duplicate-output') return true;
  // A logger outside the app is told of only once it has lost a line.
  if (code === 'filter-not-inherited' || code === 'outside-app') return false;
  const node = nodes.get(logger)!;
  if (code === 'disabled-logger' && !isDisabledAsExisting(node)) return false;
  if (node === root || hasDefaults(node)) return true;
  return (
    highestAppMade(node) !== undefined && (code !== 'unreachable-level' || effectiveLevel(node).from !== root)
  );
}
