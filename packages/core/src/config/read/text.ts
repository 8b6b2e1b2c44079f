// From a path to the text that its author saw in their editor.
import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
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
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // To guess a code page could silently change a file name or a format. In a comment it changes nothing.
    const at = text
      .split('\n')
      .findIndex((line) => line.includes('\ufffd') && !/^\s*(?:#|;|\/\/)/.test(line));
    if (at >= 0)
      report.abort(`This line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`, at + 1);
  }
  if (text.includes('\0')) report.abort('The file is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  // DOS tools end a file with Ctrl-Z.
  return text.replace(/^\ufeff+|\x1a\n?$/g, '');
}

function encodingOf([first, second]: Buffer): string {
  // With no BOM, UTF-16 shows in the zero byte of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
