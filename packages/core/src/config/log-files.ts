// Opens a config's files so that, if one fails, the disk is left as it was.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { openForAppend, standardPath, type FileHandler } from '../handlers/index.js';
import { messageOf } from '../kernel/index.js';
import type { Place } from './place.js';

/** A file that a handler of the config writes. The handler has not opened it. */
export interface LogFile {
  handler: FileHandler;
  path: string;
  mode: 'a' | 'w';
  delay: boolean;
  place: Place;
}

/** Reports a path that plainly cannot be written, and touches nothing. */
export function checkWritable({ path, place }: LogFile): void {
  if (standardPath(path) !== undefined) return;
  const existing = missingPaths(path).map(dirname).at(-1) ?? path;
  try {
    const isFolder = statSync(existing).isDirectory();
    if (existing === path && isFolder) throw new Error('it is a folder (EISDIR)');
    if (existing !== path && !isFolder) throw new Error(`'${existing}' is not a folder (ENOTDIR)`);
    accessSync(existing, isFolder ? constants.W_OK | constants.X_OK : constants.W_OK);
  } catch (error) {
    place.fail(
      `Cannot open the log file '${path}': ${messageOf(error)}. Choose a path that this user can write.`,
    );
  }
}

/**
 * Opens every file, emptying none, and reports those that fail. Call `commit` once the old handlers are
 * closed, or `rollBack` once the new ones are.
 */
export function openFiles(files: readonly LogFile[]): { commit(): void; rollBack(): void } {
  const created: string[] = [];
  const held: { handler: FileHandler; fd: number }[] = [];
  for (const { handler, path, mode, place } of files.filter(({ delay }) => !delay)) {
    created.push(...missingPaths(path).reverse());
    try {
      if (mode === 'w' && standardPath(path) === undefined) {
        // The handler would empty it, so for now we only prove that it opens.
        held.push({ handler, fd: openForAppend(path) });
      } else {
        handler.open();
      }
    } catch (error) {
      place.fail(messageOf(error));
    }
  }
  return {
    commit() {
      for (const { handler, fd } of held) {
        try {
          handler.open();
        } catch (error) {
          handler.handleError(error);
        }
        closeSync(fd);
      }
    },
    rollBack() {
      for (const { fd } of held) closeSync(fd);
      for (const path of created.reverse()) removeIfEmpty(path);
    },
  };
}

/** `path` and the folders above it that do not exist, the deepest first. */
function missingPaths(path: string): string[] {
  const missing: string[] = [];
  for (let at = path; !existsSync(at) && at !== dirname(at); at = dirname(at)) missing.push(at);
  return missing;
}

function removeIfEmpty(path: string): void {
  try {
    const stats = lstatSync(path);
    if (stats.isDirectory()) rmdirSync(path);
    else if (stats.isFile() && stats.size === 0) unlinkSync(path);
  } catch {
    // It was never made, or someone else has begun to use it.
  }
}
