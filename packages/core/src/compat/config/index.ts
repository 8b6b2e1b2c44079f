// Config files that earlier releases loaded, and that a byte order mark alone does not explain.
import { isUtf8 } from 'node:buffer';

/** With no mark, UTF-16 shows in the zero byte of its first character. */
export function encodingWithoutMark([first, second]: Uint8Array): string {
  return (first === 0) === (second === 0) ? 'utf-8' : first === 0 ? 'utf-16be' : 'utf-16le';
}

/** Drops a doubled byte order mark, and the Ctrl-Z with which DOS tools end a file. */
export function withoutFileMarks(text: string): string {
  return text.replace(/^\ufeff+|\x1a\n?$/g, '');
}

/** Whether a U+FFFD in the text was written in the file, in UTF-8 or UTF-16, and so stands for no bad byte. */
export function spellsReplacementCharacter(bytes: Buffer): boolean {
  return isUtf8(bytes) || /\xfd\xff|\xff\xfd/.test(bytes.toString('latin1'));
}
