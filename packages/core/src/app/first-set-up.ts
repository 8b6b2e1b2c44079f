import {
  DeferredFlush,
  early,
  expireIfLate,
  replayEarly,
  restartEarly,
  treeChanged,
} from '../kernel/index.js';

/** Every set-up calls this. Records from before the first wait for the rest of this tick's set-up. */
export function markSetUp(): void {
  if (early.phase !== 'keeping') return;
  expireIfLate();
  if (early.records.length === 0 && early.lost.size === 0) return restartEarly('done');
  early.phase = 'due';
  treeChanged();
  const replay = new DeferredFlush(() => {
    if (early.phase === 'due') replayEarly();
  });
  replay.schedule();
  process.nextTick(() => void replay.run());
}
