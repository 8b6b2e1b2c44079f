import { shared, undoable, type Slots } from '../kernel/index.js';

/** Returns a getter of a shared value that is made on first use, and that `resetLogging` forgets. */
export function resettable<
  Name extends 'config.classes' | 'config.installed',
  T extends NonNullable<Slots[Name]['value']>,
>(name: Name, create: () => T): () => T {
  const box = shared(name, () => ({})) as { value?: T | undefined };
  return () => {
    if (box.value === undefined) {
      box.value = create();
      undoable(() => (box.value = undefined));
    }
    return box.value;
  };
}
