// The order in which timed backups were made. Their names give it, unless the clock has gone back, as it does in
// autumn. For as long as the names mislead, a hidden file lists them in their real order.
import { fs } from '../../kernel/index.js';
import { unlessMissing } from '../system-errors.js';
import { hiddenBeside } from './open-file.js';

export class BackupOrder {
  readonly #path: string;

  constructor(logPath: string) {
    this.#path = hiddenBeside(logPath, 'order');
  }

  /** The newest first. Names that are not listed were made after the list. */
  sort(names: readonly string[]): string[] {
    const listed = new Set(unlessMissing(() => fs.readFileSync(this.#path, 'utf8'))?.split('\n'));
    const present = new Set(names);
    return [
      ...byName(names.filter((name) => !listed.has(name))),
      ...[...listed].filter((name) => present.has(name)),
    ];
  }

  /** Takes every backup's name, the newest first. Call it under the lock. */
  save(names: readonly string[]): void {
    if (byName(names).every((name, index) => name === names[index])) {
      unlessMissing(() => fs.unlinkSync(this.#path));
    } else {
      fs.writeFileSync(`${this.#path}.tmp`, `${names.join('\n')}\n`);
      fs.renameSync(`${this.#path}.tmp`, this.#path);
    }
  }
}

/** By period, then by the number that a repeated name ends in. */
function byName(names: readonly string[]): string[] {
  return names.toSorted((a, b) => {
    const [periodA = '', countA = 0] = a.split('.');
    const [periodB = '', countB = 0] = b.split('.');
    return periodA === periodB ? Number(countB) - Number(countA) : periodA < periodB ? 1 : -1;
  });
}
