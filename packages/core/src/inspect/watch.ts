// The tree has room for one probe. This shares it among all who want to see the steps of real records.
import { sharedV1, state, treeChanged, type Step } from '../kernel/index.js';

const watchers = sharedV1('watchers', () => ({ all: [] as readonly ((step: Step) => void)[] }));

function note(step: Step): void {
  for (const watcher of watchers.all) watcher(step);
}

function setWatchers(all: typeof watchers.all): void {
  watchers.all = all;
  state.probe = all.length === 0 ? undefined : { dry: false, note };
  treeChanged();
}

/** `watcher` must not throw. Returns the function that ends the watch. */
export function watchSteps(watcher: (step: Step) => void): () => void {
  setWatchers([...watchers.all, watcher]);
  return () => setWatchers(watchers.all.filter((other) => other !== watcher));
}
