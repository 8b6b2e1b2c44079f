import { escapeBlock } from '../../render/index.js';

let showsProgress = false;

/** Says something on stderr, where it cannot spoil what a script reads. */
export function complain(message: string): void {
  showProgress('');
  process.stderr.write(`dendrolog: ${escapeBlock(message)}\n`);
}

/** On a terminal, replaces the line of progress. An empty text erases it. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || (text === '' && !showsProgress)) return;
  showsProgress = text !== '';
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || Infinity) - 1)}\x1b[K`);
}
