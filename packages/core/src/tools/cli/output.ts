import { escapeBlock } from '../../render/index.js';

/** Says something on stderr, where it cannot spoil what a script reads. */
export function complain(message: string): void {
  process.stderr.write(`dendrolog: ${escapeBlock(message)}\n`);
}
