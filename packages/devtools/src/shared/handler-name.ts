import type { HandlerData } from './protocol.js';

/** `stderr` or `stdout`; or else the handler's name, its file's name or its kind. */
export function shortName({ name, destination, description, target }: HandlerData): string {
  if (target !== undefined) return `${name ?? description.split(' ')[0]} → ${shortName(target)}`;
  if (isConsole(destination)) return destination;
  const file = /^(?:[A-Z]:)?[/\\]/i.test(destination ?? '') ? destination!.split(/[/\\]/).at(-1) : undefined;
  return name ?? file ?? description.split(' ')[0]!;
}

export function isConsole(destination: string | null): destination is 'stderr' | 'stdout' {
  return destination === 'stderr' || destination === 'stdout';
}
