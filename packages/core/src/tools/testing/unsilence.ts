import { Handler } from '../../handlers/index.js';
import { treeChanged, unsilenced } from '../../kernel/index.js';

/** Not a `NullHandler`: an error that it takes must count as written, as it would without LOG_LEVEL=silent. */
class Sink extends Handler {
  emit(): void {}

  override describe(): string {
    return 'LOG_LEVEL=silent';
  }
}

/** Has the loggers that LOG_LEVEL has silenced make their records, and write them nowhere. Returns its undo. */
export function unsilence(): () => void {
  if (unsilenced.users++ === 0) unsilenced.sink = new Sink();
  treeChanged();
  return () => {
    if (--unsilenced.users === 0) unsilenced.sink = undefined;
    treeChanged();
  };
}
