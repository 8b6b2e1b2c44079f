// Terminal colours, as the parameters of an SGR escape sequence.
import { ERROR, INFO, isLibraryFile, parseFrame, WARNING } from '../kernel/index.js';

export const DIM = '2';
export const RED = '31';
const GREEN = '32';
const YELLOW = '33';
const CYAN = '36';

/** Mid-tones of the 256-colour palette, which can be read on both black and white. Neighbours differ most. */
const ID_COLORS = [32, 166, 30, 164, 64, 99, 136, 168, 28, 67, 131].map((index) => `38;5;${index}`);

export type Paint = (color: string, text: string) => string;

export const paint: Paint = (color, text) => (text === '' ? '' : `\x1b[${color}m${text}\x1b[0m`);

export const noPaint: Paint = (_color, text) => text;

export function levelColor(level: number): string {
  return level >= ERROR ? RED : level >= WARNING ? YELLOW : level >= INFO ? GREEN : CYAN;
}

/** An id has the same colour in every process, and ids that count up take the colours in turn. */
export function idColor(id: string): string {
  let index = 0;
  for (const character of id) index = (index * 36 + (Number.parseInt(character, 36) || 0)) % ID_COLORS.length;
  return ID_COLORS[index]!;
}

/** Colours the errors that follow a line. Frames outside the user's own code are dimmed. */
export function paintErrors(errors: string): string {
  return errors.replace(/(?<=\n).+/g, (line) => {
    if (/^ +… \d+ frames? in /.test(line)) return paint(DIM, line);
    const frame = parseFrame(line);
    if (frame === undefined) return paint(RED, line);
    return isLibraryFile(frame.location) ? paint(DIM, line) : line;
  });
}
