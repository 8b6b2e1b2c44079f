// Also built into the page, so it uses nothing of Node's.
import type { HandlerData } from './protocol.js';

/** `stderr` or `stdout`; or else the handler's name, its file's name or its kind. */
export function shortName({ name, destination, description }: HandlerData): string {
  if (isConsole(destination)) return destination;
  const file = /^(?:[A-Z]:)?[/\\]/i.test(destination ?? '') ? destination!.split(/[/\\]/).at(-1) : undefined;
  return name ?? file ?? description.split(' ')[0]!;
}

/** True if the handler writes to the console, or passes records on to one that does. */
export function reachesConsole({
  destination,
  target,
  targets = target ? [target] : [],
}: HandlerData): boolean {
  return isConsole(destination) || targets.some(reachesConsole);
}

function isConsole(destination: string | null): destination is 'stderr' | 'stdout' {
  return destination === 'stderr' || destination === 'stdout';
}
