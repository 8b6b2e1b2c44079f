// The inputs and options that `pretty` and `stats` share.
import { statSync } from 'node:fs';
import { PROBLEMS, SOUND } from '../command.js';
import { follow } from './follow.js';
import { isGzip } from './gzip.js';
import { openInput } from './input.js';
import { Keys } from './key-option.js';
import { cannotRead, LogReader, type Tally } from './reader.js';
import { isBackup, isBackupOf, oldestFirst } from './rotation.js';
import { FILTER_OPTIONS, Selection, type Filters } from './selection.js';

export const LOG_OPTIONS = { ...FILTER_OPTIONS, key: 'list' } as const;

/** macOS allows a process 256 descriptors by default. */
const MAX_OPEN_FILES = 64;
const MAX_KEYS_SHOWN = 12;

export class Logs {
  /** Each once, with its backups before it. `-` is stdin. */
  readonly files: readonly string[];
  readonly selection: Selection;
  readonly keys: Keys;
  readonly tally: Tally = {
    bytes: 0,
    records: 0,
    otherJson: 0,
    otherKeys: undefined,
    text: 0,
    unreadable: 0,
  };

  constructor(named: readonly string[], options: Filters & { key?: string[] }) {
    this.files = named.length === 0 ? ['-'] : oldestFirst(named);
    this.selection = new Selection(options);
    this.keys = new Keys(options.key);
  }

  /** A reader for each file that can be opened. */
  open({ isMerged = false, follows = false, sharesFields = false } = {}): LogReader[] {
    const { files, keys, tally } = this;
    // Rotation soonest compresses or deletes the files that are still written, and then their newest backups.
    const atRisk = [...files.filter(isBackup), ...files.filter((file) => !isBackup(file))].slice(
      -MAX_OPEN_FILES,
    );
    return files.flatMap((file) => {
      try {
        const input =
          follows && canGrow(file, files) ? follow(file) : openInput(file, isMerged, atRisk.includes(file));
        return new LogReader(file === '-' ? 'stdin' : file, input, keys, tally, sharesFields);
      } catch (error) {
        cannotRead(file, error, tally);
        return [];
      }
    });
  }

  /** Where the options could not do what was asked of them. */
  caveats(): string[] {
    return [...this.keys.caveats(), ...this.selection.caveats()];
  }

  /** For input without a record: what it had instead, and what to change. */
  whyNoRecords(): string {
    const { otherJson, otherKeys = [], text } = this.tally;
    if (otherJson > 0) {
      const keys = otherKeys.slice(0, MAX_KEYS_SHOWN).map((key) => key.slice(0, 40));
      return (
        `Lines of JSON with no usual keys for a level and a message: ${otherJson}. The first has: ${keys.join(', ')}. ` +
        'Name the keys, as in --key time=KEY --key level=KEY --key msg=KEY.'
      );
    }
    if (text > 0) return `Lines of text: ${text}. Have the app write JSON, with LOG_FORMAT=json.`;
    return 'The input is empty. Name a log file, or add 2>&1 before the pipe if the app logs to stderr.';
  }

  get exitCode(): number {
    return this.tally.unreadable === 0 ? SOUND : PROBLEMS;
  }
}

/** A backup is read once: what rotation moves into it later has been shown already. */
function canGrow(file: string, files: readonly string[]): boolean {
  if (file === '-' || isGzip(file) || files.some((live) => isBackupOf(file, live))) return false;
  return statSync(file, { throwIfNoEntry: false })?.isFile() !== false;
}
