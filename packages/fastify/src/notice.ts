import { defaultHandler, makeRecord, WARNING } from '@dendrolog/core';

/** Says something about the set-up on stderr, past the tree. */
export function notice(message: string): void {
  defaultHandler.handle(makeRecord({ name: 'dendrolog', level: WARNING, message }));
}
