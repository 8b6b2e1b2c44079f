// From a path to the text that its author saw in their editor.
import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import {
  encodingWithoutMark,
  spellsReplacementCharacter,
  withoutFileMarks,
} from '../../compat/config/index.js';
import { messageOf } from '../../kernel/index.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { Report } from '../place.js';

export function readBytes(path: string, report: Report): Buffer {
  let fd: number | undefined;
  let refusal: string;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    fd = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const stats = fstatSync(fd);
    if (stats.isFile() && stats.size <= MAX_FILE_BYTES) return readFileSync(fd);
    refusal = stats.isFile()
      ? `The file has ${stats.size} bytes, and a config may have ${MAX_FILE_BYTES / 2 ** 20} MiB at most.`
      : `This is ${stats.isDirectory() ? 'a folder' : 'a device or a pipe'}. Give the path of a config file.`;
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    refusal = missing ? 'There is no such file (ENOENT).' : `The file cannot be read: ${messageOf(error)}.`;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
  return report.abort(refusal);
}

/** The text, with no BOM and with `\n` for every line end. */
export function decode(bytes: Buffer, report: Report): string {
  const text = withoutFileMarks(legacyHookDecode(bytes, encodingWithoutMark(bytes)).replace(/\r\n?/g, '\n'));
  // Guessing a code page could silently change a file name or a format. In a comment, a bad byte changes nothing.
  const bad = text.split('\n').findIndex((line) => line.includes('\ufffd') && !/^\s*(?:#|;|\/\/)/.test(line));
  if (bad >= 0 && !spellsReplacementCharacter(bytes))
    report.abort('This line is not valid UTF-8 or UTF-16. Save the file as UTF-8.', bad + 1);
  if (text.includes('\0')) report.abort('The file is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  return text;
}
