// Tells a log file's backups by their names: `app.log.2.gz`, `app.log.2026-12-24`, or logrotate's `app.log-20261224`.
import { resolve } from 'node:path';

// regexp-ok: a file's name has at most 255 characters.
const BACKUP = /^(.+?)(?:\.(\d{1,7})|[.-](\d{4}-?\d\d-?\d\d[\w.+-]*?))?(?:\.gz)?$/is;

interface Name {
  /** The path of the file that is being written. */
  live: string;
  number: number;
  /** Sorts after every date if there is none. */
  date: string;
}

function parseName(file: string): Name {
  const [, live = '', number = 0, date = '~'] = BACKUP.exec(resolve(file)) ?? [];
  return { live, number: Number(number), date };
}

export function isBackup(file: string): boolean {
  return parseName(file).live !== resolve(file);
}

export function isBackupOf(file: string, live: string): boolean {
  return resolve(file) !== resolve(live) && parseName(file).live === resolve(live);
}

/** The files as they were given, but each once, and with its backups before it, oldest first. */
export function oldestFirst(files: readonly string[]): string[] {
  const distinct = new Map(files.map((file) => [file === '-' ? file : resolve(file), file]));
  const named = [...distinct.values()].map((file) => ({ file, ...parseName(file) }));
  const families = named.map(({ live }) => live);
  named.sort(
    (a, b) =>
      families.indexOf(a.live) - families.indexOf(b.live) ||
      b.number - a.number ||
      Number(a.date > b.date) - Number(a.date < b.date),
  );
  return named.map(({ file }) => file);
}
