// A log file's path: opening it, saying well why that failed, and finding what lies at it or beside it.
import { basename, dirname, join, resolve } from 'node:path';
import { fs, messageOf } from '../../kernel/index.js';
import { codeOf, orUndefined } from '../system-errors.js';

const NO_PERMISSION = 'Give this user write permission on the file and its folder, or choose another path';
const FILE_IN_THE_WAY = 'A part of the path is a file, not a folder: move it, or choose another path';
const FIXES: Record<string, string> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EISDIR: 'The path is a folder: name a file inside it',
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
  EROFS: 'Choose a path on a writable file system, or log to stdout',
  ENOSPC: 'Free some space on the disk',
  EMFILE: 'Raise the limit on open files (ulimit -n)',
  ENXIO: 'If it is a named pipe, start its reader first',
};

/** Opens `path` for appending, and makes its folders if need be. */
export function openForAppend(path: string, truncate = false): number {
  try {
    try {
      return open(path, truncate);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
      makeFolder(dirname(path));
      return open(path, truncate);
    }
  } catch (cause) {
    const code = codeOf(cause);
    const reason = messageOf(cause).replace(`, open '${path}'`, '');
    const fix = FIXES[code ?? ''] ?? 'Check the path';
    const error = new Error(`Cannot open the log file '${path}': ${reason}. ${fix}.`, { cause });
    throw Object.assign(error, { code, path });
  }
}

function open(path: string, truncate: boolean): number {
  const { O_WRONLY, O_CREAT, O_APPEND, O_TRUNC, O_NONBLOCK } = fs.constants;
  // Without O_NONBLOCK, opening a named pipe that has no reader would hang.
  const flags = O_WRONLY | O_CREAT | O_APPEND | O_NONBLOCK;
  try {
    return fs.openSync(path, truncate ? flags | O_TRUNC : flags);
  } catch (error) {
    if (!truncate || codeOf(error) !== 'EINVAL') throw error;
    // Deno refuses O_TRUNC beside O_APPEND. A device cannot be truncated, and needs no emptying.
    const fd = fs.openSync(path, flags);
    orUndefined(() => fs.ftruncateSync(fd));
    return fd;
  }
}

/** Node's recursive mkdir never returns where a folder that exists answers ENOENT, as /proc does. */
function makeFolder(folder: string, parentIsThere = false): void {
  try {
    fs.mkdirSync(folder);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return;
    if (codeOf(error) !== 'ENOENT' || parentIsThere || dirname(folder) === folder) throw error;
    makeFolder(dirname(folder));
    makeFolder(folder, true);
  }
}

/** Unlike `existsSync`, it does not take a failure for a no. */
export function exists(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** A file of ours beside the log, hidden so that `app.log*` does not match it. */
export function hiddenBeside(path: string, ending: string): string {
  return join(dirname(path), `.${basename(path)}.${ending}`);
}

const MAX_LINKS = 8;

/** The standard stream that a path names, itself or through links: `/dev/stdout`, `/proc/self/fd/2`. */
export function standardPath(path: string): 'stdout' | 'stderr' | undefined {
  for (let links = 0; links < MAX_LINKS; links++) {
    if (/^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/.test(path)) return 'stdout';
    if (/^\/(dev\/stderr|(dev|proc\/self)\/fd\/2)$/.test(path)) return 'stderr';
    try {
      path = resolve(dirname(path), fs.readlinkSync(path));
    } catch {
      break;
    }
  }
  return undefined;
}
