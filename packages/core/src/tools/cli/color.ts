// --color and --no-color.
import { showsColor } from '../../handlers/index.js';

export const COLOR_OPTIONS = { color: 'flag', 'no-color': 'flag' } as const;

export function wantsColor(options: Partial<Record<keyof typeof COLOR_OPTIONS, boolean>>): boolean {
  return !options['no-color'] && (options.color ?? showsColor(process.stdout));
}
