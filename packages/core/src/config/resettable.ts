import { sharedV1, undoable } from '../kernel/index.js';

/** Returns a getter of a shared value that is made on first use, and that `resetLogging` forgets. */
export function resettable<T>(name: 'config.classes' | 'config.installed', create: () => T): () => T {
  const box = sharedV1(name, () => ({})) as { value?: T | undefined };
  return () => {
    if (box.value === undefined) {
      box.value = create();
      undoable(() => (box.value = undefined));
    }
    return box.value;
  };
}
