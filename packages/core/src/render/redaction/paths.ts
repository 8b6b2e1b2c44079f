// Paths in pino's syntax: `user.pin`, `users[*].pin`, `*.pin`, `headers["x-a"]`.
import { check } from '../../kernel/index.js';

/** The keys from the top level down. `null` stands for any key or index. */
export type Path = readonly (string | null)[];

const SEGMENT = /(?:^|(?!^)\.)([^.[\]"'`,*]+|\*)|\.?\[ *(?:(["'`])(.*?)\2|([^[\]"'`,* ]+|\*)) *]/y;

/** Undefined if `text` is no path. */
export function tryParsePath(text: string): Path | undefined {
  const path: (string | null)[] = [];
  SEGMENT.lastIndex = 0;
  do {
    const [, name, , quoted, index] = SEGMENT.exec(text) ?? [];
    const key = quoted ?? (name ?? index)?.trim();
    if (key === undefined) return undefined;
    path.push(key === '*' ? null : key);
  } while (SEGMENT.lastIndex < text.length);
  return path;
}

/** Throws a TypeError that begins with `place` if `text` is no path. */
export function parsePath(text: unknown, place: string): Path {
  const path = typeof text === 'string' ? tryParsePath(text) : undefined;
  check(path !== undefined, place, text, 'a path such as user.pin, users[*].pin or headers["x-a"]');
  return path;
}

/** What is left of the paths that lead through `key`. An empty one ends there. */
export function pathsBelow(paths: readonly Path[], key: string): Path[] {
  return paths.filter(([first]) => first === null || first === key).map((path) => path.slice(1));
}
