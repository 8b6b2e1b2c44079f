// The tree has room for one probe. This shares it among all who want to see the steps of real records.
import { sharedV1, shared, state, treeChanged, type Outcome, type Step } from '../kernel/index.js';

const watchers = sharedV1('watchers', () => ({ all: [] as readonly ((step: Step) => void)[] }));

const followers = shared('followers', () => new Set<(outcome: Outcome) => void>());

function follow(outcome: Outcome): void {
  for (const follower of followers) follower(outcome);
}

function note(step: Step): void {
  for (const watcher of watchers.all) watcher(step);
}

function setWatchers(all: typeof watchers.all): void {
  watchers.all = all;
  state.probe = all.length === 0 ? undefined : { dry: false, note, follow };
  treeChanged();
}

/** Neither function may throw. Returns the function that ends the watch. */
export function watchSteps(watcher: (step: Step) => void, follower?: (outcome: Outcome) => void): () => void {
  if (follower !== undefined) followers.add(follower);
  setWatchers([...watchers.all, watcher]);
  return () => {
    followers.delete(follower!);
    setWatchers(watchers.all.filter((other) => other !== watcher));
  };
}
